#include "tutor/check/fractions.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/factoring.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "core/numeric/roots.h"
#include "notation/read/summands.h"
#include "notation/typeset/fraction.h"
#include "tutor/check/feedback.h"
#include "tutor/check/scales.h"
#include "tutor/results/fractions.h"
#include "tutor/results/integral.h"

#include <glib/gi18n-lib.h>

/* Beyond this, no real roots are looked for just to make a remark. */
#define MAX_EXAMINED_DEGREE 100

static const SqfSummand *summand_at(const SqfSummands *answer, guint index)
{
    return &g_array_index(answer->summands, SqfSummand, index);
}

/* Those of a monic polynomial, which may be 1. */
static SqfComponents *find_components(const SqfPoly *monic)
{
    return sqf_poly_degree(monic) > 0 ? sqf_yun(monic, NULL) : sqf_components_new();
}

/* Reports the sign in `negative`, unless that is NULL. */
static SqfFormula *typeset_ratio(const SqfRatio *ratio, const SqfStyle *style, bool *negative)
{
    g_autoptr(SqfComponents) below = find_components(ratio->below);
    for (guint i = 0; i < below->count; i++)
        below->at[i].multiplicity = 0;
    if (negative != NULL)
        return sqf_typeset_unsigned_fraction(ratio->above, below, style, negative);
    return below->count == 0 ? sqf_typeset_poly(ratio->above, style)
                             : sqf_typeset_fraction(ratio->above, below, style);
}

static SqfFormula *typeset_call(const SqfSummand *summand, const SqfStyle *style)
{
    static const char *const names[] = {[SQF_CALL_LN] = "ln",
                                        [SQF_CALL_ATAN] = "arctan",
                                        [SQF_CALL_ACOT] = "arccot",
                                        [SQF_CALL_ARTANH] = "artanh",
                                        [SQF_CALL_ARCOTH] = "arcoth"};
    return sqf_formula_row(sqf_formula_word(names[summand->call]),
                           sqf_formula_fence(summand->absolute ? SQF_FENCE_BARS : SQF_FENCE_ROUND,
                                             typeset_ratio(&summand->argument, style, NULL)));
}

static void append_summand(SqfFormula *sum, const SqfSummand *summand, const SqfStyle *style)
{
    const SqfRatio *factor = &summand->factor;
    if (sqf_poly_is_zero(factor->above))
        return;
    bool negative;
    g_autoptr(SqfFormula) size = typeset_ratio(factor, style, &negative);
    if (summand->call == SQF_CALL_NONE) {
        sqf_sum_append(sum, negative, g_steal_pointer(&size));
        return;
    }
    SqfFormula *term = sqf_formula_row();
    if (g_strcmp0(sqf_formula_content(size)->text, "1") != 0)
        sqf_product_append(term, sqf_formula_as_factor(g_steal_pointer(&size)));
    sqf_product_append(term, typeset_call(summand, style));
    sqf_sum_append(sum, negative, term);
}

static SqfFormula *typeset_answer(const SqfSummands *answer, const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    for (guint i = 0; i < answer->summands->len; i++)
        append_summand(sum, summand_at(answer, i), style);
    return sqf_sum_finish(sum);
}

/* Its total over the problem's field. It is empty if that has no such fraction. */
static SqfRatio narrow_total(const SqfSummands *answer, const SqfReading *problem)
{
    const SqfField *field = sqf_poly_field(problem->poly);
    if (sqf_poly_field(answer->total.above) == field)
        return sqf_ratio_copy(&answer->total);
    SqfRatio total = {sqf_poly_narrow(answer->total.above, field),
                      sqf_poly_narrow(answer->total.below, field)};
    if (total.above == NULL || total.below == NULL)
        sqf_ratio_clear(&total);
    return total;
}

static bool is_fraction(const SqfRatio *total, const SqfPoly *above, const SqfPoly *below)
{
    return total->above != NULL && sqf_poly_equal(total->above, above) &&
           sqf_poly_equal(total->below, below);
}

/* `found` is a sentence that says what the answer comes to, and is consumed. */
static void mark_wrong_value(SqfMark *mark, const SqfRatio *total, const SqfReading *problem,
                             SqfFormula *found)
{
    g_autoptr(SqfPoly) negated = sqf_poly_negate(problem->numerator);
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(problem->numerator, problem->poly);
    SqfDiagnosis diagnosis = SQF_DIAGNOSIS_OTHER;
    SqfFormula *slip = NULL;
    if (is_fraction(total, remainder, problem->poly)) {
        diagnosis = SQF_DIAGNOSIS_INCOMPLETE;
        slip = sqf_prose(_("The polynomial part is missing."));
    } else if (is_fraction(total, negated, problem->poly)) {
        diagnosis = SQF_DIAGNOSIS_SIGN;
        slip = sqf_prose(_("Only its sign is wrong."));
    } else if (total->above != NULL && sqf_poly_equal(total->below, problem->poly) &&
               sqf_polys_are_proportional(total->above, problem->numerator)) {
        diagnosis = SQF_DIAGNOSIS_SCALED;
        slip = sqf_prose(_("It is off by a constant factor."));
    }
    sqf_mark_wrong(mark, diagnosis, slip != NULL ? sqf_join_sentences(found, slip) : found);
}

