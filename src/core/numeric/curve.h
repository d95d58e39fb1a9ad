/* A polynomial or a fraction as the product of its factors, in which nothing cancels. */
#pragma once

#include "core/numeric/roots.h"

typedef struct SqfCurve SqfCurve;
SQF_DECLARE_SHARED(SqfCurve, sqf_curve)

SqfCurve *sqf_curve_new(SqfWide leading, const SqfRoots *roots);

/* The same divided by a monic polynomial that has the roots `poles`. */
SqfCurve *sqf_curve_divide(const SqfCurve *self, const SqfRoots *poles);

/* The value at x + y i. At a pole it is given as 0. */
SqfWide sqf_curve_at(const SqfCurve *self, double x, double y);

/* That of a real one at a real point, in units of 10^exponent. It may be infinite. */
double sqf_curve_height(const SqfCurve *self, double x, long exponent);
