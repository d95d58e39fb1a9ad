#include "app/harness.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/table-view.h"

static guint count_with_class(gpointer root, const char *css_class)
{
    g_autoptr(GPtrArray) widgets = test_find_all(root, GTK_TYPE_WIDGET);
    guint count = 0;
    for (guint i = 0; i < widgets->len; i++)
        count += gtk_widget_has_css_class(widgets->pdata[i], css_class);
    return count;
}

static bool is_at_line(SqfWindow *window, guint line)
{
    g_autofree char *position = g_strdup_printf("Line %u of ", line);
    return test_find_label(window, position) != NULL;
}

static guint count_lines(SqfWindow *window)
{
    const char *position = gtk_label_get_text(GTK_LABEL(test_find_label(window, "Line ")));
    return (guint) g_ascii_strtoull(strrchr(position, ' '), NULL, 10);
}

static void test_walk_the_paper(void)
{
    static const char *const endings[] = {
        "P = f'/gcd(f, f') = 4*X^2 + 4*X + 4",
        "f0'*g + f0*h = 1",
        "C = [[0, 0, 3], [1, 0, -1], [0, 1, -1]]",
        "Mf = P*g mod f0 = 1/6*X^2 + 1/3*X + 3/2",
        "charpoly = (X - 1)^2*(X - 2)",
        "(X^2 + 2*X + 3)*(X - 1)^2 = X^4 - 4*X + 3",
        "f = (X^2 + 2*X + 3)*(X - 1)^2   over Q",
    };
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+2");
    wait_until(test_find_formula(window, "The idea is one polynomial") != NULL);
    g_assert_nonnull(test_find(window, SQF_TYPE_PLOT_VIEW));
    test_xdotool("key", "Right");
    for (guint step = 0; step < G_N_ELEMENTS(endings); step++) {
        wait_until(is_at_line(window, 1));
        g_assert_cmpuint(count_with_class(window, "new"), ==, 0);
        for (guint line = 2; line <= count_lines(window); line++) {
            test_xdotool("key", "Right");
            wait_until(is_at_line(window, line));
            g_assert_cmpuint(count_with_class(window, "new"), ==, 1);
        }
        g_assert_nonnull(test_find_formula(window, endings[step]));
        test_xdotool("key", "Right");
    }
    g_assert_false(gtk_widget_is_sensitive(test_find_label(window, "Next")));
    test_xdotool("key", "Left");
    wait_until(is_at_line(window, count_lines(window) - 1));
    test_window_close(window);
}

static void test_panel_opens_its_step(void)
{
    SqfWindow *window = test_window_open();
    test_click(test_find_label(window, "Bézout identity"), "1");
    wait_until(test_find_formula(window, "Since f0 has no repeated root") != NULL);
    g_assert_null(test_find_formula(window, "r2 = 162"));

    test_xdotool("key", "--repeat", "7", "Right");
    wait_until(test_find_formula(window, "r2 = 162") != NULL);
    g_assert_cmpuint(count_with_class(window, "source"), ==, 2);
    test_xdotool("key", "Left");
    wait_until(test_find_formula(window, "r2 = 162") == NULL);

    test_click(test_find_label(window, "Show Whole Step"), "1");
    wait_until(test_find_formula(window, "f0'*g + f0*h = 1") != NULL);
    test_window_close(window);
}

static void test_why(void)
{
    SqfWindow *window = test_window_open();
    test_click(test_find_label(window, "Bézout identity"), "1");
    wait_until(is_at_line(window, 1));
    test_xdotool("key", "Right");
    wait_until(is_at_line(window, 2));

    test_click(test_find_label(window, "Why?"), "1");
    wait_until(test_find_formula(window, "They are unique") != NULL);
    test_xdotool("key", "question");
    wait_until(is_at_line(window, 2));

    test_xdotool("key", "question");
    wait_until(test_find_label(window, "Bézout identity: why it works") != NULL);
    test_xdotool("key", "Right");
    wait_until(test_find_formula(window, "X^3 mod f0 = -X^2 - X + 3") != NULL);
    test_type_polynomial(window, "(x^2 - 5)^2");
    wait_until(test_find_formula(window, "x^2 mod f0 = 5") != NULL);
    test_window_close(window);
}

