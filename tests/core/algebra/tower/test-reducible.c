/* A reducible relation gives what holds for each of its roots, or else one of its factors. */
#include "core/algebra/division.h"
#include "core/algebra/expansion.h"
#include "core/algebra/field-impl.h"
#include "core/algebra/tower/construct.h"
#include "core/guard.h"
#include "support/support.h"

typedef struct {
    const char *name;
    long relation[4]; /* constant first; find_roots() knows its roots */
    long radicand;
    bool parameter;
} Setting;

static SqfField *create_field(const Setting *setting)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    g_ptr_array_add(radicands, sqf_value_from_int(sqf_field_rationals(), setting->radicand));
    g_autoptr(SqfField) base = sqf_field_new_radicals(radicands);
    g_autoptr(SqfPoly) integral = sqf_poly_from_ints(sqf_field_rationals(), setting->relation, 4);
    g_autoptr(SqfPoly) relation = sqf_poly_monic(integral);
    g_autoptr(SqfField) extension = sqf_field_new_algebraic(base, "a", relation);
    return setting->parameter ? sqf_field_new_functions(extension, (const char *const[]){"t", NULL})
                              : g_steal_pointer(&extension);
}

static guint index_of_root(const SqfField *field)
{
    guint index = 0;
    while (sqf_field_generator(field, index)->kind != SQF_GENERATOR_ALGEBRAIC)
        index++;
    return index;
}

/* The roots among 0, 1/2, 1, their negatives, each times the radical if there is one. */
static GPtrArray *find_roots(const SqfField *field)
{
    const guint index = index_of_root(field);
    g_autoptr(SqfPoly) relation =
        sqf_poly_embed(field, sqf_field_generator(field, index)->relation);
    g_autoptr(SqfValue) unit =
        index > 0 ? sqf_field_generator_value(field, 0) : sqf_value_from_int(field, 1);
    g_autoptr(SqfValue) two = sqf_value_from_int(field, 2);
    g_autoptr(SqfValue) half = sqf_value_divide(unit, two);

    GPtrArray *roots = sqf_value_array_new();
    for (long n = -2; n <= 2; n++) {
        g_autoptr(SqfValue) count = sqf_value_from_int(field, n);
        g_autoptr(SqfValue) root = sqf_value_multiply(count, half);
        g_autoptr(SqfValue) value = sqf_poly_evaluate(relation, root);
        if (sqf_value_is_zero(value))
            g_ptr_array_add(roots, g_steal_pointer(&root));
    }
    g_assert_cmpuint(roots->len, ==, sqf_poly_degree(relation));
    return roots;
}

static SqfValue *specialize_sum(const GPtrArray *terms, const SqfValue *root)
{
    const SqfField *field = sqf_value_field(root);
    SqfValue *sum = sqf_value_from_int(field, 0);
    for (guint i = 0; i < terms->len; i++) {
        const SqfTerm *term = terms->pdata[i];
        g_autoptr(SqfValue) product = sqf_value_from_integer(field, term->coefficient);
        for (guint k = 0; k < sqf_field_n_generators(field); k++) {
            g_autoptr(SqfValue) base = k == index_of_root(field)
                                           ? sqf_value_ref(root)
                                           : sqf_field_generator_value(field, k);
            g_autoptr(SqfValue) power = sqf_value_power(base, term->exponents[k]);
            sqf_value_replace(&product, sqf_value_multiply(product, power));
        }
        sqf_value_replace(&sum, sqf_value_add(sum, product));
    }
    return sum;
}

/* With `root` in place of a. What is left lies in a true field. */
static SqfPoly *specialize(const SqfPoly *poly, const SqfValue *root)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, i));
        g_autoptr(SqfValue) above = specialize_sum(expansion->numerator, root);
        g_autoptr(SqfValue) below = specialize_sum(expansion->denominator, root);
        g_ptr_array_add(values, sqf_value_divide(above, below));
    }
    return sqf_poly_new(sqf_poly_field(poly), values);
}

static void check_components(const SqfComponents *general, const SqfComponents *special,
                             const SqfValue *root)
{
    g_assert_cmpuint(general->count, ==, special->count);
    for (guint i = 0; i < general->count; i++) {
        const SqfComponent *found = &general->at[i];
        const SqfComponent *expected = &special->at[i];
        g_assert_cmpuint(found->multiplicity, ==, expected->multiplicity);
        g_assert_cmpuint(found->degree, ==, expected->degree);
        if (found->poly != NULL) {
            g_autoptr(SqfPoly) poly = specialize(found->poly, root);
            assert_polys_equal(poly, expected->poly);
        }
    }
}

static void check_at_root(const SqfSolution *general, SqfQuantitySet wanted, const SqfValue *root)
{
    g_autoptr(SqfPoly) input = specialize(general->input, root);
    g_assert_cmpuint(sqf_poly_degree(input), ==, sqf_poly_degree(general->input));
    g_autoptr(SqfSolution) special = sqf_solve(input, wanted, NULL, NULL);
    g_assert_nonnull(special);

    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++) {
        const SqfKind kind = sqf_quantity_info(quantity)->kind;
        if ((wanted & SQF_SET(quantity)) && kind == SQF_KIND_POLY) {
            g_autoptr(SqfPoly) poly = specialize(sqf_solution_poly(general, quantity), root);
            assert_polys_equal(poly, sqf_solution_poly(special, quantity));
        } else if ((wanted & SQF_SET(quantity)) && kind == SQF_KIND_COMPONENTS) {
            check_components(sqf_solution_components(general, quantity),
                             sqf_solution_components(special, quantity), root);
        }
    }
}

