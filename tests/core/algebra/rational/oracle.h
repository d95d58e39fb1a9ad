/* Squarefree's values beside FLINT's. */
#pragma once

#include "core/algebra/rational/peer.h"
#include "core/method/solve.h"

typedef fmpq_poly_struct FlintPoly;
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FlintPoly, fmpq_poly_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Peer, peer_clear)

FlintPoly oracle_zero(void);
FlintPoly oracle_from_poly(const SqfPoly *poly);

/* Each checks the packed form, which must be canonical, and every coefficient. */
void oracle_assert_poly(const SqfPoly *ours, const FlintPoly *theirs);
void oracle_assert_factors(const SqfComponents *ours, const Peer *peer);
void oracle_assert_chain(const SqfSolution *ours, const Peer *peer);

/* Runs the whole method on both sides, and compares. */
void oracle_check_method(const SqfPoly *input);

/* Of exactly this degree, with numerators of up to `bits` bits that have long runs of equal bits.
 * It may be sparse, have fractions, or have a content. */
SqfPoly *oracle_random_poly(GRand *random, guint degree, guint bits);

/* From 0 to `most`, with small numbers the likelier. */
guint oracle_random_size(GRand *random, guint most);