/* Leaves the mark as it is if the fraction is one of a decomposition. */
static void judge_denominator(const SqfRatio *fraction, SqfMark *mark, const SqfStyle *style)
{
    g_autoptr(SqfComponents) squarefree = find_components(fraction->below);
    g_autoptr(SqfComponents) factors = sqf_components_split(squarefree);
    if (sqf_halted())
        return;
    if (factors->count > 1)
        sqf_mark_wrong(
            mark, SQF_DIAGNOSIS_REDUCIBLE,
            sqf_prose(_("The sum is right, but #1 splits further: its denominator has several "
                        "irreducible factors over #2."),
                      typeset_ratio(fraction, style, NULL),
                      sqf_typeset_field(sqf_poly_field(fraction->below))));
    else if (sqf_poly_degree(fraction->above) >= sqf_poly_degree(factors->at[0].poly))
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_FORM,
                       sqf_prose(_("The sum is right, but the numerator of #1 must have a lower "
                                   "degree than #2."),
                                 typeset_ratio(fraction, style, NULL),
                                 sqf_typeset_poly(factors->at[0].poly, style)));
    else if (factors->at[0].unproved) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message =
            sqf_prose(_("The sum is right, but there is no telling whether #1 splits further."),
                      sqf_typeset_poly(factors->at[0].poly, style));
    }
}

/* Terms over one denominator may stand apart, as x/(x^2 + 1) + 1/(x^2 + 1) do for integrating. */
static void judge_form(const SqfSummands *answer, SqfMark *mark, const SqfStyle *style)
{
    for (guint i = 0; i < answer->summands->len && mark->verdict == SQF_VERDICT_CORRECT; i++)
        if (sqf_poly_degree(summand_at(answer, i)->factor.below) > 0)
            judge_denominator(&summand_at(answer, i)->factor, mark, style);
}

/* A polynomial that is positive just where the function is defined. NULL if it always is. */
static SqfPoly *find_domain(const SqfSummand *summand)
{
    const SqfRatio *u = &summand->argument;
    if (summand->call == SQF_CALL_LN && !summand->absolute)
        return sqf_poly_multiply(u->above, u->below);
    if (summand->call != SQF_CALL_ARTANH && summand->call != SQF_CALL_ARCOTH)
        return NULL;
    g_autoptr(SqfPoly) above = sqf_poly_power(u->above, 2);
    g_autoptr(SqfPoly) below = sqf_poly_power(u->below, 2);
    return summand->call == SQF_CALL_ARTANH ? sqf_poly_subtract(below, above)
                                            : sqf_poly_subtract(above, below);
}

typedef enum {
    SIGN_UNKNOWN, /* or never negative */
    SIGN_NEGATIVE_SOMEWHERE,
    SIGN_NOT_REAL,
} Sign;

static Sign find_sign(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) rational = sqf_poly_to_rational(poly);
    poly = rational != NULL ? rational : poly;
    if (!sqf_field_is_numeric(sqf_poly_field(poly)))
        return sqf_poly_degree(poly) % 2 == 1 ? SIGN_NEGATIVE_SOMEWHERE : SIGN_UNKNOWN;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(poly));
    if (!sqf_embedding_is_real(embedding, poly))
        return SIGN_NOT_REAL;
    bool negative = sqf_embedding_round(embedding, sqf_poly_leading(poly)).re < 0 ||
                    sqf_poly_degree(poly) % 2 == 1;
    if (!negative && sqf_poly_degree(poly) <= MAX_EXAMINED_DEGREE) {
        g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
        g_autoptr(SqfComponents) components = find_components(monic);
        g_autoptr(SqfRoots) roots = sqf_roots_find(components, embedding);
        for (guint i = 0; i < roots->count; i++)
            negative |= roots->at[i].is_real && roots->at[i].multiplicity % 2 == 1;
    }
    return negative && sqf_guard_check(guard, NULL) ? SIGN_NEGATIVE_SOMEWHERE : SIGN_UNKNOWN;
}

/* Bars do not change a derivative if what they hold is real. */
static const SqfSummand *find_complex_bars(const SqfSummands *answer)
{
    for (guint i = 0; i < answer->summands->len; i++) {
        const SqfSummand *summand = summand_at(answer, i);
        if (summand->absolute && (find_sign(summand->argument.above) == SIGN_NOT_REAL ||
                                  find_sign(summand->argument.below) == SIGN_NOT_REAL))
            return summand;
    }
    return NULL;
}