static void test_long_division(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+2");
    test_click(test_find_label(window, "Square-free part"), "1");
    test_click(test_find_label(window, "Show Whole Step"), "1");
    wait_until(test_find_label(window, "Show Division") != NULL);
    test_click(test_find_label(window, "Show Division"), "1");
    wait_until(test_dialog_of(window) != NULL);

    GtkWindow *dialog = test_dialog_of(window);
    g_assert_nonnull(test_find(dialog, SQF_TYPE_TABLE_VIEW));
    g_assert_nonnull(
        test_find_formula(dialog, "The quotient is X, and the remainder is -3*X + 3."));
    test_focus(dialog);
    test_xdotool("key", "Escape");
    wait_until(test_dialog_of(window) == NULL);
    test_window_close(window);
}

static void test_compare(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+4");
    wait_until(test_find_label(window, "Yun") != NULL);
    g_assert_nonnull(test_find_formula(window, "All find the same components."));
    g_autoptr(GPtrArray) tables = test_find_all(window, SQF_TYPE_TABLE_VIEW);
    g_assert_cmpuint(tables->len, ==, 5);
    g_assert_nonnull(
        gtk_widget_get_ancestor(gtk_window_get_focus(GTK_WINDOW(window)), ADW_TYPE_VIEW_STACK));

    test_type_polynomial(window, "(x+7)^3");
    wait_until(test_find_formula(window, "x^2 + 14*x + 49") != NULL);
    test_window_close(window);
}

static bool copies(const char *expected)
{
    test_xdotool("key", "ctrl+c");
    g_autofree char *text = test_read_clipboard();
    return g_str_equal(text, expected);
}

static void test_matrix_viewer(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "x^300 - 17x^299 - 5");
    gtk_widget_activate(
        gtk_widget_get_parent(test_find_label(window, "Open the 300 × 300 Matrix")));
    wait_until(test_dialog_of(window) != NULL);
    test_focus(test_dialog_of(window));

    test_xdotool("key", "End");
    wait_until(copies("5"));
    test_xdotool("key", "--repeat", "30", "Page_Down");
    wait_until(copies("17"));
    test_window_close(window);
}

static void test_stop_and_continue(void)
{
    SqfWindow *window = test_window_open();
    /* Its second step takes far longer than this test. */
    sqf_window_set_polynomial(window,
                              "(x^9 + a x^7 + b x^4 + c x + a b)^2 (x^8 + c x^5 + a x^2 + b)");
    wait_until(test_find_label(window, "Stop") != NULL &&
               test_find_formula(window, "f0 = x^17") != NULL);
    test_click(test_find_label(window, "Stop"), "1");
    wait_until(test_find_label(window, "Continue") != NULL);
    g_assert_cmpint(sqf_problem_state(window->problem)->status, ==, SQF_STATUS_STOPPED);

    test_click(test_find_label(window, "Continue"), "1");
    wait_until(test_find_label(window, "Stop") != NULL);
    test_type_polynomial(window, "x^2");
    g_assert_null(test_find_label(window, "Stop"));
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/steps/walk-the-paper", test_walk_the_paper);
    g_test_add_func("/steps/panel-opens-its-step", test_panel_opens_its_step);
    g_test_add_func("/steps/why", test_why);
    g_test_add_func("/steps/long-division", test_long_division);
    g_test_add_func("/steps/compare", test_compare);
    g_test_add_func("/steps/matrix-viewer", test_matrix_viewer);
    g_test_add_func("/steps/stop-and-continue", test_stop_and_continue);
    return g_test_run();
}
