/* A test of a set of modular factors that costs one addition.
 *
 * If g divides f, then f g'/g has integer coefficients. It is the sum of f / (X - r) over the roots
 * r of g, so it adds when factors multiply. Call the sum of its first few coefficients the trace of
 * g. By Mahler's bound, the j-th of f / (X - r) is at most C(n - 1, j) times the norm of f. So the
 * trace is small beside a large modulus, which that of a false factor seldom is. */
#pragma once

#include "core/algebra/integer/int-poly.h"

/* The Euclidean norm is below 2 to this power. */
gsize sqf_norm_bits(const SqfIntPoly *f);

/* How many bits a modulus should have for the test to be sharp. It is sound with any. */
gsize sqf_trace_test_bits(const SqfIntPoly *f, guint n_factors);

/* In units of modulus / 2^64, so that sums wrap as residues do. */
guint64 sqf_trace(const SqfIntPoly *f, const SqfIntPoly *monic, mpz_srcptr modulus);
guint64 sqf_trace_tolerance(const SqfIntPoly *f, mpz_srcptr modulus);

/* True of the sum over the modular factors of any true factor. */
static inline bool sqf_trace_is_small(guint64 sum, guint64 tolerance)
{
    return (sum + tolerance) / 2 <= tolerance;
}