/* Whether the argument of an arctangent goes through infinity where the fraction has no pole. */
static bool jumps(const SqfSummand *summand, const SqfPoly *poles)
{
    if (summand->call != SQF_CALL_ATAN)
        return false;
    g_autoptr(SqfPoly) rest = sqf_poly_ref(summand->argument.below);
    g_autoptr(SqfPoly) common = sqf_poly_gcd(rest, poles);
    while (sqf_poly_degree(common) > 0 && !sqf_halted()) {
        sqf_poly_replace(&rest, sqf_poly_divide_exactly(rest, common));
        sqf_poly_replace(&common, sqf_poly_gcd(rest, common));
    }
    return find_sign(rest) == SIGN_NEGATIVE_SOMEWHERE;
}

/* A remark on the first term that is not real, or jumps, between the poles; or NULL. */
static SqfFormula *remark_on_domain(const SqfSummands *answer, const SqfStyle *style)
{
    if (find_sign(answer->total.above) == SIGN_NOT_REAL ||
        find_sign(answer->total.below) == SIGN_NOT_REAL)
        return NULL;
    for (guint i = 0; i < answer->summands->len; i++) {
        const SqfSummand *summand = summand_at(answer, i);
        if (jumps(summand, answer->total.below))
            return sqf_prose(_("But #1 jumps where its denominator changes sign, although the "
                               "fraction has no pole there."),
                             typeset_call(summand, style));
        g_autoptr(SqfPoly) domain = find_domain(summand);
        if (domain == NULL || find_sign(domain) != SIGN_NEGATIVE_SOMEWHERE)
            continue;
        SqfSummand barred = *summand;
        barred.absolute = true;
        if (summand->call == SQF_CALL_LN)
            return sqf_prose(_("But #1 is real only where its argument is positive. Write #2 to "
                               "cover the rest."),
                             typeset_call(summand, style), typeset_call(&barred, style));
        return sqf_prose(_("But #1 is real on only a part of the line. Logarithms of absolute "
                           "values cover the rest."),
                         typeset_call(summand, style));
    }
    return NULL;
}

static bool follows_partial_fractions(const SqfAttempt *attempt, const SqfRatio *derivative)
{
    const SqfAnswer *earlier =
        sqf_worksheet_find(attempt->worksheet, sqf_question(SQF_PARTIAL_FRACTIONS, 0));
    g_autoptr(SqfSummands) own =
        earlier != NULL && !sqf_answer_is_blank(earlier)
            ? sqf_read_summands(attempt->problem, earlier->text, false, NULL)
            : NULL;
    if (own == NULL || derivative->above == NULL)
        return false;
    g_auto(SqfRatio) total = narrow_total(own, attempt->problem);
    return is_fraction(&total, derivative->above, derivative->below);
}

static void judge_integral(const SqfAttempt *attempt, SqfMark *mark, const SqfSummands *answer,
                           const SqfRatio *derivative)
{
    const SqfReading *problem = attempt->problem;
    const SqfStyle *style = &attempt->style;
    const SqfSummand *complex_bars = find_complex_bars(answer);
    if (complex_bars != NULL) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_prose(_("The bars in #1 hold a number that is not real. Write round "
                                    "brackets for a complex logarithm."),
                                  typeset_call(complex_bars, style));
    } else if (is_fraction(derivative, problem->numerator, problem->poly)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        mark->message = remark_on_domain(answer, style);
    } else if (follows_partial_fractions(attempt, derivative)) {
        /* Translators: it stands in a sentence such as "This follows from #1." */
        g_autoptr(SqfFormula) source = sqf_prose(_("your partial fractions"));
        sqf_mark_following(mark, source);
    } else {
        mark_wrong_value(mark, derivative, problem,
                         sqf_prose(_("Its derivative is #1, which is not the fraction."),
                                   typeset_ratio(&answer->total, style, NULL)));
    }
}

static void judge_sum(const SqfAttempt *attempt, SqfMark *mark, const SqfSummands *answer,
                      const SqfRatio *total)
{
    if (is_fraction(total, attempt->problem->numerator, attempt->problem->poly)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        judge_form(answer, mark, &attempt->style);
    } else {
        mark_wrong_value(mark, total, attempt->problem,
                         sqf_prose(_("These add up to #1, which is not the fraction."),
                                   typeset_ratio(&answer->total, &attempt->style, NULL)));
    }
}

