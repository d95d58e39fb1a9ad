#include "tutor/check/judge.h"

#include "core/algebra/euclid.h"
#include "tutor/check/cells.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

SqfDatum sqf_true_value(SqfAttempt *attempt, SqfQuestion question)
{
    if (!sqf_question_is_cell(question))
        return sqf_attempt_true_value(attempt, question, attempt->keeps_unit);
    SqfPoly *cell = sqf_true_cell(attempt, question);
    return cell != NULL ? sqf_datum_poly(cell) : (SqfDatum){0};
}

/* A named slip says the most, then a few wrong entries, and a wrong size the least. */
static guint vagueness(const SqfFinding *finding)
{
    if (finding->diagnosis == SQF_DIAGNOSIS_SHAPE)
        return G_MAXUINT;
    return finding->diagnosis == SQF_DIAGNOSIS_OTHER ? finding->differences->len : 0;
}

/* Whether the test that an unnamed slip fails would be run on a value that the student has wrong.
 */
static bool rests_on_a_slip(const SqfAttempt *attempt, SqfQuantity quantity)
{
    SQF_FOR_EACH (input, sqf_quantity_info(quantity)->inputs) {
        const SqfMark *mark = sqf_marks_find(attempt->marks, sqf_question(input, 0));
        if (mark != NULL ? mark->verdict != SQF_VERDICT_CORRECT : rests_on_a_slip(attempt, input))
            return true;
    }
    return false;
}

static SqfFormula *explain(const SqfAttempt *attempt, const SqfSlip *slip,
                           const SqfFinding *finding, const SqfFormula *source)
{
    if (source != NULL)
        return sqf_explain_comparison(source, sqf_explain_slip(slip, finding, &attempt->style));
    if (rests_on_a_slip(attempt, slip->question.quantity) &&
        finding->diagnosis == SQF_DIAGNOSIS_OTHER)
        return sqf_prose(_("This is not the right value, and it does not follow from your earlier "
                           "ones. Mend your first slip, and then look at this again."));
    return sqf_explain_slip(slip, finding, &attempt->style);
}

/* A second slip, made on top of an earlier one, shows only beside what the earlier one leads to. */
static void mark_wrong(const SqfAttempt *attempt, SqfMark *mark, SqfSlip slip,
                       const GArray *consequences)
{
    g_auto(SqfFinding) finding = sqf_diagnose(&slip);
    const bool misshapen = finding.diagnosis == SQF_DIAGNOSIS_SHAPE;
    const SqfFormula *source = NULL;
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
            source = own->source;
        } else {
            sqf_finding_clear(&other);
        }
    }

    sqf_mark_wrong(mark, misshapen ? SQF_DIAGNOSIS_SHAPE : finding.diagnosis,
                   explain(attempt, &slip, &finding, source));
    if (sqf_question_is_matrix(slip.question))
        g_array_append_vals(mark->wrong_cells, finding.differences->data, finding.differences->len);
}

static bool follows_by_rule(SqfMark *mark, const GArray *consequences)
{
    for (guint i = 0; i < consequences->len; i++) {
        const SqfConsequence *own = &g_array_index(consequences, SqfConsequence, i);
        if (sqf_datum_equal(&own->value, &mark->given)) {
            sqf_mark_following(mark, own->source);
            return true;
        }
    }
    return false;
}

/* Two answers that have changed places, or P_k that are all left not monic, are one slip. */
static bool repeats_slip(SqfAttempt *attempt, const SqfMark *earlier, const SqfMark *mark,
                         const SqfDatum *expected)
{
    if (earlier->verdict != SQF_VERDICT_WRONG || sqf_question_is_cell(earlier->question))
        return false;
    g_auto(SqfDatum) its = sqf_true_value(attempt, earlier->question);
    if (sqf_datum_equal(&earlier->given, expected) && sqf_datum_equal(&mark->given, &its))
        return true;
    return mark->question.quantity == SQF_FACTORS && earlier->question.quantity == SQF_FACTORS &&
           sqf_polys_are_proportional(earlier->given.poly, its.poly) &&
           sqf_polys_are_proportional(mark->given.poly, expected->poly);
}

