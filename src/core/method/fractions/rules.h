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
SqfDatum sqf_residues_rule(const SqfSolution *known);
/* The integral needs them even where g is left out. */
SqfDatum sqf_residues_without_g(const SqfSolution *known);
SqfDatum sqf_integral_rule(const SqfSolution *known);
/* The same value, of which they are the part that has no closed form. */
SqfDatum sqf_root_sums_rule(const SqfSolution *known);

/* The numerator modulo f: what the polynomial part leaves over f. */
SqfPoly *sqf_proper_numerator(const SqfSolution *known);
