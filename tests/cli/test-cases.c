#include "support/run.h"
#include "support/support.h"

static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("special-values.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        g_auto(TestRun) run = test_cli("--cases", "--format", "json",
                                       json_object_get_string_member(cases->pdata[i], "typed"));
        g_autoptr(JsonNode) printed = json_from_string(run.out, NULL);
        if (!json_node_equal(json_object_get_member(json_node_get_object(printed), "cases"),
                             json_object_get_member(cases->pdata[i], "cases")))
            g_error("Not as in the cases: %s", run.out);
    }
}

static void test_output(void)
{
    static const char *const cases[][4] = {
        {"--only=cases", "--format=json", "x^2 - 1", "\"cases\": []"},
        {"--only=cases", "--format=json", "ax + 1",
         "\"a = 0\", \"error\": {\"code\": \"constant\""},
        {"--only=cases", "--format=json", "x + a/a", "\"error\": {\"code\": \"undefined\""},
        {"--only=cases", "--format=json", "x^3 + px + q", "\"p = -3*t^2, q = 2*t^3\""},
        {"--only=Mf", "--format=json", "(x - t)(x - sqrt2)^2",
         "[\"t - sqrt(2)\", \"t + sqrt(2)\"]"},
        {"--only=factors", "--format=json", "(x - t)(x - sqrt2)^2", "[\"t - sqrt(2)\"]"},
        {"--only=factors", "--format=latex", "x^3 - 3x + a", "\\neq \\pm"},
        {"--cases", "--format=text", "x^2 - 1", "There is no parameter"},
        {"--cases", "--format=text", "x^3 - 3x + a", "7. Special values"},
        {"--cases", "--why", "x^3 - 3x + a", "7. Special values: why it works"},
        {"--cases", "--factor", "x^3 - 3x + a", "8. Special values"},
        {"--cases", "--method=yun", "x^3 - 3x + a", "At a = 2, f = (x + 2)*(x - 1)^2."},
        {"--cases", "--working", "x^3 - 3x + a", "(a - 2)*(a + 2), which is 0 when a = ±2"},
        {"--cases", "--format=latex", "x^3 + ax + 1", "\\approx"},
        {"--check=cases=3", "--format=text", "x^4 - 4x + a",
         "correct. That is the whole list of real"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2]);
        g_assert_cmpint(run.status, ==, 0);
        assert_contains(run.out, cases[i][3]);
    }
}

static void test_only_on_request(void)
{
    g_auto(TestRun) run = test_cli("--factor", "--working", "x^3 - 3x + a");
    g_assert_null(strstr(run.out, "Special values"));
}

static void test_conditions_of_some_values(void)
{
    g_auto(TestRun) run = test_cli("--only", "factors", "x^3 - 3x + a");
    g_assert_cmpstr(run.out, ==, "P1 = x^3 - 3*x + a\n");
    assert_contains(run.err, "This holds for a != ±2.");

    g_auto(TestRun) input = test_cli("--only", "f", "x^3 - 3x + a");
    g_assert_cmpstr(input.err, ==, "");

    g_auto(TestRun) refused = test_cli("--only", "Mf,factors", "((a-1)t+1)x^2+1 where a^2=1");
    g_assert_cmpint(refused.status, ==, 2);
    g_assert_cmpstr(refused.out, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cases/cases", test_cases);
    g_test_add_func("/cases/output", test_output);
    g_test_add_func("/cases/only-on-request", test_only_on_request);
    g_test_add_func("/cases/conditions-of-some-values", test_conditions_of_some_values);
    return g_test_run();
}
