/* What a student can check by hand. */
#include "core/algebra/factoring/reasons.h"
#include "core/algebra/factoring/samples.h"
#include "support/support.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static void test_primitive(void)
{
    g_autoptr(SqfPoly) poly = sample_read("-4/3 x^2 + 2/5");
    g_autoptr(SqfPoly) primitive = sqf_poly_primitive(poly);
    assert_poly_is(primitive, "10*x^2 - 3");
}

static void assert_candidates(const char *text, guint most, const char *expected)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    g_autoptr(GPtrArray) candidates = sqf_root_candidates(poly, most);
    g_autoptr(GString) listed = g_string_new(candidates == NULL ? "none" : "");
    for (guint i = 0; candidates != NULL && i < candidates->len; i++) {
        g_autoptr(SqfPoly) constant = sqf_poly_monomial(candidates->pdata[i], 0);
        g_autofree char *plain = test_plain_poly(constant);
        g_string_append_printf(listed, i > 0 ? " %s" : "%s", plain);
    }
    g_assert_cmpstr(listed->str, ==, expected);
}

static void test_candidates(void)
{
    assert_candidates("x^3 + x - 12", 12, "1 -1 2 -2 3 -3 4 -4 6 -6 12 -12");
    assert_candidates("x^3 + x - 12", 11, "none");
    assert_candidates("x^3 + x/4 - 3/2", 99,
                      "1 -1 2 -2 3 -3 6 -6 1/2 -1/2 3/2 -3/2 1/4 -1/4 3/4 -3/4");
    assert_candidates("-6x^2 + 6x + 6", 2, "1 -1");
    assert_candidates("x^2 + 1000000007", 9, "1 -1 1000000007 -1000000007");
    assert_candidates("x^2 + 2^1000", 99, "none");
    assert_candidates("x^2 + 1000003 * 1000033", 99, "none");
}

static void assert_eisenstein(const char *text, guint32 prime, int shift)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    int found = 99;
    g_assert_cmpuint(sqf_eisenstein_prime(poly, &found), ==, prime);
    g_assert_cmpint(found, ==, shift);
}

static void test_eisenstein(void)
{
    assert_eisenstein("x^5 - 6x + 3", 3, 0);
    assert_eisenstein("x^3 + 5/2 x + 10", 5, 0);
    assert_eisenstein("x^3 + 12", 3, 0);
    assert_eisenstein("x^4 + 1", 2, 1);
    assert_eisenstein("x^4 - x^3 + x^2 - x + 1", 5, -1);
    assert_eisenstein("x^4 + 4", 0, 0);
    assert_eisenstein("x^2 + 2x", 0, 0);
}

static bool is_among(const SqfPoly *ours, const nmod_poly_factor_t theirs)
{
    g_auto(FlintIntPoly) copy = oracle_numerator(ours);
    g_auto(FlintIntPoly) other;
    fmpz_poly_init(&other);
    for (slong i = 0; i < theirs->num; i++) {
        fmpz_poly_set_nmod_poly_unsigned(&other, &theirs->p[i]);
        if (fmpz_poly_equal(&copy, &other))
            return true;
    }
    return false;
}

/* Returns whether the prime is good. */
static bool check_modulo(const SqfPoly *primitive, guint32 prime)
{
    g_auto(FlintIntPoly) copy = oracle_numerator(primitive);
    nmod_poly_t image;
    nmod_poly_init(image, prime);
    fmpz_poly_get_nmod_poly(image, &copy);
    const bool good = image->length == copy.length && nmod_poly_is_squarefree(image);
    g_autoptr(GPtrArray) ours = sqf_factors_modulo(primitive, prime);
    g_assert_true((ours != NULL) == good);
    if (ours != NULL) {
        nmod_poly_factor_t theirs;
        nmod_poly_factor_init(theirs);
        nmod_poly_factor(theirs, image);
        g_assert_cmpint(ours->len, ==, theirs->num);
        for (guint i = 0; i < ours->len; i++) {
            g_assert_true(is_among(ours->pdata[i], theirs));
            if (i > 0) {
                g_assert_false(sqf_poly_equal(ours->pdata[i - 1], ours->pdata[i]));
                g_assert_cmpuint(sqf_poly_degree(ours->pdata[i - 1]), <=,
                                 sqf_poly_degree(ours->pdata[i]));
            }
        }
        nmod_poly_factor_clear(theirs);
    }
    nmod_poly_clear(image);
    return good;
}

