#include "core/method/fractions/partial.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"

/* With f = p^k Q, the numerator over p^k is A/Q modulo p. Taking that term away leaves a fraction
 * over p^(k-1) Q. Only the residues modulo p^k matter. */
static void add_terms(SqfFractionSum *sum, const SqfPoly *numerator, const SqfPoly *f,
                      const SqfComponent *factor)
{
    const SqfPoly *p = factor->poly;
    g_autoptr(SqfPoly) power = sqf_poly_power(p, factor->exponent);
    g_autoptr(SqfPoly) others = sqf_poly_divide_exactly(f, power);
    sqf_poly_replace(&others, sqf_poly_remainder(others, power));
    g_autoptr(SqfPoly) residue = sqf_poly_remainder(others, p);
    g_autoptr(SqfPoly) inverse = NULL;
    sqf_poly_bezout(residue, p, &inverse, NULL);

    g_autoptr(SqfPoly) rest = sqf_poly_remainder(numerator, power);
    for (guint k = factor->exponent; k > 0 && !sqf_halted(); k--) {
        sqf_poly_replace(&residue, sqf_poly_remainder(rest, p));
        g_autoptr(SqfPoly) top = sqf_poly_multiply_mod(residue, inverse, p);
        sqf_fraction_sum_add(sum, top, factor, k);
        if (k == 1)
            break;
        g_autoptr(SqfPoly) taken = sqf_poly_multiply(top, others);
        g_autoptr(SqfPoly) difference = sqf_poly_subtract(rest, taken);
        sqf_poly_replace(&rest, sqf_poly_divide_exactly(difference, p));
    }
}

SqfFractionSum *sqf_partial_fractions(const SqfPoly *numerator, const SqfPoly *f,
                                      const SqfComponents *factors)
{
    SqfFractionSum *sum = sqf_fraction_sum_new();
    for (guint i = 0; i < factors->count && !sqf_halted(); i++)
        add_terms(sum, numerator, f, &factors->at[i]);
    return sum;
}
