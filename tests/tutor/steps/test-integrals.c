#include "support/support.h"
#include "tutor/results/integral.h"
#include "tutor/results/log-terms.h"
#include "tutor/steps/calculator.h"
#include "tutor/steps/overview.h"

#define N_INTERVALS 2000

static const SqfIntegral *get_integral(const SqfSolution *solution)
{
    return sqf_solution_get(solution, SQF_INTEGRAL)->integral;
}

/* Every integral is differentiated back, exactly. */
static SqfSolution *integrate(const SqfSolution *problem, SqfQuantitySet wanted)
{
    g_autoptr(GError) error = NULL;
    SqfSolution *solution = sqf_solution_extend(problem, wanted, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(SqfPoly) derivative = sqf_integral_derivative(get_integral(solution), problem->input);
    g_assert_false(sqf_halted());
    assert_polys_equal(derivative, problem->numerator);
    return solution;
}

static SqfReading *read_fraction(const char *typed)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read_as(SQF_READ_FRACTION, typed, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

static SqfSolution *integrate_text(const char *typed)
{
    g_autoptr(SqfReading) reading = read_fraction(typed);
    g_autoptr(SqfSolution) problem = sqf_solution_of(reading);
    return integrate(problem, SQF_SET(SQF_INTEGRAL));
}

static char *take_plain(SqfFormula *formula)
{
    g_autoptr(SqfFormula) owned = formula;
    return sqf_formula_to_plain(owned);
}

/* With each root sum in decimals, or in the form that holds for this value of the parameter. */
static char *print_integral(const SqfSolution *solution, double a)
{
    const SqfStyle style = sqf_style_whole("x");
    const SqfLogarithms *logarithms = get_integral(solution)->logarithms;
    SqfFormula *sum = sqf_formula_row(sqf_typeset_closed_part(get_integral(solution), &style));
    for (guint i = 0; i < logarithms->root_sums->len; i++) {
        const SqfRootSum *root_sum = logarithms->root_sums->pdata[i];
        if (root_sum->decimals != NULL) {
            sqf_sum_append_decimals(sum, root_sum, logarithms->real, &style);
            continue;
        }
        g_assert_nonnull(root_sum->by_sign[0]);
        g_autofree char *radicand =
            take_plain(sqf_typeset_value(root_sum->by_sign[0]->radicand, &style));
        const SqfPoleGroup *group = root_sum->by_sign[creal(test_calculate(radicand, 0, a)) < 0];
        sqf_sum_append(sum, false, sqf_typeset_group(group, &style));
    }
    return take_plain(sum);
}

static double complex simpson(const char *typed, double from, double to, double a)
{
    const double step = (to - from) / N_INTERVALS;
    double complex sum = test_calculate(typed, from, a) + test_calculate(typed, to, a);
    for (guint i = 1; i < N_INTERVALS; i++)
        sum += (i % 2 == 1 ? 4 : 2) * test_calculate(typed, from + i * step, a);
    return sum * step / 3;
}

static void test_cases(void)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GPtrArray) cases = test_load_cases("integrals.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        JsonObject *expected = cases->pdata[i];
        g_autoptr(SqfSolution) solution =
            integrate_text(json_object_get_string_member(expected, "typed"));
        g_autofree char *printed = test_plain_datum(sqf_solution_get(solution, SQF_INTEGRAL));
        const char *integral = json_object_get_string_member(expected, "integral");
        for (int x = -3; x < 3; x++)
            g_assert_cmpfloat(
                cabs(test_calculate(printed, x + 0.3, 0) - test_calculate(integral, x + 0.3, 0)), <,
                1e-9);

        JsonArray *sums = json_object_get_array_member(expected, "root_sums");
        const GPtrArray *found = get_integral(solution)->logarithms->root_sums;
        g_assert_cmpuint(found->len, ==, json_array_get_length(sums));
        for (guint j = 0; j < found->len; j++) {
            const SqfRootSum *root_sum = found->pdata[j];
            JsonObject *sum = json_array_get_object_element(sums, j);
            assert_poly_is(root_sum->factor, json_object_get_string_member(sum, "p"));
            assert_poly_is(root_sum->residue, json_object_get_string_member(sum, "residue"));
        }
    }
}

