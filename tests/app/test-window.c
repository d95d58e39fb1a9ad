#include "app/harness.h"
#include "app/input/polynomial-entry.h"
#include "app/views/overview-view.h"
#include "app/views/panel.h"
#include "app/widgets/side-scroll.h"
#include "app/widgets/toast-area.h"
#include "support/support.h"

static void assert_shows(SqfWindow *window, const char *const *formulas)
{
    for (; *formulas != NULL; formulas++)
        if (test_find_formula(window, *formulas) == NULL)
            g_error("The window does not show %s", *formulas);
}

static graphene_rect_t bounds_in(SqfWindow *window, GtkWidget *widget)
{
    graphene_rect_t bounds;
    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(window), &bounds));
    return bounds;
}

static guint count_columns(SqfWindow *window)
{
    g_autoptr(GPtrArray) panels = test_find_all(window, SQF_TYPE_PANEL);
    guint count = 0;
    for (guint i = 0; i < panels->len; i++)
        count += bounds_in(window, panels->pdata[i]).origin.y ==
                 bounds_in(window, panels->pdata[0]).origin.y;
    return count;
}

static bool clipboard_is(const char *expected)
{
    g_autofree char *text = test_read_clipboard();
    return g_str_equal(text, expected);
}

static const char *text_of(SqfWindow *window)
{
    return sqf_problem_state(window->problem)->text;
}

static void test_opens_on_the_paper(void)
{
    SqfWindow *window = test_window_open();
    g_assert_true(gtk_widget_is_ancestor(gtk_window_get_focus(GTK_WINDOW(window)),
                                         test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY)));
    assert_shows(window,
                 (const char *[]){
                     "Read as X^4 - 4*X + 3 over Q, degree 4", "f = (X^2 + 2*X + 3)*(X - 1)^2",
                     "f' = 4*X^3 - 4", "gcd(f, f') = X - 1", "f0 = X^3 + X^2 + X - 3",
                     "P = 4*X^2 + 4*X + 4", "g = 1/72*X^2 + 1/9*X + 1/24", "h = -1/24*X - 23/72",
                     "C = [[0, 0, 3], [1, 0, -1], [0, 1, -1]]",
                     "P(C) = [[4, 12, 0], [4, 0, 12], [4, 0, 0]]", "Mf = 1/6*X^2 + 1/3*X + 3/2",
                     "Mf(C) = [[3/2, 1/2, 1/2], [1/3, 4/3, 1/3], [1/6, 1/6, 7/6]]",
                     "charpoly = X^3 - 4*X^2 + 5*X - 2", "P1 = X^2 + 2*X + 3", "P2 = X - 1", NULL});

    g_autoptr(GPtrArray) panels = test_find_all(window, SQF_TYPE_PANEL);
    g_assert_cmpuint(panels->len, ==, 7);
    for (guint i = 0; i < 6; i++) {
        const graphene_rect_t bounds = bounds_in(window, panels->pdata[i]);
        g_assert_cmpfloat(bounds.origin.x + bounds.size.width, <=, 1280);
        g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <=, 720);
    }
    test_window_close(window);
}

static void test_follows_typing(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "(t^2+1)^3 (t-2)^4 (2t+1)(t+5)");
    assert_shows(window, (const char *[]){"f = 2*(t^2 + 11/2*t + 5/2)*(t^2 + 1)^3*(t - 2)^4",
                                          "P4 = t - 2", NULL});
    test_type_polynomial(window, "x^3+px+q");
    assert_shows(window, (const char *[]){"This holds for 4*p^3 + 27*q^2 != 0.", NULL});
    test_window_close(window);
}

static void test_error_keeps_last_result(void)
{
    SqfWindow *window = test_window_open();
    GtkWidget *overview = test_find(window, SQF_TYPE_OVERVIEW_VIEW);
    test_xdotool("type", "+<b>");
    wait_until(g_str_has_suffix(text_of(window), "<b>"));
    test_wait_for_problem(window);
    g_assert_true(gtk_widget_has_css_class(overview, "stale"));
    g_assert_nonnull(test_find_label(window, "Column 14: "));
    g_assert_nonnull(gtk_entry_get_attributes(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY)));
    assert_shows(window, (const char *[]){"P2 = X - 1", NULL});

    test_type_polynomial(window, "x^2");
    g_assert_false(gtk_widget_has_css_class(overview, "stale"));
    test_window_close(window);
}

