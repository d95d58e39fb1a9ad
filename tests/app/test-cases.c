/* Special values in the window. */
#include "app/harness.h"

static void click_label(SqfWindow *window, const char *start)
{
    wait_until(test_find_label(window, start) != NULL);
    test_wait_for_frame(window);
    test_click(test_find_label(window, start), "1");
}

static void wait_for_text(SqfWindow *window, const char *text)
{
    wait_until(g_str_equal(sqf_problem_state(window->problem)->text, text));
    test_wait_for_problem(window);
}

static void test_there_and_back(void)
{
    SqfWindow *window = test_window_open();
    test_type_polynomial(window, "x^3 + px + q");
    g_assert_null(test_find_label(window, "Back"));
    click_label(window, "Work This Case");
    wait_for_text(window, "x^3 + px + q where p = -3*t^2, q = 2*t^3");
    wait_until(test_find_formula(window, "At t = 0, f = x^3.") != NULL);
    click_label(window, "Work This Case");
    wait_for_text(window, "x^3 + px + q where p = -3*t^2, q = 2*t^3, t = 0");
    wait_until(test_find_formula(window, "f = x^3") != NULL);
    g_assert_null(test_find_label(window, "Special values"));

    click_label(window, "Back");
    wait_for_text(window, "x^3 + px + q where p = -3*t^2, q = 2*t^3");
    click_label(window, "Back");
    wait_for_text(window, "x^3 + px + q");
    g_assert_null(test_find_label(window, "Back"));
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/cases/there-and-back", test_there_and_back);
    return g_test_run();
}
