/* The ring operations on polynomials, over any field. */
#include "core/algebra/poly-impl.h"
#include "core/guard.h"

typedef SqfValue *(*Operation)(const SqfValue *a, const SqfValue *b);

static GPtrArray *zeros(const SqfField *field, guint count)
{
    g_autoptr(SqfValue) zero = sqf_value_from_int(field, 0);
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(values, sqf_value_ref(zero));
    return values;
}

static SqfPoly *termwise(const SqfPoly *a, const SqfPoly *b, Operation operation)
{
    const guint length = MAX(sqf_poly_length(a), sqf_poly_length(b));
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < length && !sqf_halted(); i++)
        g_ptr_array_add(values, operation(sqf_poly_coefficient(a, i), sqf_poly_coefficient(b, i)));
    return sqf_poly_new(sqf_poly_field(a), values);
}

SqfPoly *sqf_poly_add(const SqfPoly *a, const SqfPoly *b)
{
    if (a->routines->add != NULL)
        return a->routines->add(a, b);
    return termwise(a, b, sqf_value_add);
}

SqfPoly *sqf_poly_subtract(const SqfPoly *a, const SqfPoly *b)
{
    if (a->routines->subtract != NULL)
        return a->routines->subtract(a, b);
    return termwise(a, b, sqf_value_subtract);
}

SqfPoly *sqf_poly_negate(const SqfPoly *self)
{
    g_autoptr(SqfPoly) zero = sqf_poly_from_int(sqf_poly_field(self), 0);
    return sqf_poly_subtract(zero, self);
}

SqfPoly *sqf_poly_scale(const SqfPoly *self, const SqfValue *factor)
{
    if (self->routines->scale != NULL)
        return self->routines->scale(self, factor);

    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(self) && !sqf_halted(); i++)
        g_ptr_array_add(values, sqf_value_multiply(sqf_poly_coefficient(self, i), factor));
    return sqf_poly_new(sqf_poly_field(self), values);
}

SqfPoly *sqf_poly_shift(const SqfPoly *self, guint places)
{
    if (self->routines->shift != NULL)
        return self->routines->shift(self, places);

    GPtrArray *values = zeros(sqf_poly_field(self), places);
    for (guint i = 0; i < sqf_poly_length(self); i++)
        g_ptr_array_add(values, sqf_value_ref(sqf_poly_coefficient(self, i)));
    return sqf_poly_new(sqf_poly_field(self), values);
}

SqfPoly *sqf_poly_multiply(const SqfPoly *a, const SqfPoly *b)
{
    if (a->routines->multiply != NULL)
        return a->routines->multiply(a, b);

    GPtrArray *product = zeros(sqf_poly_field(a), sqf_poly_length(a) + sqf_poly_length(b));
    for (guint i = 0; i < sqf_poly_length(a); i++) {
        const SqfValue *factor = sqf_poly_coefficient(a, i);
        if (sqf_value_is_zero(factor))
            continue;
        for (guint j = 0; j < sqf_poly_length(b) && !sqf_halted(); j++)
            sqf_value_add_product((SqfValue **) &product->pdata[i + j], factor,
                                  sqf_poly_coefficient(b, j));
    }
    return sqf_poly_new(sqf_poly_field(a), product);
}

SqfPoly *sqf_poly_power(const SqfPoly *self, guint exponent)
{
    if (self->routines->power != NULL)
        return self->routines->power(self, exponent);
    if (exponent == 0)
        return sqf_poly_from_int(sqf_poly_field(self), 1);

    SqfPoly *power = sqf_poly_power(self, exponent / 2);
    sqf_poly_replace(&power, sqf_poly_multiply(power, power));
    if (exponent % 2 == 1)
        sqf_poly_replace(&power, sqf_poly_multiply(power, self));
    return power;
}

SqfPoly *sqf_poly_derivative(const SqfPoly *self)
{
    if (self->routines->derivative != NULL)
        return self->routines->derivative(self);

    GPtrArray *values = sqf_value_array_new();
    for (guint i = 1; i < sqf_poly_length(self) && !sqf_halted(); i++) {
        g_autoptr(SqfValue) power = sqf_value_from_int(sqf_poly_field(self), (long) i);
        g_ptr_array_add(values, sqf_value_multiply(sqf_poly_coefficient(self, i), power));
    }
    return sqf_poly_new(sqf_poly_field(self), values);
}

SqfPoly *sqf_poly_monic(const SqfPoly *self)
{
    if (sqf_poly_is_zero(self) || sqf_value_is_one(sqf_poly_leading(self)))
        return sqf_poly_ref(self);

    g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(self));
    return sqf_poly_scale(self, inverse);
}

SqfValue *sqf_poly_evaluate(const SqfPoly *self, const SqfValue *point)
{
    SqfValue *value = sqf_value_from_int(sqf_poly_field(self), 0);
    for (guint i = sqf_poly_length(self); i-- > 0 && !sqf_halted();) {
        SqfValue *next = sqf_value_ref(sqf_poly_coefficient(self, i));
        sqf_value_add_product(&next, value, point);
        sqf_value_replace(&value, next);
    }
    return value;
}
