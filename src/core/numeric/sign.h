/* Signs, for real values of the parameters. A named number is the root that embedding.h takes. */
#pragma once

#include "core/algebra/poly.h"

/* Whether all its generators are real. The rest is for such a field. */
bool sqf_field_is_real(const SqfField *field);

/* 1 or -1 if it is seen to have that sign wherever it is not zero. Otherwise 0. */
int sqf_value_sign(const SqfValue *value);

/* Whether a monic square-free polynomial is seen to have no real root. */
bool sqf_poly_is_positive(const SqfPoly *poly);
