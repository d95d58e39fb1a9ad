#include "core/algebra/factoring/traces.h"

/* So few factors have too few subsets to be worth a larger modulus. */
#define FEW_FACTORS 6
#define MAX_SHARPNESS_BITS 40

gsize sqf_norm_bits(const SqfIntPoly *f)
{
    SQF_LOCAL_INTEGER(square);
    for (guint i = 0; i < f->length; i++)
        mpz_addmul(square, f->at[i], f->at[i]);
    return (sqf_integer_bits(square) + 1) / 2;
}

static gsize trace_bits(const SqfIntPoly *f)
{
    return sqf_norm_bits(f) + (gsize) 3 * g_bit_storage(f->length - 1);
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

/* With f = a X^n + b X^(n-1) + c X^(n-2) + ..., and s_k the sum of the k-th powers of the roots of
 * g, the two coefficients are a s_1 + b s_0 and a s_2 + b s_1 + c s_0. */
guint64 sqf_trace(const SqfIntPoly *f, const SqfIntPoly *monic, mpz_srcptr modulus)
{
    const guint n = f->length - 1;
    const guint degree = monic->length - 1;
    SQF_LOCAL_INTEGER(s1);
    SQF_LOCAL_INTEGER(trace);
    mpz_neg(s1, monic->at[degree - 1]);
    mpz_mul(trace, s1, s1);
    if (degree > 1)
        mpz_submul_ui(trace, monic->at[degree - 2], 2);

    mpz_add(trace, trace, s1);
    mpz_mul(trace, trace, f->at[n]);
    mpz_addmul(trace, f->at[n - 1], s1);
    mpz_addmul_ui(trace, f->at[n - 1], degree);
    mpz_addmul_ui(trace, f->at[n - 2], degree);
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
