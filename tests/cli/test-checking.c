#include "support/run.h"
#include "support/support.h"

#include <glib/gstdio.h>

#define PAPER "x^4 - 4x + 3"

static void test_text(void)
{
    g_auto(TestRun) right = test_cli(PAPER, "--check", "gcd=x-1", "--check=P5=1");
    g_assert_cmpstr(right.out, ==, "gcd: correct\nP5: correct\n");
    g_assert_cmpint(right.status, ==, 0);

    g_auto(TestRun) slip = test_cli(PAPER, "--check", "Mf=27x^2+54x+243", "--check",
                                    "g=9/4x^2+18x+27/4", "--check", "h=");
    assert_contains(slip.out, "Mf: follows. ");
    assert_contains(slip.out, "\ng: wrong (scaled). ");
    assert_contains(slip.out, "\nh: unreadable. ");
    assert_contains(slip.out, "\nThe first slip is in g");
    g_assert_null(strstr(slip.out, "1/72"));
    g_assert_cmpint(slip.status, ==, 1);
}

static void test_json(void)
{
    g_auto(TestRun) run =
        test_cli(PAPER, "--format=json", "--check", "P2=x-1", "--check", "P1=x-1");
    assert_contains(run.out,
                    "\"checks\": [{\"name\": \"P2\", \"verdict\": \"correct\", \"message\": "
                    "\"Correct.\"}, {\"name\": \"P1\", \"verdict\": \"wrong\", \"diagnosis\": "
                    "\"swapped\", \"message\": \"This is P2, not P1.\"}]}\n");
    g_assert_cmpint(run.status, ==, 1);

    g_auto(TestRun) bytes =
        test_cli(PAPER, "--format=json", "--check", "g=\xFF\"", "--check=C=\xFF");
    g_autoptr(JsonNode) node = json_from_string(bytes.out, NULL);
    g_assert_nonnull(node);
    g_assert_cmpint(bytes.status, ==, 1);
}

static TestRun check_working(const char *page, const char *option)
{
    g_autofree char *path = NULL;
    g_assert_true(g_close(g_file_open_tmp(NULL, &path, NULL), NULL));
    g_assert_true(g_file_set_contents(path, page, -1, NULL));
    const TestRun run = test_cli(PAPER, "--check-working", path, option);
    g_assert_no_errno(g_remove(path));
    return run;
}

static void test_working(void)
{
    const char *page = "First:\r\nf' = 4x^3 - 4\r\n= 4(x^3 + 1)\r\nf0(1) = 0\r\n";
    g_auto(TestRun) json = check_working(page, "--format=json");
    assert_contains(
        json.out, "\"working\": [{\"line\": 2, \"verdict\": \"wrong\", \"sign\": 2, \"message\": ");
    g_assert_null(strstr(json.out, "\"checks\""));
    g_assert_cmpint(json.status, ==, 1);

    g_auto(TestRun) both = check_working(page, "--check=df=4x^3+4");
    assert_contains(both.out, "2: wrong: f' = 4*x^3 - 4 != 4*(x^3 + 1)\n");
    assert_contains(both.out, "df: follows. From line 2.");

    g_auto(TestRun) right = check_working("f(1) = 0", "--format=text");
    g_assert_cmpstr(right.out, ==, "1: correct: f(1) = 0\n");
    g_assert_cmpint(right.status, ==, 0);
    g_auto(TestRun) prose = check_working("Nothing yet.", "--format=text");
    assert_contains(prose.err, "no equations");
    g_assert_cmpint(prose.status, ==, 2);
}

static void test_exercises(void)
{
    g_auto(TestRun) text = test_cli("--exercises", "2", "--level", "2", "--seed", "1");
    g_assert_cmpstr(
        text.out, ==,
        "x^5 + 2*x^4 + x^3 + x^2 + 2*x + 1\nx^5 + 7*x^4 + 22*x^3 + 44*x^2 + 56*x + 32\n");
    g_auto(TestRun) json = test_cli("--exercises=1", "--level=2", "--seed=1", "--format=json");
    assert_contains(json.out, "\"input\": \"x^5 + 2*x^4 + x^3 + x^2 + 2*x + 1\"");
    assert_contains(json.out, "\"factors\"");
}

static void test_refusals(void)
{
    static const char *const cases[][4] = {
        {PAPER, "--check", "q=1", "“q”"},
        {PAPER, "--check", "g", "KEY=ANSWER"},
        {PAPER, "--check=g=1", "--check=g=2", "one answer"},
        {PAPER, "--check=g=1", "--method=yun", "companion"},
        {PAPER, "--check-working=-", "--working", "companion"},
        {"x^", "--check", "g=1", "column"},
        {PAPER, "--seed", "1", "--exercises"},
        {PAPER, "--small", "--format=text", "--exercises"},
        {PAPER, "--exercises", "1", "either"},
        {"--exercises=1", "--level", "4", "1–3"},
        {"--level=1", "--exercises", "0", "--exercises"},
        {"--level=1", "--exercises", "293", "only 292"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2]);
        g_assert_cmpint(run.status, ==, 2);
        g_assert_cmpstr(run.out, ==, "");
        assert_contains(run.err, cases[i][3]);
    }
}

static void test_one_slip_is_one_mark(void)
{
    g_auto(TestRun) unscaled = test_cli("2x^3-6x+4", "--check=df=6x^2-6", "--check=gcd=x-1",
                                        "--check=f0=2x^2+2x-4", "--check=P=6x+6");
    g_assert_cmpint(unscaled.status, ==, 0);

    g_auto(TestRun) unfactored = test_cli("x^4-4x+3", "--check=f0=x^4-4x+3", "--check=P1=x^4-4x+3");
    assert_contains(unfactored.out, "P1: follows");
}

static void test_column_for_a_polynomial(void)
{
    g_auto(TestRun) run =
        test_cli("x^4-4x+3", "--check=Mf=[[3/2], [1/3], [1/6]]", "--check=P=4; 4; 4");
    g_assert_cmpint(run.status, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checking/text", test_text);
    g_test_add_func("/checking/json", test_json);
    g_test_add_func("/checking/working", test_working);
    g_test_add_func("/checking/exercises", test_exercises);
    g_test_add_func("/checking/refusals", test_refusals);
    g_test_add_func("/checking/one-slip-is-one-mark", test_one_slip_is_one_mark);
    g_test_add_func("/checking/column-for-a-polynomial", test_column_for_a_polynomial);
    return g_test_run();
}