/* H and B are the only ones of their kind, so they are simply compared. */
static void judge_reduction(SqfAttempt *attempt, SqfMark *mark, const SqfRatio *total)
{
    const SqfQuantity quantity = mark->question.quantity;
    const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_SET(quantity), false);
    if (truth == NULL)
        return;
    const SqfDatum *value = sqf_solution_get(truth, quantity);
    const SqfPoly *f = attempt->problem->poly;
    g_auto(SqfRatio)
        expected = {quantity == SQF_REMAINING ? sqf_poly_multiply(value->poly, f)
                                              : sqf_fraction_sum_times(value->fractions, f),
                    sqf_poly_ref(f)};
    sqf_poly_unref(sqf_ratio_reduce(&expected));
    if (is_fraction(total, expected.above, expected.below))
        mark->verdict = SQF_VERDICT_CORRECT;
    else
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_OTHER,
                       sqf_prose(_("With this, $R/f = H' + B/f_0$ cannot hold for proper fractions "
                                   "$H$ and $B/f_0$.")));
}

static SqfFormula *doubt_numbers(void)
{
    return sqf_prose(
        _("This may be right, but its numbers cannot be checked as they are written."));
}

/* What needs a field that cannot be built, as the root of a parameter does, may well be right. */
static void mark_unread(SqfMark *mark, const GError *error)
{
    const bool is_beyond = g_error_matches(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FIELD);
    mark->verdict = is_beyond ? SQF_VERDICT_UNCHECKED : SQF_VERDICT_UNREADABLE;
    mark->message = is_beyond ? doubt_numbers() : sqf_explain_error(error);
}

/* Why an integral that has not passed may be right all the same, or NULL. */
static SqfFormula *find_doubt(SqfAttempt *attempt, const char *text, const SqfSummands *answer)
{
    const SqfField *field = sqf_poly_field(attempt->problem->poly);
    if (answer != NULL &&
        sqf_field_has_generator(sqf_poly_field(answer->total.above), SQF_GENERATOR_ALGEBRAIC) &&
        sqf_field_has_generator(field, SQF_GENERATOR_RADICAL) &&
        !sqf_field_has_generator(field, SQF_GENERATOR_ALGEBRAIC))
        return doubt_numbers();
    if (!g_regex_match_simple("sum|∑|Σ|\\d[.,]\\d\\d", text, G_REGEX_RAW, 0))
        return NULL;
    const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_SET(SQF_INTEGRAL), false);
    return truth != NULL &&
                   sqf_solution_get(truth, SQF_INTEGRAL)->integral->logarithms->root_sums->len > 0
               ? sqf_prose(_("This integral has a sum over roots, which is checked neither as such "
                             "nor in decimals. Compare yours with that of the last step."))
               : NULL;
}

static void judge_summands(SqfAttempt *attempt, SqfMark *mark, const SqfSummands *answer)
{
    mark->echo = typeset_answer(answer, &attempt->style);
    g_auto(SqfRatio) total = narrow_total(answer, attempt->problem);
    if (mark->question.quantity == SQF_INTEGRAL)
        judge_integral(attempt, mark, answer, &total);
    else if (mark->question.quantity == SQF_PARTIAL_FRACTIONS)
        judge_sum(attempt, mark, answer, &total);
    else
        judge_reduction(attempt, mark, &total);
}

void sqf_judge_fraction_answer(SqfAttempt *attempt, SqfMark *mark, const char *text)
{
    if (attempt->problem->numerator == NULL) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message = sqf_prose(_("This is asked only of a fraction that is to be integrated."));
        return;
    }
    const bool is_integral = mark->question.quantity == SQF_INTEGRAL;
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSummands) answer = sqf_read_summands(attempt->problem, text, is_integral, &error);
    if (answer != NULL)
        judge_summands(attempt, mark, answer);
    else
        mark_unread(mark, error);

    const bool has_failed =
        mark->verdict == SQF_VERDICT_WRONG || mark->verdict == SQF_VERDICT_UNREADABLE;
    SqfFormula *doubt = is_integral && has_failed ? find_doubt(attempt, text, answer) : NULL;
    if (doubt != NULL) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->diagnosis = SQF_DIAGNOSIS_NONE;
        sqf_replace(&mark->message, doubt, sqf_formula_unref);
    }
}

SqfFormula *sqf_typeset_true_fraction_answer(SqfAttempt *attempt, SqfQuantity quantity)
{
    const SqfQuantitySet wanted = SQF_SET(quantity) | SQF_SET(SQF_POLYNOMIAL_PART);
    const SqfSolution *truth = sqf_attempt_solve(attempt, wanted, false);
    if (truth == NULL || !sqf_solution_has(truth, wanted))
        return NULL;
    const SqfDatum *value = sqf_solution_get(truth, quantity);
    if (quantity == SQF_INTEGRAL)
        return sqf_typeset_antiderivative(value->integral, &attempt->style);
    return quantity == SQF_PARTIAL_FRACTIONS ? sqf_typeset_decomposition(truth, &attempt->style)
                                             : sqf_typeset_datum(value, &attempt->style);
}