static void test_suggestion_and_undo(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "X4 - 4X + 3");
    test_click(test_find_label(window, "Change to"), "1");
    wait_until(g_str_equal(text_of(window), "X^4 - 4X + 3"));
    test_xdotool("key", "ctrl+z");
    wait_until(g_str_equal(text_of(window), "X4 - 4X + 3"));
    test_xdotool("key", "ctrl+a", "y", "alt+2");
    wait_until(gtk_widget_get_mapped(GTK_WIDGET(window->steps)));
    test_xdotool("key", "ctrl+z");
    wait_until(!g_str_equal(text_of(window), "y"));
    g_assert_cmpstr(text_of(window), ==, "X4 - 4X + 3");
    test_window_close(window);
}

static void test_copying(void)
{
    SqfWindow *window = test_window_open();
    gtk_widget_grab_focus(test_find_formula(window, "h = "));
    test_xdotool("key", "ctrl+c");
    wait_until(clipboard_is("h = -1/24*X - 23/72"));
    test_xdotool("key", "ctrl+shift+c");
    wait_until(clipboard_is("h = -\\frac{1}{24}X - \\frac{23}{72}"));

    test_click(test_find_formula(window, "f0 = "), "3");
    wait_until(test_find_label(window, "Copy as Text") != NULL);
    test_click(test_find_label(window, "Copy as Text"), "1");
    wait_until(clipboard_is("f0 = X^3 + X^2 + X - 3"));

    test_type_polynomial(window, "x - 10^40");
    gtk_widget_grab_focus(test_find_formula(window, "f0 = x - 1000…(33 digits)…0000"));
    test_xdotool("key", "ctrl+c");
    wait_until(clipboard_is("f0 = x - 10000000000000000000000000000000000000000"));
    test_window_close(window);
}

static void test_reflows(void)
{
    SqfWindow *window = test_window_open();
    g_assert_cmpuint(count_columns(window), ==, 3);
    const graphene_rect_t views = bounds_in(window, test_find(window, ADW_TYPE_VIEW_STACK));
    g_assert_cmpfloat(views.origin.y + views.size.height, ==,
                      gtk_widget_get_height(GTK_WIDGET(window)));
    test_type_polynomial(window, "(x^5+7x^3-9x+11)^2 (x^3-5x+13)");
    g_assert_cmpuint(count_columns(window), <, 3);

    gtk_window_set_default_size(GTK_WINDOW(window), 700, 600);
    wait_until(gtk_widget_get_width(GTK_WIDGET(window)) <= 700);
    test_wait_for_frame(window);
    g_autoptr(GPtrArray) lines = test_find_all(window, SQF_TYPE_SIDE_SCROLL);
    for (guint i = 0; i < lines->len; i++) {
        const graphene_rect_t bounds = bounds_in(window, lines->pdata[i]);
        g_assert_cmpfloat(bounds.origin.x + bounds.size.width, <=, 700);
        const int needed = gtk_widget_get_width(sqf_side_scroll_get_child(lines->pdata[i]));
        g_assert_cmpint(needed > gtk_widget_get_width(lines->pdata[i]), ==,
                        test_find(lines->pdata[i], GTK_TYPE_SCROLLBAR) != NULL);
    }
    test_window_close(window);
}

static void test_error_fits_a_narrow_window(void)
{
    SqfWindow *window = test_window_open();
    gtk_window_set_default_size(GTK_WINDOW(window), 700, 600);
    wait_until(gtk_widget_get_width(GTK_WIDGET(window)) <= 700);
    test_type_polynomial(window, "X4+1");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 700);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(window)), <=, 600);
    const graphene_rect_t button = bounds_in(window, test_find_label(window, "Change to X^4+1"));
    g_assert_cmpfloat(button.origin.x + button.size.width, <=, 700);
    test_window_close(window);
}

