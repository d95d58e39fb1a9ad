/* Partial fractions and Hermite's reduction, by the identities that define them. */
#include "core/algebra/division.h"
#include "core/guard.h"
#include "support/support.h"

#define POLY(quantity) sqf_solution_poly(solution, quantity)
#define PARTS                                                                                      \
    (SQF_SET(SQF_POLYNOMIAL_PART) | SQF_SET(SQF_PARTIAL_FRACTIONS) | SQF_SET(SQF_REMAINING))

static SqfSolution *solve(const SqfPoly *numerator, const SqfPoly *f, SqfQuantitySet wanted)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSolution) problem = sqf_solution_new(f);
    problem->numerator = sqf_poly_ref(numerator);
    SqfSolution *solution = sqf_solution_extend(problem, wanted, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

/* Adds a b to the owned `*sum`. */
static void add_product(SqfPoly **sum, const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) product = sqf_poly_multiply(a, b);
    sqf_poly_replace(sum, sqf_poly_add(*sum, product));
}

static const SqfFractionSum *get_simple_terms(const SqfSolution *solution, SqfQuantity quantity)
{
    const SqfFractionSum *terms = sqf_solution_get(solution, quantity)->fractions;
    for (guint i = 0; i < terms->count; i++) {
        g_assert_false(sqf_poly_is_zero(terms->at[i].numerator));
        g_assert_cmpuint(sqf_poly_degree(terms->at[i].numerator), <,
                         sqf_poly_degree(terms->at[i].denominator.poly));
    }
    return terms;
}

static void assert_parts_add_up(const SqfSolution *solution)
{
    g_autoptr(SqfPoly) sum =
        sqf_fraction_sum_times(get_simple_terms(solution, SQF_PARTIAL_FRACTIONS), POLY(SQF_F));
    add_product(&sum, POLY(SQF_POLYNOMIAL_PART), POLY(SQF_F));
    assert_polys_equal(sum, solution->numerator);
}

/* With H = N / gcd, f H' = N' f0 - N (P - f0'). */
static void assert_reduction_holds(const SqfSolution *solution)
{
    g_autoptr(SqfPoly) n =
        sqf_fraction_sum_times(get_simple_terms(solution, SQF_RATIONAL_PART), POLY(SQF_GCD));
    g_autoptr(SqfPoly) dn = sqf_poly_derivative(n);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(POLY(SQF_DF0), POLY(SQF_P));
    g_autoptr(SqfPoly) sum = sqf_poly_multiply(dn, POLY(SQF_F0));
    add_product(&sum, n, difference);
    add_product(&sum, POLY(SQF_REMAINING), POLY(SQF_GCD));
    add_product(&sum, POLY(SQF_POLYNOMIAL_PART), POLY(SQF_F));
    assert_polys_equal(sum, solution->numerator);
    g_assert_cmpuint(sqf_poly_length(POLY(SQF_REMAINING)), <, sqf_poly_length(POLY(SQF_F0)));
}

static void test_identities(const TestField *kind)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    g_autoptr(SqfField) field = kind->create();
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (guint trial = 0; trial < MIN(kind->n_trials, 20); trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfPoly) f = trial > 0 ? sqf_poly_monic(input) : sqf_poly_from_int(field, 1);
        g_autoptr(SqfPoly) numerator = test_random_monic(
            random, field, (guint) g_rand_int_range(random, 0, (int) sqf_poly_degree(f) + 3));
        g_autoptr(SqfSolution) solution =
            solve(numerator, f, trial > 0 ? PARTS | SQF_SET(SQF_DF0) : SQF_ALL_QUANTITIES);
        assert_parts_add_up(solution);
        assert_reduction_holds(solution);
    }
    g_assert_false(sqf_halted());
}

static void assert_datum_is(const SqfSolution *solution, SqfQuantity quantity, const char *expected)
{
    g_autofree char *plain = test_plain_datum(sqf_solution_get(solution, quantity));
    g_assert_cmpstr(plain, ==, expected);
}

static void test_example(void)
{
    g_autoptr(SqfPoly) numerator = TEST_POLY(0, 0, 0, 0, 1);
    g_autoptr(SqfPoly) f = TEST_POLY(-1, 3, -3, 1);
    g_autoptr(SqfSolution) solution = solve(numerator, f, PARTS);
    assert_datum_is(solution, SQF_POLYNOMIAL_PART, "x + 3");
    assert_datum_is(solution, SQF_PARTIAL_FRACTIONS, "6/(x - 1) + 4/(x - 1)^2 + 1/(x - 1)^3");
    assert_datum_is(solution, SQF_RATIONAL_PART, "-4/(x - 1) - 1/(2*(x - 1)^2)");
    assert_datum_is(solution, SQF_REMAINING, "6");
}

static void test_reduction_does_not_factor(void)
{
    g_autoptr(SqfPoly) numerator = TEST_POLY(1);
    g_autoptr(SqfPoly) f = TEST_POLY(1, 0, -2, 0, 1);
    g_autoptr(SqfSolution) solution = solve(numerator, f, SQF_SET(SQF_REMAINING));
    assert_datum_is(solution, SQF_RATIONAL_PART, "-x/(2*(x^2 - 1))");
    g_assert_false(sqf_solution_has(solution, SQF_SET(SQF_IRREDUCIBLE)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fractions/example", test_example);
    g_test_add_func("/fractions/reduction-does-not-factor", test_reduction_does_not_factor);
    test_add_for_each_field("/fractions/identities", test_identities);
    return g_test_run();
}
