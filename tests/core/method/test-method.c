#include "core/algebra/charpoly.h"
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/matrix-rows.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "support/support.h"

#define POLY(quantity) sqf_solution_poly(solution, quantity)

static SqfSolution *solve(const SqfPoly *input)
{
    g_autoptr(GError) error = NULL;
    SqfSolution *solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

/* Example 2.2 and Remark 2.3. */
static void test_paper(void)
{
    static const char *const expected[SQF_N_QUANTITIES] = {
        [SQF_UNIT] = "1",
        [SQF_F] = "x^4 - 4*x + 3",
        [SQF_DF] = "4*x^3 - 4",
        [SQF_GCD] = "x - 1",
        [SQF_F0] = "x^3 + x^2 + x - 3",
        [SQF_DF0] = "3*x^2 + 2*x + 1",
        [SQF_P] = "4*x^2 + 4*x + 4",
        [SQF_G] = "1/72*x^2 + 1/9*x + 1/24",
        [SQF_H] = "-1/24*x - 23/72",
        [SQF_C] = "[[0, 0, 3], [1, 0, -1], [0, 1, -1]]",
        [SQF_PC] = "[[4, 12, 0], [4, 0, 12], [4, 0, 0]]",
        [SQF_MF] = "1/6*x^2 + 1/3*x + 3/2",
        [SQF_MC] = "[[3/2, 1/2, 1/2], [1/3, 4/3, 1/3], [1/6, 1/6, 7/6]]",
        [SQF_CHARPOLY] = "x^3 - 4*x^2 + 5*x - 2",
        [SQF_DEGREES] = "(x - 1)^2*(x - 2)",
        [SQF_FACTORS] = "(x^2 + 2*x + 3)*(x - 1)^2",
    };
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) solution = solve(f);
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
        g_autofree char *plain = test_plain_datum(sqf_solution_get(solution, quantity));
        g_assert_cmpstr(plain, ==, expected[quantity]);
    }
}

static void assert_coprime(const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a, b);
    assert_poly_is(gcd, "1");
}

static void check_components(const SqfSolution *solution)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    const SqfComponents *forecast = sqf_solution_components(solution, SQF_DEGREES);
    g_assert_cmpuint(forecast->count, ==, factors->count);

    g_autoptr(SqfPoly) product = sqf_poly_monomial(sqf_solution_unit(solution), 0);
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *component = &factors->at[i];
        g_assert_cmpuint(forecast->at[i].multiplicity, ==, component->multiplicity);
        g_assert_cmpuint(forecast->at[i].degree, ==, component->degree);

        g_autoptr(SqfPoly) derivative = sqf_poly_derivative(component->poly);
        assert_coprime(component->poly, derivative);
        for (guint j = 0; j < i; j++)
            assert_coprime(component->poly, factors->at[j].poly);

        g_autoptr(SqfPoly) residue = sqf_poly_remainder(POLY(SQF_MF), component->poly);
        g_autofree char *k = g_strdup_printf("%u", component->multiplicity);
        assert_poly_is(residue, k);

        g_autoptr(SqfPoly) power = sqf_poly_power(component->poly, component->multiplicity);
        sqf_poly_replace(&product, sqf_poly_multiply(product, power));
    }
    assert_polys_equal(product, solution->input);
}

static void check_bezout(const SqfSolution *solution)
{
    g_autoptr(SqfPoly) left = sqf_poly_multiply(POLY(SQF_DF0), POLY(SQF_G));
    g_autoptr(SqfPoly) right = sqf_poly_multiply(POLY(SQF_F0), POLY(SQF_H));
    g_autoptr(SqfPoly) sum = sqf_poly_add(left, right);
    assert_poly_is(sum, "1");
    g_assert_cmpuint(sqf_poly_length(POLY(SQF_G)), <=, sqf_poly_degree(POLY(SQF_F0)));
}

static void assert_rows_are(const SqfMatrix *matrix, const SqfMatrix *expected)
{
    g_auto(SqfMatrixRows) rows = {.matrix = matrix};
    for (guint i = 0; i < sqf_matrix_n_rows(expected); i++) {
        const SqfPoly *row = sqf_matrix_rows_next(&rows);
        for (guint j = 0; j < sqf_matrix_n_columns(expected); j++) {
            g_autoptr(SqfValue) entry = sqf_matrix_entry(expected, i, j);
            g_assert_true(sqf_value_equal(sqf_poly_coefficient(row, j), entry));
        }
    }
    g_assert_null(sqf_matrix_rows_next(&rows));
}

/* Its entries alone, so that no routine can use what it knows of R(C). */
static SqfMatrix *written_out(const SqfMatrix *matrix)
{
    GPtrArray *columns = sqf_poly_array_new();
    for (guint j = 0; j < sqf_matrix_n_columns(matrix); j++)
        g_ptr_array_add(columns, sqf_matrix_column(matrix, j));
    SqfMatrix *plain = sqf_matrix_from_columns(sqf_matrix_n_rows(matrix), columns);
    assert_rows_are(matrix, plain);
    assert_rows_are(plain, plain);
    return plain;
}

