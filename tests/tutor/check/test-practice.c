/* What an exercise adds to the checker: unfinished answers, progress, help, and advice. */
#include "core/guard.h"
#include "marking.h"
#include "support/run.h"
#include "tutor/check/help.h"
#include "tutor/check/progress.h"
#include "tutor/check/slips.h"
#include "tutor/exercises/exercises.h"
#include "tutor/marking/checked-work.h"
#include "tutor/marking/history.h"
#include "tutor/marking/submission.h"

#define PAPER "x^4 - 4x + 3"
#define FACTORS "P1 = x^2 + 2x + 3 | P2 = x - 1"

static SqfWorksheet *exercise(guint level, const char *answers)
{
    SqfWorksheet *worksheet = test_worksheet(PAPER, answers);
    worksheet->level = level;
    return worksheet;
}

#define assert_plain_is(formula, expected)                                                         \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *plain_ = sqf_formula_to_plain(formula);                                   \
        g_assert_cmpstr(plain_, ==, expected);                                                     \
    }                                                                                              \
    G_STMT_END

/* Consumes the section. */
static char *text_of(SqfSection *section)
{
    g_autoptr(GPtrArray) document = sqf_document_new();
    g_ptr_array_add(document, section);
    return test_document_text(document);
}

static void test_unfinished_answers(void)
{
    static const char *const cases[][3] = {
        {"f0", "f/(x-1)", "unfinished"},
        {"f0", "(x^4 - 4x + 3)/(x - 1)", "unfinished"},
        {"f0", "\\frac{x^4 - 4x + 3}{x - 1}", "unfinished"},
        {"f0", "f0", "unfinished"},
        {"gcd", "gcd(f, f')", "unfinished"},
        {"gcd", "(x^4 - 4x + 3, 4x^3 - 4)", "unfinished"},
        {"df", "(x^4 - 4x + 3)'", "unfinished"},
        {"Mf", "P g mod f0", "unfinished"},
        {"PC", "P(C)", "unfinished"},
        {"PC", "[4 12 0; 4 0 12; 4 0 0] [1 0 0; 0 1 0; 0 0 1]", "unfinished"},
        {"charpoly", "det(xI - Mf(C))", "unfinished"},
        {"deg1", "deg P1", "unfinished"},
        {"gcd.r1", "f mod f'", "unfinished"},
        {"factorization", "P1 P2^2", "unfinished"},
        {"f0", "f/(x - 1) = x^3 + x^2 + x - 3", "correct"},
        {"f0", "f0 = (x - 1)(x^2 + 2x + 3)", "correct"},
        {"g", "(x^2 + 8x + 3)/72", "correct"},
        {"g", "1/72x^2 + 1/9x + 1/24", "correct"},
        {"Mf", "3/2; 1/3; 1/6", "correct"},
        {"Mf", "(3/2, 1/3, 1/6)^T", "correct"},
        {"C", "[0 1 0; 0 0 1; 3 -1 -1]^T", "correct"},
        {"C", "[[0, 0, 3], [1, 0, -1], [0, 1, -1]]", "correct"},
        {"C", "0 0 3; 1 0 -1; 0 1 -1", "correct"},
        {"PC", "4 [1 3 0; 1 0 3; 1 0 0]", "correct"},
        {"charpoly", "(λ - 1)^2 (λ - 2)", "correct"},
        {"factorization", "f = (x - 1)^2 (x^2 + 2x + 3)", "correct"},
        {"f0", "f'/(x - 1)", "swapped"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i][1]);
        g_autoptr(SqfWorksheet) worksheet = exercise(2, "");
        test_answer(worksheet, cases[i][0], cases[i][1]);
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_assert_cmpstr(test_outcome(review->marks->pdata[0]), ==, cases[i][2]);

        worksheet->level = 0;
        g_autoptr(SqfReview) by_value = test_review(worksheet);
        g_assert_cmpstr(test_outcome(by_value->marks->pdata[0]), ==,
                        g_str_equal(cases[i][2], "unfinished") ? "correct" : cases[i][2]);
    }
}

