/* GMP's numbers as local variables that clear themselves. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <math.h>
#include <stdbool.h>

/* What any call to GMP costs, in products of two limbs. */
#define SQF_CALL_COST 16.0

static inline void sqf_integer_clear(mpz_t *integer)
{
    mpz_clear(*integer);
}

/* Declares `name` as zero. */
#define SQF_LOCAL_INTEGER(name)                                                                    \
    __attribute__((cleanup(sqf_integer_clear))) mpz_t name;                                        \
    mpz_init(name)

static inline void sqf_rational_clear(mpq_t *rational)
{
    mpq_clear(*rational);
}

#define SQF_LOCAL_RATIONAL(name)                                                                   \
    __attribute__((cleanup(sqf_rational_clear))) mpq_t name;                                       \
    mpq_init(name)

static inline bool sqf_integer_is_one(mpz_srcptr integer)
{
    return mpz_size(integer) == 1 && mpz_sgn(integer) > 0 && mpz_getlimbn(integer, 0) == 1;
}

/* In products of two limbs, over GMP's schoolbook, Toom and FFT ranges. Such costs are rough, and
 * decide speed only, never a result. */
static inline double sqf_product_cost(double a_limbs, double b_limbs)
{
    const double shorter = MIN(a_limbs, b_limbs);
    return SQF_CALL_COST + MAX(a_limbs, b_limbs) * MIN(shorter, MIN(5 * sqrt(shorter), 500));
}

/* The least b with |integer| < 2^b. */
static inline gsize sqf_integer_bits(mpz_srcptr integer)
{
    const gsize size = mpz_size(integer);
    if (size == 0)
        return 0;
    const mp_limb_t top = mpz_getlimbn(integer, (mp_size_t) size - 1);
    return (size - 1) * GMP_NUMB_BITS + (gsize) (64 - __builtin_clzll(top));
}
