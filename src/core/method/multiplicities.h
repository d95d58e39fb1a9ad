/* The components P_k, and the forecast of their degrees. */
#pragma once

#include "core/algebra/components.h"

/* The paper's rule for one component: gcd(M_f - k, f0). */
SqfPoly *sqf_component_rule(const SqfPoly *mf, const SqfPoly *f0, guint multiplicity);

/* Applies it for k = 1, 2, ... until the sum of k deg P_k reaches n. */
SqfComponents *sqf_components_by_rule(const SqfPoly *mf, const SqfPoly *f0, guint n);

/* Remark 2.3: a forecast is `charpoly` as the product of the (X - k)^(deg P_k), for k up to n. */
SqfComponents *sqf_components_forecast(const SqfPoly *charpoly, guint n);
void sqf_forecast_append(SqfComponents *forecast, const SqfField *field, guint k, guint degree);

/* The SqfValues of f, f', f'', ... at a point, up to the first that is not zero. f is not zero. */
GPtrArray *sqf_derivatives_at(const SqfPoly *f, const SqfValue *point);
