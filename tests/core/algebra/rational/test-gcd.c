/* The gcd and Bezout's identity, against FLINT and the textbook routines. */
#include "core/algebra/euclid.h"
#include "core/algebra/modular/prime.h"
#include "core/algebra/rational/oracle.h"
#include "core/algebra/rational/packed.h"
#include "core/guard.h"
#include "support/support.h"

/* The textbook routines are slow past this degree. */
#define MAX_TEXTBOOK_DEGREE 10

static void check_gcd(const SqfPoly *a, const SqfPoly *b, const FlintPoly *expected)
{
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a, b);
    oracle_assert_poly(gcd, expected);
    if (sqf_poly_is_zero(gcd))
        return;

    const SqfPoly *operands[] = {a, b};
    SqfPoly *cofactors[2];
    sqf_poly_replace(&gcd, sqf_poly_gcd_with_cofactors(a, b, &cofactors[0], &cofactors[1]));
    oracle_assert_poly(gcd, expected);
    for (guint i = 0; i < 2; i++) {
        g_auto(FlintPoly) quotient = oracle_from_poly(operands[i]);
        fmpq_poly_div(&quotient, &quotient, expected);
        oracle_assert_poly(cofactors[i], &quotient);
        sqf_poly_unref(cofactors[i]);
    }
}

typedef void (*Bezout)(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);

static void check_bezout(Bezout bezout, const SqfPoly *a, const SqfPoly *b, const FlintPoly *gcd,
                         const FlintPoly *expected_u, const FlintPoly *expected_v)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) u = NULL;
    g_autoptr(SqfPoly) v = NULL;
    bezout(a, b, &u, &v);
    g_assert_true(sqf_guard_check(guard, &error) == fmpq_poly_is_one(gcd));
    if (error != NULL) {
        g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_NOT_COPRIME);
        return;
    }
    oracle_assert_poly(u, expected_u);
    oracle_assert_poly(v, expected_v);
}

static void check_pair(const SqfPoly *a, const SqfPoly *b)
{
    g_auto(FlintPoly) x = oracle_from_poly(a);
    g_auto(FlintPoly) y = oracle_from_poly(b);
    g_auto(FlintPoly) gcd = oracle_zero();
    g_auto(FlintPoly) u = oracle_zero();
    g_auto(FlintPoly) v = oracle_zero();
    fmpq_poly_xgcd(&gcd, &u, &v, &x, &y);

    check_gcd(a, b, &gcd);
    check_gcd(b, a, &gcd);
    check_bezout(sqf_poly_bezout, a, b, &gcd, &u, &v);
    if (MAX(sqf_poly_degree(a), sqf_poly_degree(b)) <= MAX_TEXTBOOK_DEGREE) {
        g_autoptr(SqfPoly) textbook = sqf_poly_euclid(a, b);
        oracle_assert_poly(textbook, &gcd);
        check_bezout(sqf_poly_bezout_by_euclid, a, b, &gcd, &u, &v);
    }
}

/* The pair itself, and the pair times `common`. */
static void check_with_factor(const SqfPoly *a, const SqfPoly *b, const SqfPoly *common)
{
    g_autoptr(SqfPoly) a_multiple = sqf_poly_multiply(a, common);
    g_autoptr(SqfPoly) b_multiple = sqf_poly_multiply(b, common);
    check_pair(a, b);
    check_pair(a_multiple, b_multiple);
}

static SqfPoly *random_poly(GRand *random)
{
    const guint degree = oracle_random_size(random, 24);
    return oracle_random_poly(random, degree, oracle_random_size(random, 150));
}

static void test_random(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint trial = 0; trial < 250; trial++) {
        g_autoptr(SqfPoly) a = random_poly(random);
        g_autoptr(SqfPoly) b = random_poly(random);
        g_autoptr(SqfPoly) common = random_poly(random);
        check_with_factor(a, b, common);
    }
}

