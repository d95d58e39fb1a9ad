/* Arithmetic modulo a prime below 2^30, which leaves room to add three products before reducing. */
#pragma once

#include "core/algebra/integer/integer.h"

#define SQF_PRIME_BITS 30

/* In Montgomery's form: x is held as x 2^32 mod p, from 0 to p - 1. Zero is 0. */
typedef guint32 SqfResidue;

typedef struct {
    guint32 p;
    guint32 minus_inverse; /* -1/p mod 2^32 */
    SqfResidue one;
    SqfResidue radix; /* 2^32 */
    guint n_given;    /* by sqf_prime_advance() */
} SqfPrime;

/* For any prime below 2^30. Modulo 2, which has no Montgomery form, x is held as itself. */
SqfPrime sqf_prime_new(guint32 p);
/* The least prime above `number`. */
guint32 sqf_prime_after(guint32 number);

/* Moves to the next prime down. From `{0}` that is the largest. */
void sqf_prime_advance(SqfPrime *self);
/* The same, passing over the primes that divide `a` or `b`, neither of which is zero. */
void sqf_prime_advance_avoiding(SqfPrime *self, mpz_srcptr a, mpz_srcptr b);

/* x / 2^32 mod p, for x below p 2^32. */
static inline guint32 sqf_mod_reduce(const SqfPrime *prime, guint64 x)
{
    const guint32 multiple = (guint32) x * prime->minus_inverse;
    const guint32 sum = (guint32) ((x + (guint64) multiple * prime->p) >> 32);
    return MIN(sum, sum - prime->p);
}

static inline SqfResidue sqf_mod_multiply(const SqfPrime *prime, SqfResidue a, SqfResidue b)
{
    return sqf_mod_reduce(prime, (guint64) a * b);
}

static inline SqfResidue sqf_mod_add(const SqfPrime *prime, SqfResidue a, SqfResidue b)
{
    return MIN(a + b, a + b - prime->p);
}

static inline SqfResidue sqf_mod_subtract(const SqfPrime *prime, SqfResidue a, SqfResidue b)
{
    return MIN(a - b, a - b + prime->p);
}

static inline SqfResidue sqf_mod_negate(const SqfPrime *prime, SqfResidue a)
{
    return sqf_mod_subtract(prime, 0, a);
}

static inline SqfResidue sqf_mod_from_word(const SqfPrime *prime, guint32 word)
{
    return sqf_mod_multiply(prime, word, prime->radix);
}

static inline guint32 sqf_mod_to_word(const SqfPrime *prime, SqfResidue a)
{
    return sqf_mod_reduce(prime, a);
}

SqfResidue sqf_mod_from_integer(const SqfPrime *prime, mpz_srcptr integer);
SqfResidue sqf_mod_power(const SqfPrime *prime, SqfResidue base, guint32 exponent);
SqfResidue sqf_mod_invert(const SqfPrime *prime, SqfResidue nonzero);