static void test_zoom(void)
{
    SqfWindow *window = test_window_open();
    const int normal = gtk_widget_get_width(test_find_formula(window, "P = "));
    gtk_window_set_default_size(GTK_WINDOW(window), 1024, 600);
    test_xdotool("key", "--repeat", "9", "ctrl+equal");
    wait_until(gtk_widget_get_width(test_find_formula(window, "P = ")) > 2.8 * normal);
    for (char key[] = "alt+1"; key[4] <= '4'; key[4]++) {
        test_xdotool("key", key);
        test_wait_for_frame(window);
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 1024);
        g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(window)), <=, 600);
    }
    test_xdotool("key", "alt+1", "ctrl+0");
    wait_until(test_find_formula(window, "P = ") != NULL &&
               gtk_widget_get_width(test_find_formula(window, "P = ")) == normal);
    test_window_close(window);
}

static void test_long_paste_is_whole(void)
{
    SqfWindow *window = test_window_open();
    g_autoptr(GString) text = g_string_new("x^2");
    while (text->len < 100000)
        g_string_append(text, " + 1");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text->str);
    test_xdotool("key", "ctrl+a", "ctrl+v");
    wait_until(g_str_equal(text_of(window), text->str));
    test_wait_for_problem(window);
    assert_shows(window, (const char *[]){"f = x^2 + 25000", NULL});
    test_window_close(window);
}

static void test_list_file(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), "list.txt", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    sqf_window_open_file(window, file);
    wait_until(test_dialog_of(window) != NULL);
    g_assert_nonnull(test_find_label(test_dialog_of(window), "Could Not Open"));
    gtk_window_destroy(test_dialog_of(window));

    g_assert_true(
        g_file_set_contents(path, "Homework <3>\r\n(a) x^2\r\n\r\n(b) (x-1)^3\r\n", -1, NULL));
    sqf_window_open_file(window, file);
    wait_until(test_find_label(window, "(b)") != NULL);
    g_assert_nonnull(test_find_label(window, "Line 1: "));
    test_click(test_find_label(window, "(b)"), "1");
    wait_until(test_find_formula(window, "f = (x - 1)^3") != NULL);
    test_window_close(window);
}

static void test_passed_over(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), "sheet.md", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_assert_true(g_file_set_contents(path, "Take $x^2$ and $x^3$ for $n + 7$.", -1, NULL));
    sqf_window_open_file(window, file);
    wait_until(test_find_label(window, "1 formula was passed over.") != NULL);
    test_click(test_find_label(window, "1 formula was passed over."), "1");
    wait_until(test_find_label(window, "Line 1: n + 7") != NULL);
    test_click(test_find_label(window, "Line 1: n + 7"), "1");
    wait_until(test_find_formula(window, "f = n + 7") != NULL);
    test_window_close(window);
}

static void test_warning(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "x^2 - 4jx - 4");
    g_assert_nonnull(test_find_formula(window, "f = x^2 - 4*j*x - 4"));
    test_click(test_find_label(window, "Change to x^2 - 4ix - 4"), "1");
    wait_until(test_find_formula(window, "f = (x - 2*i)^2") != NULL);
    g_assert_null(test_find_label(window, "Change to"));
    test_window_close(window);
}

static bool is_dragging_after_a_move(GtkDragSource *source)
{
    static guint n_moves;
    test_xdotool("mousemove_relative", "--", n_moves++ % 2 == 0 ? "20" : "-20", "0");
    return gtk_drag_source_get_drag(source) != NULL;
}

static bool is_drop_accepted(GtkDragSource *source)
{
    return is_dragging_after_a_move(source) &&
           gdk_drag_get_selected_action(gtk_drag_source_get_drag(source)) != 0;
}

static void test_dropped_file(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), "dropped.txt", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_assert_true(g_file_set_contents(path, "(x + 4)^2\n", -1, NULL));

    GtkWidget *handle = test_find_formula(window, "f0 = ");
    GtkDragSource *source = gtk_drag_source_new();
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_FILE, file);
    gtk_drag_source_set_content(source, content);
    gtk_widget_add_controller(handle, GTK_EVENT_CONTROLLER(source));

    test_point_at(handle, 5, 5);
    test_xdotool("mousedown", "1");
    wait_until(is_dragging_after_a_move(source));
    /* Past the end of the old text, which is longer than the new one. */
    GtkWidget *entry = test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY);
    for (int from_end = 60; from_end > 20; from_end -= 10)
        test_point_at(entry, gtk_widget_get_width(entry) - from_end, 10);
    wait_until(is_drop_accepted(source));

    test_xdotool("mouseup", "1");
    wait_until(g_str_equal(text_of(window), "(x + 4)^2"));
    test_wait_for_problem(window);

    test_click(test_find_label(window, "Bézout identity"), "1");
    wait_until(test_find_label(window, "Show Whole Step") != NULL);
    test_window_close(window);
}

