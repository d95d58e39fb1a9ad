/* Irreducible factors over Q, beside FLINT's. */
#include "core/algebra/factoring/samples.h"
#include "core/algebra/factoring/translate.h"
#include "core/guard.h"
#include "support/support.h"

static void check(const SqfPoly *poly)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfComponents) ours = sample_factor(poly);
    g_assert_true(sqf_guard_check(guard, NULL));
    g_auto(FlintIntPoly) copy = oracle_numerator(poly);
    g_auto(FlintFactors) theirs = oracle_factor(&copy);
    oracle_assert_irreducibles(ours, &theirs);
}

static void check_text(const char *text)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    check(poly);
}

static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("irreducible.jsonl");
    g_assert_cmpuint(cases->len, >, 0);
    for (guint i = 0; i < cases->len; i++) {
        JsonObject *entry = cases->pdata[i];
        g_autoptr(SqfPoly) poly = sample_read(json_object_get_string_member(entry, "typed"));
        g_autoptr(SqfComponents) factors = sample_factor(poly);
        JsonArray *expected = json_object_get_array_member(entry, "irreducible");
        g_assert_cmpuint(factors->count, ==, json_array_get_length(expected));
        for (guint k = 0; k < factors->count; k++) {
            JsonObject *factor = json_array_get_object_element(expected, k);
            g_assert_cmpint(factors->at[k].multiplicity, ==,
                            json_object_get_int_member(factor, "k"));
            assert_poly_is(factors->at[k].poly, json_object_get_string_member(factor, "p"));
        }
    }
}

static void test_random_products(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint trial = 0; trial < 400; trial++) {
        g_autoptr(SqfPoly) product = sqf_poly_from_int(sqf_field_rationals(), 1);
        for (guint left = 1 + oracle_random_size(random, 6); left > 0; left--) {
            const guint degree = 1 + oracle_random_size(random, 14);
            const guint bits = 1 + oracle_random_size(random, 150);
            g_autoptr(SqfPoly) base = oracle_random_poly(random, degree, bits);
            g_autoptr(SqfPoly) power = sqf_poly_power(base, trial % 5 == 0 ? 1 + left % 3 : 1);
            sqf_poly_replace(&product, sqf_poly_multiply(product, power));
        }
        check(product);
    }
}

static void test_large_leading_coefficients(void)
{
    check_text("(10^60 x^3 + x + 1)(3^90 x^4 - 2)(2^200 x - 1)(7^50 x^2 + x - 1)");
    check_text("(2^64 x + 1)(2^64 x - 1)(2^63 x + 1)(2^32 x^2 + x + 1)(x - 2^64)");
}

/* The small primes divide the leading coefficient, or the discriminant. */
static void test_unlucky_primes(void)
{
    check_text("(614889782588491410 x^2 + x + 1)(x^3 + x + 1)");
    check_text("(x^2 + x + 1)(x^2 + x + 614889782588491411)(x - 1)(x - 614889782588491411)");
    g_autoptr(GString) ladder = g_string_new("x");
    for (guint root = 1; root <= 70; root++)
        g_string_append_printf(ladder, "(x - %u)", root);
    check_text(ladder->str);
}

static void test_binomials(void)
{
    for (guint degree = 1; degree <= 120; degree += degree < 40 ? 1 : 5) {
        static const int constants[] = {-1, 1, 4, -64};
        for (gsize i = 0; i < G_N_ELEMENTS(constants); i++) {
            g_autofree char *text = g_strdup_printf("x^%u + (%d)", degree, constants[i]);
            check_text(text);
        }
    }
    check_text("(x + 1)^60 - 1");
    check_text("(2x + 1)^105 - 3^105");
}

static void test_split_modulo_every_prime(void)
{
    g_autoptr(SqfValue) one = sqf_value_from_int(sqf_field_rationals(), 1);
    g_autoptr(SqfPoly) product = sample_read("x^3 + 5");
    for (guint n_primes = 2; n_primes <= 5; n_primes++) {
        g_autoptr(SqfPoly) poly = sample_swinnerton_dyer(n_primes);
        g_autoptr(SqfPoly) moved = sqf_poly_translate(poly, one);
        check(poly);
        check(moved);
        sqf_poly_replace(&product, sqf_poly_multiply(product, n_primes < 5 ? moved : product));
        check(product);
    }
}

/* Its factor of high degree has the fewer factors modulo a prime. */
static void test_few_modular_factors_of_high_degree(void)
{
    check_text("(x^41 + 1000000 x^20 + x + 1)(x^4 - 10x^2 + 1)(x^8 + 1)");
    check_text("(x^17 - 2)(x^16 + 1)");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/factoring/cases", test_cases);
    g_test_add_func("/factoring/random-products", test_random_products);
    g_test_add_func("/factoring/large-leading-coefficients", test_large_leading_coefficients);
    g_test_add_func("/factoring/unlucky-primes", test_unlucky_primes);
    g_test_add_func("/factoring/binomials", test_binomials);
    g_test_add_func("/factoring/split-modulo-every-prime", test_split_modulo_every_prime);
    g_test_add_func("/factoring/few-modular-factors", test_few_modular_factors_of_high_degree);
    return oracle_run_tests();
}
