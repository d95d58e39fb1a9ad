#include "core/algebra/factoring/traces.h"

#include "core/algebra/integer/residues.h"

/* So few factors have too few subsets to be worth a larger modulus. */
#define FEW_FACTORS 6
#define MAX_SUMMED 64
#define MAX_SHARPNESS_BITS 40

gsize sqf_norm_bits(const SqfIntPoly *f)
{
    SQF_LOCAL_INTEGER(square);
    for (guint i = 0; i < f->length; i++)
        mpz_addmul(square, f->at[i], f->at[i]);
    return (sqf_integer_bits(square) + 1) / 2;
}

/* How many coefficients are summed. The first ones may all be 0 for a sparse polynomial, and this
 * many need fewer bits than the factors do. */
static guint n_summed(const SqfIntPoly *f)
{
    return MIN(3 + f->length / 16, MIN(f->length - 1, MAX_SUMMED));
}

/* There are at most n roots, and the sum of C(n - 1, j) for j <= k is at most C(n - 1 + k, k). */
static gsize trace_bits(const SqfIntPoly *f)
{
    const guint n = f->length - 1;
    const guint k = n_summed(f) - 1;
    SQF_LOCAL_INTEGER(binomials);
    mpz_bin_uiui(binomials, n - 1 + k, k);
    return g_bit_storage(n) + sqf_integer_bits(binomials) + sqf_norm_bits(f);
}

gsize sqf_trace_test_bits(const SqfIntPoly *f, guint n_factors)
{
    return n_factors <= FEW_FACTORS ? 0 : trace_bits(f) + MIN(n_factors, MAX_SHARPNESS_BITS);
}

/* 2^64 residue / modulus, rounded down, for a residue from 0. */
static guint64 as_fraction(mpz_srcptr residue, mpz_srcptr modulus)
{
    SQF_LOCAL_INTEGER(scaled);
    mpz_mul_2exp(scaled, residue, 64);
    mpz_fdiv_q(scaled, scaled, modulus);
    guint64 fraction = 0;
    mpz_export(&fraction, NULL, 1, sizeof fraction, 0, 0, scaled);
    return fraction;
}

guint64 sqf_trace(const SqfIntPoly *f, const SqfIntPoly *monic, mpz_srcptr modulus)
{
    /* The first coefficients of the quotient depend on those of f alone. */
    g_autoptr(SqfIntPoly) top = sqf_int_poly_new(n_summed(f) + 1);
    for (guint i = 0; i < top->length; i++)
        mpz_set(top->at[i], f->at[f->length - top->length + i]);
    g_autoptr(SqfIntPoly) derivative = sqf_int_poly_derivative(monic);
    g_autoptr(SqfIntPoly) quotient = NULL;
    sqf_int_poly_free(sqf_int_poly_divide_modulo(sqf_int_poly_multiply(top, derivative), monic,
                                                 modulus, &quotient));

    SQF_LOCAL_INTEGER(trace);
    for (guint i = 0; i < quotient->length; i++)
        mpz_add(trace, trace, quotient->at[i]);
    mpz_mod(trace, trace, modulus);
    return as_fraction(trace, modulus);
}

guint64 sqf_trace_tolerance(const SqfIntPoly *f, mpz_srcptr modulus)
{
    const gsize bits = trace_bits(f);
    if (bits + 2 >= sqf_integer_bits(modulus))
        return G_MAXUINT64 / 2;

    /* Rounding loses less than a unit for each factor, and one for the bound. */
    SQF_LOCAL_INTEGER(bound);
    mpz_setbit(bound, bits);
    return as_fraction(bound, modulus) + f->length;
}
