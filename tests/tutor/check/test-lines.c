/* Lines of working, as pages of them are pasted. */
#include "marking.h"
#include "tutor/check/page.h"

#define PAPER "x^4 - 4x + 3"

static SqfWorksheet *paste(const char *f, const char *page)
{
    g_autoptr(SqfReading) problem = sqf_read_as(SQF_READ_EITHER, f, NULL, NULL);
    g_autoptr(GError) error = NULL;
    SqfWorksheet *sheet = sqf_worksheet_new(f);
    sqf_worksheet_add_page(sheet, problem, page, 1, 0, true, &error);
    g_assert_no_error(error);
    return sheet;
}

static SqfReview *review_page(const char *f, const char *page)
{
    g_autoptr(SqfWorksheet) sheet = paste(f, page);
    return test_review(sheet);
}

/* Such as "correct wrong@2", with the false sign. */
static char *outcomes_of(const SqfReview *review)
{
    GString *outcomes = g_string_new(NULL);
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        g_string_append_printf(outcomes, i > 0 ? " %s" : "%s", sqf_verdict_code(line->verdict));
        if (line->sign > 0)
            g_string_append_printf(outcomes, "@%u", line->sign);
    }
    return g_string_free(outcomes, FALSE);
}

typedef struct {
    const char *f;
    const char *page;
    const char *outcomes;
    const char *message; /* a part of the last line's, or NULL */
} Case;

static void check_cases(const Case *cases, gsize count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        g_test_message("%s: %s", c->f, c->page);
        g_autoptr(SqfReview) review = review_page(c->f, c->page);
        g_autofree char *outcomes = outcomes_of(review);
        g_assert_cmpstr(outcomes, ==, c->outcomes);
        if (c->message == NULL)
            continue;
        const SqfLineMark *last = review->lines->pdata[review->lines->len - 1];
        g_autofree char *message = sqf_formula_to_plain(last->message);
        if (strstr(message, c->message) == NULL)
            g_assert_cmpstr(message, ==, c->message);
    }
}

static void test_shared_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("working.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        g_test_message("line %u", i + 1);
        JsonArray *lines = json_object_get_array_member(cases->pdata[i], "lines");
        JsonArray *working = json_object_get_array_member(cases->pdata[i], "working");
        g_autoptr(GString) page = g_string_new(NULL);
        for (guint j = 0; j < json_array_get_length(lines); j++)
            g_string_append_printf(page, "%s\n", json_array_get_string_element(lines, j));
        g_autoptr(SqfReview) review =
            review_page(json_object_get_string_member(cases->pdata[i], "f"), page->str);
        g_assert_cmpuint(review->lines->len, ==, json_array_get_length(working));
        for (guint j = 0; j < review->lines->len; j++) {
            JsonObject *expected = json_array_get_object_element(working, j);
            const SqfLineMark *line = review->lines->pdata[j];
            g_assert_cmpstr(sqf_verdict_code(line->verdict), ==,
                            json_object_get_string_member(expected, "verdict"));
            g_assert_cmpint(line->sign, ==,
                            json_object_get_int_member_with_default(expected, "sign", 0));
        }
    }
}

