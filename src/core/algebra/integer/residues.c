#include "core/algebra/integer/residues.h"

#include "core/guard.h"

void sqf_int_poly_reduce(SqfIntPoly *self, mpz_srcptr modulus)
{
    for (guint i = 0; i < self->length && !sqf_halted(); i++)
        mpz_mod(self->at[i], self->at[i], modulus);
    sqf_int_poly_trim(self);
}

SqfIntPoly *sqf_int_poly_product_modulo(const SqfIntPoly *const *factors, guint count,
                                        mpz_srcptr modulus)
{
    if (count == 1)
        return sqf_int_poly_copy(factors[0]);

    const guint half = count / 2;
    g_autoptr(SqfIntPoly) left = sqf_int_poly_product_modulo(factors, half, modulus);
    g_autoptr(SqfIntPoly) right =
        sqf_int_poly_product_modulo(factors + half, count - half, modulus);
    SqfIntPoly *product = sqf_int_poly_multiply(left, right);
    sqf_int_poly_reduce(product, modulus);
    return product;
}

/* Long division in place, in which a coefficient is reduced only once it is final. */
SqfIntPoly *sqf_int_poly_divide_modulo(SqfIntPoly *dividend, const SqfIntPoly *monic,
                                       mpz_srcptr modulus, SqfIntPoly **quotient)
{
    const guint degree = MIN(MAX(monic->length, 1) - 1, dividend->length);
    for (guint top = dividend->length; top-- > degree && !sqf_halted();) {
        mpz_ptr term = dividend->at[top];
        mpz_mod(term, term, modulus);
        for (guint i = 0; i < degree && mpz_sgn(term) != 0; i++)
            mpz_submul(dividend->at[top - degree + i], term, monic->at[i]);
    }
    if (quotient != NULL)
        *quotient = sqf_int_poly_extract(dividend, degree, dividend->length);
    sqf_int_poly_replace(&dividend, sqf_int_poly_extract(dividend, 0, degree));
    sqf_int_poly_reduce(dividend, modulus);
    return dividend;
}
