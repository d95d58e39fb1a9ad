/* From the factors of a primitive polynomial modulo a large number to its factors over Z. */
#pragma once

#include "core/algebra/factoring/stage.h"
#include "core/algebra/integer/int-poly.h"

typedef struct {
    GPtrArray *factors; /* of SqfIntPoly: primitive, with positive leading coefficients */
    GArray *owners;     /* of guint: for each modular factor, which of those it is part of */
    guint64 n_tried;
    bool complete; /* if not, the last factor may split further */
} SqfRecombination;

void sqf_recombination_clear(SqfRecombination *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfRecombination, sqf_recombination_clear)

/* The modulus must be at least 2 to this power. */
gsize sqf_recombination_bits(const SqfIntPoly *poly, guint n_factors);

/* `poly` as its only factor, of which `n_factors` modular ones are part. */
SqfRecombination sqf_recombination_whole(const SqfIntPoly *poly, guint n_factors, bool complete);

/* `lifted` are monic, and irreducible modulo the prime of which `modulus` is a power. Bit d of
 * `degrees` is set if a factor may have degree d. */
SqfRecombination sqf_recombine(const SqfIntPoly *poly, const GPtrArray *lifted, mpz_srcptr modulus,
                               mpz_srcptr degrees, SqfStage stage);
