/* Polynomials to factor, and FLINT's word on the result. */
#pragma once

#include "core/algebra/factoring/factoring.h"
#include "core/algebra/rational/oracle.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

typedef fmpz_poly_struct FlintIntPoly;
typedef fmpz_poly_factor_struct FlintFactors;
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FlintIntPoly, fmpz_poly_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FlintFactors, fmpz_poly_factor_clear)

SqfPoly *sample_read(const char *text);

/* Its roots are all sums of ± the square roots of the first `n_primes` primes. It is irreducible,
 * but modulo any prime its factors have degree 1 or 2. */
SqfPoly *sample_swinnerton_dyer(guint n_primes);

/* A primitive square-free product of random factors, of degree at least 2. */
SqfPoly *sample_random_squarefree(GRand *random, guint max_bits);

/* The square-free factorization, and then its split. */
SqfComponents *sample_factor(const SqfPoly *poly);

/* Of an array of SqfPoly that is not empty. */
SqfPoly *sample_product(const GPtrArray *polys);

/* Runs the tests that were added, and frees what FLINT keeps. */
int oracle_run_tests(void);

FlintIntPoly oracle_numerator(const SqfPoly *poly);
FlintFactors oracle_factor(const FlintIntPoly *poly);
void oracle_assert_irreducibles(const SqfComponents *ours, const FlintFactors *theirs);
