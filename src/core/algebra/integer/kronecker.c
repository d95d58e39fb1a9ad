#include "core/algebra/integer/kronecker.h"

#include <string.h>

G_STATIC_ASSERT(GMP_NAIL_BITS == 0);

/* Writes |integer| at bit `offset` of `limbs`, which are zero from there on. */
static void deposit(mp_limb_t *limbs, gsize offset, mpz_srcptr integer)
{
    mp_limb_t *place = limbs + offset / GMP_NUMB_BITS;
    const guint shift = offset % GMP_NUMB_BITS;
    const mp_size_t size = (mp_size_t) mpz_size(integer);
    for (mp_size_t i = 0; i < size; i++) {
        const mp_limb_t limb = mpz_getlimbn(integer, i);
        place[i] |= limb << shift;
        place[i + 1] = limb >> 1 >> (GMP_NUMB_BITS - 1 - shift);
    }
}

static void pack_terms_of_sign(mpz_ptr value, const SqfIntPoly *poly, gsize width, int sign)
{
    const gsize size = poly->length * width / GMP_NUMB_BITS + 2;
    mp_limb_t *limbs = mpz_limbs_write(value, (mp_size_t) size);
    memset(limbs, 0, size * sizeof(mp_limb_t));
    for (guint i = 0; i < poly->length; i++)
        if (mpz_sgn(poly->at[i]) == sign)
            deposit(limbs, i * width, poly->at[i]);
    mpz_limbs_finish(value, (mp_size_t) size);
}

void sqf_kronecker_pack(mpz_ptr value, const SqfIntPoly *poly, gsize width)
{
    SQF_LOCAL_INTEGER(negative);
    pack_terms_of_sign(value, poly, width, 1);
    pack_terms_of_sign(negative, poly, width, -1);
    mpz_sub(value, value, negative);
}

/* One limb's worth of |value|, from bit `offset`. */
static mp_limb_t limb_at(mpz_srcptr value, gsize offset)
{
    const mp_size_t index = (mp_size_t) (offset / GMP_NUMB_BITS);
    const guint shift = offset % GMP_NUMB_BITS;
    return mpz_getlimbn(value, index) >> shift | mpz_getlimbn(value, index + 1)
                                                     << 1 << (GMP_NUMB_BITS - 1 - shift);
}

/* A digit whose top bit is set stands for a negative one, and has borrowed 1 from the next. */
static bool read_digit(mpz_ptr digit, mpz_srcptr value, gsize offset, gsize width, bool borrowed)
{
    const bool negative = limb_at(value, offset + width - 1) & 1;
    const mp_limb_t flip = negative ? GMP_NUMB_MAX : 0;
    const gsize size = width / GMP_NUMB_BITS + 1;
    mp_limb_t *limbs = mpz_limbs_write(digit, (mp_size_t) size);
    for (gsize i = 0; i < size; i++)
        limbs[i] = limb_at(value, offset + i * GMP_NUMB_BITS) ^ flip;
    limbs[size - 1] &= ((mp_limb_t) 1 << width % GMP_NUMB_BITS) - 1;
    mpn_add_1(limbs, limbs, (mp_size_t) size, negative != borrowed);
    mpz_limbs_finish(digit,
                     negative != (mpz_sgn(value) < 0) ? -(mp_size_t) size : (mp_size_t) size);
    return negative;
}

SqfIntPoly *sqf_kronecker_unpack(mpz_srcptr value, gsize width)
{
    SqfIntPoly *poly = sqf_int_poly_new((guint) (sqf_integer_bits(value) / width + 2));
    bool borrowed = false;
    for (guint i = 0; i < poly->length; i++)
        borrowed = read_digit(poly->at[i], value, i * width, width, borrowed);
    sqf_int_poly_trim(poly);
    return poly;
}

bool sqf_kronecker_pays(SqfIntShape a, SqfIntShape b)
{
    if (MIN(a.n_terms, b.n_terms) < 4)
        return false;

    const double width = (double) sqf_int_product_bits(a, b) / GMP_NUMB_BITS;
    const double packing_cost = (a.length + b.length) * (2 * SQF_CALL_COST + 4 * width);
    return packing_cost + sqf_product_cost(a.length * width, b.length * width) <
           sqf_int_termwise_cost(a, b);
}
