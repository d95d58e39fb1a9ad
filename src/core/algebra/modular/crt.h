/* The Chinese remainder theorem, for many integers with one list of primes. */
#pragma once

#include "core/algebra/modular/prime.h"

typedef struct SqfCrt SqfCrt;

/* Borrows one or more distinct primes. If `scales` is not NULL, each residue that is combined will
 * first be multiplied by the entry for its prime. */
SqfCrt *sqf_crt_new(const SqfPrime *primes, guint n_primes, const SqfResidue *scales);
void sqf_crt_free(SqfCrt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfCrt, sqf_crt_free)

/* The integer nearest zero that is residues[i * stride] modulo the prime i. */
void sqf_crt_combine(const SqfCrt *self, mpz_ptr integer, const SqfResidue *residues, gsize stride);

/* Replaces `integer` with the one nearest zero in its class modulo `modulus`. */
void sqf_integer_center(mpz_ptr integer, mpz_srcptr modulus);
