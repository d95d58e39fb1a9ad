#include "core/guard.h"
#include "core/numeric/rational.h"
#include "support/support.h"

static void multiply_by_root(SqfPoly **product, const SqfValue *root)
{
    g_autoptr(SqfValue) one = sqf_value_from_int(sqf_value_field(root), 1);
    g_autoptr(SqfPoly) x = sqf_poly_monomial(one, 1);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(root, 0);
    g_autoptr(SqfPoly) factor = sqf_poly_subtract(x, constant);
    sqf_poly_replace(product, sqf_poly_multiply(*product, factor));
}

static void assert_recovers(const SqfField *field, const GPtrArray *ascending)
{
    g_autoptr(SqfPoly) poly = sqf_poly_from_int(field, -3);
    for (guint i = 0; i < ascending->len; i++)
        multiply_by_root(&poly, ascending->pdata[i]);
    g_autoptr(GPtrArray) roots = sqf_rational_roots(poly);
    g_assert_nonnull(roots);
    g_assert_cmpuint(roots->len, ==, ascending->len);
    for (guint i = 0; i < roots->len; i++)
        g_assert_true(sqf_value_equal(roots->pdata[i], ascending->pdata[i]));
}

/* Steps of very different sizes give both clusters and far-flung roots. */
static void test_random(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    mpq_t root;
    mpq_t step;
    mpq_inits(root, step, NULL);
    for (guint count = 0; count <= 12; count++) {
        g_autoptr(GPtrArray) roots = sqf_value_array_new();
        mpq_set_si(root, g_rand_int_range(random, -3, 1), 1);
        while (roots->len < count) {
            g_ptr_array_add(roots, sqf_value_from_rational(field, root));
            mpz_ui_pow_ui(mpq_numref(step), 2, (gulong) g_rand_int_range(random, 0, 200));
            mpz_ui_pow_ui(mpq_denref(step), 3, (gulong) g_rand_int_range(random, 0, 130));
            mpq_add(root, root, step);
        }
        assert_recovers(field, roots);
    }
    mpq_clears(root, step, NULL);
}

static void test_consecutive(void)
{
    g_autoptr(GPtrArray) roots = sqf_value_array_new();
    for (long root = -10; root <= 50; root++)
        g_ptr_array_add(roots, sqf_value_from_int(sqf_field_rationals(), root));
    assert_recovers(sqf_field_rationals(), roots);
}

static void test_others(void)
{
    g_autoptr(GPtrArray) polys = sqf_poly_array_new();
    g_ptr_array_add(polys, TEST_POLY(-3, 1, 1, 1));
    g_ptr_array_add(polys, TEST_POLY(-2, 0, 1));
    g_ptr_array_add(polys, TEST_POLY(0, 1, 1000000, 1));
    g_ptr_array_add(polys, TEST_POLY(2, -2, -1, 1));
    for (guint i = 0; i < polys->len; i++)
        g_assert_null(sqf_rational_roots(polys->pdata[i]));
}

static void test_cancelled(void)
{
    g_autoptr(SqfPoly) poly = TEST_POLY(2, -3, 1);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_cancellable_cancel(cancellable);
    g_assert_null(sqf_rational_roots(poly));
    g_assert_false(sqf_guard_check(guard, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_add_for_each_field("/rational-roots/random", test_random);
    g_test_add_func("/rational-roots/consecutive", test_consecutive);
    g_test_add_func("/rational-roots/others", test_others);
    g_test_add_func("/rational-roots/cancelled", test_cancelled);
    return g_test_run();
}
