/* The value of a resolved tree in which the variable may stand in denominators. */
#pragma once

#include "core/algebra/ratio.h"
#include "notation/read/parse/tree.h"

/* As sqf_evaluate_node(). Sums are put over their least common denominator and nothing else is
 * cancelled, so that the result is the one fraction that a person would write for the text. */
bool sqf_evaluate_fraction(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                           GPtrArray *divisors, SqfRatio *result, GError **error);
