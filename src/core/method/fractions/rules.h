/* The rules of the quantities that only a fraction has. See quantity.h. */
#pragma once

#include "core/method/solution.h"

SqfDatum sqf_numerator_rule(const SqfSolution *known);
SqfDatum sqf_polynomial_part_rule(const SqfSolution *known);
SqfDatum sqf_partial_fractions_rule(const SqfSolution *known);
SqfDatum sqf_rational_part_rule(const SqfSolution *known);
SqfDatum sqf_remaining_rule(const SqfSolution *known);
/* One reduction gives both of the last two. */
bool sqf_fast_rational_part(const SqfSolution *known, SqfDatum *found);

/* The numerator modulo f: what the polynomial part leaves over f. */
SqfPoly *sqf_proper_numerator(const SqfSolution *known);