static void test_forms(void)
{
    static const char *const cases[][2] = {
        {"0", "0"},
        {"3x^2 - 1", "x^3 - x"},
        {"2x/(x^2 - 1)", "ln(abs(x^2 - 1))"},
        {"(4x^3 + 1)/(x^4 + x + 1)", "ln(x^4 + x + 1)"},
        {"(4x^3 + 1)/(x^4 + x - 1)", "ln(abs(x^4 + x - 1))"},
        {"1/(x^2 + x + 1)", "2*sqrt(3)/3*atan((2*x + 1)/sqrt(3))"},
        {"1/(x^2 + 2x + 5)", "1/2*atan((x + 1)/2)"},
        {"1/((x - i)(x + i))", "atan(x)"},
        {"1/(x^2 + 1) + 1/(x^2 + 2x + 2)", "atan(x) + atan(x + 1)"},
        {"1/(x - i)", "ln(x - i)"},
        {"1/(x^2 + a^2)", "1/a*atan(x/a)"},
        {"x/(x^2 + a^2)", "1/2*ln(x^2 + a^2)"},
        {"x/(x^2 + a)", "1/2*ln(abs(x^2 + a))"},
        {"1/(x^2 + pi)", "1/sqrt(pi)*atan(x/sqrt(pi))"},
        {"1/(x^2 - a)", "0 + 1/sqrt(-a)*atan(x/sqrt(-a))"},
        {"1/(x^2 + a^2) where a^3 = 2", "a^2/2*atan(a^2*x/2)"},
    };
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfSolution) solution = integrate_text(cases[i][0]);
        g_autofree char *printed = print_integral(solution, -1);
        g_assert_cmpstr(printed, ==, cases[i][1]);
    }
}

/* A jump, a wrong sign or a misplaced bracket in what is printed would change the area. */
static void test_areas(void)
{
    static const struct {
        const char *typed;
        double from, to, a;
        guint n_root_sums;
    } cases[] = {
        {"(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)", -3, 4, 0, 0},
        {"(x^2 + 1)/(x^4 - x^2 + 1)", -3, 4, 0, 0},
        {"(x^2 + 1)/(x^4 + 1)", -3, 4, 0, 0},
        {"(x^3 + 2)/(x^4 + 9)^2", -3, 4, 0, 0},
        {"1/(x^6 + 1)", -3, 4, 0, 0},
        {"(x + 2)/(x^4 + 4*x^2 + 1)", -3, 4, 0, 0},
        {"(x + 2)/(x^4 - 10*x^2 + 1)", 0.5, 3, 0, 0},
        {"(x + 2)/(x^8 - x^4 + 1)", -3, 4, 0, 0},
        {"x^3/(x^8 + 3)", -3, 4, 0, 0},
        {"1/(x^2 + 3 + 2*sqrt(2))", -3, 4, 0, 0},
        {"1/(x^2 + 2 + sqrt(3))", -3, 4, 0, 0},
        {"(x + sqrt(3))/(x^2 + sqrt(2)*x + 3)", -3, 4, 0, 0},
        {"(x + 1)/(x^2 - pi)", -1, 1.5, 0, 0},
        {"1/(x^2 + i)", 0.1, 4, 0, 0},
        {"1/(x^4 + a^4)", -3, 4, -1.5, 0},
        {"(x + 1)/(x^2 + a^2 + 1)", -3, 4, 0.7, 0},
        {"(x + 1)/(x^2 + a)^2", -3, 4, 2.5, 1},
        {"(x + 1)/(x^2 + a)^2", -1, 1.2, -2.5, 1},
        {"(x + 3)/(a*x^2 + x + 1)", -3, 4, 0.7, 1},
        {"(x + 3)/(a*x^2 + x + 1)", -0.5, 1, -0.7, 1},
        {"(x^2 + a)/(x^4 - 2*a*x^2 + a^2 + 2*x^2)", -3, 4, 1.5, 0},
        {"1/(x^2 + sqrt(2))", -3, 4, 0, 1},
        {"1/(x^4 + 2)", -3, 4, 0, 1},
        {"1/(x^4 + 3*x^2 + 3)", -3, 4, 0, 1},
        {"1/(x^5 - 1)", -3, 0.8, 0, 1},
        {"x^7/((x^3 + x + 1)^2*(x^3 - 2))", -0.4, 1, 0, 2},
        {"1/(x^3 + i*x + 3)", 0.1, 4, 0, 1},
    };
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfSolution) solution = integrate_text(cases[i].typed);
        const SqfLogarithms *logarithms = get_integral(solution)->logarithms;
        g_autofree char *printed = print_integral(solution, cases[i].a);
        g_test_message("%s: %s", cases[i].typed, printed);
        g_assert_cmpuint(logarithms->root_sums->len, ==, cases[i].n_root_sums);
        g_assert_true(logarithms->real == (sqf_field_has_generator(sqf_solution_field(solution),
                                                                   SQF_GENERATOR_IMAGINARY) == 0));

        const double complex from = test_calculate(printed, cases[i].from, cases[i].a);
        const double complex to = test_calculate(printed, cases[i].to, cases[i].a);
        const double complex area = simpson(cases[i].typed, cases[i].from, cases[i].to, cases[i].a);
        g_assert_cmpfloat(cabs(to - from - area), <, cases[i].n_root_sums> 0 ? 1e-4 : 1e-7);
        g_assert_true(!logarithms->real || (cimag(from) == 0 && cimag(to) == 0));
    }
}

