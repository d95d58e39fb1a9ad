/* GMP's integers as local variables that clear themselves. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

static inline void sqf_integer_clear(mpz_t *integer)
{
    mpz_clear(*integer);
}

/* Declares `name` as zero. */
#define SQF_LOCAL_INTEGER(name)                                                                    \
    __attribute__((cleanup(sqf_integer_clear))) mpz_t name;                                        \
    mpz_init(name)

static inline bool sqf_integer_is_one(mpz_srcptr integer)
{
    return mpz_size(integer) == 1 && mpz_sgn(integer) > 0 && mpz_getlimbn(integer, 0) == 1;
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
