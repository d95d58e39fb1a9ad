/* The seventh step in the window. */
#include "app/harness.h"
#include "app/input/polynomial-entry.h"
#include "app/views/root-question.h"
#include "support/run.h"

static void test_panel_and_question(void)
{
    SqfWindow *window = test_window_open();
    wait_until(test_find_formula(window, "f = (X + 1 + i*sqrt(2))") != NULL);
    GtkWidget *question = test_find(window, SQF_TYPE_ROOT_QUESTION);
    gtk_widget_grab_focus(test_find(question, GTK_TYPE_ENTRY));
    test_xdotool("type", "1");
    wait_until(test_find_formula(question, "At a root, Mf is the multiplicity: Mf(1) = 2") != NULL);
    test_type_polynomial(window, "x^2 - 4");
    wait_until(test_find_formula(question, "f is not 0 there") != NULL);
    gtk_widget_grab_focus(test_find(question, GTK_TYPE_ENTRY));
    test_xdotool("type", "x");
    wait_until(test_find_label(question, "Give a number") != NULL);
    test_window_close(window);
}

static void test_long_search_is_stopped(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *text =
        test_read_file(g_test_get_filename(G_TEST_DIST, "cases/swinnerton-dyer-128.txt", NULL));
    sqf_polynomial_entry_replace_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY),
                                      g_strchomp(text));
    test_wait_for_problem(window);
    g_assert_cmpint(sqf_problem_state(window->problem)->status, ==, SQF_STATUS_SOLVED);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-step", "u", 7);
    wait_until(test_find_label(window, "Stop") != NULL);
    test_wait_for_frame(window);
    test_click(test_find_label(window, "Stop"), "1");
    wait_until(test_find_formula(window, "Every irreducible factor") != NULL);
    test_xdotool("key", "alt+1");
    wait_until(test_find_formula(window, "Not proved irreducible") != NULL);
    g_assert_null(test_find_label(window, "Stop"));
    test_window_close(window);
}

static void test_nothing_to_factor(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "\\int (x^2 - 1)/(x - 1) dx");
    wait_until(test_find(window, SQF_TYPE_ROOT_QUESTION) == NULL);
    static const char *const views[] = {"alt+2", "alt+4"};
    for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
        test_xdotool("key", views[i]);
        test_wait_for_frame(window);
        wait_until(test_find_formula(window, "In lowest terms this fraction is a polynomial") !=
                   NULL);
    }
    test_xdotool("key", "alt+1");
    test_type_polynomial(window, "1/(x^2 - 1)");
    wait_until(test_find_formula(window, "A/f = 1/((x") != NULL);
    g_assert_nonnull(test_find(window, SQF_TYPE_ROOT_QUESTION));
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/factors/panel-and-question", test_panel_and_question);
    g_test_add_func("/factors/long-search-is-stopped", test_long_search_is_stopped);
    g_test_add_func("/factors/nothing-to-factor", test_nothing_to_factor);
    return g_test_run();
}
