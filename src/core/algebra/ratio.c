#include "core/algebra/ratio.h"

#include "core/algebra/euclid.h"
#include "core/guard.h"

void sqf_ratio_clear(SqfRatio *self)
{
    g_clear_pointer(&self->above, sqf_poly_unref);
    g_clear_pointer(&self->below, sqf_poly_unref);
}

SqfPoly *sqf_ratio_reduce(SqfRatio *self)
{
    g_auto(SqfRatio) lowest = {0};
    SqfPoly *common =
        sqf_poly_gcd_with_cofactors(self->above, self->below, &lowest.above, &lowest.below);
    g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(lowest.below));
    sqf_poly_replace(&self->above, sqf_poly_scale(lowest.above, inverse));
    sqf_poly_replace(&self->below, sqf_poly_scale(lowest.below, inverse));
    return common;
}

SqfRatio sqf_ratio_from_int(const SqfField *field, long constant)
{
    return (SqfRatio){sqf_poly_from_int(field, constant), sqf_poly_from_int(field, 1)};
}

SqfRatio sqf_ratio_copy(const SqfRatio *self)
{
    return (SqfRatio){sqf_poly_ref(self->above), sqf_poly_ref(self->below)};
}

bool sqf_ratio_is_constant(const SqfRatio *self)
{
    return sqf_poly_degree(self->above) == 0 && sqf_poly_degree(self->below) == 0;
}

/* Consumes both polynomials. */
static void set_reduced(SqfRatio *self, SqfPoly *above, SqfPoly *below)
{
    sqf_ratio_clear(self);
    *self = (SqfRatio){above, below};
    sqf_poly_unref(sqf_ratio_reduce(self));
}

void sqf_ratio_add(SqfRatio *self, const SqfRatio *term)
{
    g_autoptr(SqfPoly) first = sqf_poly_multiply(self->above, term->below);
    g_autoptr(SqfPoly) second = sqf_poly_multiply(term->above, self->below);
    set_reduced(self, sqf_poly_add(first, second), sqf_poly_multiply(self->below, term->below));
}

void sqf_ratio_multiply(SqfRatio *self, const SqfRatio *factor)
{
    set_reduced(self, sqf_poly_multiply(self->above, factor->above),
                sqf_poly_multiply(self->below, factor->below));
}

void sqf_ratio_divide(SqfRatio *self, const SqfRatio *divisor)
{
    if (sqf_poly_is_zero(divisor->above))
        sqf_halt(SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
    else
        sqf_ratio_multiply(self, &(SqfRatio){divisor->below, divisor->above});
}

void sqf_ratio_differentiate(SqfRatio *self)
{
    g_autoptr(SqfPoly) first = sqf_poly_derivative(self->above);
    g_autoptr(SqfPoly) second = sqf_poly_derivative(self->below);
    sqf_poly_replace(&first, sqf_poly_multiply(first, self->below));
    sqf_poly_replace(&second, sqf_poly_multiply(second, self->above));
    set_reduced(self, sqf_poly_subtract(first, second), sqf_poly_power(self->below, 2));
}
