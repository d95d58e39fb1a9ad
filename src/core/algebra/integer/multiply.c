/* Products of integer polynomials. */
#include "core/algebra/integer/kronecker.h"
#include "core/algebra/rational/parallel.h"
#include "core/guard.h"

typedef struct {
    const SqfIntPoly *sparser;
    const SqfIntPoly *other;
    SqfIntPoly *product;
} Termwise;

static void sum_coefficients(guint start, guint end, gpointer data)
{
    const Termwise *self = data;
    for (guint i = 0; i < MIN(self->sparser->length, end); i++) {
        if (mpz_sgn(self->sparser->at[i]) == 0)
            continue;
        for (guint k = MAX(start, i); k < MIN(end, i + self->other->length) && !sqf_halted(); k++)
            mpz_addmul(self->product->at[k], self->sparser->at[i], self->other->at[k - i]);
    }
}

static SqfIntPoly *multiply_by_terms(const SqfIntPoly *sparser, const SqfIntPoly *other,
                                     double cost)
{
    const guint length = sparser->length + other->length - 1;
    Termwise self = {sparser, other, sqf_int_poly_new(length)};
    sqf_share_work(length, cost / length, sum_coefficients, &self);
    sqf_int_poly_trim(self.product);
    return self.product;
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

    const double cost = sqf_int_termwise_cost(a_shape, b_shape);
    return a_shape.n_terms <= b_shape.n_terms ? multiply_by_terms(a, b, cost)
                                              : multiply_by_terms(b, a, cost);
}
