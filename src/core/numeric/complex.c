#include "core/numeric/complex.h"

void sqf_complex_init(SqfComplex *self, gulong precision)
{
    mpf_init2(self->re, precision);
    mpf_init2(self->im, precision);
}

void sqf_complex_clear(SqfComplex *self)
{
    mpf_clear(self->re);
    mpf_clear(self->im);
}

GArray *sqf_complex_array_new(guint length, gulong precision)
{
    GArray *array = g_array_sized_new(FALSE, FALSE, sizeof(SqfComplex), length);
    g_array_set_clear_func(array, (GDestroyNotify) sqf_complex_clear);
    g_array_set_size(array, length);
    for (guint i = 0; i < length; i++)
        sqf_complex_init(&g_array_index(array, SqfComplex, i), precision);
    return array;
}

void sqf_complex_set(SqfComplex *self, const SqfComplex *value)
{
    mpf_set(self->re, value->re);
    mpf_set(self->im, value->im);
}

void sqf_complex_set_precision(SqfComplex *self, gulong precision)
{
    mpf_set_prec(self->re, precision);
    mpf_set_prec(self->im, precision);
}

void sqf_complex_add(SqfComplex *self, const SqfComplex *term)
{
    mpf_add(self->re, self->re, term->re);
    mpf_add(self->im, self->im, term->im);
}

static void add_scaled(mpf_ptr sum, double mantissa, long exponent)
{
    mpf_t term;
    mpf_init2(term, 128);
    mpf_set_d(term, mantissa);
    if (exponent >= 0)
        mpf_mul_2exp(term, term, (gulong) exponent);
    else
        mpf_div_2exp(term, term, (gulong) -exponent);
    mpf_add(sum, sum, term);
    mpf_clear(term);
}

void sqf_complex_add_wide(SqfComplex *self, SqfWide term)
{
    add_scaled(self->re, term.re, term.exponent);
    add_scaled(self->im, term.im, term.exponent);
}

void sqf_complex_multiply(SqfComplex *self, const SqfComplex *factor, SqfComplex *scratch)
{
    mpf_mul(scratch->re, self->im, factor->im);
    mpf_mul(scratch->im, self->re, factor->im);
    mpf_mul(self->im, self->im, factor->re);
    mpf_mul(self->re, self->re, factor->re);
    mpf_sub(self->re, self->re, scratch->re);
    mpf_add(self->im, self->im, scratch->im);
}

SqfWide sqf_complex_difference(const SqfComplex *a, const SqfComplex *b, SqfComplex *scratch)
{
    mpf_sub(scratch->re, a->re, b->re);
    mpf_sub(scratch->im, a->im, b->im);
    return sqf_complex_round(scratch);
}

SqfWide sqf_float_round(mpf_srcptr value)
{
    long exponent = 0;
    const double mantissa = mpf_get_d_2exp(&exponent, value);
    if (labs(exponent) < SQF_WIDE_SLACK)
        return sqf_wide_real(sqf_scale_double(mantissa, exponent));
    return sqf_wide(mantissa, 0, exponent);
}

SqfWide sqf_complex_round(const SqfComplex *self)
{
    const SqfWide im = sqf_float_round(self->im);
    return sqf_wide_add(sqf_float_round(self->re), (SqfWide){0, im.re, im.exponent});
}
