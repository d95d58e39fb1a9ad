#include "support/run.h"
#include "support/support.h"

static JsonObject *parse_object(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) node = json_from_string(text, &error);
    g_assert_no_error(error);
    return json_node_dup_object(node);
}

static void test_solutions(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("solutions.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        g_auto(TestRun) run =
            test_cli("--format", "json", json_object_get_string_member(cases->pdata[i], "input"));
        g_assert_cmpint(run.status, ==, 0);
        g_autoptr(JsonObject) printed = parse_object(run.out);
        if (!json_object_equal(printed, cases->pdata[i]))
            g_error("Not as in the cases: %s", run.out);
    }
}

static void test_exact_output(void)
{
    static const struct {
        const char *arguments[4];
        const char *output;
    } cases[] = {
        {{"--only", "f0,factors", "--format=text", "X^4-4X+3"},
         "f0 = X^3 + X^2 + X - 3\nP1 = X^2 + 2*X + 3\nP2 = X - 1\n"},
        {{"-x^2+h^2", "--only", "unit", "--"}, "unit = -1\n"},
        {{"--method", "musser", "--format=json", "2(t-1)^2"},
         "{\"version\": 1, \"input\": \"2(t-1)^2\", \"field\": \"Q\", \"variable\": \"t\", "
         "\"unit\": \"2\", \"f\": \"t^2 - 2*t + 1\", \"factors\": [{\"k\": 2, \"P\": \"t - "
         "1\"}]}\n"},
        {{"--only", "factors", "--format=json", "x³+px+q"},
         "{\"version\": 1, \"input\": \"x³+px+q\", \"field\": \"Q(p, q)\", \"variable\": \"x\", "
         "\"factors\": [{\"k\": 1, \"P\": \"x^3 + p*x + q\"}], \"nonzero\": [\"4*p^3 + "
         "27*q^2\"]}\n"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *const *arguments = cases[i].arguments;
        g_auto(TestRun) run = test_cli(arguments[0], arguments[1], arguments[2], arguments[3]);
        g_assert_cmpstr(run.out, ==, cases[i].output);
        g_assert_cmpint(run.status, ==, 0);
    }
}

static void test_text(void)
{
    g_auto(TestRun) results = test_cli("x^4-4x+3");
    assert_contains(results.out, "\nf = (x^2 + 2*x + 3)*(x - 1)^2\n");
    assert_contains(results.out, "C = [[0, 0, 3], [1, 0, -1], [0, 1, -1]]\n");

    g_auto(TestRun) lesson = test_cli("--working", "x^4-4x+3");
    assert_contains(lesson.out, "using companion matrices");
    g_assert_null(strstr(lesson.out, "why it works"));
    assert_contains(lesson.out, "r2 = 162");
    g_auto(TestRun) yun = test_cli("--working", "--method", "yun", "x^4-4x+3");
    assert_contains(yun.out, "Pk = gcd(Bk, Dk)");
}

static void test_error_is_escaped(void)
{
    static const char input[] = "x \"\\\001\037<b>";
    g_auto(TestRun) run = test_cli("--format", "json", input);
    g_autoptr(JsonObject) printed = parse_object(run.out);
    JsonObject *error = json_object_get_object_member(printed, "error");
    g_assert_cmpint(run.status, ==, 2);
    g_assert_null(strpbrk(run.out, "\001\037"));
    g_assert_cmpstr(json_object_get_string_member(printed, "input"), ==, input);
    g_assert_cmpstr(json_object_get_string_member(error, "code"), ==, "syntax");
    g_assert_false(json_object_has_member(printed, "f"));
}

static void test_reducible_relation(void)
{
    g_auto(TestRun) run = test_cli("--format", "json", "(x - a)(x - 1) where a^2 = 1");
    g_assert_cmpint(run.status, ==, 2);
    assert_contains(run.out, "\"code\": \"field\"");
    assert_contains(run.out, "a - 1");
}

static void test_bad_line_spares_the_rest(void)
{
    g_auto(TestRun) run = test_cli_with("# a list\n1. x^2\n\n2. X4 + 1\n3. x^3\n", "--only",
                                        "factors", "--file", "-");
    g_assert_cmpint(run.status, ==, 2);
    assert_contains(run.out, "P2 = x\n");
    assert_contains(run.out, "P3 = x\n");
    assert_contains(run.err, "line 4, column 5: ");
    assert_contains(run.err, "X^4 + 1");
}

static void test_warning(void)
{
    g_auto(TestRun) text = test_cli("--only", "f", "x^2 + 4j");
    g_assert_cmpint(text.status, ==, 0);
    assert_contains(text.out, "x^2 + 4*j");
    assert_contains(text.err, "column 7: warning: ");
    assert_contains(text.err, "x^2 + 4i");

    g_auto(TestRun) json = test_cli("--format", "json", "x^2 + 4j");
    g_autoptr(JsonObject) printed = parse_object(json.out);
    JsonObject *warning = json_object_get_object_member(printed, "warning");
    g_assert_cmpstr(json_object_get_string_member(warning, "suggestion"), ==, "x^2 + 4i");
    g_assert_true(json_object_has_member(printed, "factors"));
}

static void test_sheet(void)
{
    const char *sheet = "Factor in $\\Q[X]$:\n\\item[b)] $X^2$ for $n$";
    g_auto(TestRun) counted = test_cli_with(sheet, "--format", "json", "--file", "-");
    g_assert_cmpint(counted.status, ==, 0);
    assert_contains(counted.out, "\"label\": \"b)\"");
    assert_contains(counted.err, "2 formulas were passed over.");

    g_auto(TestRun) listed = test_cli_with(sheet, "--passed-over", "--file", "-");
    assert_contains(listed.out, "Line 2: b)");
    assert_contains(listed.err, "line 1: \\Q[X]\n");
}

static void test_fallback(void)
{
    g_auto(TestRun) run = test_cli("--format", "json", "x^2 (x^500 - 2)");
    g_autoptr(JsonObject) printed = parse_object(run.out);
    g_assert_cmpint(run.status, ==, 0);
    assert_contains(run.out,
                    "\"factors\": [{\"k\": 1, \"P\": \"x^500 - 2\"}, {\"k\": 2, \"P\": \"x\"}]");
    assert_contains(json_object_get_string_member(printed, "note"), "501 distinct roots");
    g_assert_true(json_object_has_member(printed, "f0"));
    g_assert_false(json_object_has_member(printed, "g"));
    g_assert_false(json_object_has_member(printed, "C"));
}

static void test_refusals(void)
{
    static const char *const cases[][4] = {
        {"--format", "xml", "x", "text, json, latex, pdf"},
        {"--only", "f0,nothing", "x", "“nothing”"},
        {"--only=g", "--method=yun", "x", "unit, f, factors"},
        {"--working", "--format=json", "x", "--working"},
        {"--why", "--format=json", "x", "--why"},
        {"--why", "--method=yun", "x", "--why"},
        {"--unknown", "--working", "x", "--unknown"},
        {"x^2", "+", "1", "in quotes"},
        {"--file", "no-such-file", "--working", "no-such-file"},
        {"--output", "/dev/full", "x", "/dev/full"},
        {"--output", "no-such-folder/out", "x", "no-such-folder/out"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2]);
        g_assert_cmpint(run.status, ==, 2);
        g_assert_cmpstr(run.out, ==, "");
        assert_contains(run.err, cases[i][3]);
    }
}

