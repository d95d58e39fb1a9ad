#include "tutor/check/review.h"

#include "core/guard.h"
#include "tutor/check/answer.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"
#include "tutor/check/remainders.h"
#include "tutor/steps/steps.h"

#include <glib/gi18n-lib.h>

static void clear_review(SqfReview *self)
{
    g_ptr_array_unref(self->marks);
    g_clear_pointer(&self->summary, sqf_formula_unref);
    g_free(self->tally);
    sqf_solution_unref(self->solution);
}

SQF_DEFINE_SHARED(SqfReview, sqf_review, clear_review)

typedef struct {
    SqfReview *review;
    const SqfReading *problem;
    SqfStyle style;
    GCancellable *cancellable;
    GError **error;
} Marker;

/* Values are computed as they are called for: checking f' never waits for a matrix. */
static bool require(const Marker *marker, SqfQuantitySet wanted)
{
    SqfSolution **solution = &marker->review->solution;
    SqfSolution *extended =
        sqf_solution_extend(*solution, wanted, marker->cancellable, marker->error);
    if (extended != NULL)
        sqf_replace(solution, extended, sqf_solution_unref);
    return extended != NULL;
}

/* Of no kind, if there is no such value. */
static SqfDatum true_value(const SqfSolution *truth, SqfQuestion question)
{
    if (sqf_question_is_remainder(question)) {
        SqfPoly *remainder = sqf_true_remainder(truth, question);
        return remainder != NULL ? sqf_datum_poly(remainder) : (SqfDatum){0};
    }
    if (!sqf_solution_has(truth, SQF_SET(question.quantity)))
        return (SqfDatum){0};
    if (question.quantity != SQF_FACTORS)
        return sqf_datum_copy(sqf_solution_get(truth, question.quantity));

    const SqfComponent *component =
        sqf_components_find(sqf_solution_components(truth, SQF_FACTORS), question.index);
    return sqf_datum_poly(component != NULL ? sqf_poly_ref(component->poly)
                                            : sqf_poly_from_int(sqf_solution_field(truth), 1));
}

/* A named slip says the most, then a few wrong entries, and a wrong size the least. */
static guint vagueness(const SqfFinding *finding)
{
    if (finding->diagnosis == SQF_DIAGNOSIS_SHAPE)
        return G_MAXUINT;
    return finding->diagnosis == SQF_DIAGNOSIS_OTHER ? finding->differences->len : 0;
}

/* A second slip, made on top of an earlier one, shows only beside what the earlier one leads to. */
static void mark_wrong(const Marker *marker, SqfMark *mark, SqfSlip slip,
                       const GArray *consequences)
{
    g_auto(SqfFinding) finding = sqf_diagnose(&slip);
    const bool misshapen = finding.diagnosis == SQF_DIAGNOSIS_SHAPE;
    SqfQuantitySet sources = 0;
    for (guint i = 0; i < consequences->len && vagueness(&finding) > 0; i++) {
        const SqfConsequence *own = &g_array_index(consequences, SqfConsequence, i);
        if (sqf_datum_equal(&own->value, slip.expected))
            continue;
        const SqfSlip second = {slip.question, slip.given, &own->value, own->known, slip.places};
        SqfFinding other = sqf_diagnose(&second);
        const bool named = other.diagnosis != SQF_DIAGNOSIS_OTHER;
        if (vagueness(&other) < vagueness(&finding) &&
            (named || sqf_question_is_matrix(slip.question))) {
            sqf_finding_clear(&finding);
            finding = other;
            slip = second;
            sources = own->slips;
        } else {
            sqf_finding_clear(&other);
        }
    }

    mark->verdict = SQF_VERDICT_WRONG;
    mark->diagnosis = misshapen ? SQF_DIAGNOSIS_SHAPE : finding.diagnosis;
    mark->message = sqf_explain_slip(&slip, &finding, &marker->style);
    if (sources != 0)
        /* Translators: #2 is a sentence that names a slip. */
        mark->message = sqf_prose(_("This is compared with what follows from your #1. #2"),
                                  sqf_list_symbols(sources), mark->message);
    if (sqf_question_is_matrix(slip.question))
        g_array_append_vals(mark->wrong_cells, finding.differences->data, finding.differences->len);
}