static void test_unfinished_gives_nothing_away(void)
{
    g_autoptr(SqfWorksheet) worksheet = exercise(2, "f0 = f/(x - 1) | P = f'/(x - 1) + 1");
    sqf_worksheet_set_line(worksheet, 6, 0, "P1 = gcd(Mf - 1, f0)");
    sqf_worksheet_set_line(worksheet, 6, 1, "P2 = gcd(Mf - 2, f0)");
    sqf_worksheet_set_line(worksheet, 6, 2, "f = P1 P2^2");
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_assert_cmpuint(review->marks->len, ==, 2);
    for (guint i = 0; i < review->marks->len; i++) {
        g_autofree char *echo = sqf_formula_to_plain(((SqfMark *) review->marks->pdata[i])->echo);
        g_assert_null(strstr(echo, "^2"));
    }
    g_assert_false(review->solved);

    /* Once they are written out, the lines before are no hindrance. */
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, test_question("P")), "");
    sqf_worksheet_insert_line(worksheet, 6, 2, "P1 = x^2 + 2x + 3, P2 = x - 1");
    g_autoptr(SqfReview) later = test_review(worksheet);
    g_assert_true(later->finished && later->solved);
    g_assert_cmpint(sqf_review_find_line(later, 6, 0)->verdict, ==, SQF_VERDICT_UNFINISHED);
    g_assert_cmpint(sqf_review_find_line(later, 6, 3)->verdict, ==, SQF_VERDICT_CORRECT);
}

static void test_progress(void)
{
    g_autoptr(SqfWorksheet) worksheet =
        exercise(2, "f0 = x^3 + x^2 + x - 3 | P = 4x^2 + 4x + 4 | df0 = 3x^2 + 2x + 1 | " FACTORS);
    g_autoptr(SqfReview) review = test_review(worksheet);
    const SqfProgress progress = sqf_progress_of(review);
    g_assert_cmpuint(progress.n_steps, ==, 6);
    g_assert_cmpuint(progress.n_done, ==, 2);
    g_assert_cmpint(progress.steps[1], ==, SQF_STANDING_BEGUN);
    g_autoptr(SqfFormula) skipped = sqf_progress_skipped(&progress);
    assert_plain_is(skipped, "Steps 3, 4 and 5 were skipped.");

    test_answer(worksheet, "C", "0 1 0; 0 0 1; 3 -1 -1");
    g_autoptr(SqfReview) slipped = test_review(worksheet);
    g_assert_cmpint(sqf_progress_of(slipped).steps[2], ==, SQF_STANDING_SLIPPED);
    g_assert_true(slipped->solved && !slipped->finished);
}

static void test_help_is_counted(void)
{
    g_autoptr(SqfWorksheet) worksheet = exercise(2, FACTORS);
    sqf_worksheet_edit(worksheet, test_question("P1"))->help = SQF_HELP_WORKING;
    g_autoptr(SqfReview) helped = test_review(worksheet);
    g_assert_cmpstr(helped->tally, ==, "2 correct · 1 with help");
    g_assert_true(helped->solved);
    sqf_worksheet_edit(worksheet, test_question("factorization"))->help = SQF_HELP_VALUE;
    g_autoptr(SqfReview) revealed = test_review(worksheet);
    g_assert_false(revealed->solved);
}

static void test_idle_lines_are_not_counted(void)
{
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(PAPER);
    sqf_worksheet_edit(worksheet, test_question("gcd"))->help = SQF_HELP_VALUE;
    sqf_worksheet_set_line(worksheet, 1, 0, "r = 1");
    sqf_worksheet_set_line(worksheet, 1, 1, "gcd(f, f') = x - 1");
    sqf_worksheet_set_line(worksheet, 1, 2, "f' = 4x^3 - 4");
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_assert_cmpstr(review->tally, ==, "1 correct · 1 revealed");
}

static char *working_for(const char *f, const char *key)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfReading) problem = sqf_read(f, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solution_new(problem->poly);
    SqfSection *section = sqf_working_for(problem, solution, test_question(key), NULL);
    g_assert_true(sqf_guard_check(guard, NULL));
    g_assert_cmpuint(section->lines->len, >, 0);
    return text_of(section);
}

