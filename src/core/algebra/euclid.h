/* Greatest common divisors and Bezout's identity. */
#pragma once

#include "core/algebra/poly.h"

/* The textbook algorithms, which return the monic gcd. The extended one also finds a u + b v = gcd.
 * hand-euclid.h has the working that people are shown. */
SqfPoly *sqf_poly_euclid(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_poly_extended_euclid(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);

/* The monic gcd by the field's fastest routine. It is zero only if both are. */
SqfPoly *sqf_poly_gcd(const SqfPoly *a, const SqfPoly *b);

/* Also a / gcd and b / gcd, which a modular gcd has at hand. Either output may be NULL; unless both
 * are, a or b must be other than zero. */
SqfPoly *sqf_poly_gcd_with_cofactors(const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                                     SqfPoly **b_cofactor);

/* With the same roots, each just once. `poly` is not zero. */
SqfPoly *sqf_poly_without_repeats(const SqfPoly *poly);

/* a u + b v = 1 with u reduced modulo b, by the field's fastest routine. `v` may be NULL.
 * Halts with SQF_ALGEBRA_ERROR_NOT_COPRIME if there is no such identity. */
void sqf_poly_bezout(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);
/* The same by the textbook algorithm. */
void sqf_poly_bezout_by_euclid(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);
