/* Large input: lazy matrices, the fallback, and cancelling. */
#include "core/algebra/matrix-cache.h"
#include "core/algebra/rational/oracle.h"
#include "core/guard.h"
#include "core/method/solve.h"
#include "support/support.h"

static SqfSolution *solve(const SqfPoly *input)
{
    g_autoptr(GError) error = NULL;
    SqfSolution *solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

/* Consumes both. */
static SqfPoly *times_power(SqfPoly *poly, SqfPoly *base, guint exponent)
{
    sqf_poly_replace(&base, sqf_poly_power(base, exponent));
    sqf_poly_replace(&poly, sqf_poly_multiply(poly, base));
    sqf_poly_unref(base);
    return poly;
}

/* Monic, with random integers of about `n_words` times 15 bits. */
static SqfPoly *dense(GRand *random, guint degree, guint n_words)
{
    g_autoptr(SqfValue) radix = sqf_value_from_int(sqf_field_rationals(), 1 << 15);
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < degree; i++) {
        g_autoptr(SqfPoly) words = TEST_POLY(0);
        for (guint j = 0; j < n_words; j++) {
            g_autoptr(SqfPoly) word = TEST_POLY(g_rand_int_range(random, -32767, 32768));
            g_autoptr(SqfPoly) shifted = sqf_poly_shift(words, 1);
            sqf_poly_replace(&words, sqf_poly_add(shifted, word));
        }
        g_ptr_array_add(values, sqf_poly_evaluate(words, radix));
    }
    g_ptr_array_add(values, sqf_value_from_int(sqf_field_rationals(), 1));
    return sqf_poly_new(sqf_field_rationals(), values);
}

/* P_1 P_2^2 ... with `count` random components of one degree. */
static SqfPoly *staircase(guint count, guint degree, guint n_words)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(degree);
    SqfPoly *product = TEST_POLY(1);
    for (guint k = 1; k <= count; k++)
        product = times_power(product, dense(random, degree, n_words), k);
    return product;
}

static void check_column(const SqfMatrix *matrix, guint j)
{
    const SqfPoly *r;
    const SqfPoly *modulus;
    g_assert_true(sqf_matrix_is_at_companion(matrix, &r, &modulus));
    g_auto(FlintPoly) expected = oracle_from_poly(r);
    g_auto(FlintPoly) divisor = oracle_from_poly(modulus);
    fmpq_poly_shift_left(&expected, &expected, j);
    fmpq_poly_rem(&expected, &expected, &divisor);
    g_autoptr(SqfPoly) column = sqf_matrix_column(matrix, j);
    oracle_assert_poly(column, &expected);
}

static gpointer jump_about(gpointer matrix)
{
    for (guint i = 1; i <= 20; i++)
        check_column(matrix, i * 17 % sqf_matrix_n_columns(matrix));
    flint_cleanup(); /* of this thread's caches */
    return NULL;
}

static void test_columns_in_any_order(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint trial = 0; trial < 6; trial++) {
        g_autoptr(SqfPoly) r = oracle_random_poly(random, 50, 200);
        g_autoptr(SqfPoly) modulus = oracle_random_poly(random, 41, 10);
        g_autoptr(SqfMatrix) matrix = sqf_matrix_at_companion(r, modulus);
        GThread *thread = g_thread_new("viewer", jump_about, matrix);
        for (guint j = 0; j < sqf_matrix_n_columns(matrix); j++)
            check_column(matrix, j);
        g_thread_join(thread);
    }
}

static void test_cancelled_column_is_not_kept(void)
{
    g_autoptr(SqfPoly) r = TEST_POLY(1, 2, 3);
    g_autoptr(SqfPoly) modulus = TEST_POLY(5, -1, 4, 2, 3);
    g_autoptr(SqfMatrix) matrix = sqf_matrix_at_companion(r, modulus);
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    SqfGuard *guard = sqf_guard_enter(cancelled);
    sqf_poly_unref(sqf_matrix_column(matrix, 3));
    sqf_guard_leave(guard);
    check_column(matrix, 3);
}

