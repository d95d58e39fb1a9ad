#include "tutor/check/remainders.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SqfPoly *dividend;
    SqfPoly *divisor; /* zero once the algorithm has ended */
    SqfQuantitySet slips;
    guint last_slip; /* the last remainder used that is not correct, or 0 */
} Division;

static void clear_division(Division *self)
{
    g_clear_pointer(&self->dividend, sqf_poly_unref);
    g_clear_pointer(&self->divisor, sqf_poly_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Division, clear_division)

/* The division that gives the remainder `question`. It uses the answers in `marks`, unless that is
 * NULL, and works out the remainders that they leave blank. */
static Division reach(const SqfSolution *truth, const GPtrArray *marks, SqfQuestion question)
{
    Division self = {0};
    g_autoptr(SqfSolution) own =
        marks != NULL ? sqf_own_inputs(truth, marks, question.quantity, &self.slips) : NULL;
    const SqfSolution *known = own != NULL ? own : truth;
    const SqfQuantityGuide *guide = sqf_quantity_guide(question.quantity);
    self.dividend = sqf_poly_ref(sqf_solution_poly(known, guide->euclid.dividend));
    self.divisor = sqf_poly_ref(sqf_solution_poly(known, guide->euclid.divisor));

    for (guint i = 1; i < question.index && !sqf_poly_is_zero(self.divisor) && !sqf_halted(); i++) {
        const SqfMark *mark =
            marks != NULL ? sqf_marks_find(marks, (SqfQuestion){question.quantity, i}) : NULL;
        const bool answered = mark != NULL && mark->given.kind == SQF_KIND_POLY;
        SqfPoly *remainder = answered ? sqf_poly_ref(mark->given.poly)
                                      : sqf_poly_remainder(self.dividend, self.divisor);
        if (answered && mark->verdict != SQF_VERDICT_CORRECT)
            self.last_slip = i;
        sqf_poly_replace(&self.dividend, self.divisor);
        self.divisor = remainder;
    }
    return self;
}

SqfPoly *sqf_true_remainder(const SqfSolution *truth, SqfQuestion question)
{
    g_auto(Division) division = reach(truth, NULL, question);
    if (sqf_poly_is_zero(division.divisor))
        return NULL;
    return sqf_poly_remainder(division.dividend, division.divisor);
}

static void mark_following(SqfMark *mark, const Division *division)
{
    const SqfQuestion last = {mark->question.quantity, division->last_slip};
    mark->verdict = SQF_VERDICT_FOLLOWS;
    mark->message = sqf_explain_following(last.index > 0 ? sqf_question_symbol(last)
                                                         : sqf_list_symbols(division->slips));
}

static bool is_monomial(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) head = sqf_poly_monomial(sqf_poly_leading(poly), sqf_poly_degree(poly));
    return sqf_poly_equal(poly, head);
}

static void mark_wrong(SqfMark *mark, SqfDiagnosis diagnosis, SqfFormula *message)
{
    mark->verdict = SQF_VERDICT_WRONG;
    mark->diagnosis = diagnosis;
    mark->message = message;
}

static void compare_with_division(SqfMark *mark, const Division *division, const SqfStyle *style)
{
    const SqfPoly *given = mark->given.poly;
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(division->dividend, division->divisor, &quotient, &remainder);
    g_autoptr(SqfPoly) reduced = sqf_poly_remainder(given, division->divisor);
    g_autoptr(SqfPoly) error = sqf_poly_subtract(given, remainder);

    if (sqf_polys_are_proportional(given, remainder))
        mark_following(mark, division);
    else if (sqf_poly_equal(given, quotient))
        mark_wrong(mark, SQF_DIAGNOSIS_SWAPPED,
                   sqf_prose(_("This is the quotient, not the remainder.")));
    else if (sqf_polys_are_proportional(reduced, remainder))
        mark_wrong(mark, SQF_DIAGNOSIS_UNREDUCED,
                   sqf_prose(_("This division is not finished. Go on until the degree is lower "
                               "than the divisor’s.")));
    else if (is_monomial(error))
        mark_wrong(mark, SQF_DIAGNOSIS_ONE_ENTRY,
                   sqf_explain_coefficient(sqf_poly_degree(error), style));
    else
        mark_wrong(mark, SQF_DIAGNOSIS_OTHER,
                   sqf_prose(_("This division went wrong: the divisor times the quotient, plus the "
                               "remainder, must give the dividend.")));
}

void sqf_mark_remainder(SqfMark *mark, const SqfSolution *truth, const GPtrArray *marks,
                        const SqfStyle *style)
{
    g_autoptr(SqfPoly) expected = sqf_true_remainder(truth, mark->question);
    if (expected != NULL && sqf_polys_are_proportional(mark->given.poly, expected)) {
        mark->verdict = SQF_VERDICT_CORRECT;
        return;
    }
    g_auto(Division) own = reach(truth, marks, mark->question);
    if (sqf_poly_is_zero(own.divisor))
        mark_wrong(mark, SQF_DIAGNOSIS_OTHER,
                   sqf_prose(_("There is no such division: the algorithm stops at the first "
                               "remainder that is $0$.")));
    else
        compare_with_division(mark, &own, style);
}

bool sqf_mark_gcd_by_remainders(SqfMark *mark, const SqfSolution *truth, const GPtrArray *marks)
{
    guint last = 0;
    for (guint i = 0; i < marks->len; i++) {
        const SqfMark *other = marks->pdata[i];
        if (other->question.quantity == SQF_GCD && other->given.kind == SQF_KIND_POLY)
            last = MAX(last, other->question.index);
    }
    g_auto(Division) rest = reach(truth, marks, (SqfQuestion){SQF_GCD, last + 1});
    if (rest.last_slip == 0)
        return false;
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(rest.dividend, rest.divisor);
    if (!sqf_poly_equal(gcd, mark->given.poly))
        return false;
    mark_following(mark, &rest);
    return true;
}
