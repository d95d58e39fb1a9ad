#include "core/numeric/curve.h"

typedef struct {
    SqfWide root;
    guint power;
    bool divides;
} Factor;

struct SqfCurve {
    SqfWide leading;
    guint n_factors;
    Factor factors[];
};

SQF_DEFINE_SHARED(SqfCurve, sqf_curve, NULL)

SqfCurve *sqf_curve_new(SqfWide leading, const SqfRoots *roots)
{
    SqfCurve *self = g_atomic_rc_box_alloc0(sizeof(SqfCurve) + roots->count * sizeof(Factor));
    self->leading = leading;
    self->n_factors = roots->count;
    for (guint i = 0; i < roots->count; i++)
        self->factors[i] =
            (Factor){sqf_complex_round(&roots->at[i].value), roots->at[i].multiplicity, false};
    return self;
}

SqfCurve *sqf_curve_divide(const SqfCurve *self, const SqfRoots *poles)
{
    const guint count = self->n_factors + poles->count;
    SqfCurve *quotient = g_atomic_rc_box_alloc0(sizeof(SqfCurve) + count * sizeof(Factor));
    quotient->leading = self->leading;
    quotient->n_factors = count;
    for (guint i = 0; i < self->n_factors; i++)
        quotient->factors[i] = self->factors[i];
    for (guint i = 0; i < poles->count; i++)
        quotient->factors[self->n_factors + i] =
            (Factor){sqf_complex_round(&poles->at[i].value), poles->at[i].multiplicity, true};
    return quotient;
}

SqfWide sqf_curve_at(const SqfCurve *self, double x, double y)
{
    const SqfWide point = sqf_wide(x, y, 0);
    SqfWide product = self->leading;
    for (guint i = 0; i < self->n_factors; i++) {
        const SqfWide value = sqf_wide_subtract(point, self->factors[i].root);
        const SqfWide power = sqf_wide_power(value, self->factors[i].power);
        product = self->factors[i].divides && !sqf_wide_is_zero(power)
                      ? sqf_wide_divide(product, power)
                      : sqf_wide_multiply(product, power);
    }
    return product;
}

double sqf_curve_height(const SqfCurve *self, double x, long exponent)
{
    const SqfWide value = sqf_curve_at(self, x, 0);
    return copysign(exp2(sqf_wide_log2(value) - (double) exponent * log2(10)), value.re);
}
