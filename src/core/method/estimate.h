/* How large the method's values will be, told before they are computed. */
#pragma once

#include "core/algebra/poly.h"

/* The bytes of the integers in g, h, M_f, P(C) and M_f(C), written out in lowest terms. It is close
 * for random input, and too high where much cancels. */
double sqf_estimate_method_bytes(const SqfPoly *f0, const SqfPoly *gcd);
