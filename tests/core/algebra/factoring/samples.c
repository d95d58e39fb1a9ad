#include "core/algebra/factoring/samples.h"

#include "core/algebra/factoring/reasons.h"
#include "core/algebra/rational/packed.h"
#include "core/algebra/tower/read-text.h"
#include "core/method/classical.h"

SqfPoly *sample_read(const char *text)
{
    g_autoptr(SqfReading) reading = read_text(text);
    return sqf_poly_ref(reading->poly);
}

SqfPoly *sample_swinnerton_dyer(guint n_primes)
{
    g_auto(FlintIntPoly) poly;
    fmpz_poly_init(&poly);
    fmpz_poly_swinnerton_dyer(&poly, n_primes);
    SqfIntPoly *copy = sqf_int_poly_new((guint) poly.length);
    for (guint i = 0; i < copy->length; i++)
        fmpz_get_mpz(copy->at[i], &poly.coeffs[i]);
    return sqf_packed_new_integral(copy);
}

SqfPoly *sample_random_squarefree(GRand *random, guint max_bits)
{
    for (;;) {
        g_autoptr(GPtrArray) factors = sqf_poly_array_new();
        for (guint left = 1 + oracle_random_size(random, 3); left > 0; left--) {
            const guint degree = 1 + oracle_random_size(random, 6);
            const guint bits = 1 + oracle_random_size(random, max_bits - 1);
            g_ptr_array_add(factors, oracle_random_poly(random, degree, bits));
        }
        g_autoptr(SqfPoly) product = sample_product(factors);
        g_auto(FlintPoly) copy = oracle_from_poly(product);
        if (sqf_poly_degree(product) >= 2 && fmpq_poly_is_squarefree(&copy))
            return sqf_poly_primitive(product);
    }
}

SqfComponents *sample_factor(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
    return sqf_components_split(squarefree);
}

SqfPoly *sample_product(const GPtrArray *polys)
{
    SqfPoly *product = sqf_poly_ref(polys->pdata[0]);
    for (guint i = 1; i < polys->len; i++)
        sqf_poly_replace(&product, sqf_poly_multiply(product, polys->pdata[i]));
    return product;
}

int oracle_run_tests(void)
{
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}

FlintIntPoly oracle_numerator(const SqfPoly *poly)
{
    g_auto(FlintPoly) copy = oracle_from_poly(poly);
    FlintIntPoly numerator;
    fmpz_poly_init(&numerator);
    fmpq_poly_get_numerator(&numerator, &copy);
    return numerator;
}

FlintFactors oracle_factor(const FlintIntPoly *poly)
{
    FlintFactors factors;
    fmpz_poly_factor_init(&factors);
    fmpz_poly_factor(&factors, poly);
    return factors;
}

void oracle_assert_irreducibles(const SqfComponents *ours, const FlintFactors *theirs)
{
    g_assert_cmpint(ours->count, ==, theirs->num);
    for (slong k = 0; k < theirs->num; k++) {
        g_auto(FlintPoly) expected = oracle_zero();
        fmpq_poly_set_fmpz_poly(&expected, &theirs->p[k]);
        fmpq_poly_make_monic(&expected, &expected);
        guint n_matches = 0;
        for (guint i = 0; i < ours->count; i++) {
            const SqfComponent *factor = &ours->at[i];
            g_auto(FlintPoly) copy = oracle_from_poly(factor->poly);
            n_matches += fmpq_poly_equal(&copy, &expected) && !factor->unproved &&
                         (slong) factor->multiplicity == theirs->exp[k] &&
                         factor->exponent == factor->multiplicity;
        }
        g_assert_cmpuint(n_matches, ==, 1);
    }
}
