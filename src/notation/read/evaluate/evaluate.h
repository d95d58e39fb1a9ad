/* The value of a resolved tree. These run under the caller's guard. */
#pragma once

#include "notation/read/evaluate/extent.h"
#include "notation/read/parse/tree.h"

/* Estimates the size of every value in `node` from the text alone, so that what is past a limit
 * is refused before any work is done. */
bool sqf_estimate(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                  SqfExtent *extent, GError **error);

/* `field` holds the tree's letters and radicals. Each constant that is divided by and is not
 * rational is added to `divisors`, which may be NULL. */
SqfPoly *sqf_evaluate(const SqfTree *tree, const SqfField *field, GPtrArray *divisors,
                      GError **error);

/* The same for a part of the tree. */
SqfPoly *sqf_evaluate_node(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                           GPtrArray *divisors, GError **error);
/* Adds the leading coefficient of a divisor to those. Either may be NULL. */
void sqf_note_divisor(GPtrArray *divisors, const SqfValue *leading);

/* An exponent or a radicand: a node with no letter or root in it. */
SqfValue *sqf_evaluate_rational(const SqfTree *tree, const SqfNode *node, GError **error);