static void test_last_input_returns(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "(x-1)^3(x+");
    test_window_close(window);

    window = test_window_reopen();
    wait_until(g_str_equal(text_of(window), "(x-1)^3(x+"));
    test_window_close(window);
}

static gboolean note_dismissal(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                               gpointer titles)
{
    g_string_append(titles, adw_toast_get_title(g_value_get_object(values)));
    return TRUE;
}

static void test_toasts_do_not_pile_up(void)
{
    SqfWindow *window = test_window_open();
    g_autoptr(GString) dismissed = g_string_new(NULL);
    G_GNUC_UNUSED g_autoptr(GTypeClass) toasts = g_type_class_ref(ADW_TYPE_TOAST);
    const guint signal = g_signal_lookup("dismissed", ADW_TYPE_TOAST);
    const gulong hook = g_signal_add_emission_hook(signal, 0, note_dismissal, dismissed, NULL);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);

    for (guint i = 0; i < 8; i++) {
        test_wait_for_frame(window);
        sqf_widget_toast(GTK_WIDGET(window), "Earlier ");
    }
    g_string_truncate(dismissed, 0);
    sqf_widget_toast(GTK_WIDGET(window), "<Latest>");
    wait_until(strstr(dismissed->str, "Latest") != NULL);
    g_assert_cmpstr(dismissed->str, ==, "Earlier &lt;Latest&gt;");

    g_signal_remove_emission_hook(signal, hook);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    test_window_close(window);
}

/* The exponents of g would be too large. */
static void test_factorization_comes_first(void)
{
    SqfWindow *window = test_window_open();
    sqf_polynomial_entry_replace_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY),
                                      "(x-a^4000)(x-1)^2(x+1)^3(x-2)^4(x-3)^5(x-4)^6");
    wait_until(test_find_label(window, "The factorization holds, but") != NULL);
    wait_until(test_find_formula(window, "f = (x - a^4000)*(x - 1)^2") != NULL);
    g_assert_nonnull(test_find_label(window, "Not yet computed"));
    g_assert_false(sqf_problem_state(window->problem)->stale);

    for (const char *const *key = (const char *[]){"alt+2", "alt+3", "alt+4", "alt+1", NULL};
         *key != NULL; key++) {
        test_xdotool("key", *key);
        test_wait_for_frame(window);
    }
    test_type_polynomial(window, "(x-a)^2(x-1)");
    wait_until(test_find_formula(window, "f = (x - 1)*(x - a)^2") != NULL);
    g_assert_null(test_find_label(window, "The factorization holds, but"));
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/window/opens-on-the-paper", test_opens_on_the_paper);
    g_test_add_func("/window/follows-typing", test_follows_typing);
    g_test_add_func("/window/error-keeps-last-result", test_error_keeps_last_result);
    g_test_add_func("/window/suggestion-and-undo", test_suggestion_and_undo);
    g_test_add_func("/window/copying", test_copying);
    g_test_add_func("/window/reflows", test_reflows);
    g_test_add_func("/window/error-fits-a-narrow-window", test_error_fits_a_narrow_window);
    g_test_add_func("/window/zoom", test_zoom);
    g_test_add_func("/window/long-paste-is-whole", test_long_paste_is_whole);
    g_test_add_func("/window/list-file", test_list_file);
    g_test_add_func("/window/passed-over", test_passed_over);
    g_test_add_func("/window/warning", test_warning);
    g_test_add_func("/window/dropped-file", test_dropped_file);
    g_test_add_func("/window/last-input-returns", test_last_input_returns);
    g_test_add_func("/window/toasts-do-not-pile-up", test_toasts_do_not_pile_up);
    g_test_add_func("/window/factorization-comes-first", test_factorization_comes_first);
    return g_test_run();
}
