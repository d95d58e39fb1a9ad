/* Polynomials in several variables, against FLINT. */
#include "core/algebra/tower/flint-mpoly.h"
#include "core/algebra/tower/mpoly-image.h"
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

#define N_VARIABLES SQF_VARIABLE_ROOT

typedef int (*Oracle)(fmpz_mpoly_struct *result, const fmpz_mpoly_struct *a,
                      const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *context);

/* `result` is NULL where the oracle has to fail. */
static void assert_agrees(const SqfMpoly *result, Oracle oracle, const SqfMpoly *a,
                          const SqfMpoly *b)
{
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_ctx_init(context, N_VARIABLES, ORD_LEX);
    fmpz_mpoly_t copies[4];
    to_flint(copies[0], a, context);
    to_flint(copies[1], b, context);
    to_flint(copies[2], result != NULL ? result : a, context);
    fmpz_mpoly_init(copies[3], context);

    g_assert_true((oracle(copies[3], copies[0], copies[1], context) != 0) == (result != NULL));
    g_assert_true(result == NULL || fmpz_mpoly_equal(copies[2], copies[3], context));
    for (gsize i = 0; i < G_N_ELEMENTS(copies); i++)
        fmpz_mpoly_clear(copies[i], context);
    fmpz_mpoly_ctx_clear(context);
}

static int multiply(fmpz_mpoly_t product, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                    const fmpz_mpoly_ctx_t context)
{
    fmpz_mpoly_mul(product, a, b, context);
    return 1;
}

typedef struct {
    const char *name;
    guint n_parameters;
    gint32 max_terms;
    gint32 max_exponent;
    gint32 max_words; /* in a coefficient, beyond a small factor */
    guint n_trials;
} Shape;

static SqfMpoly *random_nonzero(GRand *random, const Shape *shape)
{
    SqfMpoly *poly = sqf_mpoly_new();
    while (sqf_mpoly_is_zero(poly)) {
        for (gint32 left = g_rand_int_range(random, 1, shape->max_terms + 1); left > 0; left--) {
            SqfMonomial monomial = SQF_MONOMIAL_ONE;
            for (guint k = 0; k < shape->n_parameters; k++) {
                const guint exponent = g_rand_int_range(random, 0, shape->max_exponent + 1);
                monomial = sqf_monomial_multiply(
                    monomial, sqf_monomial_power(SQF_VARIABLE_PARAMETER + k, exponent));
            }
            mpz_ptr coefficient = sqf_mpoly_append(poly, monomial);
            mpz_set_si(coefficient, g_rand_int_range(random, -4, 5));
            for (gint32 n = g_rand_int_range(random, 0, shape->max_words + 1); n > 0; n--)
                mpz_mul_ui(coefficient, coefficient, g_rand_int(random));
        }
        sqf_mpoly_collect(poly);
    }
    return poly;
}

static void test_against_flint(gconstpointer data)
{
    const Shape *shape = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(1989);
    for (guint trial = 0; trial < shape->n_trials; trial++) {
        g_autoptr(SqfMpoly) common = random_nonzero(random, shape);
        g_autoptr(SqfMpoly) only_a = random_nonzero(random, shape);
        g_autoptr(SqfMpoly) only_b = random_nonzero(random, shape);
        g_autoptr(SqfMpoly) a = sqf_mpoly_multiply(common, only_a);
        g_autoptr(SqfMpoly) b = sqf_mpoly_multiply(common, only_b);
        g_autoptr(SqfMpoly) exact = sqf_mpoly_try_divide(a, common);
        g_autoptr(SqfMpoly) doubtful = sqf_mpoly_try_divide(a, only_b);
        g_autoptr(SqfMpoly) gcd = sqf_mpoly_gcd(a, b);
        assert_agrees(a, multiply, common, only_a);
        assert_agrees(exact, fmpz_mpoly_divides, a, common);
        assert_agrees(doubtful, fmpz_mpoly_divides, a, only_b);
        assert_agrees(gcd, fmpz_mpoly_gcd, a, b);
    }
}

/* One that vanishes in the first image: the prime, or a parameter less its point or the next. */
static SqfMpoly *random_unlucky(GRand *random)
{
    SqfPrime prime = {0};
    sqf_prime_advance(&prime);
    const SqfVariable variable = SQF_VARIABLE_PARAMETER + (guint) g_rand_int_range(random, 0, 2);
    const gint32 offset = g_rand_int_range(random, -1, 2);
    const long point = (long) sqf_mod_to_word(&prime, sqf_image_point(&prime, variable));
    SqfMpoly *poly = sqf_mpoly_new();
    if (offset >= 0)
        mpz_set_si(sqf_mpoly_append(poly, sqf_monomial_power(variable, 1)), -1);
    mpz_set_si(sqf_mpoly_append(poly, SQF_MONOMIAL_ONE),
               offset >= 0 ? point + offset : (long) prime.p);
    return poly;
}

