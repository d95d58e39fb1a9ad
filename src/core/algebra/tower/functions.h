/* Values of a field with parameters, seen as rational functions of them. */
#pragma once

#include "core/algebra/poly.h"

/* Whether it is a parameter that may take any value, which π may not. */
bool sqf_generator_is_free(const SqfGenerator *generator);
guint sqf_field_n_free_parameters(const SqfField *field);
bool sqf_value_has_free_parameter(const SqfValue *self);

/* Two polynomials in the parameters with no common factor, not even an algebraic one. A value's own
 * form may have one, since it keeps radicals above the bar: (t + i)/(t^2 + 1) is 1/(t - i). */
void sqf_value_to_fraction(const SqfValue *self, SqfValue **above, SqfValue **below);

/* With X for the parameter at `index`, which must not be in its denominator. */
SqfPoly *sqf_value_to_poly(const SqfValue *self, guint index);
