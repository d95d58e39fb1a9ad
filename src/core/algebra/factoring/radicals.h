/* The quadratic formula. */
#pragma once

#include "core/algebra/poly.h"

/* b^2 - 4ac */
SqfValue *sqf_quadratic_discriminant(const SqfPoly *quadratic);

/* The SqfValues that are the roots of a monic polynomial, or NULL. That of a linear one is in its
 * field. Others are in a new field of square roots, and are found where the coefficients are
 * rational and the shape is X^2 + bX + c or X^4 + bX^2 + c^2. */
GPtrArray *sqf_roots_in_radicals(const SqfPoly *monic);
