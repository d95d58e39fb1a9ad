/* A polynomial modulo a prime: scratch space that is changed in place. */
#pragma once

#include "core/algebra/integer/int-poly.h"
#include "core/algebra/modular/prime.h"

/* `at` is zero at [-1] and from `length` to a little past the capacity, so that the kernel needs no
 * special case at either end. An operand that is read has the capacity of the one that is changed,
 * or more, and no result is longer than that. */
typedef struct {
    SqfResidue *at; /* constant first */
    guint length;   /* the last is not zero */
} SqfModPoly;

/* Zero. */
SqfModPoly sqf_mod_poly_new(guint capacity);
void sqf_mod_poly_clear(SqfModPoly *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfModPoly, sqf_mod_poly_clear)

/* Zero for a power outside the polynomial, negative or not. */
static inline SqfResidue sqf_mod_poly_at(const SqfModPoly *self, gssize power)
{
    return power >= 0 && power < (gssize) self->length ? self->at[power] : 0;
}

static inline SqfResidue sqf_mod_poly_leading(const SqfModPoly *nonzero)
{
    return nonzero->at[nonzero->length - 1];
}

static inline void sqf_mod_poly_swap(SqfModPoly *a, SqfModPoly *b)
{
    const SqfModPoly was_a = *a;
    *a = *b;
    *b = was_a;
}

/* After writing to `at` below `length`. */
void sqf_mod_poly_set_length(SqfModPoly *self, guint length);
void sqf_mod_poly_set_constant(SqfModPoly *self, SqfResidue constant);
void sqf_mod_poly_set(SqfModPoly *self, const SqfModPoly *source);
void sqf_mod_poly_reduce(const SqfPrime *prime, SqfModPoly *self, const SqfIntPoly *source);
/* With coefficients from 0. */
SqfIntPoly *sqf_mod_poly_to_integers(const SqfPrime *prime, const SqfModPoly *self);

void sqf_mod_poly_scale(const SqfPrime *prime, SqfModPoly *self, SqfResidue factor);

/* x = a x + (b + c X) y */
void sqf_mod_poly_combine(const SqfPrime *prime, SqfResidue a, SqfModPoly *x, SqfResidue b,
                          SqfResidue c, const SqfModPoly *y);

/* x = x - q y */
void sqf_mod_poly_subtract_product(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *q,
                                   const SqfModPoly *y);

/* Leaves the remainder in x. y is not zero, and `quotient` may be NULL. */
void sqf_mod_poly_divide(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *y,
                         SqfModPoly *quotient);

/* Leaves the monic gcd in x, and zero in y. They are not both zero. */
void sqf_mod_poly_gcd(const SqfPrime *prime, SqfModPoly *x, SqfModPoly *y);

/* Returns the resultant of a and b, which it overwrites and which are not constant. Unless that is
 * zero, finds a u + b v = resultant, with u shorter than b and v shorter than a. */
SqfResidue sqf_mod_poly_bezout(const SqfPrime *prime, SqfModPoly *a, SqfModPoly *b, SqfModPoly *u,
                               SqfModPoly *v);
