/* Products of integer polynomials. */
#include "core/algebra/rational/integer/kronecker.h"
#include "core/guard.h"

static SqfIntPoly *multiply_by_terms(const SqfIntPoly *sparser, const SqfIntPoly *other)
{
    SqfIntPoly *product = sqf_int_poly_new(sparser->length + other->length - 1);
    for (guint i = 0; i < sparser->length; i++) {
        if (mpz_sgn(sparser->at[i]) == 0)
            continue;
        for (guint j = 0; j < other->length && !sqf_halted(); j++)
            mpz_addmul(product->at[i + j], sparser->at[i], other->at[j]);
    }
    sqf_int_poly_trim(product);
    return product;
}

static SqfIntPoly *multiply_by_kronecker(const SqfIntPoly *a, const SqfIntPoly *b, gsize width)
{
    SQF_LOCAL_INTEGER(a_value);
    SQF_LOCAL_INTEGER(b_value);
    sqf_kronecker_pack(a_value, a, width);
    if (b != a)
        sqf_kronecker_pack(b_value, b, width);
    mpz_mul(a_value, a_value, b != a ? b_value : a_value);
    return sqf_kronecker_unpack(a_value, width);
}

SqfIntPoly *sqf_int_poly_multiply(const SqfIntPoly *a, const SqfIntPoly *b)
{
    if (a->length == 0 || b->length == 0 || sqf_halted())
        return sqf_int_poly_new(0);

    const SqfIntShape a_shape = sqf_int_poly_shape(a);
    const SqfIntShape b_shape = sqf_int_poly_shape(b);
    if (sqf_kronecker_pays(a_shape, b_shape))
        return multiply_by_kronecker(a, b, sqf_int_product_bits(a_shape, b_shape) + 1);
    return a_shape.n_terms <= b_shape.n_terms ? multiply_by_terms(a, b) : multiply_by_terms(b, a);
}