static void test_true_lines(void)
{
    static const char *const lines[] = {
        "1. f′(x) = 4x³ − 4",
        "If f₀ = x^3 + x^2 + x - 3 then we are done (nearly).",
        "the gcd = x - 1, as was to be shown",
        "f ∧ f' = pgcd(f', f) = (f, f') = x - 1",
        "f : f' = x/4, remainder -3x + 3",
        "f'/f = P/f0",
        "f'' = (f')' = 12x^2",
        "g = (f0')^-1 mod f0",
        "P g ≡ x^2/6 + x/3 + 3/2 (mod f0)",
        "C = 0, 0, 3; 1, 0, -1; 0, 1, -1",
        "C = [0 0 3\n1 0 -1\n0 1 -1]",
        "[P] = (4, 4, 4)^T",
        "P(C) = 4C² + 4C + 4I = ([P], C[P], C^2[P])",
        "f0'(C) g(C) = I_3",
        "f0'(x/3 + 1/9) = f0 - 4/9x + 28/9",
        "tr Mf(C) = deg P_1 + 2 deg P_2 = 4",
        "χ(λ) = |λI - Mf(C)| = det [[λ - 1, 0], [7, (λ - 1)(λ - 2)]]",
        "\\begin{vmatrix} 1 & 2 \\\\ 3 & 4 \\end{vmatrix} = -2",
        "\\begin{align*}\nf &= \\frac{x}{4} f' + (-3x + 3) \\\\\n&= x^4 - 4x + 3\n\\end{align*}",
        "f0 = x^3 + x^2\n+ x - 3 % = 7",
        "0,5x = x/2",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        check_cases(&(Case){PAPER, lines[i], "correct", NULL}, 1);
}

static void test_differences(void)
{
    static const Case cases[] = {
        {PAPER, "f' - 1 = 4x^3 + 5", "wrong@1", "sign of the constant term"},
        {PAPER, "x f' = 4x^4 - 3x", "wrong@1", "only in the coefficient of x."},
        {PAPER, "2f' = 8x^3 - 8 = x^3 - 1", "wrong@2", "constant multiple"},
        {PAPER, "1 - x = x - 1", "wrong@1", "negative"},
        {PAPER, "C^2 = [0 3 -3; 0 -1 4; 1 -1 7]", "wrong@1", "only in row 3, column 3"},
        {PAPER, "C[g] = [1; 2]", "wrong@1", "same size"},
        {PAPER, "f/(x - 2) = x^3", "wrong@1", "leaves a remainder"},
        {PAPER, "f = (x - 1)(x^3 + x^2 - x - 5) - 2", "wrong@1",
         "by x - 1, the slip first shows in subtraction 2"},
        {PAPER, "(x^3 - 1)/(x - 1) = x^2 + x + 2 rem 0", "wrong@1",
         "by x - 1, the slip first shows in subtraction 2"},
        {PAPER, "f0 = f/(x - 1) = x^3 + 2x^2 + 2x - 2", "wrong@2", "first shows in subtraction 1"},
        {PAPER, "f = (x/4) f' - 3x + 4", "wrong@1", "last subtraction"},
        {PAPER, "f0' = (3x + 23)(x - 7) + 162", "correct",
         "division 2 of Euclid’s algorithm for g"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_names(void)
{
    static const Case cases[] = {
        {PAPER, "r = f - x/4 f'\nr^2 = 9(x - 1)^2\nr = x", "correct correct wrong@1", NULL},
        {PAPER, "f - x/4 f' = r1\nr1(1) = 0", "correct correct", NULL},
        {PAPER, "r1 = f mod f'\ngcd(f, f') = x - 1\nr1 = f0 mod f0' = 4/9x - 28/9",
         "correct correct correct", NULL},
        {PAPER,
         "f0 = (x/3 + 1/9) f0' + 4/9x + 28/9\nf0' = (3x - 19)(x + 7) + 134\ng = (9x^2 - 54x - "
         "15)/536",
         "wrong@1 follows follows", NULL},
        {PAPER, "f = (x - 1)(x^3 + x^2 - x - 5) - 2\nf0' = 3x^2 + 2x - 1\nf0 = x^3 + x^2 - x - 5",
         "wrong@1 follows follows", NULL},
        {PAPER, "f0 = x^3 + x^2 + x - 3\nf0 = (x^2 + 2x + 3)(x - 1) + 1\nP2 = 1",
         "correct wrong@1 follows", NULL},
        {PAPER, "f = x^4\nf = x^4 - 4x + 3", "wrong@1 correct", NULL},
        {PAPER, "f0 = x^3 + x^2 + x - 2\nf0' = 3x^2 + 2x + 1\nP(C) = [4 8 0; 4 0 8; 4 0 0]",
         "wrong@1 correct follows", "your f0"},
        {PAPER, "g = x\nf0' g + f0 h = 1", "wrong@1 follows", "holds for the right values"},
        {PAPER, "g = x\ng = (x^2 + 8x + 3)/72", "wrong@1 correct", NULL},
        {PAPER, "g = -x/24 - 23/72\nh = (x^2 + 8x + 3)/72", "wrong@1 follows", NULL},
        {PAPER, "at x = 1 we have f(1) = 0", "unchecked correct", NULL},
        {PAPER, "f = q f' + r", "unreadable", "“q” has not been given a value"},
        {PAPER, "f mod 0 = f*0", "unreadable", "divides by zero"},
        {PAPER, "g =\nh = -(3x + 23)/72", "unreadable correct", NULL},
        {PAPER, "f = P_1 \\cdots P_m^m", "unchecked", NULL},
        {"2x^3 - 6x + 4",
         "f = 2x^3 - 6x + 4\nf' = 6x^2 - 6\nf0 = f/(x - 1) = 2x^2 + 2x - 4\nMf = x/3 + 5/3",
         "correct correct correct correct", NULL},
        {"2x^3 - 6x + 4", "f = x^3 - 3x + 2\nf = (x/3) f' - 2x + 2\nf = 2 P1 P2^2",
         "correct correct correct", NULL},
        {"(h - 1)^2 (h + 2)", "f' = 3h^2 - 3\nh = -4/9\nf0' g + f0 h = 1",
         "correct correct correct", NULL},
        {"x^501 - 1", "f' = 501x^500\nP g = 1\nP1 = f", "correct unchecked correct", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_limits(void)
{
    static const Case cases[] = {
        {PAPER, "f^100000 = 1\nC^2000000000 = I\nI_1000000 = 1", "unreadable unreadable unreadable",
         "too large"},
        {PAPER, "det [1 2 3; 4 5 6] = 1\n(f, C) = 1", "unreadable unreadable", "do not fit"},
        {PAPER, "f = = 3\ngcd() = 1\nf_ = 1\nf^ = 2", "unreadable unreadable unreadable unreadable",
         NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));

    g_autoptr(GString) nested = g_string_new("x");
    for (guint depth = 1; depth <= 300; depth++) {
        g_string_append_c(g_string_prepend(nested, "P(x + "), ')');
        g_autofree char *line = g_strconcat(nested->str, " = 1", NULL);
        if (depth == 60 || depth == 300)
            check_cases(&(Case){PAPER, line, depth == 60 ? "wrong@1" : "unreadable", NULL}, 1);
    }
}

/* Nothing that can be typed may fail the review, or upset a sanitizer. */
static void test_random_lines(void)
{
    static const char *const pieces[] = {
        "f",  "f'", "f0",    "g",   "C",   "P",       "Mf",         "I",     "r1",   "P2",    "x",
        "λ",  "0",  "2",     "1/2", "(",   ")",       "[",          "]",     "{",    "}",     "=",
        "=",  "=",  "+",     "-",   "/",   "^",       "_",          "'",     ",",    ";",     " ",
        "\n", "|",  " mod ", "gcd", "det", "deg",     "\\frac",     "²",     "₀",    " rem ", " : ",
        "$",  "&",  "\\\\",  "(C)", "[P]", "(x - 1)", "[1 2; 3 4]", "f0 = ", "f = ", ".",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    guint n_judged = 0;
    for (guint trial = 0; trial < (g_test_thorough() ? 30000 : 1500); trial++) {
        g_autoptr(GString) page = g_string_new(NULL);
        for (gint32 n = g_rand_int_range(random, 3, 14); n > 0; n--)
            g_string_append(page, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        g_autoptr(SqfWorksheet) sheet = paste(trial % 2 ? PAPER : "2(x - 1)^3", page->str);
        test_answer(sheet, (const char *[]){"f0", "g.r1", "C", "factorization", "g"}[trial % 5],
                    page->str);
        g_autoptr(SqfReview) review = test_review(sheet);
        g_assert_cmpuint(review->lines->len, ==, sheet->lines->len);
        n_judged += review->first_slip_line != NULL;
    }
    g_assert_cmpuint(n_judged, >, 10);
}

static void test_lines_in_steps(void)
{
    g_autoptr(SqfWorksheet) sheet = test_worksheet(PAPER, "f0 = x^3 + x^2 + x - 2");
    const char *const lines[] = {"f' = 4x^3 - 4", "= 4(x^3 + 1)", "words",
                                 "f0 = x^3 + x^2 + x - 2"};
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++)
        sqf_worksheet_set_line(sheet, 1, i, lines[i]);
    sqf_worksheet_set_line(sheet, 2, 0, "= x");
    g_autoptr(SqfReview) review = test_review(sheet);
    g_autofree char *outcomes = outcomes_of(review);
    g_autofree char *summary = sqf_formula_to_plain(review->summary);
    g_autofree char *echo = sqf_formula_to_plain(sqf_review_find_line(review, 1, 1)->echo);
    g_assert_cmpstr(outcomes, ==, "blank wrong@2 blank wrong@1 unreadable");
    g_assert_cmpstr(summary, ==, "The first slip is in line 2 of step 1.");
    g_assert_cmpstr(echo, ==, "!= 4*(x^3 + 1)");
    g_assert_cmpuint(review->order, ==, 3);
    assert_poly_is(sqf_marks_find(review->marks, test_question("df"))->given.poly, "4*x^3 + 4");
    g_assert_cmpstr(test_outcome(sqf_marks_find(review->marks, test_question("f0"))), ==,
                    "follows");
}

static void assert_all_correct(const SqfReview *review)
{
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        g_assert_cmpint(line->verdict, ==,
                        line->echo != NULL && line->verdict == SQF_VERDICT_BLANK
                            ? SQF_VERDICT_BLANK
                            : SQF_VERDICT_CORRECT);
    }
    g_assert_true(review->finished);
}

/* The last chain that starts at or before that byte of the page, or any on its line. */
static guint origin_at(const SqfReview *review, const char *page, gsize at)
{
    guint number = 1;
    guint origin = 0;
    for (gsize i = 0; i < at; i++)
        number += page[i] == '\n';
    for (guint i = 0; i < review->lines->len; i++)
        if (((const SqfLineMark *) review->lines->pdata[i])->origin <= number)
            origin = ((const SqfLineMark *) review->lines->pdata[i])->origin;
    return origin;
}

static void test_latex(void)
{
    g_autofree char *page = NULL;
    g_assert_true(
        g_file_get_contents(g_test_get_filename(G_TEST_DIST, "tutor", "check", "example.tex", NULL),
                            &page, NULL, NULL));
    g_autoptr(SqfReview) whole = review_page(PAPER, page);
    g_assert_cmpuint(whole->lines->len, ==, 19);
    assert_all_correct(whole);

    for (gsize at = 1; page[at] != '\0'; at++) {
        /* The 0 of f_0 is part of a name. */
        if (!g_ascii_isdigit(page[at]) || (page[at] == '0' && page[at - 1] == '_'))
            continue;
        g_autofree char *changed = g_strdup(page);
        changed[at] = "1234567898"[page[at] - '0'];
        g_test_message("%.30s", changed + at - 1);
        g_autoptr(SqfReview) review = review_page(PAPER, changed);
        g_assert_nonnull(review->first_slip_line);
        g_assert_cmpuint(review->first_slip_line->origin, ==, origin_at(whole, page, at));
    }
}

static void test_worked_example(void)
{
    g_autoptr(SqfWorksheet) example = sqf_worked_example();
    g_autoptr(SqfReview) review = test_review(example);
    assert_all_correct(review);
    SQF_FOR_EACH (quantity, test_asked_quantities())
        g_assert_nonnull(sqf_marks_find(review->marks, sqf_question(quantity, 0))->line);
}

static void test_equations_for_a_parameter(void)
{
    static const Case cases[] = {
        {"x^3 - 3x + a", "3a^2/4 - 3 = 0\na^2 = 4", "unchecked unchecked", "to be solved"},
        {"x^2 - sqrt(2) x + a", "1 + sqrt(2) = 3\n4a = sqrt(2)", "wrong@1 unchecked",
         "to be solved"},
        {"x^3 - 3x + a", "(a - 2)(a + 2) = a^2 - 2\n2 + 2 = 5\nx + a = 0",
         "wrong@1 wrong@1 wrong@1", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_fractions(void)
{
    static const Case cases[] = {
        {"1/(x^3 - x)",
         "1/(x^3 - x) = A/x + B/(x - 1) + C/(x + 1)\n1 = A(x^2 - 1) + Bx(x + 1) + Cx(x - 1)\nC = "
         "1/2",
         "unchecked unchecked unchecked", "an unknown such as C"},
        {"1/(x^2 - 1)", "C = [0 1; 1 0]\n1/(x^2 - 1) = 1/(x - 1) - 1/(x + 1)", "correct wrong@1",
         NULL},
        {"2/(x^2 - 1)", "A/f = 1/(x - 1) - 1/(x + 1)\nc1 + c2 = 0", "correct unchecked", "c1"},
        {"1/(x^2 - 1)", "\\int \\frac{1}{x - 1} dx = \\ln|x|\n2 = 2\n∫ x dx = x^2",
         "unchecked correct unchecked", "an integral"},
        {"1/(x(x^2 + 1))",
         "f(x) = 1/(x(x^2 + 1)) = a/x + (bx + c)/(x^2 + 1)\nf = 1/(x^3 + x)\nf = x^3 + x\nM = -1",
         "unchecked correct correct unchecked", NULL},
        {"1/(x^2 + 1)^2",
         "d/dx (1/(x^2 + 1)) = -2x/(x^2 + 1)^2\n(1/x)' = 1/x^2\nH' + B/f0 = R/f\nL = B g mod f0 = "
         "5x\n(arctan x)' = 1",
         "correct wrong@1 correct wrong@2 unchecked", NULL},
        {PAPER, "\\frac{d}{dx}\\left(x^2 + 1\\right) = 2x\nd/dx x^2 = 2x\nd/dx (x + 1)^2 = 2x + 2",
         "correct unchecked unchecked", NULL},
        {"x^3 - 3x + a", "d/da (a^2) = 2a\nd/dx (a x^2) = 2ax\n\\frac{d}{dy}(x^2) = 2x",
         "unchecked correct unchecked", "in the variable"},
        {"X^2 - 1", "d/dx (X^2) = 2X\nd/dX (X^2) = X", "correct wrong@1", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lines/shared-cases", test_shared_cases);
    g_test_add_func("/lines/true", test_true_lines);
    g_test_add_func("/lines/differences", test_differences);
    g_test_add_func("/lines/names", test_names);
    g_test_add_func("/lines/equations-for-a-parameter", test_equations_for_a_parameter);
    g_test_add_func("/lines/fractions", test_fractions);
    g_test_add_func("/lines/limits", test_limits);
    g_test_add_func("/lines/random", test_random_lines);
    g_test_add_func("/lines/in-steps", test_lines_in_steps);
    g_test_add_func("/lines/latex", test_latex);
    g_test_add_func("/lines/worked-example", test_worked_example);
    return g_test_run();
}
