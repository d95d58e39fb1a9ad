/* A set of exceptional values of a field's parameters: the zeros of some polynomials in them. */
#pragma once

#include "core/algebra/components.h"

typedef struct SqfLocus SqfLocus;

/* An empty one. `field` has parameters, and outlives it. */
SqfLocus *sqf_locus_new(const SqfField *field);
void sqf_locus_free(SqfLocus *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLocus, sqf_locus_free)

/* From now on 1/(t - i) has one pole, though it is kept as (t + i)/(t^2 + 1). */
void sqf_locus_take_true_poles(SqfLocus *self);

/* Adds the zeros and the poles of a value. */
void sqf_locus_add_value(SqfLocus *self, const SqfValue *nonzero);
/* Adds the poles of the coefficients. */
void sqf_locus_add_poles(SqfLocus *self, const SqfPoly *poly);
/* Adds the values at which coprime polynomials get a common root, and perhaps some of their poles.
 * Their leading coefficients are rational. */
void sqf_locus_add_resultant(SqfLocus *self, const SqfPoly *a, const SqfPoly *b);
/* The same for a square-free product of monic factors, and its derivative. */
void sqf_locus_add_discriminant(SqfLocus *self, const SqfComponents *factors);

/* Adds the zeros of the conjugates, where a denominator that was made rational vanishes too. */
void sqf_locus_add_conjugates(SqfLocus *self);
/* Adds nothing, but splits the first polynomial that has a factor in common with the numerator. */
void sqf_locus_refine(SqfLocus *self, const SqfValue *value);

guint sqf_locus_n_polynomials(const SqfLocus *self);
/* The polynomials as SqfValues, the simplest first, but for those in pi alone. They are
 * square-free, coprime in pairs and primitive, and each is written with a positive first term. */
GPtrArray *sqf_locus_equations(const SqfLocus *self);

typedef struct {
    SqfValue *base;
    guint exponent;
} SqfPower;

/* Adds the poles of `value`, and writes it as `*rest` over a product of powers of the polynomials:
 * an array of SqfPower. With one locus for many values, the factors are looked for only once. */
GArray *sqf_locus_split_denominator(SqfLocus *self, const SqfValue *value, SqfValue **rest);
