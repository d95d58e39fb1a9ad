#include "core/guard.h"
#include "core/method/classical.h"
#include "core/numeric/roots.h"
#include "notation/read/read.h"
#include "support/support.h"

#include <complex.h>

static SqfPoly *read_monic(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, &error);
    g_assert_no_error(error);
    return sqf_poly_monic(reading->poly);
}

static SqfRoots *roots_of_poly(const SqfPoly *monic)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfComponents) components = sqf_yun(monic, NULL);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(monic));
    SqfRoots *roots = sqf_roots_find(components, embedding);
    g_assert_true(sqf_guard_check(guard, NULL));
    return roots;
}

static SqfRoots *roots_of(const char *text)
{
    g_autoptr(SqfPoly) monic = read_monic(text);
    return roots_of_poly(monic);
}

static double complex to_double(SqfWide value)
{
    return sqf_scale_double(value.re, value.exponent) +
           I * sqf_scale_double(value.im, value.exponent);
}

static double complex value_at(const SqfRoots *roots, guint index)
{
    return to_double(sqf_complex_round(&roots->at[index].value));
}

/* That the root's disc is small, and holds the real number written in `digits`. */
static void assert_holds(const SqfRoot *root, const char *digits)
{
    g_auto(SqfComplex) expected;
    g_auto(SqfComplex) scratch;
    sqf_complex_init(&expected, 4096);
    sqf_complex_init(&scratch, 4096);
    g_assert_cmpint(mpf_set_str(expected.re, digits, 10), ==, 0);
    const SqfWide distance = sqf_complex_difference(&root->value, &expected, &scratch);
    g_assert_true(root->is_real);
    g_assert_true(sqf_wide_at_most(distance, root->radius));
    g_assert_true(sqf_wide_at_most(root->radius, sqf_wide_scale(root->gap, DBL_EPSILON, 0)));
}

static void test_wilkinson(void)
{
    static const guint degrees[] = {20, 70};
    for (gsize i = 0; i < G_N_ELEMENTS(degrees); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (guint root = 1; root <= degrees[i]; root++)
            g_string_append_printf(text, "(x - %u)", root);
        g_autoptr(SqfRoots) roots = roots_of(text->str);
        g_assert_cmpuint(roots->n_real, ==, degrees[i]);
        for (guint root = 1; root <= degrees[i]; root++) {
            g_autofree char *digits = g_strdup_printf("%u", root);
            assert_holds(&roots->at[root - 1], digits);
        }
    }
}

/* Near 1/50 the roots satisfy 50x - 1 = ±x^5 / sqrt(2). */
static void test_close_pair(void)
{
    g_autoptr(SqfRoots) roots = roots_of("x^10 - 2(50x - 1)^2");
    const double offset = pow(0.02, 5) / (50 * G_SQRT2);
    g_assert_cmpuint(roots->count, ==, 10);
    g_assert_cmpuint(roots->n_real, ==, 4);
    g_assert_cmpfloat_with_epsilon(creal(value_at(roots, 1)), 0.02 - offset, 1e-17);
    g_assert_cmpfloat_with_epsilon(creal(value_at(roots, 2)), 0.02 + offset, 1e-17);
}

static void test_counts(void)
{
    static const struct {
        const char *text;
        guint count, n_real;
    } cases[] = {
        {"x^7", 1, 1},
        {"x^10 + 2(50x - 1)^2", 10, 0},
        {"x^60 - 2(50x - 1)^2", 60, 4},
        {"(x - 1)^2 + 1/10^500", 2, 0},
        {"(x - 1)^2 - 1/10^500", 2, 2},
        {"(x + 1)^40 - 1/10^80", 40, 2},
        {"(x - 1)(x - 1 - 1/10^100)^2 x^3", 3, 3},
        {"(x^2 + 1)(x^2 + 1 + 1/10^60)^2", 4, 0},
        {"(x - sqrt(2))^2 + 1/10^90", 2, 0},
        {"(x - pi)^2 - 1/10^90", 2, 2},
        {"x^2 + 355 - 113 pi", 2, 0},
        {"(x - 1)(x - i)(x - 2 - i/10^15)", 3, 1},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(SqfRoots) roots = roots_of(cases[i].text);
        g_assert_cmpuint(roots->count, ==, cases[i].count);
        g_assert_cmpuint(roots->n_real, ==, cases[i].n_real);
    }
}