static void assert_integrates(const SqfPoly *numerator, const SqfPoly *f)
{
    g_autoptr(SqfSolution) problem = sqf_solution_new(f);
    problem->numerator = sqf_poly_ref(numerator);
    sqf_solution_unref(integrate(problem, SQF_SET(SQF_INTEGRAL)));
}

/* Random fractions seldom have several poles with one residue, but u'/(u^2 + c) always does. */
static void test_derivatives(const TestField *kind)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    g_autoptr(SqfField) field = kind->create();
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (guint trial = 0; trial < MIN(kind->n_trials, 30); trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfPoly) f = sqf_poly_monic(input);
        g_autoptr(SqfPoly) numerator = test_random_monic(
            random, field, (guint) g_rand_int_range(random, 0, (int) sqf_poly_degree(f) + 2));
        assert_integrates(numerator, f);

        g_autoptr(SqfPoly) u =
            test_random_monic(random, field, 1 + trial % (kind->max_roots / 2 + 1));
        g_autoptr(SqfPoly) du = sqf_poly_derivative(u);
        g_autoptr(SqfPoly) square = sqf_poly_power(u, 2);
        g_autoptr(SqfPoly) c = sqf_poly_from_int(field, g_rand_int_range(random, -5, 6));
        g_autoptr(SqfPoly) sum = sqf_poly_add(square, c);
        assert_integrates(du, sum);
    }
}

static void test_beyond_the_matrices(void)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) solution = integrate_text("x^502/(x^503 - 2)");
    g_autofree char *printed = print_integral(solution, 0);
    g_assert_false(sqf_solution_has(solution, SQF_SET(SQF_G)));
    g_assert_cmpstr(printed, ==, "1/503*ln(abs(x^503 - 2))");
}

/* An edit may cancel the work at any moment. */
static void assert_survives_a_halt(const SqfSolution *solution, const SqfStyle *style)
{
    const guint number = sqf_steps_for(solution).count;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    g_auto(SqfDatum) integral = sqf_quantity_info(SQF_INTEGRAL)->rule(solution);
    g_assert_nonnull(integral.integral);
    sqf_section_unref(sqf_summary_result(solution, style));
    sqf_section_unref(sqf_step_panel(solution, number, style));
    sqf_section_unref(sqf_step_lesson(solution, number, style));
    sqf_section_unref(sqf_step_why(solution, number, style));
    g_assert_false(sqf_guard_check(guard, NULL));
}