static bool is_cached(SqfColumnCache *cache, guint index)
{
    guint found = index;
    g_autoptr(SqfPoly) column = sqf_column_cache_find(cache, &found);
    return column != NULL && found == index;
}

static void test_cache_is_bounded(void)
{
    g_autoptr(SqfPoly) column = times_power(TEST_POLY(1), TEST_POLY(1, 1), 2000);
    const guint capacity = SQF_COLUMN_CACHE_BYTES / sqf_poly_footprint(column);
    SqfColumnCache *cache = sqf_column_cache_new();
    for (guint j = 0; j < 3 * capacity; j++) {
        sqf_column_cache_add(cache, j, column);
        g_assert_true(is_cached(cache, 0));
    }
    for (guint j = 1; j < 3 * capacity; j++)
        g_assert_true(is_cached(cache, j) == (j > 2 * capacity));
    sqf_column_cache_free(cache);
}

static void check_fallback(const SqfPoly *input, SqfFallback expected)
{
    g_autoptr(SqfSolution) solution = solve(input);
    g_assert_cmpint(solution->fallback, ==, expected);
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
        const bool given =
            expected == SQF_FALLBACK_NONE ||
            SQF_SET(quantity) & (sqf_quantities_with_inputs(SQF_SET(SQF_DF0) | SQF_SET(SQF_P)) |
                                 SQF_SET(SQF_UNIT) | SQF_SET(SQF_FACTORS));
        g_assert_true(sqf_solution_has(solution, SQF_SET(quantity)) == given);
    }

    g_auto(FlintPoly) copy = oracle_from_poly(input);
    g_auto(Peer) peer;
    peer_init(&peer, &copy);
    peer_run_squarefree(&peer);
    oracle_assert_factors(sqf_solution_components(solution, SQF_FACTORS), &peer);
}

static void test_fallback_by_order(void)
{
    g_autoptr(SqfPoly) at_limit =
        times_power(TEST_POLY(-2, [SQF_MAX_MATRIX_ORDER - 1] = 1), TEST_POLY(1, 1), 2);
    g_autoptr(SqfPoly) over = times_power(sqf_poly_ref(at_limit), TEST_POLY(0, 1), 3);
    check_fallback(at_limit, SQF_FALLBACK_NONE);
    check_fallback(over, SQF_FALLBACK_ORDER);
}

static void test_fallback_by_memory(void)
{
    g_autoptr(SqfPoly) input = staircase(3, 100, 10);
    check_fallback(input, SQF_FALLBACK_MEMORY);
}

static double written_bytes(const SqfSolution *solution)
{
    gsize bits = 0;
    static const SqfQuantity estimated[] = {SQF_G, SQF_H, SQF_C, SQF_PC, SQF_MF, SQF_MC};
    for (gsize n = 0; n < G_N_ELEMENTS(estimated); n++) {
        const SqfQuantity quantity = estimated[n];
        const SqfDatum *datum = sqf_solution_get(solution, quantity);
        if (datum->kind == SQF_KIND_POLY)
            bits += sqf_poly_size(datum->poly).total_bits;
        for (guint j = 0; datum->kind == SQF_KIND_MATRIX && j < sqf_matrix_n_columns(datum->matrix);
             j++) {
            g_autoptr(SqfPoly) column = sqf_matrix_column(datum->matrix, j);
            bits += sqf_poly_size(column).total_bits;
        }
    }
    return (double) bits / 8;
}

static void test_estimate(void)
{
    static const guint shapes[][3] = {{1, 60, 1}, {1, 20, 20}, {2, 25, 1}, {3, 8, 10}, {12, 2, 1}};
    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
        g_autoptr(SqfPoly) input = staircase(shapes[i][0], shapes[i][1], shapes[i][2]);
        g_autoptr(SqfSolution) solution = solve(input);
        const double estimate = sqf_estimate_method_bytes(sqf_solution_poly(solution, SQF_F0),
                                                          sqf_solution_poly(solution, SQF_GCD));
        const double ratio = estimate / written_bytes(solution);
        g_test_message("the estimate is %.2f times the size", ratio);
        g_assert_cmpfloat(ratio, >, 0.9);
        g_assert_cmpfloat(ratio, <, 2);
    }
}

