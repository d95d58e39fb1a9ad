/* Powers of integer polynomials. */
#include "core/algebra/integer/int-poly.h"
#include "core/guard.h"

/* Past this many limbs in the base, the FFT behind repeated squaring wins at any exponent. */
#define MAX_RECURRENCE_LIMBS 256

/* J. C. P. Miller's recurrence. B = A^e satisfies A B' = e A' B, that is
 * k a_0 b_k = the sum over i >= 1 of (i (e + 1) - k) a_i b_(k-i), once X is divided out of A. */
static SqfIntPoly *power_by_recurrence(const SqfIntPoly *base, guint exponent)
{
    guint lowest = 0;
    while (mpz_sgn(base->at[lowest]) == 0)
        lowest++;
    const guint degree = base->length - 1 - lowest;
    g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 1; i <= degree; i++)
        if (mpz_sgn(base->at[lowest + i]) != 0)
            g_array_append_val(terms, i);

    SqfIntPoly *power = sqf_int_poly_new((base->length - 1) * exponent + 1);
    mpz_t *b = &power->at[(gsize) lowest * exponent];
    mpz_pow_ui(b[0], base->at[lowest], exponent);
    SQF_LOCAL_INTEGER(factor);
    for (guint k = 1; k <= degree * exponent && !sqf_halted(); k++) {
        for (guint t = 0; t < terms->len && g_array_index(terms, guint, t) <= k; t++) {
            const guint i = g_array_index(terms, guint, t);
            mpz_mul_si(factor, base->at[lowest + i], (long) i * ((long) exponent + 1) - (long) k);
            mpz_addmul(b[k], factor, b[k - i]);
        }
        mpz_mul_ui(factor, base->at[lowest], k);
        mpz_divexact(b[k], b[k], factor);
    }
    sqf_int_poly_trim(power);
    return power;
}

static SqfIntPoly *power_by_squaring(const SqfIntPoly *base, guint exponent)
{
    if (exponent == 1)
        return sqf_int_poly_copy(base);

    g_autoptr(SqfIntPoly) root = power_by_squaring(base, exponent / 2);
    g_autoptr(SqfIntPoly) square = sqf_int_poly_multiply(root, root);
    return exponent % 2 == 0 ? g_steal_pointer(&square) : sqf_int_poly_multiply(square, base);
}

SqfIntPoly *sqf_int_poly_power(const SqfIntPoly *self, guint exponent)
{
    if (exponent == 0) {
        SqfIntPoly *one = sqf_int_poly_new(1);
        mpz_set_ui(one->at[0], 1);
        return one;
    }

    const SqfIntShape shape = sqf_int_poly_shape(self);
    const bool short_base = shape.n_terms > 0 && shape.limbs <= MIN(exponent, MAX_RECURRENCE_LIMBS);
    return short_base || shape.n_terms == 1 ? power_by_recurrence(self, exponent)
                                            : power_by_squaring(self, exponent);
}
