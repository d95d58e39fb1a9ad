/* The square-free components P_k, and their forecast. */
#pragma once

#include "core/algebra/poly.h"

typedef struct {
    guint multiplicity; /* k */
    guint degree;       /* of P_k: at least 1 */
    SqfPoly *poly;      /* P_k, monic; NULL in a forecast */
} SqfComponent;

/* The components that are not 1, k ascending. */
typedef struct SqfComponents SqfComponents;
SQF_DECLARE_SHARED(SqfComponents, sqf_components)

/* A list is filled in before it is shared. Appending a constant does nothing. */
SqfComponents *sqf_components_new(void);
void sqf_components_append(SqfComponents *self, guint multiplicity, const SqfPoly *poly);
void sqf_components_append_forecast(SqfComponents *self, guint multiplicity, guint degree);

guint sqf_components_count(const SqfComponents *self);
const SqfComponent *sqf_components_at(const SqfComponents *self, guint index);
/* NULL where P_k is 1. */
const SqfComponent *sqf_components_find(const SqfComponents *self, guint multiplicity);
/* The sum of k deg P_k. */
guint sqf_components_total_degree(const SqfComponents *self);
bool sqf_components_equal(const SqfComponents *a, const SqfComponents *b);

/* The paper's rule for one component: gcd(M_f - k, f0). */
SqfPoly *sqf_component_rule(const SqfPoly *mf, const SqfPoly *f0, guint multiplicity);

/* Applies it for k = 1, 2, ... until the sum of k deg P_k reaches n. */
SqfComponents *sqf_components_by_rule(const SqfPoly *mf, const SqfPoly *f0, guint n);

/* Remark 2.3: deg P_k is the multiplicity of k, from 1 to n, as a root of `charpoly`. */
SqfComponents *sqf_components_forecast(const SqfPoly *charpoly, guint n);