static void test_bad_input_spares_old_output(void)
{
    g_autofree char *path = test_scratch_path("out.txt");
    G_GNUC_UNUSED g_auto(TestRun) good = test_cli("--only", "f0", "--output", path, "x^2");
    g_auto(TestRun) bad = test_cli("--only", "f0", "--output", path, "x^");
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "f0 = x\n");
    g_assert_cmpint(bad.status, ==, 2);
}

static void test_help_and_version(void)
{
    g_auto(TestRun) help = test_cli("--help");
    g_auto(TestRun) version = test_cli("--version");
    g_assert_cmpint(help.status, ==, 0);
    assert_contains(help.out, "--only");
    g_assert_cmpstr(version.out, ==, "squarefree-cli " SQF_VERSION "\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/command-line/solutions", test_solutions);
    g_test_add_func("/command-line/exact-output", test_exact_output);
    g_test_add_func("/command-line/text", test_text);
    g_test_add_func("/command-line/error-is-escaped", test_error_is_escaped);
    g_test_add_func("/command-line/reducible-relation", test_reducible_relation);
    g_test_add_func("/command-line/bad-line-spares-the-rest", test_bad_line_spares_the_rest);
    g_test_add_func("/command-line/warning", test_warning);
    g_test_add_func("/command-line/sheet", test_sheet);
    g_test_add_func("/command-line/fallback", test_fallback);
    g_test_add_func("/command-line/refusals", test_refusals);
    g_test_add_func("/command-line/bad-input-spares-old-output", test_bad_input_spares_old_output);
    g_test_add_func("/command-line/help-and-version", test_help_and_version);
    return g_test_run();
}
