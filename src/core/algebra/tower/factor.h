/* Polynomials in the parameters alone, over the algebraic numbers of a ring, as factors of each
 * other. They count only up to a constant multiple, algebraic or rational. */
#pragma once

#include "core/algebra/tower/ring.h"

/* In all the parameters together. */
guint sqf_factor_degree(const SqfMpoly *poly);
bool sqf_factor_is_constant(const SqfMpoly *poly);

/* The one multiple that is primitive and leads with a positive integer. */
SqfMpoly *sqf_factor_canonical(const SqfRing *ring, const SqfMpoly *poly);
/* An exact quotient, in that form. */
SqfMpoly *sqf_factor_divide(const SqfRing *ring, const SqfMpoly *dividend, const SqfMpoly *divisor);
SqfMpoly *sqf_factor_gcd(const SqfRing *ring, const SqfMpoly *a, const SqfMpoly *b);

/* A proper factor of a polynomial that is not constant, if one is cheap to find: one that lacks a
 * parameter, is repeated, or is linear and small. NULL means at least that it is square-free. */
SqfMpoly *sqf_factor_find(const SqfRing *ring, const SqfMpoly *poly);
