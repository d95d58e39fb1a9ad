/* Division of integer polynomials. */
#include "core/algebra/integer/kronecker.h"
#include "core/guard.h"

/* GMP's division cannot be cancelled, so it is given no more limbs than it does in seconds. Term by
 * term, that many would take minutes. */
#define MAX_KRONECKER_LIMBS (1 << 22)

/* Long division in place: each round leaves the quotient's new term where it cancels one of `row`.
 * Does the last `n_rounds` rounds, or stops before one whose term would be a fraction or have over
 * `max_bits` bits. Returns how many are left. */
static guint divide_in_place(SqfIntPoly *row, const SqfIntPoly *b, guint n_rounds, gsize max_bits)
{
    const guint degree = b->length - 1;
    SQF_LOCAL_INTEGER(term);
    SQF_LOCAL_INTEGER(remainder);
    for (; n_rounds > 0 && !sqf_halted(); n_rounds--) {
        mpz_t *window = &row->at[n_rounds - 1];
        if (mpz_sgn(window[degree]) == 0)
            continue;
        if (!sqf_integer_is_one(b->at[degree])) {
            mpz_tdiv_qr(term, remainder, window[degree], b->at[degree]);
            if (mpz_sgn(remainder) != 0)
                break;
            mpz_swap(window[degree], term);
        }
        if (sqf_integer_bits(window[degree]) > max_bits)
            break;
        for (guint i = 0; i < degree && !sqf_halted(); i++)
            if (mpz_sgn(b->at[i]) != 0)
                mpz_submul(window[i], window[degree], b->at[i]);
    }
    return n_rounds;
}

SqfIntPoly *sqf_int_poly_pseudo_divide(const SqfIntPoly *a, const SqfIntPoly *b, mpz_ptr scale)
{
    SqfIntPoly *row = sqf_int_poly_copy(a);
    const guint left = divide_in_place(row, b, a->length - b->length + 1, G_MAXSIZE);
    mpz_pow_ui(scale, sqf_int_poly_leading(b), sqf_halted() ? 0 : left);
    sqf_int_poly_scale(row, scale);
    divide_in_place(row, b, left, G_MAXSIZE);
    return row;
}

static SqfIntPoly *divide_by_terms(const SqfIntPoly *a, const SqfIntPoly *b, SqfIntShape a_shape)
{
    /* Mignotte's bound: a factor of degree d has coefficients of at most 2^d times a's 2-norm. */
    const guint n_rounds = a->length - b->length + 1;
    const gsize max_bits = n_rounds + a_shape.bits + g_bit_storage(a->length);

    g_autoptr(SqfIntPoly) row = sqf_int_poly_copy(a);
    if (divide_in_place(row, b, n_rounds, max_bits) > 0)
        return NULL;
    for (guint i = 0; i + 1 < b->length; i++)
        if (mpz_sgn(row->at[i]) != 0)
            return NULL;
    return sqf_int_poly_extract(row, b->length - 1, row->length);
}

/* If b divides a, then b(2^w) divides a(2^w). Conversely, once the quotient's digits q are so small
 * that q b fits the width, q b and a are the same digits of one number. False if undecided. */
static bool divide_by_kronecker(const SqfIntPoly *a, const SqfIntPoly *b, SqfIntShape b_shape,
                                gsize width, SqfIntPoly **quotient)
{
    SQF_LOCAL_INTEGER(a_value);
    SQF_LOCAL_INTEGER(b_value);
    SQF_LOCAL_INTEGER(remainder);
    sqf_kronecker_pack(a_value, a, width);
    sqf_kronecker_pack(b_value, b, width);
    mpz_tdiv_qr(a_value, remainder, a_value, b_value);
    if (mpz_sgn(remainder) != 0)
        return true;

    g_autoptr(SqfIntPoly) digits = sqf_kronecker_unpack(a_value, width);
    if (sqf_int_product_bits(sqf_int_poly_shape(digits), b_shape) >= width)
        return false;
    *quotient = g_steal_pointer(&digits);
    return true;
}

static SqfIntShape guess_quotient(SqfIntShape a, SqfIntShape b)
{
    const guint length = a.length - b.length + 1;
    const gsize bits = MAX(a.bits, b.bits) - b.bits + 4;
    return (SqfIntShape){length, length, bits, length * (bits / GMP_NUMB_BITS + 1)};
}

SqfIntPoly *sqf_int_poly_divide_exactly(const SqfIntPoly *a, const SqfIntPoly *b)
{
    if (a->length < b->length)
        return a->length == 0 ? sqf_int_poly_new(0) : NULL;

    const SqfIntShape a_shape = sqf_int_poly_shape(a);
    const SqfIntShape b_shape = sqf_int_poly_shape(b);
    SqfIntShape guess = guess_quotient(a_shape, b_shape);
    for (; sqf_kronecker_pays(guess, b_shape) && !sqf_halted(); guess.bits *= 2) {
        const gsize width = sqf_int_product_bits(guess, b_shape) + 1;
        if (width / GMP_NUMB_BITS * a->length > MAX_KRONECKER_LIMBS)
            break;
        SqfIntPoly *quotient = NULL;
        if (divide_by_kronecker(a, b, b_shape, width, &quotient))
            return quotient;
    }
    return divide_by_terms(a, b, a_shape);
}
