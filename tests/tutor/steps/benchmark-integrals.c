/* From a typed fraction to every panel of the Overview. It prints a table for performance.md. */
#include "support/support.h"
#include "tutor/steps/overview.h"

#include <time.h>

#define N_RUNS 3

static double time_overview(const char *typed)
{
    double best = G_MAXDOUBLE;
    for (guint run = 0; run < N_RUNS; run++) {
        const clock_t start = clock();
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfOverview) overview = sqf_overview_read(typed, NULL, &error);
        while (overview != NULL && overview->integral == NULL)
            sqf_replace(&overview, sqf_overview_advance(overview, NULL, &error),
                        sqf_overview_unref);
        g_assert_no_error(error);
        const double elapsed = 1000.0 * (double) (clock() - start) / CLOCKS_PER_SEC;
        best = MIN(best, elapsed);
    }
    return best;
}

static void print_row(const char *name, const char *typed)
{
    g_print("| %s | %.1f |\n", name, time_overview(typed));
}

static char *random_poly(GRand *random, guint degree)
{
    g_autoptr(SqfPoly) poly = test_random_monic(random, sqf_field_rationals(), degree);
    return test_plain_poly(poly);
}

static void print_random_rows(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    g_autofree char *numerator = random_poly(random, 59);
    g_autofree char *dense = random_poly(random, 60);
    g_autofree char *first = random_poly(random, 10);
    g_autofree char *second = random_poly(random, 10);
    g_autofree char *third = random_poly(random, 10);
    g_autofree char *irreducible = g_strdup_printf("(%s)/(%s)", numerator, dense);
    g_autofree char *repeated =
        g_strdup_printf("(%s)/((%s)(%s)^2(%s)^3)", numerator, first, second, third);
    print_row("random, degree 60", irreducible);
    print_row("random with repeated factors, degree 60", repeated);
}

int main(void)
{
    static const char *const fractions[] = {
        "1/(x^2 - 1)",   "x^4/(x - 1)^3", "(x + 1)/(x^4 + x^3 + x + 1)",
        "1/(x^4 + 1)",   "1/(x^6 + 1)^2", "1/(x^3 + x + 1)",
        "1/(x^2 + a)^2", "1/(x^60 - 1)",  "1/(x^2 + x + 1)^30",
    };
    g_print("| Fraction | Processor time, ms |\n|---|--:|\n");
    for (gsize i = 0; i < G_N_ELEMENTS(fractions); i++)
        print_row(fractions[i], fractions[i]);
    print_random_rows();
    return 0;
}