static void test_extreme_sizes(void)
{
    g_autoptr(SqfRoots) roots = roots_of("(x + 10^900)(x - 1/10^900)(x - 3)(x - 7*10^400)^2");
    assert_holds(&roots->at[0], "-1e900");
    assert_holds(&roots->at[1], "1e-900");
    assert_holds(&roots->at[2], "3");
    assert_holds(&roots->at[3], "7e400");
    g_assert_cmpuint(roots->at[3].multiplicity, ==, 2);
}

static void test_roots_of_unity(void)
{
    const guint n = 150;
    g_autoptr(SqfRoots) roots = roots_of("x^150 - 1");
    g_assert_cmpuint(roots->n_real, ==, 2);
    for (guint i = 2; i < n; i++) {
        const guint pair = i / 2;
        const double angle = (G_PI - 2 * G_PI * pair / n) * (i % 2 == 0 ? -1 : 1);
        g_assert_cmpfloat(cabs(value_at(roots, i) - cexp(I * angle)), <, 1e-14);
    }
}

static void test_generators(void)
{
    const struct {
        const char *text;
        double complex root;
    } cases[] = {
        {"x - sqrt(2) - i sqrt(3)", G_SQRT2 + I * sqrt(3)},
        {"x - pi^3/(pi + 1)", pow(G_PI, 3) / (G_PI + 1)},
        {"x - a where a^3 = 5", cbrt(5)},
        {"x - a where a^4 = 3", pow(3, 0.25)},
        {"x - a where a^2 + a + 1 = 0", cexp(2 * G_PI * I / 3)},
        {"x - (sqrt(2) - 1)^200", exp(-200 * asinh(1))},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(SqfRoots) roots = roots_of(cases[i].text);
        g_assert_cmpfloat(cabs(value_at(roots, 0) / cases[i].root - 1), <, 1e-13);
    }
}

static void test_pi_in_full(void)
{
    g_autoptr(SqfRoots) roots = roots_of("x - (10^50 pi - "
                                         "314159265358979323846264338327950288419716939937510)");
    g_assert_cmpfloat_with_epsilon(creal(value_at(roots, 0)), 0.5820974944592308, 1e-15);
}

/* The roots with their multiplicities multiply back to the polynomial, at a point. */
static void test_random(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_assert_cmpint(sqf_field_is_numeric(field), ==,
                    !sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER));
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (guint trial = 0; trial < kind->n_trials && sqf_field_is_numeric(field); trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfPoly) monic = sqf_poly_monic(input);
        g_autoptr(SqfRoots) roots = roots_of_poly(monic);
        g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(field);
        g_autoptr(SqfValue) point = sqf_value_from_int(field, 101);
        g_autoptr(SqfValue) exact = sqf_poly_evaluate(monic, point);
        double complex ratio = to_double(sqf_embedding_round(embedding, exact));
        for (guint i = 0; i < roots->count; i++)
            ratio /= cpow(101 - value_at(roots, i), roots->at[i].multiplicity);
        g_assert_cmpfloat(cabs(ratio - 1), <, 1e-12);
    }
}

static void test_too_close(void)
{
    g_autoptr(SqfPoly) poly = read_monic("(x - 1)^2 + 1/10^30000");
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_roots_unref(sqf_roots_of_squarefree(poly, 0));
    g_autoptr(GError) error = NULL;
    sqf_guard_check(guard, &error);
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_TOO_LARGE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/roots/wilkinson", test_wilkinson);
    g_test_add_func("/roots/close-pair", test_close_pair);
    g_test_add_func("/roots/counts", test_counts);
    g_test_add_func("/roots/extreme-sizes", test_extreme_sizes);
    g_test_add_func("/roots/roots-of-unity", test_roots_of_unity);
    g_test_add_func("/roots/generators", test_generators);
    g_test_add_func("/roots/pi-in-full", test_pi_in_full);
    g_test_add_func("/roots/too-close", test_too_close);
    test_add_for_each_field("/roots/random", test_random);
    return g_test_run();
}
