/* Recovers a vector of integers, up to a factor, from its images modulo more and more primes.
 *
 * Nobody knows beforehand how many it will take: the bounds are far too high for most inputs. So a
 * lift guesses as soon as the images look settled, and its caller must verify each guess. A true
 * vector is sure to be guessed in the end, if every image is right. */
#pragma once

#include "core/algebra/modular/mod-poly.h"

typedef struct SqfLift SqfLift;

/* Guesses will be at least `room` bits shorter than the modulus. */
SqfLift *sqf_lift_new(guint length, gsize room);
void sqf_lift_free(SqfLift *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLift, sqf_lift_free)

/* Copies `length` residues, of which the last is not zero, for a new prime. */
void sqf_lift_add(SqfLift *self, const SqfPrime *prime, const SqfResidue *image);

/* NULL, or a vector that is congruent to some multiple of the true one modulo every prime so far.
 * Its last entry is not zero, and its entries are below M / 2^room for M the primes' product. */
SqfIntPoly *sqf_lift_guess(SqfLift *self);
