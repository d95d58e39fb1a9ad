/* Square roots that are not nested: when they solve a polynomial, and how they are written. */
#pragma once

#include "core/algebra/poly.h"

/* The highest degree that they are looked for in. */
#define SQF_MAX_SURD_DEGREE 8

/* X^2 - radicand */
SqfPoly *sqf_square_root_equation(const SqfValue *radicand);

/* Writes a value that is not zero as `*root` squared times what it returns, which has no square
 * root or i in it, no denominator, and as few square factors as are cheap to find. NULL if there is
 * no such form, so that the value's square root would be nested. */
SqfValue *sqf_value_split_square(const SqfValue *value, SqfValue **root);

/* The SqfValues over Q whose square roots split a monic square-free polynomial into linear factors.
 * NULL if none are found. */
GPtrArray *sqf_splitting_radicands(const SqfPoly *poly);
