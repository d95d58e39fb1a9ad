/* Where a false equation is false, said without giving a value. */
#include "core/algebra/division.h"
#include "core/guard.h"
#include "tutor/check/feedback.h"
#include "tutor/check/scales.h"

#include <glib/gi18n-lib.h>

static SqfFormula *power_of_variable(guint power, const SqfStyle *style)
{
    return sqf_formula_power(sqf_formula_symbol(style->variable), power);
}

static bool are_opposite(const SqfValue *a, const SqfValue *b)
{
    g_autoptr(SqfValue) sum = sqf_value_add(a, b);
    return sqf_value_is_zero(sum);
}

static SqfFormula *compare_polys(const SqfPoly *left, const SqfPoly *right, const SqfStyle *style)
{
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(left, right);
    const guint power = sqf_poly_degree(difference);
    if (sqf_poly_degree(left) == 0 && sqf_poly_degree(right) == 0)
        return sqf_prose(_("The two sides are different constants."));
    if (!sqf_poly_is_term(difference))
        return sqf_polys_are_proportional(left, right)
                   ? sqf_prose(_("One side is a constant multiple of the other."))
                   : sqf_prose(
                         _("The two sides differ in several coefficients, first in that of #1."),
                         power_of_variable(power, style));

    const bool sign =
        are_opposite(sqf_poly_coefficient(left, power), sqf_poly_coefficient(right, power));
    if (power == 0)
        return sqf_prose(sign ? _("The two sides differ only in the sign of the constant term.")
                              : _("The two sides differ only in the constant term."));
    return sqf_prose(sign ? _("The two sides differ only in the sign of the term in #1.")
                          : _("The two sides differ only in the coefficient of #1."),
                     power_of_variable(power, style));
}

static SqfFormula *compare_matrices(const SqfAmount *left, const SqfAmount *right)
{
    guint first = 0;
    guint count = 0;
    for (guint i = left->entries->len; i-- > 0;) {
        if (!sqf_poly_equal(left->entries->pdata[i], right->entries->pdata[i])) {
            first = i;
            count++;
        }
    }
    g_autoptr(SqfAmount) transpose = sqf_amount_transpose(left);
    if (sqf_amount_equal(transpose, right))
        return sqf_prose(_("One side is the transpose of the other."));
    const char *sentence =
        count == 1 ? _("The two sides differ only in row #1, column #2.")
                   : _("The two sides differ in several entries, first in row #1, column #2.");
    if (left->n_columns == 1)
        sentence = count == 1 ? _("The two columns differ only in entry #1.")
                              : _("The two columns differ in several entries, first in entry #1.");
    return sqf_prose(sentence, sqf_formula_count(first / left->n_columns + 1),
                     sqf_formula_count(first % left->n_columns + 1));
}

SqfFormula *sqf_explain_difference(const SqfAmount *left, const SqfAmount *right,
                                   const SqfStyle *style)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfAmount) a = sqf_amount_fit(left, right);
    g_autoptr(SqfAmount) b = sqf_amount_fit(right, left);
    g_autoptr(SqfAmount) negated = sqf_amount_negate(a);
    if (a->n_rows != b->n_rows || a->n_columns != b->n_columns)
        return sqf_prose(_("The two sides do not have the same size."));
    if (sqf_amount_equal(negated, b))
        return sqf_prose(_("One side is the negative of the other."));
    if (a->below != NULL && b->below != NULL)
        return sqf_prose(_("The two fractions are not equal."));
    if (a->below != NULL || b->below != NULL)
        return sqf_prose(_("This division leaves a remainder, so the result is not a polynomial."));
    return a->n_rows > 0 ? compare_matrices(a, b)
                         : compare_polys(sqf_amount_poly(a), sqf_amount_poly(b), style);
}

SqfFormula *sqf_explain_division(const SqfPoly *dividend, const SqfPoly *divisor,
                                 SqfFormula *divisor_name, const SqfPoly *quotient,
                                 const SqfStyle *style)
{
    g_autoptr(SqfFormula) name = divisor_name;
    g_autoptr(SqfPoly) right = NULL;
    sqf_poly_divide(dividend, divisor, &right, NULL);
    g_autoptr(SqfPoly) error = sqf_poly_subtract(quotient, right);
    if (sqf_poly_is_zero(error))
        return sqf_prose(_("The slip shows in the last subtraction of the long division."));

    /* Each term of the quotient comes from what the subtraction before it leaves. */
    guint n_right = 0;
    for (guint power = sqf_poly_degree(error) + 1; power < sqf_poly_length(right); power++)
        n_right += sqf_poly_has_term(right, power);
    if (n_right == 0)
        return sqf_prose(_("In the long division by #1, the first term of the quotient is wrong."),
                         g_steal_pointer(&name));
    return sqf_prose(
        _("In the long division by #1, the slip first shows in subtraction #2: look at the "
          "term in #3 that it leaves."),
        g_steal_pointer(&name), sqf_formula_count(n_right),
        power_of_variable(sqf_poly_degree(error) + sqf_poly_degree(divisor), style));
}
