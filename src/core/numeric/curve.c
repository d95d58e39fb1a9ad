#include "core/numeric/curve.h"

/* X - re, or for a pair of conjugates (X - re)^2 + im^2. */
typedef struct {
    SqfWide re;
    SqfWide im_squared;
    guint power;
} Factor;

struct SqfCurve {
    SqfWide leading;
    guint n_factors;
    Factor factors[];
};

SqfCurve *sqf_curve_new(SqfWide leading, const SqfRoots *roots)
{
    SqfCurve *self = g_malloc0(sizeof(SqfCurve) + roots->count * sizeof(Factor));
    self->leading = leading;
    for (guint i = 0; i < roots->count; i++) {
        const SqfRoot *root = &roots->at[i];
        const SqfWide im = sqf_float_round(root->value.im);
        if (im.re >= 0)
            self->factors[self->n_factors++] = (Factor){
                sqf_float_round(root->value.re), sqf_wide_multiply(im, im), root->multiplicity};
    }
    return self;
}

void sqf_curve_free(SqfCurve *self)
{
    g_free(self);
}

SqfWide sqf_curve_evaluate(const SqfCurve *self, double x)
{
    const SqfWide point = sqf_wide_real(x);
    SqfWide product = self->leading;
    for (guint i = 0; i < self->n_factors; i++) {
        const Factor *factor = &self->factors[i];
        SqfWide value = sqf_wide_subtract(point, factor->re);
        if (!sqf_wide_is_zero(factor->im_squared))
            value = sqf_wide_add(sqf_wide_multiply(value, value), factor->im_squared);
        product = sqf_wide_multiply(product, sqf_wide_power(value, factor->power));
    }
    return product;
}

double sqf_curve_height(const SqfCurve *self, double x, long exponent)
{
    const SqfWide value = sqf_curve_evaluate(self, x);
    return copysign(exp2(sqf_wide_log2(value) - (double) exponent * log2(10)), value.re);
}
