/* The packed form and its arithmetic, against FLINT and the textbook routines. */
#include "core/algebra/division.h"
#include "core/algebra/integer/kronecker.h"
#include "core/algebra/rational/oracle.h"
#include "core/algebra/rational/rationals.h"
#include "core/guard.h"
#include "support/support.h"

static SqfPoly *random_operand(GRand *random, guint max_degree, guint max_bits)
{
    if (g_rand_int_range(random, 0, 30) == 0)
        return TEST_POLY(0);
    const guint degree = oracle_random_size(random, max_degree);
    return oracle_random_poly(random, degree, oracle_random_size(random, max_bits));
}

/* Consumes `ours`. */
static void assert_result(SqfPoly *ours, const FlintPoly *theirs)
{
    oracle_assert_poly(ours, theirs);
    sqf_poly_unref(ours);
}

static void check_ring(const SqfPoly *a, const SqfPoly *b)
{
    g_auto(FlintPoly) x = oracle_from_poly(a);
    g_auto(FlintPoly) y = oracle_from_poly(b);
    g_auto(FlintPoly) z = oracle_zero();
    g_assert_true(fmpq_poly_is_canonical(&x));
    g_assert_true(sqf_poly_equal(a, b) == fmpq_poly_equal(&x, &y));

    fmpq_poly_add(&z, &x, &y);
    assert_result(sqf_poly_add(a, b), &z);
    fmpq_poly_sub(&z, &x, &y);
    assert_result(sqf_poly_subtract(a, b), &z);
    fmpq_poly_mul(&z, &x, &y);
    assert_result(sqf_poly_multiply(a, b), &z);
    fmpq_poly_shift_right(&z, &y, 1);
    fmpq_poly_truncate(&z, 1);
    fmpq_poly_mul(&z, &x, &z);
    assert_result(sqf_poly_scale(a, sqf_poly_coefficient(b, 1)), &z);
    fmpq_poly_shift_left(&z, &x, sqf_poly_degree(b));
    assert_result(sqf_poly_shift(a, sqf_poly_degree(b)), &z);
    fmpq_poly_derivative(&z, &x);
    assert_result(sqf_poly_derivative(a), &z);
    fmpq_poly_make_monic(&z, &x);
    assert_result(sqf_poly_monic(a), &z);
}

static void test_ring(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint trial = 0; trial < 300; trial++) {
        g_autoptr(SqfPoly) a = random_operand(random, 80, 400);
        g_autoptr(SqfPoly) b = random_operand(random, 80, 400);
        check_ring(a, b);
        check_ring(a, a);
    }
}

static void test_power(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint trial = 0; trial < 300; trial++) {
        g_autoptr(SqfPoly) a = random_operand(random, 10, 70);
        const guint exponent = oracle_random_size(random, 20);
        g_auto(FlintPoly) expected = oracle_from_poly(a);
        fmpq_poly_pow(&expected, &expected, exponent);
        assert_result(sqf_poly_power(a, exponent), &expected);
    }
}

static void check_division(const SqfPoly *a, const SqfPoly *b)
{
    g_auto(FlintPoly) x = oracle_from_poly(a);
    g_auto(FlintPoly) y = oracle_from_poly(b);
    g_auto(FlintPoly) q = oracle_zero();
    g_auto(FlintPoly) r = oracle_zero();
    fmpq_poly_divrem(&q, &r, &x, &y);

    SqfPoly *quotient;
    SqfPoly *remainder;
    sqf_poly_divide(a, b, &quotient, &remainder);
    assert_result(quotient, &q);
    assert_result(remainder, &r);
    if (sqf_poly_degree(a) < 20) {
        sqf_poly_long_divide(a, b, NULL, NULL, &quotient, &remainder);
        assert_result(quotient, &q);
        assert_result(remainder, &r);
    }

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) exact = sqf_poly_divide_exactly(a, b);
    g_assert_true(sqf_guard_check(guard, &error) == fmpq_poly_is_zero(&r));
    if (error == NULL)
        oracle_assert_poly(exact, &q);
    else
        g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_NOT_EXACT);
}

static void test_division(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (guint trial = 0; trial < 150; trial++) {
        g_autoptr(SqfPoly) a = random_operand(random, 40, 100);
        g_autoptr(SqfPoly) b = oracle_random_poly(random, oracle_random_size(random, 40),
                                                  oracle_random_size(random, 100));
        g_autoptr(SqfPoly) product = sqf_poly_multiply(a, b);
        g_autoptr(SqfPoly) slip = oracle_random_poly(random, 0, 1);
        g_autoptr(SqfPoly) near_product = sqf_poly_add(product, slip);
        check_division(a, b);
        check_division(product, b);
        check_division(near_product, b);
    }
}

