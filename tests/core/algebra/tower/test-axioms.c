/* What holds in every field, and each field's routines against the textbook ones. */
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/guard.h"
#include "support/support.h"

typedef SqfValue *(*Operation)(const SqfValue *a, const SqfValue *b);

/* Consumes both. Equal values have one form, so they also print alike. */
static void assert_same(SqfValue *a, SqfValue *b)
{
    g_autoptr(SqfPoly) left = sqf_poly_monomial(a, 0);
    g_autoptr(SqfPoly) right = sqf_poly_monomial(b, 0);
    assert_polys_equal(left, right);
    sqf_value_unref(a);
    sqf_value_unref(b);
}

/* (a b + c) / d, which has products of generators and a denominator. */
static SqfValue *random_quotient(GRand *random, const SqfField *field)
{
    g_autoptr(SqfValue) a = test_random_value(random, field);
    g_autoptr(SqfValue) b = test_random_value(random, field);
    g_autoptr(SqfValue) sum = test_random_value(random, field);
    g_autoptr(SqfValue) d = test_random_nonzero(random, field);
    sqf_value_add_product(&sum, a, b);
    return sqf_value_divide(sum, d);
}

static void check_monoid(Operation operation, long identity, const SqfValue *a, const SqfValue *b,
                         const SqfValue *c)
{
    g_autoptr(SqfValue) neutral = sqf_value_from_int(sqf_value_field(a), identity);
    g_autoptr(SqfValue) ab = operation(a, b);
    g_autoptr(SqfValue) bc = operation(b, c);
    assert_same(operation(a, neutral), sqf_value_ref(a));
    assert_same(operation(b, a), sqf_value_ref(ab));
    assert_same(operation(ab, c), operation(a, bc));
}

static void check_inverses(const SqfValue *a, const SqfValue *b)
{
    const SqfField *field = sqf_value_field(a);
    g_autoptr(SqfValue) sum = sqf_value_add(a, b);
    assert_same(sqf_value_subtract(a, a), sqf_value_from_int(field, 0));
    assert_same(sqf_value_subtract(sum, b), sqf_value_ref(a));
    g_assert_true(sqf_value_equal(sum, a) == sqf_value_is_zero(b));
    if (sqf_value_is_zero(b))
        return;

    g_autoptr(SqfValue) product = sqf_value_multiply(a, b);
    assert_same(sqf_value_divide(b, b), sqf_value_from_int(field, 1));
    assert_same(sqf_value_divide(product, b), sqf_value_ref(a));
}

static void check_distributive(const SqfValue *a, const SqfValue *b, const SqfValue *c)
{
    g_autoptr(SqfValue) sum = sqf_value_add(b, c);
    SqfValue *spread = sqf_value_multiply(a, b);
    sqf_value_add_product(&spread, a, c);
    assert_same(sqf_value_multiply(a, sum), spread);
}

static void test_axioms(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1893);
    for (guint trial = 0; trial < 25; trial++) {
        g_autoptr(SqfValue) a = random_quotient(random, field);
        g_autoptr(SqfValue) b = random_quotient(random, field);
        g_autoptr(SqfValue) c = random_quotient(random, field);
        check_monoid(sqf_value_add, 0, a, b, c);
        check_monoid(sqf_value_multiply, 1, a, b, c);
        check_inverses(a, b);
        check_distributive(a, b, c);
    }
}

static void test_generators(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_assert_true((sqf_field_n_generators(field) == 0) == (field == sqf_field_rationals()));
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        g_autoptr(SqfValue) value = sqf_field_generator_value(field, i);
        if (generator->kind == SQF_GENERATOR_IMAGINARY) {
            assert_same(sqf_value_power(value, 2), sqf_value_from_int(field, -1));
        } else if (generator->kind == SQF_GENERATOR_RADICAL) {
            assert_same(sqf_value_power(value, 2),
                        sqf_value_from_integer(field, generator->radicand));
        } else if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
            g_autoptr(SqfPoly) relation = sqf_poly_embed(field, generator->relation);
            assert_same(sqf_poly_evaluate(relation, value), sqf_value_from_int(field, 0));
        }
    }
}

static SqfValue *add_up(const GPtrArray *terms, const SqfField *field)
{
    SqfValue *sum = sqf_value_from_int(field, 0);
    for (guint i = 0; i < terms->len; i++) {
        const SqfTerm *term = terms->pdata[i];
        g_autoptr(SqfValue) product = sqf_value_from_integer(field, term->coefficient);
        for (guint k = 0; k < sqf_field_n_generators(field); k++) {
            g_autoptr(SqfValue) generator = sqf_field_generator_value(field, k);
            g_autoptr(SqfValue) power = sqf_value_power(generator, term->exponents[k]);
            sqf_value_replace(&product, sqf_value_multiply(product, power));
        }
        sqf_value_replace(&sum, sqf_value_add(sum, product));
    }
    return sum;
}

