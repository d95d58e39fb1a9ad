/* The list of polynomials that is installed as an example. */
#include "support/run.h"

static void test_all_are_solved(void)
{
    g_auto(TestRun) run = test_cli("--only", "factors", "--file", g_getenv("EXAMPLES"));
    /* Conditions are all that it may have to say. */
    g_assert_false(g_regex_match_simple("^(?!.*This holds for).", run.err, G_REGEX_MULTILINE, 0));
    g_assert_cmpint(run.status, ==, 0);
    g_assert_cmpstr(run.out, !=, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/examples/all-are-solved", test_all_are_solved);
    return g_test_run();
}
