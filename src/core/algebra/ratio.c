#include "core/algebra/ratio.h"

#include "core/algebra/euclid.h"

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
