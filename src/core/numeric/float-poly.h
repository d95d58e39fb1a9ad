/* A polynomial with its coefficients approximated, which knows how far off it may be. */
#pragma once

#include "core/numeric/embedding.h"

typedef struct SqfFloatPoly SqfFloatPoly;

/* Of `poly` divided by X^lowest. */
SqfFloatPoly *sqf_float_poly_new(const SqfPoly *poly, guint lowest, SqfEmbedding *embedding,
                                 gulong precision);
void sqf_float_poly_free(SqfFloatPoly *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfFloatPoly, sqf_float_poly_free)

/* `error` receives a bound on the distance from the exact polynomial's value. */
SqfWide sqf_float_poly_evaluate(const SqfFloatPoly *self, const SqfComplex *point, SqfWide *error);

/* Fills `guesses` with a different point for each root, of about the right size. `turn` rotates
 * them, in radians. */
void sqf_float_poly_guess_roots(const SqfFloatPoly *self, double turn, SqfWide *guesses);