static void test_factors_modulo(void)
{
    static const guint32 primes[] = {2, 3, 5, 47, 65537, 1073741789};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (gsize k = 0; k < G_N_ELEMENTS(primes); k++) {
        guint n_good = 0;
        for (guint trial = 0; trial < 100; trial++) {
            g_autoptr(SqfPoly) poly = sample_random_squarefree(random, 100);
            n_good += check_modulo(poly, primes[k]);
        }
        g_assert_cmpuint(n_good, >, 5);
    }
    g_autoptr(SqfPoly) all_of_degree_8 = sample_read("x^256 - x");
    g_assert_true(check_modulo(all_of_degree_8, 2));
}

/* Too long for the Frobenius map to be kept as a matrix. */
static void test_high_degree_modulo(void)
{
    g_autoptr(SqfPoly) poly = sample_read("x^2187 - x");
    g_autoptr(GPtrArray) factors = sqf_factors_modulo(poly, 3);
    g_assert_cmpuint(factors->len, ==, 3 + (2187 - 3) / 7);
    for (guint i = 0; i < factors->len; i++)
        g_assert_cmpuint(sqf_poly_degree(factors->pdata[i]), ==, i < 3 ? 1 : 7);
}

static void assert_pattern_primes(const char *text, const char *expected)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    guint32 primes[SQF_MAX_PATTERN_PRIMES];
    const guint count = sqf_pattern_primes(poly, primes);
    g_autoptr(GString) listed = g_string_new("");
    for (guint i = 0; i < count; i++)
        g_string_append_printf(listed, i > 0 ? " %u" : "%u", primes[i]);
    g_assert_cmpstr(listed->str, ==, expected);
}

static void test_pattern_primes(void)
{
    assert_pattern_primes("x^4 + x + 1", "2");
    assert_pattern_primes("x^3 - 2", "7");
    assert_pattern_primes("x^4 + 8x + 12", "5 17"); /* its Galois group has no 4-cycle */
    assert_pattern_primes("x^4 + 1", "");
    assert_pattern_primes("x^5 + x + 1", "");
}

static void test_reasons_are_sound(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    guint n_proved = 0;
    for (guint trial = 0; trial < 300; trial++) {
        g_autoptr(SqfPoly) poly = sample_random_squarefree(random, 5);
        guint32 primes[SQF_MAX_PATTERN_PRIMES];
        int shift;
        if (sqf_pattern_primes(poly, primes) > 0 || sqf_eisenstein_prime(poly, &shift) != 0) {
            g_auto(FlintIntPoly) copy = oracle_numerator(poly);
            g_auto(FlintFactors) factors = oracle_factor(&copy);
            g_assert_cmpint(factors.num, ==, 1);
            n_proved++;
        }
    }
    g_assert_cmpuint(n_proved, >, 20);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reasons/primitive", test_primitive);
    g_test_add_func("/reasons/candidates", test_candidates);
    g_test_add_func("/reasons/eisenstein", test_eisenstein);
    g_test_add_func("/reasons/factors-modulo", test_factors_modulo);
    g_test_add_func("/reasons/high-degree-modulo", test_high_degree_modulo);
    g_test_add_func("/reasons/pattern-primes", test_pattern_primes);
    g_test_add_func("/reasons/are-sound", test_reasons_are_sound);
    return oracle_run_tests();
}
