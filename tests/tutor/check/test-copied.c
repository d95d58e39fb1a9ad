/* Whoever copies a lesson's table of Euclid's algorithm is marked right. */
#include "marking.h"
#include "notation/formula/write.h"
#include "tutor/exercises/exercises.h"
#include "tutor/steps/steps.h"

static const char *const inputs[] = {
    "x^4 - 4x + 3",
    "x^3 - 2",
    "x^5 + x^2",
    "(x - 2)^5",
    "-3x^3 + 9x - 6",
    "(2x - 1)^2 (3x^2 + 1)(x + 5)",
    "(x-1)(x-2)^2(x-3)^3(x-4)^4",
    "x^3 - ix^2 + x - i",
    "(x - sqrt(2))^2 (x + sqrt(3))(x - 1)",
    "(x - a)^2 (x + 1)(x - 2) where a^3 = 5",
    "(x - a)^2 (x - b)",
    "x^3 - 3x + a",
    "a x^3 + b x + c",
    "x^4 + a x^2 + b x + 1",
};

typedef enum {
    COPY_REMAINDERS, /* each row as its division leaves it */
    COPY_SCALED,     /* or as it is scaled, if it is */
    COPY_LINES,      /* the column of remainders, as lines of working */
    N_COPIES,
} Copy;

static void copy_cell(SqfWorksheet *worksheet, SqfQuestion cell, const SqfFormula *formula)
{
    g_autofree char *text = sqf_formula_to_plain(formula);
    const char *equals = strstr(text, " = ");
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, cell), equals != NULL ? equals + 3 : text);
}

static void copy_table(SqfWorksheet *worksheet, const SqfSection *lesson, SqfQuantity table,
                       Copy how)
{
    const SqfColumn *columns = sqf_quantity_columns(table);
    guint row = 0;
    for (guint i = 0; i < lesson->lines->len; i++) {
        const SqfLine *line = sqf_section_line(lesson, i);
        if (line->kind != SQF_LINE_ROW)
            continue;
        const bool divided = line->divisions->len > 0;
        row += divided;
        if (how == COPY_LINES) {
            g_autofree char *text = sqf_formula_to_plain(line->cells->pdata[1]);
            sqf_worksheet_insert_line(worksheet, lesson->number, G_MAXUINT, text);
        } else if (divided || (row > 0 && how == COPY_SCALED)) {
            for (guint j = divided ? 0 : 1; j < line->cells->len; j++)
                copy_cell(worksheet, sqf_question_cell(table, row, columns[j]),
                          line->cells->pdata[j]);
        }
    }
}

static void check_copy(const char *input, const SqfSolution *solution, Copy how)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(input);
    SQF_FOR_EACH (table, SQF_SET(SQF_GCD) | SQF_SET(SQF_G)) {
        const guint step = sqf_question_step(sqf_question(table, 0), solution);
        g_autoptr(SqfSection) lesson = sqf_step_lesson(solution, step, &style);
        copy_table(worksheet, lesson, table, how);
    }
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_assert_cmpuint(how == COPY_LINES ? review->lines->len : review->marks->len, >=, 2);
    for (guint i = 0; i < review->marks->len; i++) {
        const SqfMark *mark = review->marks->pdata[i];
        g_autofree char *key = sqf_question_key(mark->question);
        if (mark->verdict != SQF_VERDICT_CORRECT)
            g_error("%s, copy %d: %s is %s", input, how, key, test_outcome(mark));
    }
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        if (line->verdict != SQF_VERDICT_CORRECT)
            g_error("%s: line %u of step %u is %s", input, line->place, line->step,
                    sqf_verdict_code(line->verdict));
    }
}

static void check_input(const char *input)
{
    g_autoptr(SqfReading) problem = sqf_read(input, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(problem->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    for (Copy how = 0; how < N_COPIES; how++)
        check_copy(input, solution, how);
}

static void test_fields(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++)
        check_input(inputs[i]);
}

static void test_exercises(void)
{
    for (guint level = 1; level <= SQF_N_LEVELS; level++) {
        g_autoptr(GPtrArray) exercises =
            sqf_exercises(&(SqfExerciseOrder){level, 17, 25, .small = false}, NULL, NULL);
        for (guint i = 0; i < exercises->len; i++) {
            g_autofree char *text = sqf_exercise_text(exercises->pdata[i]);
            check_input(text);
        }
    }
}

static void assert_reveals(const char *answers, const char *key, const char *expected)
{
    g_autoptr(SqfWorksheet) worksheet = test_worksheet("x^4 - 4x + 3", answers);
    sqf_worksheet_edit(worksheet, test_question(key))->help = SQF_HELP_VALUE;
    g_autoptr(SqfReview) review = test_review(worksheet);
    g_autofree char *revealed =
        sqf_formula_to_plain(sqf_marks_find(review->marks, test_question(key))->revealed);
    g_assert_cmpstr(revealed, ==, expected);
}

static void test_reveal_keeps_the_scale(void)
{
    assert_reveals("g.r1 = x - 7", "g.u1", "u1 = -3/4*x - 1/4");
    assert_reveals("g.r1 = x - 7", "g.q2", "q2 = 3*x + 23");
    assert_reveals("g.r1 = 4/9x - 28/9", "g.q2", "q2 = 27/4*x + 207/4");
    assert_reveals("g.r1 = x - 8", "g.q2", "q2 = 27/4*x + 207/4");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/copied/fields", test_fields);
    g_test_add_func("/copied/exercises", test_exercises);
    g_test_add_func("/copied/reveal-keeps-the-scale", test_reveal_keeps_the_scale);
    return g_test_run();
}
