/* The whole method against FLINT, and its shortcuts against its rules. */
#include "core/algebra/rational/oracle.h"
#include "support/support.h"

/* A product of powers of random polynomials, with about `n_roots` distinct roots. */
static SqfPoly *random_input(GRand *random, guint n_roots, guint bits)
{
    SqfPoly *product = oracle_random_poly(random, 0, bits);
    for (guint left = n_roots; left > 0;) {
        const guint degree = 1 + oracle_random_size(random, left - 1);
        g_autoptr(SqfPoly) factor = oracle_random_poly(random, degree, bits);
        g_autoptr(SqfPoly) power = sqf_poly_power(factor, 1 + oracle_random_size(random, 4));
        sqf_poly_replace(&product, sqf_poly_multiply(product, power));
        left -= degree;
    }
    return product;
}

typedef struct {
    const char *path;
    guint n_trials;
    guint max_roots;
    guint max_bits;
} Family;

static void test_family(gconstpointer data)
{
    const Family *family = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(family->max_bits);
    for (guint trial = 0; trial < family->n_trials; trial++) {
        const guint n_roots = (guint) g_rand_int_range(random, 1, (gint32) family->max_roots + 1);
        const guint bits = (guint) g_rand_int_range(random, 1, (gint32) family->max_bits + 1);
        g_autoptr(SqfPoly) input = random_input(random, n_roots, bits);
        oracle_check_method(input);
    }
}

/* Each rule, run on the true values, gives what a shortcut may have found. So does a solution that
 * is asked for the factors alone, and has no forecast to go by. */
static void test_shortcuts_agree_with_rules(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (guint trial = 0; trial < kind->n_trials; trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfSolution) solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, NULL);
        SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
            g_auto(SqfDatum) by_rule = sqf_quantity_info(quantity)->rule(solution);
            g_assert_true(sqf_datum_equal(&by_rule, sqf_solution_get(solution, quantity)));
        }
        g_autoptr(SqfSolution) alone = sqf_solve(input, SQF_SET(SQF_FACTORS), NULL, NULL);
        g_assert_true(sqf_datum_equal(sqf_solution_get(alone, SQF_FACTORS),
                                      sqf_solution_get(solution, SQF_FACTORS)));
    }
}

/* The eigenvalues of this M_f(C) are no integers, so the shortcut would fail. */
static void test_wrong_values_take_no_shortcut(void)
{
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) solution = sqf_solve(f, SQF_SET(SQF_MF), NULL, NULL);
    g_autoptr(SqfSolution) slipped =
        sqf_solution_with(solution, SQF_MF, sqf_datum_poly(TEST_POLY(0, 1)));
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSolution) extended =
        sqf_solution_extend(slipped, SQF_SET(SQF_CHARPOLY), NULL, &error);
    g_assert_no_error(error);
    assert_poly_is(sqf_solution_poly(extended, SQF_CHARPOLY), "x^3 + x^2 + x - 3");
}

int main(int argc, char **argv)
{
    static const Family families[] = {
        {"/oracle/small", 200, 8, 4},
        {"/oracle/long", 25, 70, 8},
        {"/oracle/wide", 40, 8, 300},
        {"/oracle/very-wide", 8, 2, 6000},
    };
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(families); i++)
        g_test_add_data_func(families[i].path, &families[i], test_family);
    test_add_for_each_field("/shortcuts/agree-with-rules", test_shortcuts_agree_with_rules);
    g_test_add_func("/shortcuts/wrong-values", test_wrong_values_take_no_shortcut);
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
