/* Times the whole method beyond Q, on the shared cases and other classroom sizes. */
#include "core/algebra/tower/read-text.h"
#include "core/guard.h"
#include "core/method/conditions.h"
#include "support/support.h"

#define N_RUNS 5
#define CASE_BUDGET_MS 100
#define CLASSROOM_BUDGET_MS 1000

/* The best of a few runs, from the polynomial to every quantity and the conditions. */
static double measure(const SqfPoly *input)
{
    gint64 best = G_MAXINT64;
    for (guint run = 0; run < N_RUNS; run++) {
        const gint64 start = g_get_monotonic_time();
        g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfSolution) solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, &error);
        g_assert_no_error(error);
        g_ptr_array_unref(sqf_generic_conditions(solution, SQF_POLES_OF_F));
        g_assert_true(sqf_guard_check(guard, NULL));
        const gint64 elapsed = g_get_monotonic_time() - start;
        best = MIN(best, elapsed);
    }
    return (double) best / 1000;
}

static void report(const char *label, const SqfPoly *input, double budget)
{
    const double milliseconds = measure(input);
    g_test_message("%8.2f ms  %s", milliseconds, label);
    if (milliseconds >= budget)
        g_test_fail_printf("%s is over its budget of %.0f ms", label, budget);
}

static void report_text(const char *text, double budget)
{
    g_autoptr(SqfReading) reading = read_text(text);
    report(text, reading->poly, budget);
}

/* Random a^2 b, over the field of `sample`. */
static void report_random(const char *sample, guint degree_a, guint degree_b)
{
    g_autoptr(SqfReading) reading = read_text(sample);
    const SqfField *field = sqf_poly_field(reading->poly);
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    g_autoptr(SqfPoly) a = test_random_monic(random, field, degree_a);
    g_autoptr(SqfPoly) b = test_random_monic(random, field, degree_b);
    g_autoptr(SqfPoly) square = sqf_poly_power(a, 2);
    g_autoptr(SqfPoly) input = sqf_poly_multiply(square, b);

    g_autoptr(SqfFormula) formula = sqf_typeset_field(field);
    g_autofree char *name = sqf_formula_to_plain(formula);
    g_autofree char *label = g_strdup_printf("degree %u with %u distinct roots over %s",
                                             sqf_poly_degree(input), degree_a + degree_b, name);
    report(label, input, CLASSROOM_BUDGET_MS);
}

static void time_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("fields.jsonl");
    for (guint i = 0; i < cases->len; i++)
        report_text(json_object_get_string_member(cases->pdata[i], "typed"), CASE_BUDGET_MS);
}

static void time_classroom(void)
{
    static const char *const inputs[] = {
        "(x - a)^2 (x - b) (x - c)^3",
        "x^4 + ax^2 + bx + c",
        "(x^2 + ax + b)^2 (x - c)",
        "(x^3 + ax + b)^2 (x^2 + cx + 1)",
        "(x - a)^2 (x - ib) (x - sqrt(2)c)^3",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++)
        report_text(inputs[i], CLASSROOM_BUDGET_MS);
    report_random("x + i", 0, 20);
    report_random("x + i", 6, 8);
    report_random("x + sqrt(2) + sqrt(3) + sqrt(5)", 2, 4);
    report_random("x + a where a^3 = 5", 4, 8);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fields/cases", time_cases);
    g_test_add_func("/fields/classroom", time_classroom);
    return g_test_run();
}
