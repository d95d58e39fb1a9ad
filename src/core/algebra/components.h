/* A product of powers of polynomials: one for each multiplicity that some roots have, or one for
 * each irreducible factor. */
#pragma once

#include "core/algebra/poly.h"

/* The factor poly^exponent, which tells of the `degree` distinct roots with one multiplicity. In a
 * square-free factorization `poly` is monic with just those roots, and the exponent is theirs. */
typedef struct {
    guint multiplicity;
    guint degree;
    SqfPoly *poly;
    guint exponent;
    bool unproved; /* among irreducible factors, that it may split further */
} SqfComponent;

/* By ascending multiplicity. None has degree 0. */
typedef struct {
    guint count;
    SqfComponent *at;
    guint n_roots;      /* distinct ones */
    guint total_degree; /* the same counted by their multiplicities */
} SqfComponents;
SQF_DECLARE_SHARED(SqfComponents, sqf_components)

/* A list is filled in before it is shared. */
SqfComponents *sqf_components_new(void);
/* Consumes the component's polynomial. */
void sqf_components_take(SqfComponents *self, SqfComponent component);
/* Appends poly^multiplicity, unless that is constant. */
void sqf_components_append(SqfComponents *self, guint multiplicity, const SqfPoly *poly);
/* Appends another list's component with this exponent, unless that is 0. */
void sqf_components_append_power(SqfComponents *self, const SqfComponent *component,
                                 guint exponent);

/* NULL if no root has that multiplicity. */
const SqfComponent *sqf_components_find(const SqfComponents *self, guint multiplicity);
bool sqf_components_equal(const SqfComponents *a, const SqfComponents *b);

/* The product, multiplied out. */
SqfPoly *sqf_components_expand(const SqfComponents *self, const SqfField *field);
