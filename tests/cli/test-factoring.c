#include "support/run.h"
#include "support/support.h"

static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("irreducible.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        g_auto(TestRun) run = test_cli("--factor", "--format", "json",
                                       json_object_get_string_member(cases->pdata[i], "typed"));
        g_autoptr(JsonNode) printed = json_from_string(run.out, NULL);
        if (!json_node_equal(json_object_get_member(json_node_get_object(printed), "irreducible"),
                             json_object_get_member(cases->pdata[i], "irreducible")))
            g_error("Not as in the cases: %s", run.out);
    }
}

static void test_output(void)
{
    static const char *const cases[][5] = {
        {"--only=roots", "--format=json", "x(x^2 + 2)^2", "--",
         "[{\"k\": 1, \"re\": \"0\", \"im\": \"0\", \"exact\": \"0\"}, {\"k\": 2, "},
        {"--only=roots", "--format=json", "x^2 + 2", "--",
         "\"re\": \"0\", \"im\": \"-1.4142135623731\", \"exact\": \"-i*sqrt(2)\"}"},
        {"--factor", "--format=json", "(x - a)(x^2 - a)", "--",
         "\"roots\": [{\"k\": 1, \"exact\": \"a\"}, {\"k\": 1}, {\"k\": 1}]"},
        {"--factor", "--format=json", "x^2 - 2 + 0a where a^4 = 4", "--", "\"unproved\": true"},
        {"--factor", "--method=yun", "--working", "x^3 - x", "take out x"},
        {"--factor", "x^501 - x", "--", NULL, "over Q"},
        {"--multiplicity-of", "1", "--format=json", "x^4 - 4x + 3",
         "\"multiplicity\": {\"of\": \"1\", \"k\": 2}"},
        {"--multiplicity-of", "-1/2", "--method=musser", "(2x + 1)^3", "derivative of order 3"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
        g_assert_cmpint(run.status, ==, 0);
        assert_contains(run.out, cases[i][4]);
    }
}

static void test_checking(void)
{
    static const char *const cases[][4] = {
        {"x^4 + 4", "df=4x^3", "irreducible=(x^2 + 2x + 2)(x^2 - 2x + 2)", "\"Correct.\"}]"},
        {"4x^3 - 4x^2 + x", "P1=x", "irreducible=f = x(2x - 1)(2x - 1)", "\"Correct.\"}]"},
        {"x^4 - 1", "df=4x^3", "irreducible=(x^2 - 1)(x^2 + 1)", "but x^2 - 1 splits further"},
        {"x^3 - x^2", "P1=x - 1", "irreducible=(x^2 - x)x", "\"reducible\""},
        {"x^2 - 2x + 1", "df=2x - 2", "irreducible=x^2 - 2x + 1", "\"reducible\""},
        {"x^2 + 1 + 0i", "df=2x", "irreducible=x^2 + 1", "splits further over Q(i)"},
        {"x^2 - 1", "df=2x", "irreducible=(x - 1)(x + 2)", "x + 2 is not a factor of f."},
        {"2x^2 - 2", "P1=x^2 - 1", "irreducible=(x - 1)(x + 1)", "\"scaled\""},
        {"x^2 - 1", "P1=x^2 - 4", "irreducible=(x - 2)(x + 2)", "starts from your P1"},
        {"x^2 - 1", "df=2x", "irreducible=0", "does not give f back"},
        {"x^2 - 2 + 0a where a^4 = 4", "df=2x", "irreducible=x^2 - 2", "no telling"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run =
            test_cli("--format=json", cases[i][0], "--check", cases[i][1], "--check", cases[i][2]);
        assert_contains(run.out, cases[i][3]);
    }
}

static void test_only_on_request(void)
{
    g_auto(TestRun) run = test_cli("--working", "x^4 - 4x + 3");
    g_assert_null(strstr(run.out, "Irreducible"));
}

/* Swinnerton-Dyer's of degree 128 would take years. The signal is harmless until it is heeded. */
static void test_interrupted_search(void)
{
    g_autofree char *text =
        test_read_file(g_test_get_filename(G_TEST_DIST, "cases/swinnerton-dyer-128.txt", NULL));
    const char *script = "trap '' INT; $1 --method yun --only irreducible --format json \"$2\" & "
                         "while kill -INT $! 2>/dev/null; do sleep 0.2; done; wait $!";
    g_auto(TestRun) run =
        test_run("sh", "-c", script, "sh", g_getenv("SQUAREFREE_CLI"), g_strchomp(text));

    g_assert_cmpint(run.status, ==, 0);
    assert_contains(run.out, "\"unproved\": true");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/factoring/cases", test_cases);
    g_test_add_func("/factoring/output", test_output);
    g_test_add_func("/factoring/checking", test_checking);
    g_test_add_func("/factoring/only-on-request", test_only_on_request);
    g_test_add_func("/factoring/interrupted-search", test_interrupted_search);
    return g_test_run();
}