/* By Horner's rule, one column at a time. */
static void check_f0_annihilates_c(const SqfSolution *solution)
{
    g_autoptr(SqfMatrix) c = written_out(sqf_solution_matrix(solution, SQF_C));
    for (guint j = 0; j < sqf_matrix_n_columns(c); j++) {
        g_autoptr(SqfPoly) column = sqf_poly_from_int(sqf_solution_field(solution), 0);
        for (guint i = sqf_poly_length(POLY(SQF_F0)); i-- > 0;) {
            g_autoptr(SqfPoly) term = sqf_poly_monomial(sqf_poly_coefficient(POLY(SQF_F0), i), j);
            g_autoptr(SqfPoly) moved = sqf_matrix_apply(c, column);
            sqf_poly_replace(&column, sqf_poly_add(moved, term));
        }
        assert_poly_is(column, "0");
    }
}

static void check_matrices(const SqfSolution *solution)
{
    g_autoptr(SqfMatrix) pc = written_out(sqf_solution_matrix(solution, SQF_PC));
    g_autoptr(SqfPoly) by_matrix = sqf_matrix_apply(pc, POLY(SQF_G));
    g_autoptr(SqfPoly) product = sqf_poly_multiply(POLY(SQF_P), POLY(SQF_G));
    g_autoptr(SqfPoly) by_division = sqf_poly_remainder(product, POLY(SQF_F0));
    assert_polys_equal(by_matrix, POLY(SQF_MF));
    assert_polys_equal(by_division, POLY(SQF_MF));

    g_autoptr(SqfMatrix) mc = written_out(sqf_solution_matrix(solution, SQF_MC));
    g_autoptr(SqfPoly) charpoly = sqf_matrix_charpoly(mc);
    assert_polys_equal(charpoly, POLY(SQF_CHARPOLY));
}

static void check_classical_methods(const SqfSolution *solution)
{
    for (SqfMethod method = SQF_METHOD_TOBEY_HOROWITZ; method < SQF_N_METHODS; method++) {
        g_autoptr(SqfComponents) components = sqf_classical(method, POLY(SQF_F), NULL);
        g_assert_true(
            sqf_components_equal(components, sqf_solution_components(solution, SQF_FACTORS)));
    }
}

static void test_properties(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(2014);
    for (guint trial = 0; trial < kind->n_trials; trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfSolution) solution = solve(input);
        check_components(solution);
        check_bezout(solution);
        check_f0_annihilates_c(solution);
        check_matrices(solution);
        check_classical_methods(solution);
    }
}

/* Remark 2.4. */
static void test_integer_components(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(24);
    for (guint trial = 0; trial < 50; trial++) {
        g_autoptr(SqfPoly) f = TEST_POLY(1);
        for (guint k = 1; k <= 3; k++) {
            g_autoptr(SqfPoly) factor =
                TEST_POLY(g_rand_int_range(random, -9, 10), g_rand_int_range(random, -9, 10), 1);
            g_autoptr(SqfPoly) power = sqf_poly_power(factor, k);
            sqf_poly_replace(&f, sqf_poly_multiply(f, power));
        }
        g_autoptr(SqfSolution) solution = solve(f);
        g_autofree char *factors = test_plain_datum(sqf_solution_get(solution, SQF_FACTORS));
        g_assert_null(strchr(factors, '/'));
    }
}

static void test_only_what_is_wanted(void)
{
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) solution = sqf_solve(f, SQF_SET(SQF_F0), NULL, NULL);
    g_assert_true(sqf_solution_has(solution, SQF_SET(SQF_F0)));
    g_assert_false(sqf_solution_has(solution, SQF_SET(SQF_G)));
}

static void test_factors_come_first(void)
{
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) early = sqf_solve(f, SQF_SET(SQF_FACTORS), NULL, NULL);
    g_assert_false(sqf_solution_has(early, SQF_SET(SQF_G)));

    g_autoptr(SqfSolution) whole = solve(f);
    g_autoptr(SqfSolution) rest = sqf_solution_extend(early, SQF_METHOD_QUANTITIES, NULL, NULL);
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if (SQF_METHOD_QUANTITIES & SQF_SET(quantity))
            g_assert_true(sqf_datum_equal(sqf_solution_get(rest, quantity),
                                          sqf_solution_get(whole, quantity)));
}

static void test_cancelled(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_cancellable_cancel(cancellable);
    g_assert_null(sqf_solve(f, SQF_METHOD_QUANTITIES, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_impossible_rule(void)
{
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) solution = solve(f);
    g_autoptr(SqfSolution) slipped =
        sqf_solution_with(solution, SQF_GCD, sqf_datum_poly(TEST_POLY(0)));
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) error = NULL;
    SqfDatum f0 = sqf_quantity_info(SQF_F0)->rule(slipped);
    sqf_datum_clear(&f0);
    g_assert_false(sqf_guard_check(guard, &error));
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/method/paper", test_paper);
    test_add_for_each_field("/method/properties", test_properties);
    g_test_add_func("/method/integer-components", test_integer_components);
    g_test_add_func("/method/only-what-is-wanted", test_only_what_is_wanted);
    g_test_add_func("/method/factors-come-first", test_factors_come_first);
    g_test_add_func("/method/cancelled", test_cancelled);
    g_test_add_func("/method/impossible-rule", test_impossible_rule);
    return g_test_run();
}
