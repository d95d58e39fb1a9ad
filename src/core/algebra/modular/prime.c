#include "core/algebra/modular/prime.h"

#define N_REMEMBERED 4096

/* Up to this many limbs, Horner's rule is done before GMP has prepared its divisor. */
#define SHORT_INTEGER 3

static SqfPrime modulo(guint32 odd)
{
    /* Newton's iteration doubles the bits that are right, from the 3 of odd^2 = 1 mod 8. */
    guint32 inverse = odd;
    for (guint i = 0; i < 4; i++)
        inverse *= 2 - odd * inverse;
    const SqfResidue one = -odd % odd;
    return (SqfPrime){odd, -inverse, one, (SqfResidue) ((guint64) one * one % odd), 0};
}

SqfPrime sqf_prime_new(guint32 p)
{
    /* With this for -1/p, reducing a word leaves its lowest bit. */
    return p == 2 ? (SqfPrime){2, 1U << 31, 1, 1, 0} : modulo(p);
}

static bool has_divisor(guint32 number)
{
    for (guint32 divisor = 2; divisor * divisor <= number; divisor++)
        if (number % divisor == 0)
            return true;
    return false;
}

guint32 sqf_prime_after(guint32 number)
{
    guint32 p = MAX(number + 1, 2);
    while (has_divisor(p))
        p++;
    return p;
}

static bool is_strong_probable_prime(const SqfPrime *n, guint32 base)
{
    const int twos = __builtin_ctz(n->p - 1);
    SqfResidue x = sqf_mod_power(n, sqf_mod_from_word(n, base), (n->p - 1) >> twos);
    if (x == n->one)
        return true;
    for (int i = 0; i < twos; i++, x = sqf_mod_multiply(n, x, x))
        if (x == n->p - n->one)
            return true;
    return false;
}

/* Jaeschke's theorem: no composite below 4,759,123,141 passes for the bases 2, 7 and 61. */
static bool is_prime(guint32 odd)
{
    if (odd % 3 == 0 || odd % 5 == 0 || odd % 7 == 0 || odd % 11 == 0 || odd % 13 == 0)
        return false;
    const SqfPrime n = modulo(odd);
    return is_strong_probable_prime(&n, 2) && is_strong_probable_prime(&n, 7) &&
           is_strong_probable_prime(&n, 61);
}

static guint32 prime_below(guint32 odd)
{
    do
        odd -= 2;
    while (!is_prime(odd));
    return odd;
}

void sqf_prime_advance(SqfPrime *self)
{
    /* Threads that race to fill an entry write the same number. */
    static gint remembered[N_REMEMBERED];
    const guint index = self->n_given;
    guint32 p = index < N_REMEMBERED ? (guint32) g_atomic_int_get(&remembered[index]) : 0;
    if (p == 0) {
        p = prime_below(index == 0 ? (1U << SQF_PRIME_BITS) + 1 : self->p);
        if (index < N_REMEMBERED)
            g_atomic_int_set(&remembered[index], (gint) p);
    }
    *self = modulo(p);
    self->n_given = index + 1;
}

void sqf_prime_advance_avoiding(SqfPrime *self, mpz_srcptr a, mpz_srcptr b)
{
    do
        sqf_prime_advance(self);
    while (sqf_mod_from_integer(self, a) == 0 || sqf_mod_from_integer(self, b) == 0);
}

static SqfResidue reduce_magnitude(const SqfPrime *prime, mpz_srcptr integer)
{
    if (mpz_size(integer) > SHORT_INTEGER || prime->p == 2)
        return sqf_mod_from_word(prime, (guint32) mpz_tdiv_ui(integer, prime->p));

    SqfResidue sum = 0;
    for (mp_size_t i = (mp_size_t) mpz_size(integer); i-- > 0;) {
        for (int shift = GMP_NUMB_BITS - 32; shift >= 0; shift -= 32) {
            const guint32 word = (guint32) (mpz_getlimbn(integer, i) >> shift);
            sum = sqf_mod_add(prime, sqf_mod_multiply(prime, sum, prime->radix),
                              sqf_mod_from_word(prime, word));
        }
    }
    return sum;
}

SqfResidue sqf_mod_from_integer(const SqfPrime *prime, mpz_srcptr integer)
{
    const SqfResidue magnitude = reduce_magnitude(prime, integer);
    return mpz_sgn(integer) < 0 ? sqf_mod_negate(prime, magnitude) : magnitude;
}

SqfResidue sqf_mod_power(const SqfPrime *prime, SqfResidue base, guint32 exponent)
{
    SqfResidue power = prime->one;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1)
            power = sqf_mod_multiply(prime, power, base);
        base = sqf_mod_multiply(prime, base, base);
    }
    return power;
}

SqfResidue sqf_mod_invert(const SqfPrime *prime, SqfResidue nonzero)
{
    return nonzero == prime->one ? nonzero : sqf_mod_power(prime, nonzero, prime->p - 2);
}
