#include "tutor/check/irreducible.h"

#include "core/algebra/division.h"
#include "core/algebra/factoring/factoring.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "tutor/check/feedback.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

/* The first base of each kind, or NULL. */
typedef struct {
    const SqfPoly *reducible;
    const SqfPoly *unproved;
} Doubts;

static Doubts examine(const GPtrArray *bases)
{
    Doubts doubts = {0};
    for (guint i = 0; i < bases->len && doubts.reducible == NULL && !sqf_halted(); i++) {
        g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        g_autoptr(SqfPoly) monic = sqf_poly_monic(bases->pdata[i]);
        g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
        g_autoptr(SqfComponents) factors = sqf_components_split(squarefree);
        const bool sound = sqf_guard_check(guard, NULL);
        if (sound && (factors->count > 1 || factors->at[0].multiplicity > 1))
            doubts.reducible = bases->pdata[i];
        else if (doubts.unproved == NULL && (!sound || factors->at[0].unproved))
            doubts.unproved = bases->pdata[i];
    }
    return doubts;
}

/* The student's own faulty answer that the product is a splitting of, or NULL. */
static const SqfMark *find_origin(const SqfAttempt *attempt, const SqfPoly *value)
{
    const SqfMark *whole = sqf_marks_find(attempt->marks, sqf_question(SQF_FACTORS, 0));
    if (whole != NULL && sqf_poly_equal(whole->given.poly, value))
        return whole;

    const SqfMark *faulty = NULL;
    g_autoptr(SqfPoly) product = sqf_poly_from_int(sqf_poly_field(value), 1);
    for (guint i = 0; i < attempt->marks->len; i++) {
        const SqfMark *mark = attempt->marks->pdata[i];
        const guint k = mark->question.quantity == SQF_FACTORS ? mark->question.index : 0;
        if (k == 0 || sqf_poly_degree(mark->given.poly) == 0)
            continue;
        if (sqf_poly_degree(mark->given.poly) >
            (sqf_poly_degree(value) - sqf_poly_degree(product)) / k)
            return NULL;
        g_autoptr(SqfPoly) power = sqf_poly_power(mark->given.poly, k);
        sqf_poly_replace(&product, sqf_poly_multiply(product, power));
        faulty = faulty == NULL && mark->verdict != SQF_VERDICT_CORRECT ? mark : faulty;
    }
    return sqf_polys_are_proportional(product, value) ? faulty : NULL;
}

static void mark_wrong_product(const SqfAttempt *attempt, SqfMark *mark, const GPtrArray *bases)
{
    const SqfPoly *f = attempt->problem->poly;
    sqf_mark_unequal_product(mark, f);
    for (guint i = 0; i < bases->len; i++) {
        g_autoptr(SqfPoly) remainder = sqf_poly_remainder(f, bases->pdata[i]);
        if (!sqf_poly_is_zero(remainder)) {
            mark->message = sqf_join_sentences(
                mark->message, sqf_prose(_("#1 is not a factor of $f$."),
                                         sqf_typeset_poly(bases->pdata[i], &attempt->style)));
            return;
        }
    }
}

void sqf_judge_irreducible(const SqfAttempt *attempt, SqfMark *mark, const GPtrArray *bases)
{
    const bool equal = sqf_poly_equal(mark->given.poly, attempt->problem->poly);
    const SqfMark *origin = equal ? NULL : find_origin(attempt, mark->given.poly);
    if (!equal && origin == NULL) {
        mark_wrong_product(attempt, mark, bases);
        return;
    }

    const Doubts doubts = examine(bases);
    if (doubts.reducible != NULL) {
        sqf_mark_wrong(mark, SQF_DIAGNOSIS_REDUCIBLE,
                       sqf_prose(equal ? _("This equals $f$, but #1 splits further over #2.")
                                       : _("#1 splits further over #2."),
                                 sqf_typeset_poly(doubts.reducible, &attempt->style),
                                 sqf_typeset_field(sqf_poly_field(doubts.reducible))));
    } else if (origin != NULL) {
        g_autoptr(SqfFormula) source = sqf_source_of(sqf_question_symbol(origin->question));
        sqf_mark_following(mark, source);
    } else if (doubts.unproved != NULL) {
        mark->verdict = SQF_VERDICT_UNCHECKED;
        mark->message =
            sqf_prose(_("This equals $f$, but there is no telling whether #1 splits further."),
                      sqf_typeset_poly(doubts.unproved, &attempt->style));
    } else {
        mark->verdict = SQF_VERDICT_CORRECT;
    }
}
