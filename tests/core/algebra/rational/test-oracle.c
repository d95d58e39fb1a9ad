/* The whole method against FLINT. */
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
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