/* These go through Euclid's algorithm. */
static void test_few_long_coefficients(void)
{
    g_autoptr(SqfPoly) three = TEST_POLY(3);
    g_autoptr(SqfPoly) huge = sqf_poly_power(three, 20000);
    g_autoptr(SqfPoly) quadratic = TEST_POLY(1, -1, 2);
    g_autoptr(SqfPoly) b = TEST_POLY(7, 5);
    g_autoptr(SqfPoly) a = sqf_poly_add(quadratic, huge);
    g_autoptr(SqfPoly) common = sqf_poly_subtract(b, huge);
    g_assert_true(sqf_packed_suits_euclid(a, b));
    check_with_factor(a, b, common);
}

static void test_zero_and_constants(void)
{
    g_autoptr(SqfPoly) zero = TEST_POLY(0);
    g_autoptr(SqfPoly) constant = TEST_POLY(-6);
    g_autoptr(SqfPoly) quadratic = TEST_POLY(4, 0, -2);
    const SqfPoly *polys[] = {zero, constant, quadratic};
    for (guint i = 0; i < 9; i++)
        check_pair(polys[i / 3], polys[i % 3]);
}

/* The product of the very primes that the routines try, the i-th if bit i of `chosen` is set. */
static SqfPoly *product_of_primes(guint64 chosen)
{
    SqfPoly *product = TEST_POLY(1);
    for (SqfPrime prime = {0}; chosen != 0; chosen >>= 1) {
        sqf_prime_advance(&prime);
        g_autoptr(SqfPoly) factor = TEST_POLY(chosen & 1 ? prime.p : 1);
        sqf_poly_replace(&product, sqf_poly_multiply(product, factor));
    }
    return product;
}

/* poly + m X^power */
static SqfPoly *disguised(const SqfPoly *poly, const SqfPoly *m, guint power)
{
    g_autoptr(SqfPoly) term = sqf_poly_shift(m, power);
    return sqf_poly_add(poly, term);
}

/* The first, the first few, later ones only, every other one, and a long run. */
static const guint64 unlucky_sets[] = {0x1, 0x3, 0x2, 0x6, 0xF, 0xFE, 0x5555, 0xAAAA, G_MAXUINT64};

/* Modulo each chosen prime, `twin` is `plain` or has a lower degree. So the image of a gcd is too
 * large, a resultant vanishes, a leading coefficient does, or wrong images look settled. */
static void for_each_twin(void (*check)(const SqfPoly *plain, const SqfPoly *twin))
{
    g_autoptr(SqfPoly) plain = TEST_POLY(3, -1, 2, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(unlucky_sets); i++) {
        g_autoptr(SqfPoly) m = product_of_primes(unlucky_sets[i]);
        for (guint power = 0; power <= 4; power++) {
            g_autoptr(SqfPoly) twin = disguised(plain, m, power);
            check(plain, twin);
        }
    }
}

static void check_twins_as_operands(const SqfPoly *plain, const SqfPoly *twin)
{
    g_autoptr(SqfPoly) small = TEST_POLY(-5, 0, 7);
    g_autoptr(SqfPoly) other = TEST_POLY(1, 1);
    g_autoptr(SqfPoly) large = sqf_poly_power(twin, 3);
    g_autoptr(SqfPoly) multiple = sqf_poly_multiply(plain, other);
    check_with_factor(plain, twin, small);
    check_with_factor(multiple, twin, large);
    check_with_factor(small, other, twin);
    check_with_factor(twin, small, large);
}

static void test_unlucky_operands(void)
{
    for_each_twin(check_twins_as_operands);
}

/* Modulo the chosen primes, roots of different multiplicities fall together. */
static void check_twins_as_factors(const SqfPoly *plain, const SqfPoly *twin)
{
    g_autoptr(SqfPoly) square = sqf_poly_multiply(twin, twin);
    g_autoptr(SqfPoly) input = sqf_poly_multiply(square, plain);
    g_autoptr(SqfPoly) squarefree = sqf_poly_multiply(twin, plain);
    oracle_check_method(input);
    oracle_check_method(squarefree);
    oracle_check_method(square);
}

static void test_unlucky_method(void)
{
    for_each_twin(check_twins_as_factors);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gcd/random", test_random);
    g_test_add_func("/gcd/few-long-coefficients", test_few_long_coefficients);
    g_test_add_func("/gcd/zero-and-constants", test_zero_and_constants);
    g_test_add_func("/gcd/unlucky-operands", test_unlucky_operands);
    g_test_add_func("/gcd/unlucky-method", test_unlucky_method);
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
