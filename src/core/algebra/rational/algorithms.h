/* Q's members of SqfRoutines, where their contracts are. */
#pragma once

#include "core/algebra/routines.h"

extern const SqfPacking sqf_rational_packing;

SqfPoly *sqf_rational_add(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_rational_subtract(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_rational_scale(const SqfPoly *self, const SqfValue *factor);
SqfPoly *sqf_rational_shift(const SqfPoly *self, guint places);
SqfPoly *sqf_rational_multiply(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_rational_power(const SqfPoly *self, guint exponent);
SqfPoly *sqf_rational_derivative(const SqfPoly *self);

void sqf_rational_divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                         SqfPoly **remainder);
SqfPoly *sqf_rational_divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor);

SqfPoly *sqf_rational_gcd(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_rational_gcd_with_cofactors(const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                                         SqfPoly **b_cofactor);
void sqf_rational_bezout(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);

guint *sqf_rational_count_eigenvalues(const SqfPoly *r, const SqfPoly *modulus, guint largest);
