/* Lines of working, and getting about the Check view by keyboard. */
#include "app/check/answer-row.h"
#include "app/check/working-row.h"
#include "app/harness.h"

/* A tab or a line break in the text is that key. */
static void type(const char *text)
{
    g_autofree char *keys = g_strdelimit(g_strdup(text), "\n", '\r');
    test_xdotool("type", "--delay", "3", "--", keys);
}

static GtkWidget *row_of(SqfWindow *window, const char *name)
{
    const GType type = g_str_has_prefix(name, "line") ? SQF_TYPE_WORKING_ROW : SQF_TYPE_ANSWER_ROW;
    g_autoptr(GPtrArray) rows = test_find_all(window, type);
    for (guint i = 0; i < rows->len; i++)
        if (g_str_equal(gtk_widget_get_name(rows->pdata[i]), name))
            return rows->pdata[i];
    return NULL;
}

static void await_label(SqfWindow *window, const char *name, const char *label)
{
    wait_until(row_of(window, name) != NULL &&
               test_find_label(row_of(window, name), label) != NULL);
}

static void await_focus(SqfWindow *window, const char *name)
{
    wait_until(row_of(window, name) != NULL && GTK_IS_TEXT(gtk_root_get_focus(GTK_ROOT(window))) &&
               gtk_widget_is_ancestor(gtk_root_get_focus(GTK_ROOT(window)), row_of(window, name)));
}

static const char *line_of(SqfWindow *window, guint step, guint place)
{
    return sqf_worksheet_get_line(sqf_workbook_current(window->workbook), step, place);
}

static SqfWindow *open_at_first_line(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+3");
    await_focus(window, "df");
    test_xdotool("key", "shift+Tab");
    await_focus(window, "line 1.1");
    return window;
}

static void test_by_keyboard(void)
{
    SqfWindow *window = open_at_first_line();
    type("f = (x/4) f' + (-3x + 3)\n\n4x^3 - 4\nx - 1\nx^3 + x^2 + x - 3\n4x^2 + 4x + 4\n");
    await_focus(window, "line 2.1");
    type("\n3x^2 + 2x + 1\n(x^2 + 8x + 3)/72\n-(3x + 23)/72\n\n");
    await_focus(window, "C");
    await_label(window, "h", "Correct");
    g_autoptr(GPtrArray) cells = test_find_all(row_of(window, "C"), GTK_TYPE_ENTRY);
    g_assert_cmpuint(cells->len, ==, 9);

    type("0\n0\n3\n1\n0\n-1\n0\n1\n-1\n\n4 12 0; 4 0 12; 4 0 0\nx^2/6 + x/3 + 3/2\n\n\n");
    await_focus(window, "charpoly");
    await_label(window, "C", "Correct");
    await_label(window, "PC", "Correct");
    type("(x - 1)^2 (x - 2)\n2\n\t\t");
    await_focus(window, "line 6.1");
    type("P1 = x^2 + 2x + 3\nf = (x - 1)^2 P1\n");
    wait_until(test_find_formula(window, "You have found the whole factorization.") != NULL);
    await_label(window, "factorization", "Correct");
    test_window_close(window);
}

static void test_slip(void)
{
    SqfWindow *window = open_at_first_line();
    type("f = (x - 1)(x^3 + x^2 - x - 5) - 2\nf0 = x^3 + x^2 - x - 5\n\n4x^3\t");
    await_label(window, "line 1.1", "Wrong");
    await_label(window, "line 1.2", "Follows");
    await_label(window, "df", "Wrong");
    g_assert_nonnull(test_find_formula(row_of(window, "line 1.1"), "f != (X - 1)"));
    g_assert_nonnull(test_find_formula(row_of(window, "f0"), "X^3 + X^2 - X - 5"));
    g_assert_nonnull(test_find_formula(window, "The first slip is in line 1 of step 1."));

    await_focus(window, "gcd");
    test_xdotool("key", "shift+Tab", "ctrl+h");
    wait_until(test_find_formula(row_of(window, "df"), "Make f monic") != NULL);
    test_xdotool("key", "Tab");
    await_focus(window, "gcd");
    gtk_widget_activate(
        gtk_widget_get_ancestor(test_find_label(window, "Go There"), GTK_TYPE_BUTTON));
    await_focus(window, "line 1.1");

    test_xdotool("key", "shift+Return");
    await_focus(window, "line 1.2");
    g_assert_cmpstr(line_of(window, 1, 1), ==, "");
    await_label(window, "line 1.3", "Follows");
    test_xdotool("key", "BackSpace");
    await_label(window, "line 1.2", "Follows");
    test_window_close(window);
}

static void test_paste(void)
{
    SqfWindow *window = open_at_first_line();
    gdk_clipboard_set_text(
        gtk_widget_get_clipboard(GTK_WIDGET(window)),
        "We have $f' = 4X^3 - 4$ and\n$$f_0' = 3X^2 + 2X + 1, \\quad P_2 = X + 1.$$\n");
    test_xdotool("key", "ctrl+v");
    await_label(window, "line 1.1", "Correct");
    await_label(window, "line 2.1", "Correct");
    await_label(window, "line 6.1", "Wrong");
    await_label(window, "P2", "Follows");
    g_assert_cmpstr(gtk_editable_get_text(test_find(row_of(window, "line 1.1"), GTK_TYPE_ENTRY)),
                    ==, "f' = 4X^3 - 4");
    test_window_close(window);
}

static void test_example(void)
{
    SqfWindow *window = open_at_first_line();
    gtk_widget_activate(
        gtk_widget_get_ancestor(test_find_label(window, "See an Example"), GTK_TYPE_BUTTON));
    wait_until(test_find_formula(window, "You have found the whole factorization.") != NULL);
    await_label(window, "line 6.3", "Correct");
    test_type_polynomial(window, "X^4 - 4X + 3");
    g_assert_cmpstr(line_of(window, 1, 0), ==, "");
    test_window_close(window);
}

static void test_wheel(void)
{
    SqfWindow *window = open_at_first_line();
    gtk_widget_grab_focus(row_of(window, "C"));
    GtkSpinButton *size = test_find(row_of(window, "C"), GTK_TYPE_SPIN_BUTTON);
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(
        gtk_widget_get_ancestor(row_of(window, "C"), GTK_TYPE_SCROLLED_WINDOW)));
    graphene_rect_t bounds;
    wait_until(gtk_widget_compute_bounds(GTK_WIDGET(size), GTK_WIDGET(window), &bounds) &&
               bounds.origin.y + bounds.size.height <
                   (float) gtk_widget_get_height(GTK_WIDGET(window)) &&
               gtk_adjustment_get_value(scroll) > 0);
    const double before = gtk_adjustment_get_value(scroll);
    test_click(size, "4");
    wait_until(gtk_adjustment_get_value(scroll) < before);
    g_assert_cmpint(gtk_spin_button_get_value_as_int(size), ==, 1);
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/working/by-keyboard", test_by_keyboard);
    g_test_add_func("/working/slip", test_slip);
    g_test_add_func("/working/paste", test_paste);
    g_test_add_func("/working/example", test_example);
    g_test_add_func("/working/wheel", test_wheel);
    return g_test_run();
}
