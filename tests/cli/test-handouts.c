#include "support/paper.h"
#include "support/run.h"

/* Every kind of field, Greek letters, and values that are too long for a line. */
static const char inputs[] = "x^4 - 4x + 3\n"
                             "x^3 - ix^2 + x - i\n"
                             "x^2 - 2(sqrt(2) + sqrt(3))x + 5 + 2sqrt(6)\n"
                             "(x - a)^2 (x + 1) where a^3 = 5\n"
                             "(λ - α)^2 (λ - π)(λ + Ω)\n"
                             "(x^6 - 7x^2 + 3x + 11)^2 (x^6 + 5x^5 - 9)\n"
                             "(x - a)^2 (x - b)(x - c)\n"
                             "(x^2 + Mx + W)^2 (x - m)^3\n"
                             "(x - 2^200)^2 (x + 1)\n";

/* Consumes the run. */
static void assert_succeeded(TestRun run)
{
    if (run.status != 0)
        g_error("%s%s", run.out, run.err);
    test_run_clear(&run);
}

static char *text_of(const char *pdf)
{
    g_auto(TestRun) run = test_run("pdftotext", pdf, "-");
    g_assert_cmpint(run.status, ==, 0);
    return g_steal_pointer(&run.out);
}

static char *compile(const char *source)
{
    g_autofree char *pdf = test_compile_latex(source);
    test_assert_legible(pdf);
    return text_of(pdf);
}

static void test_latex_compiles(void)
{
    g_autofree char *source = test_scratch_path("lesson.tex");
    assert_succeeded(test_cli_with(inputs, "--factor", "--working", "--why", "--format", "latex",
                                   "--output", source, "--file", "-"));
    g_autofree char *text = compile(source);
    assert_contains(text, "Multiplied back");
    assert_contains(text, "Theorem 2.1");

    g_autofree char *latex = NULL;
    g_assert_true(g_file_get_contents(source, &latex, NULL, NULL));
    const char *packages = strstr(latex, "\\usepackage{amsmath,amssymb}");
    g_assert_true(packages != NULL && packages == g_strrstr(latex, "\\usepackage"));
    assert_contains(latex, "\\lambda - \\alpha");
}

static void test_pdf(void)
{
    g_autofree char *pdf = test_scratch_path("lesson.pdf");
    assert_succeeded(test_cli_with(inputs, "--working", "--why", "--format", "pdf", "--output", pdf,
                                   "--file", "-"));
    g_autofree char *text = text_of(pdf);
    assert_contains(text, "Bézout identity");
    assert_contains(text, "162");
    assert_contains(text, "complex plane");
    assert_contains(text, "why it works");
    assert_contains(text, "Fernando");
    test_assert_legible(pdf);

    g_auto(TestRun) images = test_run("pdfimages", "-list", pdf);
    g_assert_null(strstr(images.out, "image"));
}

/* Without the working, numbers and sums are printed whole to a greater length. */
static void test_results(void)
{
    g_autofree char *pdf = test_scratch_path("results.pdf");
    g_autofree char *source = test_scratch_path("results.tex");
    assert_succeeded(
        test_cli_with(inputs, "--factor", "--format=pdf", "--output", pdf, "--file=-"));
    assert_succeeded(
        test_cli_with(inputs, "--factor", "--format=latex", "--output", source, "--file=-"));
    test_assert_legible(pdf);
    g_free(compile(source));
}

static void assert_answers_are_apart(const char *text)
{
    g_auto(GStrv) pages = g_strsplit(text, "\f", 2);
    assert_contains(pages[0], "Level 2, seed 7");
    g_assert_null(strstr(pages[0], "Answers"));
    g_assert_true(g_str_has_prefix(pages[1], "Answers"));
    assert_contains(pages[1], "Exercise 6");
}

static void test_exercise_sheet(void)
{
    g_autofree char *pdf = test_scratch_path("sheet.pdf");
    g_autofree char *source = test_scratch_path("sheet.tex");
    assert_succeeded(
        test_cli("--exercises=6", "--level=2", "--seed=7", "--format=pdf", "--output", pdf));
    assert_succeeded(
        test_cli("--exercises=6", "--level=2", "--seed=7", "--format=latex", "--output", source));
    g_autofree char *drawn = text_of(pdf);
    g_autofree char *compiled = compile(source);
    assert_answers_are_apart(drawn);
    assert_answers_are_apart(compiled);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/handouts/latex-compiles", test_latex_compiles);
    g_test_add_func("/handouts/pdf", test_pdf);
    g_test_add_func("/handouts/results", test_results);
    g_test_add_func("/handouts/exercise-sheet", test_exercise_sheet);
    return g_test_run();
}