static void test_working_is_of_one_value(void)
{
    /* A key, a part of its working, and the start of what comes next in the lesson. */
    static const char *const cases[][3] = {
        {"df", "4*x^3", "f' ="},
        {"gcd", "-3*x + 3", "gcd(f, f') ="},
        {"f0", "Divide x^4 - 4*x + 3 by x - 1", "4*x^2"},
        {"P", "Divide 4*x^3 - 4 by x - 1", "f0"},
        {"df0", "3*x^2", "f0' ="},
        {"g", "r1 =", "g ="},
        {"h", "1 - f0'*g =", "h ="},
        {"C", "last column", "C ="},
        {"PC", "[P] =", "P(C) ="},
        {"Mf", "Row 3", "Mf ="},
        {"MC", "[Mf] =", "Mf(C) ="},
        {"charpoly", "det(", "5*x - 2"},
        {"deg1", "(x - 1)^2", "deg P"},
        {"P1", "Mf - 1 =", "Mf - 2"},
        {"P7", "Mf - 7 =", "P7 ="},
        {"factorization", "your Pk", "x - 1"},
        {"irreducible", "P1 =", "sqrt(2)"},
        {"gcd.r1", "Divide x^4 - 4*x + 3", "r2"},
        {"g.u1", "r1 =", "r2"},
    };
    static const char *const others[] = {"(x - 2)^5", "2x^3 - 4", "(x - g)^2 (x - i)",
                                         "(x^5 - x + 1)^2 (x^5 + 2)"};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = working_for(PAPER, cases[i][0]);
        g_test_message("%s", text);
        assert_contains(text, cases[i][1]);
        g_assert_null(strstr(text, cases[i][2]));
        for (gsize j = 0; j < G_N_ELEMENTS(others); j++)
            g_free(working_for(others[j], cases[i][0]));
    }
}

static void test_first_slip(void)
{
    static const char *const cases[][2] = {
        {"g = (9/4)x^2 + 18x + 27/4", "g scaled"},
        {"g = (x^2 + 8x + 4)/72", "g other"},
        {"f0' = (27/4x + 207/4)(4/9x - 28/9) + 161", "step2 other"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfWorksheet) worksheet = exercise(2, "");
        sqf_worksheet_set_line(worksheet, 2, 0, "f0' = 3x^2 + 2x + 1");
        sqf_worksheet_set_line(worksheet, 2, 1, cases[i][0]);
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_autofree char *slip = sqf_first_slip(review);
        g_assert_cmpstr(slip, ==, cases[i][1]);
        g_assert_true(sqf_worksheet_note_slip(worksheet, review));
        g_assert_false(sqf_worksheet_note_slip(worksheet, review));
    }
}

static void test_places(void)
{
    static const char *const places[] = {"gcd(f, f') (step 1)", "the working of step 2",
                                         "Special values"};
    g_autoptr(GArray) groups =
        sqf_slips_rank("step2 other\ngcd.r1 other\ncases other\ngcd other", false);
    g_assert_cmpuint(groups->len, ==, G_N_ELEMENTS(places));
    for (guint i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autoptr(SqfFormula) place = sqf_slip_place(&g_array_index(groups, SqfSlipGroup, i));
        assert_plain_is(place, places[i]);
    }
}

/* As the newest. */
static void add_past(GPtrArray *history, guint level, const char *answers, const char *slips)
{
    g_autoptr(SqfWorksheet) worksheet = exercise(level, answers);
    sqf_worksheet_add_slips(worksheet, slips);
    g_ptr_array_insert(history, 0, sqf_past_work_new(worksheet));
}

static void assert_advice(SqfAdvice advice, const char *text, guint level, SqfQuantitySet focus)
{
    assert_plain_is(advice.text, text);
    g_assert_cmpuint(advice.level, ==, level);
    g_assert_cmpuint(advice.focus, ==, focus);
    sqf_advice_clear(&advice);
}

static void test_advice(void)
{
    g_autoptr(GPtrArray) history =
        g_ptr_array_new_with_free_func((GDestroyNotify) sqf_past_work_free);
    g_assert_null(sqf_advise_on_slips(history).text);
    add_past(history, 2, "df = 4 - 4x^3", "g scaled\nno slip\n\xff\nstep99 other");
    assert_advice(sqf_advise_on_slips(history),
                  "Your latest slip was in f' (step 1): a wrong sign.", 2, SQF_SET(SQF_DF));
    add_past(history, 2, FACTORS, "C sign");
    add_past(history, 2, FACTORS, "gcd.r1 other");
    add_past(history, 0, "df = 4x^3 - 4", "");
    assert_advice(sqf_advise_on_slips(history),
                  "What you get wrong most: a wrong sign. It came up 2 times, most recently in C "
                  "(step 3).",
                  2, SQF_SET(SQF_C));

    g_assert_null(sqf_advise_on_level(history).text);
    add_past(history, 2, FACTORS, "");
    assert_advice(sqf_advise_on_level(history),
                  "You solved your last three exercises of level 2 by yourself, and are ready for "
                  "level 3.",
                  3, 0);
    add_past(history, 3, FACTORS, "");
    g_assert_null(sqf_advise_on_level(history).text);
}

