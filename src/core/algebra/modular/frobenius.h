/* Powers modulo a prime and a polynomial. Whatever is changed has room for twice the polynomial's
 * length, and is shorter than it. */
#pragma once

#include "core/algebra/modular/mod-poly.h"

/* x = x^exponent mod `modulus`, for an exponent from 1. */
void sqf_mod_poly_power(const SqfPrime *prime, SqfModPoly *x, guint32 exponent,
                        const SqfModPoly *modulus);

/* The map x -> x^p mod `modulus`, which is linear. */
typedef struct SqfFrobenius SqfFrobenius;

/* Borrows both. The modulus is not constant. */
SqfFrobenius *sqf_frobenius_new(const SqfPrime *prime, const SqfModPoly *modulus);
void sqf_frobenius_free(SqfFrobenius *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfFrobenius, sqf_frobenius_free)

void sqf_frobenius_apply(SqfFrobenius *self, SqfModPoly *x);
