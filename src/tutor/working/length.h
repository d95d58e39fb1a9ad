/* When a polynomial's coefficients, which letters turn into sums, are past working with by hand. */
#pragma once

#include "core/algebra/poly.h"

bool sqf_has_long_coefficient(const SqfPoly *poly);
