/* Irreducible factors over number fields, and with parameters. */
#include "core/algebra/division.h"
#include "core/algebra/factoring/samples.h"
#include "core/guard.h"
#include "support/support.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

/* Also checks that it does not fail, and that the product is right. */
static SqfComponents *factor(const SqfPoly *poly)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfComponents *factors = sample_factor(poly);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfPoly) product = sqf_components_expand(factors, sqf_poly_field(poly));
    g_assert_true(sqf_guard_check(guard, NULL));
    assert_polys_equal(product, monic);
    return factors;
}

/* A question mark follows what is unproved. */
static void assert_factors(const char *text, const char *expected)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    g_autoptr(SqfComponents) factors = factor(poly);
    g_autoptr(GString) written = g_string_new("");
    for (guint i = 0; i < factors->count; i++) {
        g_autofree char *plain = test_plain_poly(factors->at[i].poly);
        g_string_append_printf(written, "(%s)%s", plain, factors->at[i].unproved ? "?" : "");
    }
    g_assert_cmpstr(written->str, ==, expected);
}

static void test_number_fields(void)
{
    assert_factors("i (x^4 + 1)", "(x^2 - i)(x^2 + i)");
    assert_factors("i (x^3 - 2)(x^2 + 2)(x^2 + x + 1/2)",
                   "(x + (1 - i)/2)(x + (1 + i)/2)(x^2 + 2)(x^3 - 2)");
    assert_factors("sqrt(2) (x^4 + 1)", "(x^2 - sqrt(2)*x + 1)(x^2 + sqrt(2)*x + 1)");
    assert_factors("sqrt(5) (x^4 - 10x^2 + 1)", "(x^4 - 10*x^2 + 1)");
    assert_factors("x^2 - 5 - 2 sqrt(2) sqrt(3)", "(x - sqrt(2) - sqrt(3))(x + sqrt(2) + sqrt(3))");
    assert_factors("x^3 - a^3 where a^3 = 2", "(x - a)(x^2 + a*x + a^2)");
    assert_factors("a (x^2 - 2) where a^4 = 2", "(x - a^2)(x + a^2)");
    assert_factors("a (x^3 - 3x + 1) where a^3 = 3a - 1", "(x - a^2 + 2)(x - a)(x + a^2 + a - 2)");
    assert_factors("i a (x^4 - 2) where a^4 = 2", "(x - a)(x - i*a)(x + i*a)(x + a)");
}

/* What is said must hold for every root of the relation. */
static void test_reducible_relations(void)
{
    assert_factors("x^2 - a where a^2 = 1", "(x^2 - a)?");
    assert_factors("a (x^2 - 2)(x^2 - 1) where a^4 = 4", "(x - 1)(x + 1)(x^2 - 2)?");
    assert_factors("a (x^3 - 2) where (a^3 - 2)(a - 1) = 0", "(x^3 - 2)?");
    assert_factors("x^2 - a - sqrt(2) - 1 where a^2 = 2", "(x^2 - a - 1 - sqrt(2))?");
    assert_factors("(x^2 - a)(x^2 - t^2) where a^2 = 1", "(x - t)(x + t)(x^2 - a)?");
    assert_factors("a (x^2 - t^2) where a^2 = 1", "(x - t)(x + t)");
}

static void test_norms_too_large(void)
{
#define FIVE_ROOTS "(sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11))"
    assert_factors(FIVE_ROOTS "(x^2 - 6)(x^2 - 13)(x^3 - 2)(x^4 + 1)",
                   "(x - sqrt(6))(x + sqrt(6))(x^2 - 13)(x^3 - 2)(x^4 + 1)?");
    assert_factors(FIVE_ROOTS "(x - sqrt(2))(x - sqrt(15))(x^2 - sqrt(2))",
                   "(x - sqrt(2))(x - sqrt(15))(x^2 - sqrt(2))?");
    assert_factors("(x^129 - i)(x - 1)", "(x - 1)(x^129 - i)?");
}