static void test_expansions(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1910);
    for (guint trial = 0; trial < 25; trial++) {
        g_autoptr(SqfValue) value = random_quotient(random, field);
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
        g_autoptr(SqfValue) above = add_up(expansion->numerator, field);
        g_autoptr(SqfValue) below = add_up(expansion->denominator, field);
        assert_same(sqf_value_divide(above, below), sqf_value_ref(value));

        for (guint i = 0; i < expansion->denominator->len; i++) {
            const SqfTerm *term = expansion->denominator->pdata[i];
            g_assert_true(i > 0 || mpz_sgn(term->coefficient) > 0);
            for (guint k = 0; k < expansion->n_generators; k++)
                g_assert_true(term->exponents[k] == 0 ||
                              sqf_field_generator(field, k)->kind == SQF_GENERATOR_PARAMETER);
        }
    }
}

/* Not monic, and now and then zero. */
static SqfPoly *random_poly(GRand *random, const SqfField *field, guint max_degree)
{
    const guint degree = g_rand_int_range(random, 0, (gint32) max_degree + 1);
    g_autoptr(SqfPoly) monic = test_random_monic(random, field, degree);
    g_autoptr(SqfValue) factor = test_random_value(random, field);
    return sqf_poly_scale(monic, factor);
}

static void check_euclid(const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) expected_u = NULL;
    g_autoptr(SqfPoly) expected_v = NULL;
    g_autoptr(SqfPoly) expected = sqf_poly_extended_euclid(a, b, &expected_u, &expected_v);
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a, b);
    assert_polys_equal(gcd, expected);

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) u = NULL;
    g_autoptr(SqfPoly) v = NULL;
    sqf_poly_bezout(a, b, &u, &v);
    sqf_guard_check(guard, &error);
    if (!sqf_poly_is_one(gcd)) {
        g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_NOT_COPRIME);
        return;
    }
    g_assert_no_error(error);
    assert_polys_equal(u, expected_u);
    assert_polys_equal(v, expected_v);
}

static void check_division(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus)
{
    g_autoptr(SqfPoly) product = sqf_poly_multiply(a, b);
    g_autoptr(SqfValue) point = sqf_value_from_int(sqf_poly_field(a), 101);
    g_autoptr(SqfValue) at_a = sqf_poly_evaluate(a, point);
    g_autoptr(SqfValue) at_b = sqf_poly_evaluate(b, point);
    assert_same(sqf_poly_evaluate(product, point), sqf_value_multiply(at_a, at_b));
    if (sqf_poly_is_zero(modulus))
        return;

    g_autoptr(SqfPoly) expected_quotient = NULL;
    g_autoptr(SqfPoly) expected = NULL;
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    g_autoptr(SqfPoly) reduced = sqf_poly_multiply_mod(a, b, modulus);
    sqf_poly_long_divide(product, modulus, NULL, NULL, &expected_quotient, &expected);
    sqf_poly_divide(product, modulus, &quotient, &remainder);
    assert_polys_equal(quotient, expected_quotient);
    assert_polys_equal(remainder, expected);
    assert_polys_equal(reduced, expected);
}

static void test_routines(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1967);
    for (guint trial = 0; trial < 2 * kind->n_trials; trial++) {
        g_autoptr(SqfPoly) a = random_poly(random, field, kind->max_roots);
        g_autoptr(SqfPoly) b = random_poly(random, field, kind->max_roots);
        g_autoptr(SqfPoly) common = random_poly(random, field, 2);
        g_autoptr(SqfPoly) multiple_a = sqf_poly_multiply(a, common);
        g_autoptr(SqfPoly) multiple_b = sqf_poly_multiply(b, common);
        check_euclid(a, b);
        check_euclid(multiple_a, multiple_b);
        check_division(a, b, common);
    }
}

/* Whatever follows a halt is meaningless, but has to end and be well formed. */
static void test_halted(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1936);
    g_autoptr(SqfPoly) a = test_random_input(random, field, kind->max_roots);
    g_autoptr(SqfPoly) b = test_random_input(random, field, kind->max_roots);
    g_autoptr(SqfValue) zero = sqf_value_from_int(field, 0);

    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GPtrArray) results = sqf_poly_array_new();
    sqf_value_unref(sqf_value_invert(zero));
    SqfPoly *u;
    sqf_poly_bezout(a, b, &u, NULL);
    g_ptr_array_add(results, u);
    g_ptr_array_add(results, sqf_poly_gcd(a, b));
    g_ptr_array_add(results, sqf_poly_multiply_mod(a, a, b));
    g_ptr_array_add(results, sqf_poly_divide_exactly(a, b));
    for (guint i = 0; i < results->len; i++)
        g_free(test_plain_poly(results->pdata[i]));

    g_autoptr(GError) error = NULL;
    g_assert_false(sqf_guard_check(guard, &error));
    g_assert_error(error, SQF_ALGEBRA_ERROR, SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_add_for_each_field("/fields/axioms", test_axioms);
    test_add_for_each_field("/fields/generators", test_generators);
    test_add_for_each_field("/fields/expansions", test_expansions);
    test_add_for_each_field("/fields/routines", test_routines);
    test_add_for_each_field("/fields/halted", test_halted);
    return g_test_run();
}
