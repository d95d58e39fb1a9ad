/* The working that is kept for a lesson says what its header promises. */
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/reasons.h"
#include "core/algebra/factoring/samples.h"
#include "core/algebra/factoring/translate.h"
#include "core/algebra/rational/packed.h"
#include "core/guard.h"
#include "support/support.h"

/* That `poly` is its leading coefficient times the product of `monics`. */
static void assert_congruent(const SqfPoly *poly, const GPtrArray *monics, mpz_srcptr modulus)
{
    g_autoptr(SqfPoly) product = sample_product(monics);
    g_autoptr(SqfPoly) scaled = sqf_poly_scale(product, sqf_poly_leading(poly));
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(poly, scaled);
    g_assert_true(sqf_value_is_one(sqf_poly_leading(product)));
    g_assert_true(sqf_integer_is_one(sqf_packed_denominator(difference)));
    for (guint i = 0; i < sqf_poly_length(difference); i++)
        g_assert_true(mpz_divisible_p(sqf_packed_numerator(difference)->at[i], modulus));
}

static void assert_centred(const SqfPoly *poly, mpz_srcptr modulus)
{
    SQF_LOCAL_INTEGER(twice);
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        mpz_mul_2exp(twice, sqf_packed_numerator(poly)->at[i], 1);
        g_assert_cmpint(mpz_cmpabs(twice, modulus), <=, 0);
    }
}

static void check_lifted(const SqfLiftingRecord *record)
{
    SQF_LOCAL_INTEGER(prime);
    SQF_LOCAL_INTEGER(modulus);
    mpz_set_ui(prime, record->prime);
    mpz_pow_ui(modulus, prime, MAX(record->exponent, 1));
    for (guint i = 0; i < record->lifted->len && record->exponent > 0; i++) {
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, record->modular->pdata[i]);
        assert_congruent(record->lifted->pdata[i], alone, prime);
        assert_centred(record->lifted->pdata[i], modulus);
    }
    for (guint k = 0; k < record->factors->len; k++) {
        g_autoptr(GPtrArray) owned = g_ptr_array_new();
        for (guint i = 0; i < record->owners->len; i++)
            if (g_array_index(record->owners, guint, i) == k)
                g_ptr_array_add(owned, record->lifted->pdata[i]);
        g_assert_cmpuint(owned->len, >, 0);
        assert_congruent(record->factors->pdata[k], owned, modulus);
    }
}

static void test_lifting(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (guint trial = 0; trial < 300; trial++) {
        g_autoptr(SqfPoly) primitive = sample_random_squarefree(random, 80);
        g_autoptr(SqfPoly) monic = sqf_poly_monic(primitive);
        g_autoptr(SqfLiftingRecord) record = sqf_lifting_record_new(monic);
        g_autoptr(SqfPoly) product = sample_product(record->factors);
        g_assert_true(record->complete);
        assert_polys_equal(record->primitive, primitive);
        assert_polys_equal(product, primitive);

        g_auto(FlintIntPoly) copy = oracle_numerator(primitive);
        g_auto(FlintFactors) theirs = oracle_factor(&copy);
        g_autoptr(GPtrArray) modular = sqf_factors_modulo(primitive, record->prime);
        g_assert_cmpint(record->factors->len, ==, theirs.num);
        g_assert_cmpuint(record->modular->len, ==, modular->len);
        g_assert_cmpuint(record->lifted->len, ==, modular->len);
        g_assert_cmpuint(record->owners->len, ==, modular->len);
        g_assert_true((record->exponent == 0) == (modular->len == 1));
        for (guint i = 0; i < modular->len; i++)
            assert_polys_equal(record->modular->pdata[i], modular->pdata[i]);
        check_lifted(record);
    }
}

static void test_every_combination_is_counted(void)
{
    g_autoptr(SqfPoly) poly = sample_swinnerton_dyer(4);
    g_autoptr(SqfLiftingRecord) record = sqf_lifting_record_new(poly);
    g_assert_cmpuint(record->modular->len, ==, 8);
    g_assert_cmpuint(record->n_tried, ==, (1 << 7) - 1);
}

static void check_norm(const char *text, const char *shift, const char *norm, guint n_factors)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfPoly) typed = sample_read(text);
    g_autoptr(SqfPoly) poly = sqf_poly_monic(typed);
    g_autoptr(SqfNormRecord) record = sqf_norm_record_new(poly);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(record->shift, 0);
    g_autoptr(SqfPoly) norm_product = sample_product(record->norm_factors);
    g_autoptr(SqfPoly) product = sample_product(record->factors);
    assert_poly_is(constant, shift);
    assert_poly_is(record->norm, norm);
    assert_polys_equal(norm_product, record->norm);
    assert_polys_equal(product, poly);
    g_assert_cmpuint(record->factors->len, ==, n_factors);
    for (guint i = 0; i < n_factors; i++) {
        g_autoptr(SqfPoly) part =
            sqf_poly_embed(sqf_poly_field(poly), record->norm_factors->pdata[i]);
        g_autoptr(SqfPoly) moved = sqf_poly_translate(part, record->shift);
        g_autoptr(SqfPoly) gcd = sqf_poly_gcd(poly, moved);
        assert_polys_equal(gcd, record->factors->pdata[i]);
    }
    g_assert_true(sqf_guard_check(guard, NULL));
}

static void test_norms(void)
{
    check_norm("x^2 - i", "0", "x^4 + 1", 1);
    check_norm("x^2 - 2i", "0", "x^4 + 4", 2);
    check_norm("i (x^2 + 1)", "2*i", "x^4 + 10*x^2 + 9", 2);
    check_norm("x^2 - a where 2a^3 = 5", "0", "x^6 - 5/2", 1);
    check_norm("x - a - sqrt(2) where a^2 = 3", "0", "x^4 - 10*x^2 + 1", 1);
}

static void test_no_norm(void)
{
    static const char *const texts[] = {
        "x^2 - sqrt(2) - sqrt(3) - sqrt(5) - sqrt(7) - sqrt(11)",
        "x^129 - i",
        "x^2 - a where a^2 = 1",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        g_autoptr(SqfPoly) poly = sample_read(texts[i]);
        g_autoptr(SqfNormRecord) record = sqf_norm_record_new(poly);
        g_assert_null(record);
        g_assert_true(sqf_guard_check(guard, NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/records/lifting", test_lifting);
    g_test_add_func("/records/every-combination-is-counted", test_every_combination_is_counted);
    g_test_add_func("/records/norms", test_norms);
    g_test_add_func("/records/no-norm", test_no_norm);
    return oracle_run_tests();
}
