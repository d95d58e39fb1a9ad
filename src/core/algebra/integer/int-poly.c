#include "core/algebra/integer/int-poly.h"

#include "core/guard.h"

SqfIntPoly *sqf_int_poly_new(guint length)
{
    SqfIntPoly *self = g_malloc(sizeof(SqfIntPoly) + length * sizeof(mpz_t));
    self->length = length;
    for (guint i = 0; i < length; i++)
        mpz_init(self->at[i]);
    return self;
}

SqfIntPoly *sqf_int_poly_extract(SqfIntPoly *self, guint start, guint end)
{
    SqfIntPoly *part = sqf_int_poly_new(end - start);
    for (guint i = start; i < end; i++)
        mpz_swap(part->at[i - start], self->at[i]);
    sqf_int_poly_trim(part);
    return part;
}

SqfIntPoly *sqf_int_poly_shifted(const SqfIntPoly *self, guint places)
{
    SqfIntPoly *shifted = sqf_int_poly_new(self->length == 0 ? 0 : self->length + places);
    for (guint i = 0; i < self->length; i++)
        if (mpz_sgn(self->at[i]) != 0)
            mpz_set(shifted->at[i + places], self->at[i]);
    return shifted;
}

void sqf_int_poly_free(SqfIntPoly *self)
{
    for (guint i = 0; i < self->length; i++)
        mpz_clear(self->at[i]);
    g_free(self);
}

SqfIntShape sqf_int_poly_shape(const SqfIntPoly *self)
{
    SqfIntShape shape = {.length = self->length};
    for (guint i = 0; i < self->length; i++) {
        const gsize bits = sqf_integer_bits(self->at[i]);
        shape.n_terms += bits > 0;
        shape.bits = MAX(shape.bits, bits);
        shape.limbs += mpz_size(self->at[i]);
    }
    return shape;
}

void sqf_int_poly_trim(SqfIntPoly *self)
{
    while (self->length > 0 && mpz_sgn(sqf_int_poly_leading(self)) == 0)
        mpz_clear(self->at[--self->length]);
}

void sqf_int_poly_scale(SqfIntPoly *self, mpz_srcptr nonzero)
{
    if (sqf_integer_is_one(nonzero))
        return;
    for (guint i = 0; i < self->length && !sqf_halted(); i++)
        mpz_mul(self->at[i], self->at[i], nonzero);
}

void sqf_int_poly_add_multiple(SqfIntPoly *self, const SqfIntPoly *other, mpz_srcptr factor)
{
    for (guint i = 0; i < other->length; i++)
        if (mpz_sgn(other->at[i]) != 0 && !sqf_halted())
            mpz_addmul(self->at[i], other->at[i], factor);
}

SqfIntPoly *sqf_int_poly_derivative(const SqfIntPoly *self)
{
    SqfIntPoly *derivative = sqf_int_poly_new(MAX(self->length, 1) - 1);
    for (guint i = 1; i < self->length; i++)
        mpz_mul_ui(derivative->at[i - 1], self->at[i], i);
    return derivative;
}
