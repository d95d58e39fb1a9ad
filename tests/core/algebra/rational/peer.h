/* The method by FLINT's best routines: the oracle of the tests and the peer of the benchmark. It
 * uses nothing of Squarefree. */
#pragma once

/* FLINT 3 declares its conversions from GMP only if that comes first. */
#include <gmp.h>

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

typedef struct {
    fmpq_poly_t f, gcd, f0, p, g, h, mf;
    fmpz_poly_factor_t factors; /* primitive, k ascending */
} Peer;

/* Sets f, which is `input` made monic. */
void peer_init(Peer *self, const fmpq_poly_t input);
void peer_clear(Peer *self);

/* Sets the other members. */
void peer_run_chain(Peer *self);

/* Sets the factors alone. */
void peer_run_squarefree(Peer *self);

/* After the chain: the characteristic polynomial of M_f(C). */
void peer_charpoly(fmpq_poly_t charpoly, const Peer *self);

/* P_k for the factor at `index`. */
void peer_monic_factor(fmpq_poly_t factor, const Peer *self, slong index);