static void check_factor(const GError *error)
{
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_ZERO_DIVISOR);
    const SqfField *extension = sqf_algebra_error_extension(error);
    const SqfPoly *factor = sqf_algebra_error_factor(error);
    g_autoptr(SqfPoly) relation = sqf_poly_embed(
        extension->base, sqf_field_generator(extension, index_of_root(extension))->relation);
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(relation, factor);
    assert_poly_is(remainder, "0");
    g_assert_cmpuint(sqf_poly_degree(factor), >, 0);
    g_assert_cmpuint(sqf_poly_degree(factor), <, sqf_poly_degree(relation));
}

/* Returns whether it was solved. */
static bool check_input(const SqfPoly *input, SqfQuantitySet wanted)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSolution) solution = sqf_solve(input, wanted, NULL, &error);
    if (solution == NULL) {
        check_factor(error);
        return false;
    }
    g_autoptr(GPtrArray) roots = find_roots(sqf_poly_field(input));
    for (guint i = 0; i < roots->len; i++)
        check_at_root(solution, wanted, roots->pdata[i]);
    return true;
}

/* A sum of a few generators, so that two of them often meet at some root. */
static SqfValue *random_sum(GRand *random, const SqfField *field)
{
    SqfValue *sum = sqf_value_from_int(field, g_rand_int_range(random, 0, 2));
    for (guint k = 0; k < sqf_field_n_generators(field); k++) {
        g_autoptr(SqfValue) generator = sqf_field_generator_value(field, k);
        g_autoptr(SqfValue) count = sqf_value_from_int(field, g_rand_int_range(random, 0, 3));
        sqf_value_add_product(&sum, count, generator);
    }
    return sum;
}

static SqfPoly *random_input(GRand *random, const SqfField *field)
{
    g_autoptr(SqfValue) one = sqf_value_from_int(field, 1);
    SqfPoly *product = sqf_poly_monomial(one, 1);
    for (guint i = 0; i < 2; i++) {
        GPtrArray *values = sqf_value_array_new();
        g_ptr_array_add(values, random_sum(random, field));
        g_ptr_array_add(values, g_rand_int_range(random, 0, 8) > 0 ? sqf_value_ref(one)
                                                                   : random_sum(random, field));
        g_autoptr(SqfPoly) factor = sqf_poly_new(field, values);
        g_autoptr(SqfPoly) power = sqf_poly_power(factor, g_rand_int_range(random, 1, 3));
        g_autoptr(SqfPoly) next = sqf_poly_multiply(product, power);
        if (!sqf_poly_is_zero(next))
            sqf_poly_replace(&product, g_steal_pointer(&next));
    }
    return product;
}

static void test_specializing(gconstpointer setting)
{
    g_autoptr(SqfField) field = create_field(setting);
    g_autoptr(GRand) random = g_rand_new_with_seed(1985);
    const guint n_trials = 50;
    guint n_solved = 0;
    for (guint trial = 0; trial < n_trials; trial++) {
        g_autoptr(SqfPoly) input = random_input(random, field);
        check_input(input, SQF_SET(SQF_GCD));
        check_input(input, SQF_SET(SQF_FACTORS));
        n_solved += check_input(input, SQF_METHOD_QUANTITIES);
    }
    g_assert_cmpuint(n_solved, >, 0);
    g_assert_cmpuint(n_solved, <, n_trials);
}

/* x^2 (x - 1) (x - a) where a^2 = a has two distinct roots at both a = 0 and a = 1, but with
 * multiplicities 3 and 1, then 2 and 2. Nothing before the forecast tells the two apart. */
static void test_forecast(void)
{
    g_autoptr(SqfField) field = create_field(&(Setting){NULL, {0, -1, 1}, 1, false});
    g_autoptr(SqfValue) a = sqf_field_generator_value(field, 0);
    g_autoptr(SqfPoly) rest = sqf_poly_from_ints(field, (const long[]){0, 0, -1, 1}, 4);
    g_autoptr(SqfPoly) shifted = sqf_poly_shift(rest, 1);
    g_autoptr(SqfPoly) scaled = sqf_poly_scale(rest, a);
    g_autoptr(SqfPoly) input = sqf_poly_subtract(shifted, scaled);
    g_assert_false(check_input(input, SQF_SET(SQF_DEGREES)));
    g_assert_false(check_input(input, SQF_SET(SQF_FACTORS)));
}

int main(int argc, char **argv)
{
    static const Setting settings[] = {
        {"/reducible/integers", {0, -1, 0, 1}, 1, false},
        {"/reducible/fractions", {-1, 0, 4}, 1, false},
        {"/reducible/repeated", {0, 0, -1, 1}, 1, false},
        {"/reducible/beside-radical", {-2, 0, 1}, 2, false},
        {"/reducible/beside-i", {0, 1, 0, 1}, -1, false},
        {"/reducible/with-parameter", {-2, 0, 1}, 2, true},
    };
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++)
        g_test_add_data_func(settings[i].name, &settings[i], test_specializing);
    g_test_add_func("/reducible/forecast", test_forecast);
    return g_test_run();
}
