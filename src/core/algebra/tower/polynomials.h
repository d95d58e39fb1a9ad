/* Longer computations with polynomials over a tower, which bring only their result to lowest terms.
 */
#pragma once

#include "core/algebra/poly.h"

/* The sum of a[i] b[i], for two arrays of SqfPoly over `field`. */
SqfPoly *sqf_tower_sum_of_products(const SqfField *field, const GPtrArray *a, const GPtrArray *b);

/* The v of a u + b v = 1, which has to exist. b is not constant. */
SqfPoly *sqf_tower_complete_bezout(const SqfPoly *a, const SqfPoly *u, const SqfPoly *b);