static void test_lessons(void)
{
    static const char *const cases[][2] = {
        {"x^2", "by the power rule"},
        {"(3x^2 + 1)/(x^3 + x + 1)", "No root is needed."},
        {"1/(x^2 - 1)", "c^2 - 1/4 = (c - 1/2)*(c + 1/2)"},
        {"(4x^5 - 1)/(x^5 + x + 1)^2", "the integral has no logarithm"},
        {"1/x^2 + 1/(x + 1)", "A residue of 0 gives no logarithm."},
        {"(x^2 + 1)/(x^4 - x^2 + 1)", "would jump"},
        {"1/(x^3 + x + 1)", "0.417238*ln(abs(x + 0.682328))"},
        {"1/(x^2 + a)", "If a > 0: 1/sqrt(a)*atan(x/sqrt(a))"},
        {"1/(x^2 + a) + 1/((x - 1)^2 + a)", "gcd(L - c, x^2 + a) = U + i*V"},
        {"1/(x^2 + 1) + 1/(x^2 + 2x + 2)", "gcd(L - c, x^2 + 1) = U + i*V"},
        {"1/(x^2 - c^2)", "gcd(L - b, f0)"},
        {"(x^2 + a)/(x^4 - 2a x^2 + a^2 + x^2)", "This holds for a != 0"},
        {"1/(x^2 + a) where a^3 = 2", "Signs and decimals take a"},
        {"1/(x - i)", "the logarithms are complex"},
    };
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfReading) reading = read_fraction(cases[i][0]);
        g_autoptr(SqfSolution) problem = sqf_solution_of(reading);
        const SqfSteps steps = sqf_steps_for(problem);
        g_autoptr(SqfSolution) solution = integrate(problem, sqf_steps_quantities(&steps));
        const SqfStyle style = sqf_style_for(reading);
        g_autoptr(GPtrArray) document = sqf_document_new();
        g_ptr_array_add(document, sqf_summary_result(solution, &style));
        g_ptr_array_add(document, sqf_step_panel(solution, steps.count, &style));
        g_ptr_array_add(document, sqf_step_lesson(solution, steps.count, &style));
        g_ptr_array_add(document, sqf_step_why(solution, steps.count, &style));
        test_assert_says(document, cases[i][1], true);
        test_assert_says(document, "Differentiated back", true);
        test_assert_says(document, "!= A/f", false);
        assert_survives_a_halt(solution, &style);
        g_assert_false(sqf_halted());
    }
}

static void test_overview(void)
{
    g_autoptr(SqfOverview) overview = sqf_overview_read("1/(x^2 + 1)^2", NULL, NULL);
    for (bool done = false; !done;) {
        sqf_replace(&overview, sqf_overview_advance(overview, NULL, NULL), sqf_overview_unref);
        done = overview->n_steps_done == overview->steps.count;
        g_autoptr(GPtrArray) document = sqf_document_new();
        g_ptr_array_add(document, sqf_overview_result(overview));
        test_assert_says(document, done ? "dx = x/(2*(x^2 + 1)) + 1/2*atan(x) + C" : "dx = ...",
                         true);
    }
}

static void test_long_sums_are_abridged(void)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) solution = integrate_text("\\sum_{k=1}^{40} \\frac{k}{x - k}");
    const SqfStyle style = sqf_style_abridged("x");
    g_autoptr(SqfFormula) shown = sqf_typeset_closed_part(get_integral(solution), &style);
    g_autofree char *brief = sqf_formula_to_plain(shown);
    g_autofree char *copied = take_plain(sqf_formula_unabridged(shown));
    g_autofree char *whole = print_integral(solution, 0);
    g_assert_nonnull(strstr(brief, "terms"));
    g_assert_cmpstr(copied, ==, whole);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/integrals/cases", test_cases);
    g_test_add_func("/integrals/forms", test_forms);
    g_test_add_func("/integrals/areas", test_areas);
    g_test_add_func("/integrals/beyond-the-matrices", test_beyond_the_matrices);
    g_test_add_func("/integrals/lessons", test_lessons);
    g_test_add_func("/integrals/overview", test_overview);
    g_test_add_func("/integrals/long-sums-are-abridged", test_long_sums_are_abridged);
    test_add_for_each_field("/integrals/derivatives", test_derivatives);
    return g_test_run();
}