/* Every entry in the last column of C then differs from the others, and from its own negative. */
static void test_exercise_for_a_slip(void)
{
    for (guint64 seed = 0; seed < 5; seed++) {
        g_autoptr(SqfWorksheet) first = sqf_exercise_draw(2, SQF_SET(SQF_C), "", seed, NULL);
        g_autoptr(SqfWorksheet) other =
            sqf_exercise_draw(2, SQF_SET(SQF_C), first->polynomial, seed, NULL);
        g_assert_cmpstr(first->polynomial, !=, other->polynomial);
        g_assert_true(first->covered && first->level == 2);

        g_autoptr(SqfReading) problem = sqf_read(first->polynomial, NULL, NULL);
        g_autoptr(SqfSolution) solution = sqf_solve(problem->poly, SQF_SET(SQF_F0), NULL, NULL);
        const SqfPoly *f0 = sqf_solution_poly(solution, SQF_F0);
        for (guint i = 0; i < 3; i++) {
            g_assert_false(sqf_value_is_zero(sqf_poly_coefficient(f0, i)));
            g_assert_false(sqf_value_equal(sqf_poly_coefficient(f0, i),
                                           sqf_poly_coefficient(f0, (i + 1) % 3)));
        }
    }
}

static void test_checked_work(void)
{
    g_autoptr(SqfWorksheet) worksheet =
        exercise(2, "gcd = x - 1 | g = 9/4x^2 + 18x + 27/4 | h = )");
    sqf_replace(&worksheet->name, g_strdup("<b>Zoë #1 $x$"), g_free);
    sqf_worksheet_set_line(worksheet, 1, 0, "f' = 4x^3 - 4");
    sqf_worksheet_set_line(worksheet, 1, 1, "Now for Euclid");
    sqf_worksheet_edit(worksheet, test_question("C"))->help = SQF_HELP_WORKING;
    g_autoptr(SqfSubmission) marked = sqf_submission_new(worksheet);
    sqf_submission_mark(marked, G_MAXINT);
    g_autofree char *text = text_of(sqf_checked_work(marked->reading, worksheet, marked->review));
    static const char *const parts[] = {
        "Checked work: <b>Zoë #1 $x$", "level 2",     "f' = 4*x^3 - 4",         "Now for Euclid",
        "Wrong. This is a constant",   "Unreadable.", "The working was shown.",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        assert_contains(text, parts[i]);
    g_assert_null(strstr(text, "2*x + 3"));
    g_assert_null(strstr(text, "72"));
}

static void test_name_in_latex(void)
{
    g_autoptr(SqfFormula) name = sqf_plain_prose("Łukasz Dvořák · Nguyễn ę");
    g_autofree char *latex = sqf_formula_to_latex(name);
    g_assert_cmpstr(latex, ==, "Łukasz Dvořák \\textperiodcentered{} Nguy\\~{ê}n {[U+0119]}");
}

static void test_marking_gives_up(void)
{
    g_autoptr(SqfWorksheet) worksheet =
        test_worksheet("(x + a + b + c + d + u + v)^6 + x^3 + abx + cd", "g = 1");
    g_autoptr(SqfSubmission) marked = sqf_submission_new(worksheet);
    sqf_submission_mark(marked, 50);
    g_assert_error(marked->error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT);
    g_assert_null(marked->review);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/practice/unfinished-answers", test_unfinished_answers);
    g_test_add_func("/practice/unfinished-gives-nothing-away", test_unfinished_gives_nothing_away);
    g_test_add_func("/practice/progress", test_progress);
    g_test_add_func("/practice/help-is-counted", test_help_is_counted);
    g_test_add_func("/practice/working-is-of-one-value", test_working_is_of_one_value);
    g_test_add_func("/practice/first-slip", test_first_slip);
    g_test_add_func("/practice/places", test_places);
    g_test_add_func("/practice/advice", test_advice);
    g_test_add_func("/practice/exercise-for-a-slip", test_exercise_for_a_slip);
    g_test_add_func("/practice/checked-work", test_checked_work);
    g_test_add_func("/practice/name-in-latex", test_name_in_latex);
    g_test_add_func("/practice/marking-gives-up", test_marking_gives_up);
    g_test_add_func("/practice/idle-lines", test_idle_lines_are_not_counted);
    return g_test_run();
}
