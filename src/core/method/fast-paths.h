/* Quicker ways to some quantities than their rules, which hold only for the method's true values.
 *
 * `known` has all that the quantity is computed from, or else its early inputs and all that they
 * are. Each stores it in `found`, an array by quantity, with any that come with it; or returns
 * false to leave it to the rule. */
#pragma once

#include "core/method/solution.h"

bool sqf_fast_gcd(const SqfSolution *known, SqfDatum *found);
bool sqf_fast_g(const SqfSolution *known, SqfDatum *found);
bool sqf_fast_mf(const SqfSolution *known, SqfDatum *found);
bool sqf_fast_charpoly(const SqfSolution *known, SqfDatum *found);
bool sqf_fast_factors(const SqfSolution *known, SqfDatum *found);
