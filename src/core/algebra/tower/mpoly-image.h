/* A polynomial in the free variables modulo a prime: scratch space for putting in points. */
#pragma once

#include "core/algebra/modular/mod-poly.h"
#include "core/algebra/tower/mpoly.h"

typedef struct {
    SqfMonomial monomial;
    SqfResidue residue;
} SqfImageTerm;

/* A residue may be zero, and a monomial may come more than once. */
typedef struct {
    SqfImageTerm *terms;
    guint length;
} SqfMpolyImage;

/* `poly` is free of the root and the radicals. */
SqfMpolyImage sqf_mpoly_image_new(const SqfPrime *prime, const SqfMpoly *poly);
void sqf_mpoly_image_clear(SqfMpolyImage *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfMpolyImage, sqf_mpoly_image_clear)

/* A point for a variable that looks random, is another for each prime, and is not zero. */
SqfResidue sqf_image_point(const SqfPrime *prime, SqfVariable variable);
/* Fills in point^0 to point^degree. */
void sqf_image_powers(const SqfPrime *prime, SqfResidue point, guint degree, SqfResidue *powers);

/* Sets `value`, which has room for the terms of `self`, to that at the point with these powers.
 * It is shortest if no later variable is left. */
void sqf_mpoly_image_evaluate(const SqfPrime *prime, const SqfMpolyImage *self,
                              SqfVariable variable, const SqfResidue *powers, SqfMpolyImage *value);

/* Sets `poly` to it with 1 for every other variable. `degree` is at least that in `variable`. */
void sqf_mpoly_image_flatten(const SqfPrime *prime, const SqfMpolyImage *self, SqfVariable variable,
                             guint degree, SqfModPoly *poly);

/* In each variable at least the degree of the gcd of a and b, and nearly always just that. Neither
 * is zero, and both are free of the root and the radicals. */
SqfDegrees sqf_mpoly_bound_gcd(const SqfMpoly *a, const SqfMpoly *b);
