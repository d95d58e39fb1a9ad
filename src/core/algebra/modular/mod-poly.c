#include "core/algebra/modular/mod-poly.h"

#include "core/algebra/modular/kernel.h"

#include <string.h>

SqfModPoly sqf_mod_poly_new(guint capacity)
{
    SqfResidue *memory = g_new0(SqfResidue, capacity + 3 * SQF_KERNEL_BLOCK);
    return (SqfModPoly){memory + SQF_KERNEL_BLOCK, 0};
}

void sqf_mod_poly_clear(SqfModPoly *self)
{
    g_free(self->at - SQF_KERNEL_BLOCK);
}

static void trim_from(SqfModPoly *self, guint length)
{
    while (length > 0 && self->at[length - 1] == 0)
        length--;
    self->length = length;
}

void sqf_mod_poly_set_length(SqfModPoly *self, guint length)
{
    if (length < self->length)
        memset(&self->at[length], 0, (self->length - length) * sizeof(SqfResidue));
    trim_from(self, length);
}

void sqf_mod_poly_set_constant(SqfModPoly *self, SqfResidue constant)
{
    self->at[0] = constant;
    sqf_mod_poly_set_length(self, 1);
}

void sqf_mod_poly_set(SqfModPoly *self, const SqfModPoly *source)
{
    memcpy(self->at, source->at, source->length * sizeof(SqfResidue));
    sqf_mod_poly_set_length(self, source->length);
}

void sqf_mod_poly_reduce(const SqfPrime *prime, SqfModPoly *self, const SqfIntPoly *source)
{
    for (guint i = 0; i < source->length; i++)
        self->at[i] = sqf_mod_from_integer(prime, source->at[i]);
    sqf_mod_poly_set_length(self, source->length);
}

SqfIntPoly *sqf_mod_poly_to_integers(const SqfPrime *prime, const SqfModPoly *self)
{
    SqfIntPoly *integers = sqf_int_poly_new(self->length);
    for (guint i = 0; i < self->length; i++)
        mpz_set_ui(integers->at[i], sqf_mod_to_word(prime, self->at[i]));
    return integers;
}

void sqf_mod_poly_scale(const SqfPrime *prime, SqfModPoly *self, SqfResidue factor)
{
    for (guint i = 0; i < self->length; i++)
        self->at[i] = sqf_mod_multiply(prime, self->at[i], factor);
    trim_from(self, self->length);
}

void sqf_mod_poly_combine(const SqfPrime *prime, SqfResidue a, SqfModPoly *x, SqfResidue b,
                          SqfResidue c, const SqfModPoly *y)
{
    const guint count = MAX(x->length, y->length + 1);
    sqf_kernel()(prime, count, a, x->at, b, y->at, c, y->at - 1);
    trim_from(x, count);
}

/* x = x - (b + c X) X^shift y, but for the length. */
static void subtract_two_terms(const SqfPrime *prime, SqfModPoly *x, SqfResidue b, SqfResidue c,
                               guint shift, const SqfModPoly *y)
{
    if (b != 0 || c != 0)
        sqf_kernel()(prime, y->length + 1, prime->one, x->at + shift, sqf_mod_negate(prime, b),
                     y->at, sqf_mod_negate(prime, c), y->at - 1);
}

void sqf_mod_poly_subtract_product(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *q,
                                   const SqfModPoly *y)
{
    if (q->length == 0 || y->length == 0)
        return;
    for (guint i = 0; i < q->length; i += 2)
        subtract_two_terms(prime, x, q->at[i], q->at[i + 1], i, y);
    trim_from(x, MAX(x->length, q->length + y->length - 1));
}

void sqf_mod_poly_divide(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *y,
                         SqfModPoly *quotient)
{
    const guint degree = y->length - 1;
    const guint length = MAX(x->length, degree) - degree;
    const SqfResidue inverse = sqf_mod_invert(prime, sqf_mod_poly_leading(y));
    const SqfResidue second = sqf_mod_poly_at(y, (gssize) degree - 1);

    /* Two terms of the quotient at a time. */
    for (guint end = length + length % 2; end > 0; end -= 2) {
        const guint shift = end - 2;
        const SqfResidue c = sqf_mod_multiply(prime, x->at[shift + degree + 1], inverse);
        const SqfResidue next =
            sqf_mod_subtract(prime, x->at[shift + degree], sqf_mod_multiply(prime, c, second));
        const SqfResidue b = sqf_mod_multiply(prime, next, inverse);
        subtract_two_terms(prime, x, b, c, shift, y);
        if (quotient != NULL) {
            quotient->at[shift] = b;
            quotient->at[shift + 1] = c;
        }
    }
    trim_from(x, MIN(x->length, degree));
    if (quotient != NULL)
        sqf_mod_poly_set_length(quotient, length);
}
