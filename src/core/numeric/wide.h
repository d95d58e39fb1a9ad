/* A complex number with the precision of a double and an exponent that does not overflow, for
 * products of hundreds of factors and for coefficients of any size. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

/* (re + im i) 2^exponent. The larger part is zero, or within 2^SQF_WIDE_SLACK of 1 either way. */
typedef struct {
    double re;
    double im;
    long exponent;
} SqfWide;

#define SQF_WIDE_SLACK 200

/* `value` times 2^exponent, which may be infinite or zero. */
static inline double sqf_scale_double(double value, long exponent)
{
    return exponent == 0 ? value : ldexp(value, (int) CLAMP(exponent, -4096, 4096));
}

/* Rescales only when it must, so that everyday numbers keep the exponent 0 and stay fast. */
static inline SqfWide sqf_wide(double re, double im, long exponent)
{
    const double larger = MAX(fabs(re), fabs(im));
    const double limit = ldexp(1, SQF_WIDE_SLACK);
    if (G_LIKELY(larger < limit && larger > 1 / limit))
        return (SqfWide){re, im, exponent};
    if (larger == 0)
        return (SqfWide){0};
    const int shift = ilogb(larger);
    return (SqfWide){ldexp(re, -shift), ldexp(im, -shift), exponent + shift};
}

static inline SqfWide sqf_wide_real(double value)
{
    return sqf_wide(value, 0, 0);
}

static inline bool sqf_wide_is_zero(SqfWide self)
{
    return self.re == 0 && self.im == 0;
}

static inline SqfWide sqf_wide_add(SqfWide a, SqfWide b)
{
    if (a.exponent == b.exponent)
        return sqf_wide(a.re + b.re, a.im + b.im, a.exponent);
    if (sqf_wide_is_zero(a) || sqf_wide_is_zero(b))
        return sqf_wide_is_zero(a) ? b : a;
    const SqfWide high = a.exponent > b.exponent ? a : b;
    const SqfWide low = a.exponent > b.exponent ? b : a;
    const double factor = sqf_scale_double(1, low.exponent - high.exponent);
    return sqf_wide(high.re + low.re * factor, high.im + low.im * factor, high.exponent);
}

static inline SqfWide sqf_wide_subtract(SqfWide a, SqfWide b)
{
    return sqf_wide_add(a, (SqfWide){-b.re, -b.im, b.exponent});
}

static inline SqfWide sqf_wide_multiply(SqfWide a, SqfWide b)
{
    return sqf_wide(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, a.exponent + b.exponent);
}

static inline SqfWide sqf_wide_scale(SqfWide self, double factor, long exponent)
{
    return sqf_wide(self.re * factor, self.im * factor, self.exponent + exponent);
}

static inline SqfWide sqf_wide_power(SqfWide base, guint exponent)
{
    SqfWide power = exponent % 2 == 1 ? base : sqf_wide_real(1);
    while ((exponent /= 2) > 0) {
        base = sqf_wide_multiply(base, base);
        if (exponent % 2 == 1)
            power = sqf_wide_multiply(power, base);
    }
    return power;
}

/* Zero gives zero. */
static inline SqfWide sqf_wide_invert(SqfWide self)
{
    const double norm = self.re * self.re + self.im * self.im;
    return norm == 0 ? self : (SqfWide){self.re / norm, -self.im / norm, -self.exponent};
}

static inline SqfWide sqf_wide_divide(SqfWide a, SqfWide b)
{
    return sqf_wide_multiply(a, sqf_wide_invert(b));
}

static inline SqfWide sqf_wide_abs(SqfWide self)
{
    return (SqfWide){sqrt(self.re * self.re + self.im * self.im), 0, self.exponent};
}

/* Whether |a| <= |b|. */
static inline bool sqf_wide_at_most(SqfWide a, SqfWide b)
{
    return sqf_wide_subtract(sqf_wide_abs(a), sqf_wide_abs(b)).re <= 0;
}

/* Of the absolute value; minus infinity for zero. */
static inline double sqf_wide_log2(SqfWide self)
{
    return log2(sqf_wide_abs(self).re) + (double) self.exponent;
}

/* The real part, which may overflow to an infinity. */
static inline double sqf_wide_to_double(SqfWide self)
{
    return sqf_scale_double(self.re, self.exponent);
}
