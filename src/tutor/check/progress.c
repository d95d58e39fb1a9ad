#include "tutor/check/progress.h"

#include <glib/gi18n-lib.h>

static bool has_result(const SqfReview *review, SqfQuantity quantity)
{
    if (quantity == SQF_FACTORS)
        return sqf_review_has_factors(review);
    const SqfMark *mark = sqf_marks_find(review->marks, sqf_question(quantity, 0));
    return !sqf_quantity_guide(quantity)->in_answer_key ||
           (mark != NULL &&
            (mark->verdict == SQF_VERDICT_CORRECT || mark->verdict == SQF_VERDICT_FOLLOWS));
}

static void note_verdict(SqfProgress *self, guint step, SqfVerdict verdict)
{
    if (step == 0 || step > self->n_steps || verdict == SQF_VERDICT_BLANK)
        return;
    const SqfStanding standing =
        verdict == SQF_VERDICT_WRONG ? SQF_STANDING_SLIPPED : SQF_STANDING_BEGUN;
    self->steps[step - 1] = MAX(self->steps[step - 1], standing);
}

SqfProgress sqf_progress_of(const SqfReview *review)
{
    const SqfSteps steps = sqf_steps_for(review != NULL ? review->solution : NULL);
    SqfProgress self = {.n_steps = sqf_steps_find(&steps, SQF_FACTORS)};
    if (review == NULL)
        return self;
    for (guint i = 0; i < review->marks->len; i++) {
        const SqfMark *mark = review->marks->pdata[i];
        note_verdict(&self, sqf_steps_find(&steps, mark->question.quantity), mark->verdict);
    }
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        note_verdict(&self, line->step, line->verdict);
    }
    for (guint i = 0; i < self.n_steps; i++) {
        bool done = self.steps[i] == SQF_STANDING_BEGUN;
        SQF_FOR_EACH (quantity, steps.at[i]->quantities)
            done = done && has_result(review, quantity);
        self.steps[i] = done ? SQF_STANDING_DONE : self.steps[i];
        self.n_done += done;
    }
    return self;
}

SqfFormula *sqf_progress_skipped(const SqfProgress *self)
{
    g_autoptr(SqfFormula) others = sqf_formula_paragraph();
    guint last = 0;
    for (guint step = 1; step <= self->n_steps; step++) {
        if (self->steps[step - 1] != SQF_STANDING_UNTOUCHED)
            continue;
        if (last > 0)
            sqf_formula_append(
                others, sqf_prose(others->n_children > 0 ? ", #1" : "#1", sqf_formula_count(last)));
        last = step;
    }
    if (others->n_children > 0)
        /* Translators: #1 is a number, or several with commas between them. */
        return sqf_prose(_("Steps #1 and #2 were skipped."), g_steal_pointer(&others),
                         sqf_formula_count(last));
    return last > 0 ? sqf_prose(_("Step #1 was skipped."), sqf_formula_count(last)) : NULL;
}

SqfFormula *sqf_review_product(const SqfReview *review, const SqfReading *problem)
{
    const SqfSolution *solution = review->solution;
    const SqfStyle style = sqf_style_for(problem);
    SQF_USE_LETTERS(style.letters);
    return sqf_math("f = #1",
                    sqf_typeset_product(sqf_poly_leading(solution->input),
                                        sqf_solution_components(solution, SQF_FACTORS), &style));
}