static bool follows_a_slip(SqfAttempt *attempt, SqfMark *mark, const SqfDatum *expected)
{
    for (guint i = 0; i < attempt->marks->len; i++) {
        const SqfMark *earlier = attempt->marks->pdata[i];
        const bool same = sqf_question_compare(earlier->question, mark->question) == 0;
        if (same && earlier->line != NULL && sqf_datum_equal(&earlier->given, &mark->given)) {
            sqf_mark_following(mark, earlier->line);
            sqf_replace(&mark->message, sqf_explain_filling(earlier->line), sqf_formula_unref);
            return true;
        }
        if (!same && repeats_slip(attempt, earlier, mark, expected)) {
            g_autoptr(SqfFormula) source = sqf_source_of(sqf_question_symbol(earlier->question));
            sqf_mark_following(mark, source);
            sqf_replace(&mark->message,
                        sqf_prose(_("This is the same slip as in #1."), sqf_formula_ref(source)),
                        sqf_formula_unref);
            return true;
        }
    }
    return false;
}

/* An early slip often ends with all of f in P_1. */
static void warn_of_repeated_factor(SqfMark *mark)
{
    if (mark->question.quantity != SQF_FACTORS)
        return;
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(mark->given.poly);
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(mark->given.poly, derivative);
    if (sqf_poly_degree(gcd) > 0)
        mark->message = sqf_join_sentences(
            mark->message, sqf_prose(_("But it is not square-free, so your product does not give "
                                       "back a repeated factor that $f$ has.")));
}

/* f' shows by itself which f it comes from. Any other value counts for f as given once that has
 * been seen. */
static SqfDatum find_expected(SqfAttempt *attempt, const SqfMark *mark, bool *as_given)
{
    const bool is_derivative = mark->question.quantity == SQF_DF;
    g_auto(SqfDatum) monic = sqf_attempt_true_value(attempt, mark->question, false);
    *as_given = false;
    if (!sqf_attempt_has_unit(attempt) || !(is_derivative || attempt->unit_seen) ||
        sqf_datum_equal(&mark->given, &monic))
        return sqf_datum_copy(&monic);
    g_auto(SqfDatum) other = sqf_attempt_true_value(attempt, mark->question, true);
    *as_given = is_derivative && other.kind != SQF_KIND_NONE
                    ? sqf_poly_is_nearer(mark->given.poly, other.poly, monic.poly)
                    : attempt->keeps_unit || sqf_datum_equal(&mark->given, &other);
    return sqf_datum_copy(*as_given ? &other : &monic);
}

void sqf_judge(SqfAttempt *attempt, SqfMark *mark, guint places)
{
    if (sqf_question_is_cell(mark->question)) {
        sqf_judge_cell(attempt, mark);
        return;
    }
    bool as_given;
    g_auto(SqfDatum) expected = find_expected(attempt, mark, &as_given);
    if (expected.kind == SQF_KIND_NONE) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_plain_prose(sqf_why_left_out(attempt->problem));
        return;
    }
    if (sqf_datum_equal(&mark->given, &expected)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        return;
    }

    if (follows_a_slip(attempt, mark, &expected))
        return;
    g_autoptr(GArray) consequences = sqf_consequences(attempt, mark->question);
    if (follows_by_rule(mark, consequences)) {
        warn_of_repeated_factor(mark);
        return;
    }
    /* It may be the value of any other quantity. */
    const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_METHOD_QUANTITIES, as_given);
    if (truth != NULL)
        mark_wrong(attempt, mark, (SqfSlip){mark->question, &mark->given, &expected, truth, places},
                   consequences);
}
