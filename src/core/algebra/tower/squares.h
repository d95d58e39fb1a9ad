/* Integers modulo squares, without factoring them. None of them is zero. */
#pragma once

#include "core/shared.h"

#include <gmp.h>

/* An empty array that owns its integers, and a way to add a copy of one, which is lent out. */
GPtrArray *sqf_integer_array_new(void);
mpz_ptr sqf_integer_array_add(GPtrArray *array, mpz_srcptr integer);

/* Takes out of a positive integer the squares that are cheap to find: all, if it is below 2^48. */
void sqf_remove_squares(mpz_ptr integer);

/* Whether `integer` times some of `factors` is a square. Those are independent, and fewer than 32.
 * `subset` gets a bit for each that is needed. */
bool sqf_complete_square(mpz_srcptr integer, const mpz_srcptr *factors, guint n_factors,
                         guint32 *subset);
