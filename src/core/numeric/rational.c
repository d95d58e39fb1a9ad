#include "core/numeric/rational.h"

#include "core/algebra/integer/integer.h"
#include "core/guard.h"
#include "core/numeric/roots.h"

/* `monic` over Q, or NULL. The common denominator is multiplied into `denominator`. */
static SqfPoly *over_rationals(const SqfPoly *monic, mpz_ptr denominator)
{
    g_autoptr(GPtrArray) coefficients = sqf_value_array_new();
    SQF_LOCAL_RATIONAL(rational);
    while (coefficients->len < sqf_poly_length(monic) &&
           sqf_value_to_rational(sqf_poly_coefficient(monic, coefficients->len), rational)) {
        mpz_lcm(denominator, denominator, mpq_denref(rational));
        g_ptr_array_add(coefficients, sqf_value_from_rational(sqf_field_rationals(), rational));
    }
    if (coefficients->len < sqf_poly_length(monic))
        return NULL;
    return sqf_poly_new(sqf_field_rationals(), g_steal_pointer(&coefficients));
}

static SqfValue *nearest_fraction(mpf_srcptr value, mpz_srcptr denominator)
{
    SQF_LOCAL_RATIONAL(fraction);
    mpq_set_f(fraction, value);
    mpz_ptr above = mpq_numref(fraction);
    mpz_ptr below = mpq_denref(fraction);
    mpz_mul(above, above, denominator);
    mpz_mul_2exp(above, above, 1);
    mpz_add(above, above, below);
    mpz_mul_2exp(below, below, 1);
    mpz_fdiv_q(above, above, below);
    mpz_set(below, denominator);
    mpq_canonicalize(fraction);
    return sqf_value_from_rational(sqf_field_rationals(), fraction);
}

/* The real roots, to well within 1/denominator, or NULL if there are others. */
static SqfRoots *find_real_roots(const SqfPoly *monic, mpz_srcptr denominator)
{
    g_autoptr(SqfRoots) rough = sqf_roots_of_squarefree(monic, 0);
    if (sqf_halted() || rough->n_real < rough->count)
        return NULL;
    double gap_bits = 0;
    for (guint i = 0; i < rough->count; i++)
        gap_bits = fmax(gap_bits, sqf_wide_log2(rough->at[i].gap));
    return sqf_roots_of_squarefree(monic, (gulong) gap_bits + mpz_sizeinbase(denominator, 2) + 8);
}

/* The denominator of a rational root divides the common denominator of the coefficients. */
static GPtrArray *split(const SqfPoly *monic, mpz_srcptr denominator, const SqfField *field)
{
    g_autoptr(SqfRoots) roots = find_real_roots(monic, denominator);
    if (roots == NULL)
        return NULL;
    g_autoptr(GPtrArray) values = sqf_value_array_new();
    for (guint i = 0; i < roots->count; i++) {
        g_autoptr(SqfValue) root = nearest_fraction(roots->at[i].value.re, denominator);
        g_autoptr(SqfValue) rest = sqf_poly_evaluate(monic, root);
        g_ptr_array_add(values, sqf_value_embed(field, root));
        /* An irrational root may round to its rational neighbour. */
        const bool is_repeat = i > 0 && sqf_value_equal(values->pdata[i - 1], values->pdata[i]);
        if (sqf_halted() || is_repeat || !sqf_value_is_zero(rest))
            return NULL;
    }
    return g_steal_pointer(&values);
}

GPtrArray *sqf_rational_roots(const SqfPoly *squarefree)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SQF_LOCAL_INTEGER(denominator);
    mpz_set_ui(denominator, 1);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(squarefree);
    g_autoptr(SqfPoly) rational = over_rationals(monic, denominator);
    g_autoptr(GPtrArray) roots =
        rational != NULL ? split(rational, denominator, sqf_poly_field(squarefree)) : NULL;
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&roots) : NULL;
}