/* Consumes `base`, which is monic and square-free. */
static void check_pure_power(SqfPoly *base, guint exponent)
{
    g_autoptr(SqfPoly) input = sqf_poly_power(base, exponent);
    g_autoptr(SqfSolution) solution = solve(input);
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    g_assert_cmpuint(factors->count, ==, 1);
    g_assert_cmpuint(factors->at[0].multiplicity, ==, exponent);
    g_assert_true(sqf_poly_equal(factors->at[0].poly, base));
    sqf_poly_unref(base);
}

static void test_highest_degree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    check_pure_power(TEST_POLY(-1, [10000] = 1), 1);
    check_pure_power(TEST_POLY(1, 1), 10000);
    check_pure_power(TEST_POLY(1, 0, 1), 5000);
    check_pure_power(dense(random, 5000, 1), 2);
}

/* Its long denominators come in several sizes, which must not be mixed up where they are shared. */
static void test_long_fractions_in_print(void)
{
    g_autoptr(SqfPoly) input = staircase(3, 8, 1);
    g_autoptr(SqfSolution) solution = solve(input);
    g_auto(FlintPoly) g = oracle_from_poly(sqf_solution_poly(solution, SQF_G));
    g_autofree char *ours = test_plain_poly(sqf_solution_poly(solution, SQF_G));
    char *theirs = fmpq_poly_get_str_pretty(&g, "x");
    g_assert_cmpstr(ours, ==, theirs);
    flint_free(theirs);
}

typedef struct {
    GCancellable *cancellable;
    gulong microseconds;
} Alarm;

static gpointer cancel_later(gpointer data)
{
    const Alarm *alarm = data;
    g_usleep(alarm->microseconds);
    g_cancellable_cancel(alarm->cancellable);
    return NULL;
}

/* Whenever it comes, the outcome is the error or the right values. */
static void test_cancelled_at_any_moment(void)
{
    g_autoptr(SqfPoly) input = staircase(3, 8, 6);
    const gint64 start = g_get_monotonic_time();
    g_autoptr(SqfSolution) expected = solve(input);
    const gulong duration = (gulong) (g_get_monotonic_time() - start);

    for (guint percent = 0; percent < 100; percent++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_autoptr(GError) error = NULL;
        Alarm alarm = {cancellable, duration * percent / 100};
        GThread *thread = g_thread_new("alarm", cancel_later, &alarm);
        g_autoptr(SqfSolution) solution =
            sqf_solve(input, SQF_METHOD_QUANTITIES, cancellable, &error);
        g_thread_join(thread);
        if (solution == NULL)
            g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        SQF_FOR_EACH (quantity, solution != NULL ? SQF_METHOD_QUANTITIES : 0)
            g_assert_true(sqf_datum_equal(sqf_solution_get(solution, quantity),
                                          sqf_solution_get(expected, quantity)));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/large/columns-in-any-order", test_columns_in_any_order);
    g_test_add_func("/large/cancelled-column-is-not-kept", test_cancelled_column_is_not_kept);
    g_test_add_func("/large/cache-is-bounded", test_cache_is_bounded);
    g_test_add_func("/large/fallback-by-order", test_fallback_by_order);
    g_test_add_func("/large/fallback-by-memory", test_fallback_by_memory);
    g_test_add_func("/large/estimate", test_estimate);
    g_test_add_func("/large/highest-degree", test_highest_degree);
    g_test_add_func("/large/long-fractions-in-print", test_long_fractions_in_print);
    g_test_add_func("/large/cancelled-at-any-moment", test_cancelled_at_any_moment);
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
