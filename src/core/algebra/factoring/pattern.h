/* Factoring modulo a prime: first the degrees of the factors, and then, if wanted, the factors. */
#pragma once

#include "core/algebra/factoring/stage.h"
#include "core/algebra/modular/frobenius.h"

typedef struct {
    SqfPrime prime;
    guint n_factors;
    bool complete; /* false if the search ended first, and then of no use */

    /*< private >*/
    SqfModPoly monic;
    SqfFrobenius *frobenius;
    GArray *groups;
} SqfPattern;

/* `poly` is not constant. NULL if its degree drops, or a factor is repeated. */
SqfPattern *sqf_pattern_new(const SqfIntPoly *poly, guint32 p, SqfStage stage);
void sqf_pattern_free(SqfPattern *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPattern, sqf_pattern_free)

/* Sets bit d of `degrees`, and no other, if some of the factors have a product of degree d. */
void sqf_pattern_degrees(const SqfPattern *self, mpz_ptr degrees);

/* Whether such a set has no degree but 0 and that of the whole. */
static inline bool sqf_degrees_are_trivial(mpz_srcptr degrees)
{
    return mpz_popcount(degrees) == 2;
}

/* Monic SqfIntPolys with coefficients from 0, by degree and then by coefficients from the top.
 * NULL if the search ends first. */
GPtrArray *sqf_pattern_factors(const SqfPattern *self, SqfStage stage);
