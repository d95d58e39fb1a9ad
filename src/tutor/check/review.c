#include "tutor/check/review.h"

#include "core/guard.h"
#include "tutor/check/answer.h"
#include "tutor/check/feedback.h"
#include "tutor/check/fractions.h"
#include "tutor/check/judge.h"
#include "tutor/check/lines.h"
#include "tutor/steps/steps.h"

static void clear_review(SqfReview *self)
{
    g_ptr_array_unref(self->marks);
    g_ptr_array_unref(self->lines);
    g_clear_pointer(&self->summary, sqf_formula_unref);
    g_free(self->tally);
    g_clear_pointer(&self->solution, sqf_solution_unref);
}

SQF_DEFINE_SHARED(SqfReview, sqf_review, clear_review)

/* NULL if there is no such value. */
static SqfFormula *typeset_true_value(SqfAttempt *attempt, SqfQuestion question)
{
    if (SQF_SET(question.quantity) & SQF_FRACTION_QUANTITIES)
        return sqf_typeset_true_fraction_answer(attempt, question.quantity);
    if (!sqf_question_is_product(question)) {
        g_auto(SqfDatum) value = sqf_true_value(attempt, question);
        return value.kind != SQF_KIND_NONE ? sqf_typeset_datum(&value, &attempt->style) : NULL;
    }
    const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_SET(question.quantity), false);
    return truth == NULL ? NULL
                         : sqf_typeset_product(sqf_poly_leading(truth->input),
                                               sqf_solution_components(truth, question.quantity),
                                               &attempt->style);
}

static SqfMark *mark_answer(SqfAttempt *attempt, const SqfAnswer *answer)
{
    SqfMark *mark = sqf_mark_new(answer->question);
    SqfFormula *value =
        answer->help == SQF_HELP_VALUE ? typeset_true_value(attempt, answer->question) : NULL;
    if (value != NULL)
        mark->revealed = sqf_formula_row(sqf_question_label(answer->question), value);
    if (!sqf_answer_is_blank(answer))
        sqf_judge_answer(attempt, mark, answer);
    if (mark->echo == NULL && mark->given.kind != SQF_KIND_NONE)
        mark->echo = sqf_typeset_datum(&mark->given, &attempt->style);
    sqf_attempt_record(attempt, mark);
    return mark;
}

static void mark_steps(SqfReview *self, SqfAttempt *attempt)
{
    const GPtrArray *answers = attempt->worksheet->answers;
    guint next = 0;
    for (guint step = 1; step <= SQF_MAX_STEPS; step++) {
        attempt->stretch++;
        sqf_judge_lines(attempt, step, self->lines);
        for (; next < answers->len && attempt->error == NULL && !sqf_halted(); next++) {
            const SqfAnswer *answer = answers->pdata[next];
            if (sqf_question_step(answer->question, attempt->truth) > step)
                break;
            g_ptr_array_add(self->marks, mark_answer(attempt, answer));
        }
    }
}

static int compare_marks(gconstpointer a, gconstpointer b)
{
    return sqf_question_compare((*(SqfMark *const *) a)->question,
                                (*(SqfMark *const *) b)->question);
}

/* A slip is marked in its line, so the result that it fills in only follows. */
static void fill_in_results(SqfReview *self, GPtrArray *filled)
{
    while (filled->len > 0) {
        g_autoptr(SqfMark) mark = g_ptr_array_steal_index_fast(filled, 0);
        SqfMark *typed = sqf_unconst(sqf_marks_find(self->marks, mark->question));
        if (typed != NULL && typed->verdict != SQF_VERDICT_BLANK)
            continue;
        mark->revealed = typed != NULL ? g_steal_pointer(&typed->revealed) : NULL;
        g_ptr_array_remove_fast(self->marks, typed);
        if (mark->verdict == SQF_VERDICT_WRONG)
            mark->verdict = SQF_VERDICT_FOLLOWS;
        mark->diagnosis = SQF_DIAGNOSIS_NONE;
        g_array_set_size(mark->wrong_cells, 0);
        sqf_replace(&mark->message, sqf_explain_filling(mark->line), sqf_formula_unref);
        g_ptr_array_add(self->marks, g_steal_pointer(&mark));
    }
    g_ptr_array_sort(self->marks, compare_marks);
}

static void note_help(const SqfReview *self, const SqfWorksheet *worksheet)
{
    for (guint i = 0; i < self->marks->len; i++) {
        SqfMark *mark = self->marks->pdata[i];
        const SqfAnswer *answer = sqf_worksheet_find(worksheet, mark->question);
        mark->help = answer != NULL ? answer->help : SQF_HELP_NONE;
    }
}

SqfReview *sqf_review_new(const SqfReading *problem, const SqfSolution *solution,
                          const SqfWorksheet *worksheet, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfReview) self = g_atomic_rc_box_new0(SqfReview);
    self->marks = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_mark_free);
    self->lines = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_line_mark_free);
    g_auto(SqfAttempt) attempt = sqf_attempt_begin(problem, solution, worksheet);
    SQF_USE_LETTERS(attempt.style.letters);

    SqfGuard *guard = sqf_guard_enter(cancellable);
    mark_steps(self, &attempt);
    /* Work that is finished is shown with the P_k, and these are judged without them. */
    if (sqf_marks_find(attempt.marks, sqf_question(SQF_IRREDUCIBLE, 0)) != NULL ||
        sqf_marks_find(self->marks, sqf_question(SQF_INTEGRAL, 0)) != NULL)
        sqf_attempt_solve(&attempt, SQF_SET(SQF_FACTORS), false);
    const bool marked = attempt.error == NULL && sqf_guard_check(guard, &attempt.error);
    sqf_guard_leave(guard);
    if (!marked) {
        sqf_input_error_explain(&attempt.error);
        g_propagate_error(error, g_steal_pointer(&attempt.error));
        return NULL;
    }

    const SqfMark *f0 = sqf_marks_find(attempt.marks, sqf_question(SQF_F0, 0));
    self->order = f0 != NULL ? sqf_poly_degree(f0->given.poly) : 0;
    self->solution = sqf_solution_ref(attempt.truth);
    fill_in_results(self, attempt.filled);
    note_help(self, worksheet);
    sqf_review_summarize(self);
    return g_steal_pointer(&self);
}

const SqfLineMark *sqf_review_find_line(const SqfReview *self, guint step, guint place)
{
    for (guint i = 0; i < self->lines->len; i++) {
        const SqfLineMark *line = self->lines->pdata[i];
        if (line->step == step && line->place == place)
            return line;
    }
    return NULL;
}
