/* A real polynomial as the product of its factors, in which nothing cancels. */
#pragma once

#include "core/numeric/roots.h"

typedef struct SqfCurve SqfCurve;

SqfCurve *sqf_curve_new(SqfWide leading, const SqfRoots *roots);
void sqf_curve_free(SqfCurve *self);

SqfWide sqf_curve_evaluate(const SqfCurve *self, double x);

/* The value in units of 10^exponent. It may be infinite. */
double sqf_curve_height(const SqfCurve *self, double x, long exponent);
