/* Quicker ways to some quantities than their rules, which hold only for the method's true values.
 */
#pragma once

#include "core/method/solution.h"

/* Stores `quantity` in `found`, with any later one that comes with it, or returns false if the rule
 * is the way. `known` has all that the quantity is computed from, directly or not. */
bool sqf_take_shortcut(const SqfSolution *known, SqfQuantity quantity,
                       SqfDatum found[SQF_N_QUANTITIES]);
