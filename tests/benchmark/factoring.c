/* Irreducible factors beside fmpz_poly_factor(). Both sides do the square-free step too. */
#include "benchmark/benchmark.h"
#include "core/algebra/factoring/samples.h"

#include <math.h>

typedef struct {
    const SqfPoly *poly;
    FlintIntPoly copy;
    SqfComponents *ours;
    FlintFactors theirs;
} Heat;

static double run_ours(gpointer data)
{
    Heat *heat = data;
    g_clear_pointer(&heat->ours, sqf_components_unref);
    const double start = now_in_milliseconds();
    heat->ours = sample_factor(heat->poly);
    return now_in_milliseconds() - start;
}

static double run_theirs(gpointer data)
{
    Heat *heat = data;
    fmpz_poly_factor_clear(&heat->theirs);
    const double start = now_in_milliseconds();
    heat->theirs = oracle_factor(&heat->copy);
    return now_in_milliseconds() - start;
}

/* Prints its row, and returns the logarithm of the ratio. */
static double compare(const Input *input)
{
    Heat heat = {.poly = input->poly, .copy = oracle_numerator(input->poly)};
    fmpz_poly_factor_init(&heat.theirs);
    const Times times = race(run_ours, run_theirs, &heat);
    print_row(input, times);
    oracle_assert_irreducibles(heat.ours, &heat.theirs);

    sqf_components_unref(heat.ours);
    fmpz_poly_factor_clear(&heat.theirs);
    fmpz_poly_clear(&heat.copy);
    return log(times.ours / times.theirs);
}

/* Consumes a square-free polynomial. */
static double compare_named(const char *name, SqfPoly *poly)
{
    g_autoptr(SqfPoly) owned = poly;
    g_autofree char *copy = g_strdup(name);
    return compare(&(Input){.name = copy, .poly = owned, .n_roots = sqf_poly_degree(owned)});
}

void benchmark_factoring(Benchmark *self)
{
    start_table("Irreducible factors");
    double sum = 0;
    for (guint i = 0; i < self->inputs->len; i++)
        sum += compare(self->inputs->pdata[i]);
    sum += compare_named("x^105 - 1", sample_read("x^105 - 1"));
    sum += compare_named("x^120 - 1", sample_read("x^120 - 1"));
    sum += compare_named("swinnerton-dyer-32", sample_swinnerton_dyer(5));
    g_print("| geometric mean | | | |");
    print_cell(exp(sum / (self->inputs->len + 3)));
    g_print("\n\n");
}
