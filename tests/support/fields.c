/* The fields that shared suites run over. */
#include "core/algebra/tower/construct.h"
#include "support/support.h"

static SqfField *create_rationals(void)
{
    return sqf_field_ref(sqf_field_rationals());
}

static SqfField *with_roots_of(const long *integers, guint count)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(radicands, sqf_value_from_int(sqf_field_rationals(), integers[i]));
    return sqf_field_new_radicals(radicands);
}

static SqfField *create_gaussian(void)
{
    return with_roots_of((const long[]){-1}, 1);
}

/* Q(i, sqrt(6), sqrt(10)), whose radicands have a common factor. */
static SqfField *create_radicals(void)
{
    return with_roots_of((const long[]){-6, 10}, 2);
}

/* Its root is no algebraic integer. */
static SqfField *create_cubic(void)
{
    g_autoptr(SqfPoly) integral = TEST_POLY(-5, 1, 0, 2);
    g_autoptr(SqfPoly) relation = sqf_poly_monic(integral);
    return sqf_field_new_algebraic(sqf_field_rationals(), "a", relation);
}

/* Q(i, a) where a^2 + a/2 + i = 0, whose relation is not over Q. */
static SqfField *create_relative(void)
{
    g_autoptr(SqfField) gaussian = create_gaussian();
    g_autoptr(SqfValue) i = sqf_field_generator_value(gaussian, 0);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(i, 0);
    g_autoptr(SqfPoly) integral = sqf_poly_from_ints(gaussian, (const long[]){0, 1, 2}, 3);
    g_autoptr(SqfPoly) leading = sqf_poly_monic(integral);
    g_autoptr(SqfPoly) relation = sqf_poly_add(leading, constant);
    return sqf_field_new_algebraic(gaussian, "a", relation);
}

static SqfField *create_parameter(void)
{
    return sqf_field_new_functions(sqf_field_rationals(), (const char *const[]){"t", NULL});
}

static SqfField *create_parameters(void)
{
    return sqf_field_new_functions(sqf_field_rationals(),
                                   (const char *const[]){"a", "b", "c", NULL});
}

/* As many as there can be. */
static SqfField *create_subscripted(void)
{
    return sqf_field_new_functions(
        sqf_field_rationals(), (const char *const[]){"a", "a_0", "a_1", "a_12", "b", "λ_2", NULL});
}

static SqfField *create_nested(void)
{
    g_autoptr(SqfField) gaussian = create_gaussian();
    g_autoptr(SqfPoly) relation = TEST_POLY(-1, -1, 1);
    g_autoptr(SqfField) golden = sqf_field_new_algebraic(gaussian, "a", relation);
    return sqf_field_new_functions(golden, (const char *const[]){"t", NULL});
}

static const TestField fields[] = {
    {"rationals", create_rationals, 7, 60}, {"gaussian", create_gaussian, 5, 12},
    {"radicals", create_radicals, 3, 6},    {"cubic", create_cubic, 4, 8},
    {"parameter", create_parameter, 3, 8},  {"parameters", create_parameters, 2, 6},
    {"nested", create_nested, 2, 6},        {"subscripted", create_subscripted, 1, 4},
    {"relative", create_relative, 3, 6},
};

void test_add_for_each_field(const char *path, void (*test)(const TestField *field))
{
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        g_autofree char *full_path = g_strconcat(path, "/", fields[i].name, NULL);
        g_test_add_data_func(full_path, &fields[i], (GTestDataFunc) test);
    }
}
