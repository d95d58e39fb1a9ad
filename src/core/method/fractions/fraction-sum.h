/* A sum of proper fractions, each over a power of one polynomial. */
#pragma once

#include "core/algebra/components.h"

/* numerator / poly^exponent, where the numerator has a lower degree than `poly`. The multiplicity
 * is the one that `poly` has in f. */
typedef struct {
    SqfPoly *numerator;
    SqfComponent denominator;
} SqfSimpleFraction;

/* In the order of the factors of f, and for each by ascending exponent. No term is zero. */
typedef struct {
    guint count;
    SqfSimpleFraction *at;
} SqfFractionSum;
SQF_DECLARE_SHARED(SqfFractionSum, sqf_fraction_sum)

/* A sum is filled in before it is shared. */
SqfFractionSum *sqf_fraction_sum_new(void);
/* Adds numerator / factor^exponent, unless that is zero. The terms of one factor come together,
 * by descending exponent, as they are found. */
void sqf_fraction_sum_add(SqfFractionSum *self, const SqfPoly *numerator,
                          const SqfComponent *factor, guint exponent);

bool sqf_fraction_sum_equal(const SqfFractionSum *a, const SqfFractionSum *b);
/* The numerator over factor^exponent, or NULL if there is no such term. */
const SqfPoly *sqf_fraction_sum_find(const SqfFractionSum *self, const SqfPoly *factor,
                                     guint exponent);
/* The sum times `multiple`, which all its denominators divide. */
SqfPoly *sqf_fraction_sum_times(const SqfFractionSum *self, const SqfPoly *multiple);
/* Its derivative times f, where all its denominators divide both f and f'. */
SqfPoly *sqf_fraction_sum_derivative(const SqfFractionSum *self, const SqfPoly *f);