/* `base` plus a polynomial that the first image does not see. */
static SqfMpoly *disguise(const SqfMpoly *base, GRand *random, const Shape *shape)
{
    g_autoptr(SqfMpoly) unlucky = random_unlucky(random);
    g_autoptr(SqfMpoly) factor = random_nonzero(random, shape);
    g_autoptr(SqfMpoly) hidden = sqf_mpoly_multiply(unlucky, factor);
    return sqf_mpoly_add(base, hidden);
}

/* The images lose degrees, or have common factors that the polynomials lack. */
static void test_unlucky(void)
{
    const Shape shape = {NULL, 2, 3, 2, 0, 300};
    g_autoptr(GRand) random = g_rand_new_with_seed(1971);
    for (guint trial = 0; trial < shape.n_trials; trial++) {
        g_autoptr(SqfMpoly) seen = random_nonzero(random, &shape);
        g_autoptr(SqfMpoly) common = disguise(seen, random, &shape);
        g_autoptr(SqfMpoly) only_a = random_nonzero(random, &shape);
        g_autoptr(SqfMpoly) only_b = disguise(only_a, random, &shape);
        g_autoptr(SqfMpoly) a = sqf_mpoly_multiply(common, only_a);
        g_autoptr(SqfMpoly) b = sqf_mpoly_multiply(common, only_b);
        g_autoptr(SqfMpoly) gcd = sqf_mpoly_gcd(a, b);
        assert_agrees(gcd, fmpz_mpoly_gcd, a, b);
    }
}

static void assert_too_large(const SqfGuard *guard)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(sqf_guard_check(guard, &error));
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_TOO_LARGE);
}

static void test_exponent_limit(void)
{
    g_autoptr(SqfMpoly) t = sqf_mpoly_from_monomial(sqf_monomial_power(SQF_VARIABLE_PARAMETER, 1));
    g_autoptr(SqfMpoly) highest = sqf_ring_power(sqf_ring_integers(), t, SQF_MAX_EXPONENT);
    g_assert_cmpuint(sqf_mpoly_degree(highest, SQF_VARIABLE_PARAMETER), ==, SQF_MAX_EXPONENT);

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_mpoly_unref(sqf_mpoly_multiply(highest, t));
    assert_too_large(guard);
}

static SqfMpoly *geometric_sum(SqfVariable variable, guint length)
{
    SqfMpoly *sum = sqf_mpoly_new();
    for (guint k = length; k-- > 0;)
        mpz_set_ui(sqf_mpoly_append(sum, sqf_monomial_power(variable, k)), 1);
    return sum;
}

/* The product would have 900 million terms. */
static void test_memory_limit(void)
{
    g_autoptr(SqfMpoly) a = geometric_sum(SQF_VARIABLE_X, 30000);
    g_autoptr(SqfMpoly) b = geometric_sum(SQF_VARIABLE_PARAMETER, 30000);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_mpoly_unref(sqf_mpoly_multiply(a, b));
    assert_too_large(guard);
}

/* X^30000 / (X - t - 1) would have 450 million terms, though no one coefficient is too large. */
static void test_quotient_limit(void)
{
    g_autoptr(SqfMpoly) x = sqf_mpoly_from_monomial(sqf_monomial_power(SQF_VARIABLE_X, 1));
    g_autoptr(SqfMpoly) dividend = sqf_ring_power(sqf_ring_integers(), x, 30000);
    g_autoptr(SqfMpoly) root = geometric_sum(SQF_VARIABLE_PARAMETER, 2);
    g_autoptr(SqfMpoly) divisor = sqf_mpoly_subtract(x, root);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfMpoly) quotient = NULL;
    sqf_mpoly_unref(
        sqf_ring_pseudo_divide(sqf_ring_integers(), dividend, divisor, SQF_VARIABLE_X, &quotient));
    assert_too_large(guard);
}

int main(int argc, char **argv)
{
    /* They reach interpolation with one prime and with many, the images modulo a power, and the
     * subresultants. */
    static const Shape shapes[] = {
        {"/mpoly/one-variable", 1, 6, 6, 0, 1500}, {"/mpoly/small", 3, 4, 2, 0, 1500},
        {"/mpoly/dense", 3, 25, 4, 1, 12},         {"/mpoly/long-integers", 2, 6, 4, 12, 40},
        {"/mpoly/sparse", 3, 2, 30, 0, 30},        {"/mpoly/six-variables", 6, 5, 2, 0, 150},
        {"/mpoly/full-words", 2, 9, 3, 1, 150},
    };
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++)
        g_test_add_data_func(shapes[i].name, &shapes[i], test_against_flint);
    g_test_add_func("/mpoly/unlucky", test_unlucky);
    g_test_add_func("/mpoly/exponent-limit", test_exponent_limit);
    g_test_add_func("/mpoly/memory-limit", test_memory_limit);
    g_test_add_func("/mpoly/quotient-limit", test_quotient_limit);
    const int status = g_test_run();
    flint_cleanup();
    return status;
}
