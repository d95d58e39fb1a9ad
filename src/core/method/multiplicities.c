#include "core/method/multiplicities.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"

static SqfPoly *with_root(const SqfField *field, guint k)
{
    return sqf_poly_from_ints(field, (const long[]){-(long) k, 1}, 2);
}

void sqf_forecast_append(SqfComponents *forecast, const SqfField *field, guint k, guint degree)
{
    if (degree > 0)
        sqf_components_take(forecast,
                            (SqfComponent){k, degree, with_root(field, k), .exponent = degree});
}

SqfPoly *sqf_component_rule(const SqfPoly *mf, const SqfPoly *f0, guint multiplicity)
{
    g_autoptr(SqfPoly) k = sqf_poly_from_int(sqf_poly_field(mf), (long) multiplicity);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(mf, k);
    return sqf_poly_gcd(f0, difference);
}

SqfComponents *sqf_components_by_rule(const SqfPoly *mf, const SqfPoly *f0, guint n)
{
    SqfComponents *self = sqf_components_new();
    for (guint k = 1; k <= n && self->total_degree < n && !sqf_halted(); k++) {
        g_autoptr(SqfPoly) component = sqf_component_rule(mf, f0, k);
        sqf_components_append(self, k, component);
    }
    return self;
}

/* Divides X - k out of `*poly` as often as it goes, and returns how often. */
static guint remove_root(SqfPoly **poly, guint k)
{
    g_autoptr(SqfPoly) factor = with_root(sqf_poly_field(*poly), k);
    guint count = 0;
    for (; sqf_poly_degree(*poly) > 0 && !sqf_halted(); count++) {
        g_autoptr(SqfPoly) quotient = NULL;
        g_autoptr(SqfPoly) remainder = NULL;
        sqf_poly_divide(*poly, factor, &quotient, &remainder);
        if (!sqf_poly_is_zero(remainder))
            break;
        sqf_poly_replace(poly, g_steal_pointer(&quotient));
    }
    return count;
}

SqfComponents *sqf_components_forecast(const SqfPoly *charpoly, guint n)
{
    SqfComponents *self = sqf_components_new();
    g_autoptr(SqfPoly) rest = sqf_poly_ref(charpoly);
    for (guint k = 1; k <= n && sqf_poly_degree(rest) > 0 && !sqf_halted(); k++)
        sqf_forecast_append(self, sqf_poly_field(charpoly), k, remove_root(&rest, k));
    return self;
}

GPtrArray *sqf_derivatives_at(const SqfPoly *f, const SqfValue *point)
{
    GPtrArray *values = sqf_value_array_new();
    g_autoptr(SqfPoly) derivative = sqf_poly_ref(f);
    do {
        g_ptr_array_add(values, sqf_poly_evaluate(derivative, point));
        sqf_poly_replace(&derivative, sqf_poly_derivative(derivative));
    } while (sqf_value_is_zero(values->pdata[values->len - 1]) && !sqf_halted());
    return values;
}
