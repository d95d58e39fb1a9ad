#include "po/po.h"
#include "support/paper.h"

/* Between them these reach most sentences of a lesson. */
static const char lessons[] = "x^4 - 4x + 3\n"
                              "3(x - 1/2)^3 (x + 1)\n"
                              "(x - 2)^3\n"
                              "x^2 + 1\n"
                              "(x - a)^2 (x + 1) where a^3 = 5\n"
                              "(x - a)^2 (x + b)\n"
                              "x^3 + ax^2 + bx + c\n"
                              "(x^6 - 7x^2 + 3x + 11)^2 (x^6 + 5x^5 - 9)\n";

static void assert_speaks(const char *text, const char *english)
{
    g_autofree char *translation = test_output_of(test_run("gettext", GETTEXT_PACKAGE, english));
    g_assert_cmpstr(translation, !=, english);
    assert_contains(text, translation);
    g_assert_null(strstr(text, english));
}

static void check_text(void)
{
    g_autofree char *help = test_output_of(test_cli("--help"));
    assert_speaks(help, "Show every step with its working");
    g_autofree char *lesson = test_output_of(test_cli("--working", "x^4 - 4x + 3"));
    assert_speaks(lesson, "Two exact divisions");
    g_auto(TestRun) verdict = test_cli("--check=f0=x^3 + x^2 + x", "x^4 - 4x + 3");
    assert_speaks(verdict.out, "Only the constant term is wrong.");
    g_auto(TestRun) refusal = test_cli("x/0");
    assert_speaks(refusal.err, "This divides by zero.");
}

/* Consumes the run. */
static void append_json(GString *json, TestRun run, int status)
{
    g_assert_cmpint(run.status, ==, status);
    assert_contains(run.out, "{");
    g_string_append(json, run.out);
    test_run_clear(&run);
}

static char *sample_json(void)
{
    GString *json = g_string_new(NULL);
    append_json(json, test_cli_with(lessons, "--format=json", "--file=-"), 0);
    append_json(json, test_cli_with("x^2 - 0.25\nx/0\nX4\n(x\n", "--format=json", "--file=-"), 2);
    append_json(json, test_cli("--format=json", "sin(x)"), 2);
    append_json(json, test_cli("--format=json", "--check=f0=x", "--check=g=(", "x^3 - x^2"), 1);
    append_json(json, test_cli("--format=json", "--exercises=2", "--seed=7"), 0);
    return g_string_free(json, FALSE);
}

static void check_json(const char *english)
{
    g_autofree char *json = sample_json();
    g_assert_cmpstr(json, ==, english);
}

/* Consumes the run, which wrote a document with the translation of `english` in it. */
static void assert_compiles(TestRun run, const char *english)
{
    g_autofree char *latex = test_output_of(run);
    assert_speaks(latex, english);
    g_assert_null(strstr(latex, "[U+"));

    g_autofree char *source = test_scratch_path("handout.tex");
    g_assert_true(g_file_set_contents(source, latex, -1, NULL));
    g_autofree char *pdf = test_compile_latex(source);
    test_assert_legible(pdf);
}

static void check_pdf(void)
{
    g_autofree char *pdf = test_scratch_path("handout.pdf");
    g_free(test_output_of(
        test_cli_with(lessons, "--working", "--format=pdf", "--output", pdf, "--file=-")));
    test_assert_legible(pdf);
}

/* The gcd has the language's own name, and the line that gives it reads back. */
static void check_gcd(void)
{
    g_autofree char *name =
        test_output_of(test_run("gettext", "-c", "function", GETTEXT_PACKAGE, "gcd"));
    g_autofree char *line = g_strconcat(name, "(f, f') = x - 1\n", NULL);
    g_autofree char *lesson = test_output_of(test_cli("--working", "x^4 - 4x + 3"));
    assert_contains(lesson, line);
    g_assert_false(g_regex_match_simple("\\bgcd\\b", lesson, 0, 0));

    g_autofree char *page = g_strconcat(line, "P2 = ", name, "(Mf - 2, f0) = x - 1\n", NULL);
    g_autofree char *verdicts =
        test_output_of(test_cli_with(page, "--check-working=-", "x^4 - 4x + 3"));
    assert_contains(verdicts, line);
}

static void check_latex(void)
{
    assert_compiles(test_cli_with(lessons, "--working", "--format=latex", "--file=-"),
                    "Two exact divisions");
    assert_compiles(test_cli("--exercises=3", "--seed=7", "--format=latex"), "Answers");
}

static void enter_locale(void)
{
    g_autofree char *scratch = test_scratch_path("locale");
    g_autofree char *folder = g_path_get_dirname(scratch);
    test_enter_locale(folder);
    g_setenv("TEXTDOMAINDIR", g_getenv("SQUAREFREE_LOCALEDIR"), TRUE);
}

/* One test, because the locale is slow to make. */
static void test_command_line(void)
{
    g_autofree char *english_json = sample_json();
    assert_contains(english_json, "This divides by zero.");
    enter_locale();

    g_auto(GStrv) languages = test_po_list("LINGUAS");
    for (char **language = languages; *language != NULL; language++) {
        g_test_message("LANGUAGE=%s", *language);
        g_setenv("LANGUAGE", *language, TRUE);
        check_text();
        check_json(english_json);
        check_latex();
        check_pdf();
        check_gcd();
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/languages/command-line", test_command_line);
    return g_test_run();
}
