/* Comparing polynomials up to a constant factor, and the factors that people choose. */
#pragma once

#include "core/algebra/poly.h"

/* The constant that `b` is multiplied by to give `a`, which is never zero; or NULL. */
SqfValue *sqf_poly_ratio(const SqfPoly *a, const SqfPoly *b);
bool sqf_polys_are_proportional(const SqfPoly *a, const SqfPoly *b);
/* Whether it has just one term, so that every slip in it is a multiple of it. */
bool sqf_poly_is_term(const SqfPoly *self);
/* Whether `self` has fewer coefficients that differ from those of `a` than from those of `b`. */
bool sqf_poly_is_nearer(const SqfPoly *self, const SqfPoly *a, const SqfPoly *b);

/* An array of SqfValue: what one may multiply it by to tidy it. That is 1, and what makes it monic,
 * clears its denominators, or takes out its common factor too; and what the lessons use. */
GPtrArray *sqf_poly_tidy_scales(const SqfPoly *self);
/* Adds the consumed value, which may be NULL, unless it is there. */
void sqf_scales_add(GPtrArray *scales, SqfValue *scale);
