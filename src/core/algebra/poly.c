/* How a polynomial is made and stored. */
#include "core/algebra/poly.h"

struct SqfPoly {
    SqfField *field;
    GPtrArray *coefficients; /* constant first, then one zero to lend out for higher powers */
};

static void clear_poly(SqfPoly *self)
{
    g_ptr_array_unref(self->coefficients);
    sqf_field_unref(self->field);
}

SQF_DEFINE_SHARED(SqfPoly, sqf_poly, clear_poly)

SqfPoly *sqf_poly_new(const SqfField *field, GPtrArray *coefficients)
{
    while (coefficients->len > 0 && sqf_value_is_zero(coefficients->pdata[coefficients->len - 1]))
        g_ptr_array_remove_index(coefficients, coefficients->len - 1);
    g_ptr_array_add(coefficients, sqf_value_from_int(field, 0));

    SqfPoly *self = g_atomic_rc_box_new0(SqfPoly);
    self->field = sqf_field_ref(field);
    self->coefficients = coefficients;
    return self;
}

SqfPoly *sqf_poly_from_ints(const SqfField *field, const long *coefficients, guint length)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < length; i++)
        g_ptr_array_add(values, sqf_value_from_int(field, coefficients[i]));
    return sqf_poly_new(field, values);
}

SqfPoly *sqf_poly_from_int(const SqfField *field, long constant)
{
    return sqf_poly_from_ints(field, &constant, 1);
}

SqfPoly *sqf_poly_monomial(const SqfValue *coefficient, guint power)
{
    GPtrArray *values = sqf_value_array_new();
    g_ptr_array_add(values, sqf_value_ref(coefficient));
    g_autoptr(SqfPoly) constant = sqf_poly_new(sqf_value_field(coefficient), values);
    return sqf_poly_shift(constant, power);
}

SqfPoly *sqf_poly_embed(const SqfField *field, const SqfPoly *poly)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly); i++)
        g_ptr_array_add(values, sqf_value_embed(field, sqf_poly_coefficient(poly, i)));
    return sqf_poly_new(field, values);
}

const SqfField *sqf_poly_field(const SqfPoly *self)
{
    return self->field;
}

guint sqf_poly_length(const SqfPoly *self)
{
    return self->coefficients->len - 1;
}

guint sqf_poly_degree(const SqfPoly *self)
{
    return sqf_poly_is_zero(self) ? 0 : sqf_poly_length(self) - 1;
}

const SqfValue *sqf_poly_coefficient(const SqfPoly *self, guint power)
{
    return self->coefficients->pdata[MIN(power, sqf_poly_length(self))];
}

const SqfValue *sqf_poly_leading(const SqfPoly *self)
{
    return sqf_poly_coefficient(self, sqf_poly_degree(self));
}

bool sqf_poly_is_zero(const SqfPoly *self)
{
    return sqf_poly_length(self) == 0;
}

bool sqf_poly_is_one(const SqfPoly *self)
{
    return sqf_poly_length(self) == 1 && sqf_value_is_one(sqf_poly_leading(self));
}

bool sqf_poly_equal(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_length(a) != sqf_poly_length(b))
        return false;
    for (guint i = 0; i < sqf_poly_length(a); i++)
        if (!sqf_value_equal(sqf_poly_coefficient(a, i), sqf_poly_coefficient(b, i)))
            return false;
    return true;
}

SqfSize sqf_poly_size(const SqfPoly *self)
{
    SqfSize size = {0};
    for (guint i = 0; i < sqf_poly_length(self); i++)
        size = sqf_size_join(size, sqf_value_size(sqf_poly_coefficient(self, i)));
    return size;
}

void sqf_poly_replace(SqfPoly **slot, SqfPoly *poly)
{
    sqf_replace(slot, poly, sqf_poly_unref);
}

GPtrArray *sqf_poly_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify) sqf_poly_unref);
}
