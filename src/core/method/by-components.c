#include "core/method/by-components.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/tower/polynomials.h"
#include "core/guard.h"
#include "core/method/pieces.h"

static SqfPoly *invert(const SqfPoly *poly, const SqfPoly *modulus)
{
    SqfPoly *inverse;
    sqf_poly_bezout(poly, modulus, &inverse, NULL);
    return inverse;
}

/* Of f0 / P_k, modulo P_k. */
static SqfPoly *invert_others(const SqfComponents *factors, const SqfComponent *component)
{
    SqfPoly *product = sqf_poly_from_int(sqf_poly_field(component->poly), 1);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        if (&factors->at[i] == component)
            continue;
        g_autoptr(SqfPoly) inverse = invert(factors->at[i].poly, component->poly);
        sqf_poly_replace(&product, sqf_poly_multiply_mod(product, inverse, component->poly));
    }
    return product;
}

/* A polynomial's remainder modulo P_k, given the inverse of f0 / P_k there. */
typedef SqfPoly *(*Remainder)(const SqfComponent *component, const SqfPoly *inverse);

static SqfPoly *from_remainders(const SqfComponents *factors, const SqfPoly *f0,
                                Remainder remainder)
{
    g_autoptr(GPtrArray) weights = sqf_poly_array_new();
    g_autoptr(GPtrArray) others = sqf_poly_array_new();
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        const SqfComponent *component = &factors->at[i];
        g_autoptr(SqfPoly) inverse = invert_others(factors, component);
        g_autoptr(SqfPoly) value = remainder(component, inverse);
        g_ptr_array_add(weights, sqf_poly_multiply_mod(value, inverse, component->poly));
        g_ptr_array_add(others, sqf_poly_divide_exactly(f0, component->poly));
    }
    return sqf_tower_sum_of_products(sqf_poly_field(f0), weights, others);
}

/* g is 1 / f0', and f0' is P_k' f0 / P_k. */
static SqfPoly *remainder_of_g(const SqfComponent *component, const SqfPoly *inverse)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(component->poly);
    g_autoptr(SqfPoly) reciprocal = invert(derivative, component->poly);
    return sqf_poly_multiply_mod(reciprocal, inverse, component->poly);
}

static SqfPoly *remainder_of_mf(const SqfComponent *component, const SqfPoly *inverse)
{
    return sqf_poly_from_int(sqf_poly_field(inverse), (long) component->multiplicity);
}

SqfPoly *sqf_g_by_components(const SqfComponents *factors, const SqfPoly *f0)
{
    g_autoptr(SqfComponents) pieces = sqf_components_new();
    for (guint i = 0; i < factors->count; i++)
        sqf_append_pieces(pieces, &factors->at[i]);
    return from_remainders(pieces, f0, remainder_of_g);
}

SqfPoly *sqf_mf_by_components(const SqfComponents *factors, const SqfPoly *f0)
{
    return from_remainders(factors, f0, remainder_of_mf);
}
