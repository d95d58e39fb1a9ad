#include "core/algebra/factoring/radicals.h"

#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/construct.h"
#include "core/guard.h"

/* Returns a + multiple b. */
static SqfValue *add_multiple(const SqfValue *a, long multiple, const SqfValue *b)
{
    g_autoptr(SqfValue) factor = sqf_value_from_int(sqf_value_field(a), multiple);
    SqfValue *sum = sqf_value_ref(a);
    sqf_value_add_product(&sum, factor, b);
    return sum;
}

SqfValue *sqf_quadratic_discriminant(const SqfPoly *quadratic)
{
    g_autoptr(SqfValue) square = sqf_value_power(sqf_poly_coefficient(quadratic, 1), 2);
    g_autoptr(SqfValue) product =
        sqf_value_multiply(sqf_poly_coefficient(quadratic, 2), sqf_poly_coefficient(quadratic, 0));
    return add_multiple(square, -4, product);
}

static SqfValue *square_root(const SqfField *field, const SqfValue *rational)
{
    SQF_LOCAL_RATIONAL(radicand);
    sqf_value_to_rational(rational, radicand);
    return sqf_field_sqrt(field, radicand);
}

/* Every (start ± sqrt(r_1) ± sqrt(r_2) ...)/2, with the minus signs first. */
static GPtrArray *sum_roots(const SqfValue *start, const GPtrArray *radicands)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfField) field = sqf_field_new_radicals(radicands);
    g_autoptr(SqfValue) two = sqf_value_from_int(field, 2);
    g_autoptr(GPtrArray) roots = sqf_value_array_new();
    for (guint signs = 0; signs < 1U << radicands->len && !sqf_halted(); signs++) {
        g_autoptr(SqfValue) sum = sqf_value_embed(field, start);
        for (guint i = 0; i < radicands->len; i++) {
            g_autoptr(SqfValue) term = square_root(field, radicands->pdata[i]);
            if (term != NULL)
                sqf_value_replace(&sum, add_multiple(sum, signs >> i & 1 ? 1 : -1, term));
        }
        g_ptr_array_add(roots, sqf_value_divide(sum, two));
    }
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&roots) : NULL;
}

/* The roots are (± sqrt(-b - 2c) ± sqrt(-b + 2c))/2. */
static GPtrArray *solve_biquadratic(const SqfPoly *poly)
{
    g_autoptr(SqfValue) c = square_root(sqf_poly_field(poly), sqf_poly_coefficient(poly, 0));
    if (c == NULL || sqf_poly_has_term(poly, 1) || sqf_poly_has_term(poly, 3))
        return NULL;
    g_autoptr(SqfValue) minus_b = sqf_value_negate(sqf_poly_coefficient(poly, 2));
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    g_ptr_array_add(radicands, add_multiple(minus_b, -2, c));
    g_ptr_array_add(radicands, add_multiple(minus_b, 2, c));
    return sum_roots(sqf_poly_coefficient(poly, 1), radicands);
}

GPtrArray *sqf_roots_in_radicals(const SqfPoly *monic)
{
    g_autoptr(GPtrArray) values = sqf_value_array_new();
    if (sqf_poly_degree(monic) == 1) {
        g_ptr_array_add(values, sqf_value_negate(sqf_poly_coefficient(monic, 0)));
        return g_steal_pointer(&values);
    }
    g_autoptr(SqfPoly) rational = sqf_poly_degree(monic) <= 4 ? sqf_poly_to_rational(monic) : NULL;
    if (rational == NULL || sqf_poly_degree(monic) == 3)
        return NULL;
    if (sqf_poly_degree(monic) == 4)
        return solve_biquadratic(rational);
    g_autoptr(SqfValue) minus_b = sqf_value_negate(sqf_poly_coefficient(rational, 1));
    g_ptr_array_add(values, sqf_quadratic_discriminant(rational));
    return sum_roots(minus_b, values);
}
