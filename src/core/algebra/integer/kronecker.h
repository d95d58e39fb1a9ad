/* Kronecker substitution: a polynomial as its value at X = 2^width, so that GMP's multiplication
 * and division of integers serve for polynomials. */
#pragma once

#include "core/algebra/integer/int-poly.h"

/* Every coefficient is below 2^(width - 1) in size. */
void sqf_kronecker_pack(mpz_ptr value, const SqfIntPoly *poly, gsize width);

/* The polynomial with this value whose coefficients are at most 2^(width - 1) in size. */
SqfIntPoly *sqf_kronecker_unpack(mpz_srcptr value, gsize width);

/* Whether this is likely to multiply two such polynomials faster than going term by term. */
bool sqf_kronecker_pays(SqfIntShape a, SqfIntShape b);
