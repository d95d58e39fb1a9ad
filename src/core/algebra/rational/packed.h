/* A polynomial over Q, as integers over one denominator. The form is canonical: the denominator is
 * positive, and no prime divides both it and every integer. Zero has the denominator 1. */
#pragma once

#include "core/algebra/integer/int-poly.h"
#include "core/algebra/poly.h"

const SqfIntPoly *sqf_packed_numerator(const SqfPoly *self);
mpz_srcptr sqf_packed_denominator(const SqfPoly *self);

/* Each consumes a trimmed `numerator`. The first takes the form to be canonical; the others make it
 * so, and take a `factor` and a `denominator` of either sign, but not zero. */
SqfPoly *sqf_packed_new_canonical(SqfIntPoly *numerator, mpz_srcptr denominator);
SqfPoly *sqf_packed_new(SqfIntPoly *numerator, mpz_srcptr denominator);
SqfPoly *sqf_packed_new_scaled(SqfIntPoly *numerator, mpz_srcptr factor, mpz_srcptr denominator);
/* The same for the denominator 1. */
SqfPoly *sqf_packed_new_integral(SqfIntPoly *numerator);
/* Copies an array of SqfIntPoly, or NULL for none, as one of SqfPoly. */
GPtrArray *sqf_packed_array_integral(const GPtrArray *numerators);

/* Whether the coefficients are so few and so long that Euclid's algorithm, on GMP's fast
 * arithmetic, beats reducing them modulo one small prime after another. */
bool sqf_packed_suits_euclid(const SqfPoly *a, const SqfPoly *b);
