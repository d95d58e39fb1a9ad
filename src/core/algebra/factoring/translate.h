#pragma once

#include "core/algebra/poly.h"

/* poly(X + shift) */
SqfPoly *sqf_poly_translate(const SqfPoly *poly, const SqfValue *shift);
