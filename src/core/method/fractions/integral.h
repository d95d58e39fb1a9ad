/* The integral of a fraction, without its constant. */
#pragma once

#include "core/method/fractions/fraction-sum.h"
#include "core/method/fractions/logarithms.h"

/* The sum of its three parts. */
typedef struct {
    SqfPoly *polynomial;
    SqfFractionSum *rational;
    SqfLogarithms *logarithms;
} SqfIntegral;
SQF_DECLARE_SHARED(SqfIntegral, sqf_integral)

/* Integrates the polynomial part, and consumes the logarithms. */
SqfIntegral *sqf_integral_new(const SqfPoly *polynomial_part, const SqfFractionSum *rational,
                              SqfLogarithms *logarithms);
bool sqf_integral_equal(const SqfIntegral *a, const SqfIntegral *b);

/* Its derivative, term by term, as a numerator over the fraction's denominator f. */
SqfPoly *sqf_integral_derivative(const SqfIntegral *self, const SqfPoly *f);

/* The SqfValues that its arctangents divide by, in the problem's field. */
GPtrArray *sqf_integral_divisors(const SqfIntegral *self);