static bool mark_following(SqfMark *mark, const GArray *consequences)
{
    for (guint i = 0; i < consequences->len; i++) {
        const SqfConsequence *own = &g_array_index(consequences, SqfConsequence, i);
        if (sqf_datum_equal(&own->value, &mark->given)) {
            mark->verdict = SQF_VERDICT_FOLLOWS;
            mark->message = sqf_explain_following(sqf_list_symbols(own->slips));
            return true;
        }
    }
    return false;
}

static bool judge(const Marker *marker, SqfMark *mark, const SqfAnswer *answer,
                  const SqfDatum *expected)
{
    const SqfReview *review = marker->review;
    if (sqf_question_is_remainder(mark->question)) {
        sqf_mark_remainder(mark, review->solution, review->marks, &marker->style);
        return true;
    }
    if (expected->kind == SQF_KIND_NONE) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_prose(_("This polynomial is too large for $g$ and the matrices, so "
                                    "this value is not computed."));
        return true;
    }
    if (sqf_datum_equal(&mark->given, expected)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        return true;
    }

    g_autoptr(GArray) consequences =
        sqf_consequences(review->solution, review->marks, mark->question);
    if (mark_following(mark, consequences) ||
        (mark->question.quantity == SQF_GCD &&
         sqf_mark_gcd_by_remainders(mark, review->solution, review->marks)))
        return true;

    /* It may be the value of any other quantity. */
    const SqfSteps steps = sqf_steps_for(review->solution);
    if (!require(marker, sqf_steps_quantities(&steps)))
        return false;
    const SqfSlip slip = {mark->question, &mark->given, expected, review->solution,
                          sqf_answer_places(answer)};
    mark_wrong(marker, mark, slip, consequences);
    return true;
}

static bool add_mark(const Marker *marker, const SqfAnswer *answer)
{
    const SqfQuestion question = answer->question;
    SqfMark *mark = sqf_mark_new(question);
    g_ptr_array_add(marker->review->marks, mark);
    if (!sqf_answer_is_blank(answer))
        sqf_mark_read(mark, answer, marker->problem, marker->cancellable);
    const bool read = mark->given.kind != SQF_KIND_NONE;
    if (!read && answer->help != SQF_HELP_VALUE)
        return true;

    if (!require(marker, sqf_question_is_remainder(question)
                             ? sqf_quantity_info(question.quantity)->inputs
                             : SQF_SET(question.quantity)))
        return false;
    g_auto(SqfDatum) expected = true_value(marker->review->solution, question);
    if (answer->help == SQF_HELP_VALUE && expected.kind != SQF_KIND_NONE)
        mark->revealed = sqf_math("#1 = #2", sqf_question_symbol(question),
                                  sqf_typeset_datum(&expected, &marker->style));
    if (read)
        mark->echo = sqf_typeset_datum(&mark->given, &marker->style);
    return !read || judge(marker, mark, answer, &expected);
}

SqfReview *sqf_review_new(const SqfReading *problem, const SqfSolution *solution,
                          const SqfWorksheet *worksheet, GCancellable *cancellable, GError **error)
{
    SqfGuard *guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfReview) self = g_atomic_rc_box_new0(SqfReview);
    self->marks = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_mark_free);
    self->solution =
        solution != NULL ? sqf_solution_ref(solution) : sqf_solution_new(problem->poly);

    g_autoptr(GError) failure = NULL;
    const Marker marker = {self, problem, sqf_style_abridged(problem->variable), cancellable,
                           &failure};
    bool going = true;
    for (guint i = 0; going && i < worksheet->answers->len; i++)
        going = add_mark(&marker, worksheet->answers->pdata[i]) && sqf_guard_check(guard, &failure);

    sqf_guard_leave(guard);

    if (!going) {
        sqf_input_error_explain(&failure);
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }
    sqf_review_summarize(self);
    return g_steal_pointer(&self);
}