static void test_parameters(void)
{
    assert_factors("x^2 - a^2", "(x - a)(x + a)");
    assert_factors("x^3 - a^3", "(x - a)(x^2 + a*x + a^2)");
    assert_factors("x^4 - a^4", "(x - a)(x + a)(x^2 + a^2)");
    assert_factors("x^4 + 4a^4", "(x^2 - 2*a*x + 2*a^2)(x^2 + 2*a*x + 2*a^2)");
    assert_factors("(x - a)(x - b)(x + 1)", "(x - a)(x - b)(x + 1)");
    assert_factors("(x - 1/a)(x - a - b)(x^2 + a)", "(x - a - b)(x - 1/a)(x^2 + a)");
    assert_factors("a x^2 + b x + c", "(x^2 + b/a*x + c/a)");
    assert_factors("x^2 - π^2", "(x - pi)(x + pi)");
    assert_factors("i (x^2 + a^2)", "(x - i*a)(x + i*a)");
    assert_factors("w (x^2 + a x + a^2) where w^2 + w + 1 = 0", "(x - w*a)(x + w*a + a)");
}

static void test_parameters_past_the_limits(void)
{
    assert_factors("(x^2 - a^102)(x^2 + 1)", "(x^2 - a^102)?(x^2 + 1)");
    assert_factors("(x^2 - a^102 - 1)(x - 1)", "(x - 1)(x^2 - a^102 - 1)");
}

static char *random_text(GRand *random)
{
    GString *text = g_string_new("1");
    for (int left = g_rand_int_range(random, 1, 4); left > 0; left--) {
        const int degree = g_rand_int_range(random, 1, 4);
        g_string_append(text, "*(0");
        for (int power = degree; power >= 0; power--) {
            const int coefficient = g_rand_int_range(random, 1, 4);
            const int of_a = g_rand_int_range(random, 0, 3);
            const int of_b = g_rand_int_range(random, 0, 2);
            g_string_append_printf(text, "+(%d*a^%d-b^%d*4)*x^%d", coefficient, of_a, of_b, power);
        }
        g_string_append_c(text, ')');
    }
    return g_string_free(text, FALSE);
}

/* Of those that have x in them. */
static guint count_by_oracle(const char *text)
{
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_t poly;
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_ctx_init(context, 3, ORD_LEX);
    fmpz_mpoly_init(poly, context);
    fmpz_mpoly_factor_init(factors, context);
    g_assert_cmpint(fmpz_mpoly_set_str_pretty(poly, text, (const char *[]){"x", "a", "b"}, context),
                    ==, 0);
    g_assert_true(fmpz_mpoly_factor(factors, poly, context));
    guint count = 0;
    for (slong i = 0; i < factors->num; i++)
        count += fmpz_mpoly_degree_si(&factors->poly[i], 0, context) > 0;
    fmpz_mpoly_factor_clear(factors, context);
    fmpz_mpoly_clear(poly, context);
    fmpz_mpoly_ctx_clear(context);
    return count;
}

static void assert_all_proved(const SqfComponents *factors)
{
    for (guint i = 0; i < factors->count; i++)
        g_assert_false(factors->at[i].unproved);
}

static void test_random_parameters(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (guint trial = 0; trial < 25; trial++) {
        g_autofree char *text = random_text(random);
        g_autoptr(SqfPoly) poly = sample_read(text);
        g_autoptr(SqfComponents) factors = factor(poly);
        g_assert_cmpuint(factors->count, ==, count_by_oracle(text));
        assert_all_proved(factors);
    }
}

/* An irreducible that divides a product divides one of its factors. */
static void test_random_products(const TestField *kind)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(SqfField) field = kind->create();
    for (guint trial = 0; trial < kind->n_trials; trial++) {
        G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        g_autoptr(SqfPoly) a = test_random_monic(random, field, 1 + trial % kind->max_roots);
        g_autoptr(SqfPoly) b = test_random_monic(random, field, 1 + trial / 2 % 2);
        g_autoptr(SqfPoly) product = sqf_poly_multiply(a, b);
        g_autoptr(SqfComponents) factors = factor(product);
        assert_all_proved(factors);
        for (guint i = 0; i < factors->count; i++) {
            g_autoptr(SqfPoly) of_a = sqf_poly_remainder(a, factors->at[i].poly);
            g_autoptr(SqfPoly) of_b = sqf_poly_remainder(b, factors->at[i].poly);
            g_assert_true(sqf_poly_is_zero(of_a) || sqf_poly_is_zero(of_b));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/factoring/number-fields", test_number_fields);
    g_test_add_func("/factoring/reducible-relations", test_reducible_relations);
    g_test_add_func("/factoring/norms-too-large", test_norms_too_large);
    g_test_add_func("/factoring/parameters", test_parameters);
    g_test_add_func("/factoring/parameters-past-the-limits", test_parameters_past_the_limits);
    g_test_add_func("/factoring/random-parameters", test_random_parameters);
    test_add_for_each_field("/factoring/random-products", test_random_products);
    return oracle_run_tests();
}
