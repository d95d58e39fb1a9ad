#include "notation/read/evaluate/operand.h"

#include "core/algebra/division.h"
#include "core/guard.h"

void sqf_operand_clear(SqfOperand *self)
{
    g_clear_pointer(&self->value, sqf_value_unref);
    g_clear_pointer(&self->poly, sqf_poly_unref);
}

static SqfPoly *unshifted(const SqfOperand *self, const SqfField *field)
{
    if (self->poly != NULL)
        return sqf_poly_ref(self->poly);
    return self->value != NULL ? sqf_poly_monomial(self->value, 0) : sqf_poly_from_int(field, 1);
}

SqfPoly *sqf_operand_to_poly(const SqfOperand *self, const SqfField *field)
{
    g_autoptr(SqfPoly) poly = unshifted(self, field);
    return self->shift > 0 ? sqf_poly_shift(poly, self->shift) : g_steal_pointer(&poly);
}

const SqfValue *sqf_operand_leading(const SqfOperand *self)
{
    return self->poly != NULL ? sqf_poly_leading(self->poly) : self->value;
}

bool sqf_operand_is_zero(const SqfOperand *self)
{
    const SqfValue *leading = sqf_operand_leading(self);
    return leading != NULL && sqf_value_is_zero(leading);
}

static void set_poly(SqfOperand *self, SqfPoly *poly)
{
    sqf_operand_clear(self);
    self->poly = poly;
}

void sqf_operand_negate(SqfOperand *self, const SqfField *field)
{
    if (self->poly != NULL)
        set_poly(self, sqf_poly_negate(self->poly));
    else
        sqf_value_replace(&self->value, self->value != NULL ? sqf_value_negate(self->value)
                                                            : sqf_value_from_int(field, -1));
}

static bool multiply_polys(SqfOperand *self, const SqfOperand *factor, GError **error)
{
    const SqfField *field = sqf_poly_field(self->poly != NULL ? self->poly : factor->poly);
    g_autoptr(SqfPoly) a = unshifted(self, field);
    g_autoptr(SqfPoly) b = unshifted(factor, field);
    const SqfExtent product =
        sqf_extent_multiply(sqf_extent_of_poly(a), sqf_extent_of_poly(b), sqf_field_shape(field));
    if (!sqf_extent_check(product, error))
        return false;

    if (sqf_poly_degree(a) == 0)
        set_poly(self, sqf_poly_scale(b, sqf_poly_leading(a)));
    else if (sqf_poly_degree(b) == 0)
        set_poly(self, sqf_poly_scale(a, sqf_poly_leading(b)));
    else
        set_poly(self, sqf_poly_multiply(a, b));
    return true;
}

static bool check_degree(const SqfOperand *self, GError **error)
{
    const double degree = self->poly != NULL ? sqf_poly_degree(self->poly) : 0;
    return sqf_extent_check((SqfExtent){.degree = degree + self->shift}, error);
}

bool sqf_operand_multiply(SqfOperand *self, const SqfOperand *factor, GError **error)
{
    self->shift += factor->shift;
    if (sqf_operand_leading(factor) == NULL)
        return check_degree(self, error);

    if (sqf_operand_leading(self) == NULL) {
        self->value = factor->value != NULL ? sqf_value_ref(factor->value) : NULL;
        self->poly = factor->poly != NULL ? sqf_poly_ref(factor->poly) : NULL;
    } else if (self->poly == NULL && factor->poly == NULL) {
        sqf_value_replace(&self->value, sqf_value_multiply(self->value, factor->value));
    } else if (!multiply_polys(self, factor, error)) {
        return false;
    }
    return check_degree(self, error);
}

static bool divide_by_term(SqfOperand *self, const SqfOperand *divisor, GError **error)
{
    const SqfValue *constant = sqf_operand_leading(divisor);
    self->shift -= divisor->shift;
    if (constant == NULL)
        return true;

    const SqfFieldShape shape = sqf_field_shape(sqf_value_field(constant));
    g_auto(SqfOperand) inverse = {0};
    if (divisor->poly == NULL && shape.dimension == 1) {
        inverse.value = sqf_value_invert(constant);
        return sqf_operand_multiply(self, &inverse, error);
    }

    g_autoptr(SqfPoly) poly = sqf_poly_monomial(constant, 0);
    if (!sqf_extent_check(sqf_extent_invert(sqf_extent_of_poly(poly), shape), error))
        return false;
    g_autoptr(SqfValue) value = sqf_value_invert(constant);
    inverse.poly = sqf_poly_monomial(value, 0);
    return sqf_operand_multiply(self, &inverse, error);
}

bool sqf_operand_divide(SqfOperand *self, const SqfOperand *divisor, const SqfField *field,
                        GError **error)
{
    if (sqf_operand_is_zero(divisor)) {
        sqf_halt(SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
        return true;
    }
    if ((divisor->poly == NULL || sqf_poly_degree(divisor->poly) == 0) &&
        divisor->shift <= self->shift)
        return divide_by_term(self, divisor, error);

    g_autoptr(SqfPoly) above = sqf_operand_to_poly(self, field);
    g_autoptr(SqfPoly) below = sqf_operand_to_poly(divisor, field);
    if (!sqf_extent_check(sqf_extent_of_division(above, below, sqf_field_shape(field)), error))
        return false;
    set_poly(self, sqf_poly_divide_exactly(above, below));
    self->shift = 0;
    return true;
}

bool sqf_operand_raise(SqfOperand *self, guint exponent, GError **error)
{
    if (!sqf_extent_check((SqfExtent){.degree = (double) self->shift * exponent}, error))
        return false;

    if (self->poly != NULL) {
        const SqfFieldShape shape = sqf_field_shape(sqf_poly_field(self->poly));
        if (!sqf_extent_check(sqf_extent_power(sqf_extent_of_poly(self->poly), exponent, shape),
                              error))
            return false;
        set_poly(self, sqf_poly_power(self->poly, exponent));
    } else if (self->value != NULL) {
        sqf_value_replace(&self->value, sqf_value_power(self->value, exponent));
    }
    self->shift *= exponent;
    return check_degree(self, error);
}
