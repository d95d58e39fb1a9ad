#include "core/algebra/factoring/translate.h"

#include "core/guard.h"

/* Horner's rule. */
SqfPoly *sqf_poly_translate(const SqfPoly *poly, const SqfValue *shift)
{
    if (sqf_value_is_zero(shift))
        return sqf_poly_ref(poly);

    SqfPoly *sum = sqf_poly_from_int(sqf_poly_field(poly), 0);
    for (guint i = sqf_poly_length(poly); i-- > 0 && !sqf_halted();) {
        g_autoptr(SqfPoly) raised = sqf_poly_shift(sum, 1);
        g_autoptr(SqfPoly) scaled = sqf_poly_scale(sum, shift);
        g_autoptr(SqfPoly) product = sqf_poly_add(raised, scaled);
        g_autoptr(SqfPoly) constant = sqf_poly_monomial(sqf_poly_coefficient(poly, i), 0);
        sqf_poly_replace(&sum, sqf_poly_add(product, constant));
    }
    return sum;
}