/* (X^20 - 1)^30 has far smaller coefficients than its factor (1 + X + ... + X^19)^30. */
static void test_quotient_larger_than_dividend(void)
{
    g_autoptr(SqfPoly) linear = TEST_POLY(-1, 1);
    g_autoptr(SqfPoly) binomial = TEST_POLY(-1, [20] = 1);
    g_autoptr(SqfPoly) a = sqf_poly_power(binomial, 30);
    g_autoptr(SqfPoly) b = sqf_poly_power(linear, 30);
    check_division(a, b);
}

static void check_kronecker(guint width, guint pattern)
{
    g_autoptr(SqfIntPoly) poly = sqf_int_poly_new(4);
    for (guint i = 0; i < 4; i++, pattern /= 3) {
        mpz_setbit(poly->at[i], width - 1);
        mpz_sub_ui(poly->at[i], poly->at[i], 1);
        mpz_mul_si(poly->at[i], poly->at[i], (long) (pattern % 3) - 1);
    }
    sqf_int_poly_trim(poly);

    SQF_LOCAL_INTEGER(value);
    sqf_kronecker_pack(value, poly, width);
    g_autoptr(SqfIntPoly) unpacked = sqf_kronecker_unpack(value, width);
    g_assert_cmpuint(unpacked->length, ==, poly->length);
    for (guint i = 0; i < poly->length; i++)
        g_assert_cmpint(mpz_cmp(unpacked->at[i], poly->at[i]), ==, 0);
}

/* The largest digits that fit, with every pattern of signs, across the limbs' boundaries. */
static void test_kronecker_extremes(void)
{
    for (guint width = 2; width <= 130; width++)
        for (guint pattern = 0; pattern < 3 * 3 * 3 * 3; pattern++)
            check_kronecker(width, pattern);
}

static void test_size(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (guint trial = 0; trial < 100; trial++) {
        g_autoptr(SqfPoly) poly = random_operand(random, 20, 300);
        const SqfSize size = sqf_poly_size(poly);
        SqfSize expected = {0};
        for (guint i = 0; i < sqf_poly_length(poly); i++)
            expected = sqf_size_join(expected, sqf_value_size(sqf_poly_coefficient(poly, i)));
        g_assert_cmpuint(size.total_bits, ==, expected.total_bits);
        g_assert_cmpuint(size.largest_bits, ==, expected.largest_bits);
        g_assert_cmpuint(sqf_poly_footprint(poly), >=, size.total_bits / 8);
    }
}

/* Each numerator shares a different part of a long denominator: none of it, some, or all. */
static void test_lowest_terms(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (guint trial = 0; trial < 100; trial++) {
        GPtrArray *values = sqf_value_array_new();
        const gint32 spread = 1 << trial % 10;
        for (guint i = 0; i < trial; i++) {
            mpq_t number;
            mpq_init(number);
            mpz_set_si(mpq_numref(number), g_rand_int_range(random, -3, 4));
            mpz_ui_pow_ui(mpq_denref(number), 7, 512 - g_rand_int_range(random, 0, spread + 1));
            mpq_canonicalize(number);
            g_ptr_array_add(values, sqf_rational_take(number));
        }
        g_autoptr(SqfPoly) poly = sqf_poly_new(sqf_field_rationals(), values);
        g_auto(FlintPoly) expected = oracle_from_poly(poly);
        fmpq_poly_neg(&expected, &expected);
        assert_result(sqf_poly_negate(poly), &expected);
    }
}

static gpointer read_coefficients(gpointer poly)
{
    FlintPoly copy = oracle_from_poly(poly);
    oracle_assert_poly(poly, &copy);
    fmpq_poly_clear(&copy);
    flint_cleanup(); /* of this thread's caches */
    return NULL;
}

/* Coefficients are made on demand, by whichever thread comes first, even a cancelled one. */
static void test_lazy_coefficients(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    for (guint trial = 0; trial < 20; trial++) {
        g_autoptr(SqfPoly) poly = oracle_random_poly(random, 200, 600);
        g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
        GThread *thread = g_thread_new("reader", read_coefficients, monic);
        G_GNUC_UNUSED g_autoptr(SqfGuard) guard =
            sqf_guard_enter(trial % 2 == 0 ? cancelled : NULL);
        read_coefficients(monic);
        g_thread_join(thread);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rational/ring", test_ring);
    g_test_add_func("/rational/power", test_power);
    g_test_add_func("/rational/division", test_division);
    g_test_add_func("/rational/large-quotient", test_quotient_larger_than_dividend);
    g_test_add_func("/rational/kronecker-extremes", test_kronecker_extremes);
    g_test_add_func("/rational/size", test_size);
    g_test_add_func("/rational/lowest-terms", test_lowest_terms);
    g_test_add_func("/rational/lazy-coefficients", test_lazy_coefficients);
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
