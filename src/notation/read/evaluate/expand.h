/* Writing out what a text abbreviates: letters that have values, and sums and products. */
#pragma once

#include "notation/read/parse/tree.h"

/* The value of a letter, as it was parsed. It may use other letters that have values. */
typedef struct {
    SqfLetter letter;
    SqfTree *tree;
} SqfBinding;

/* An empty array of SqfBinding, which owns their trees. */
GArray *sqf_bindings_new(void);
/* The first for `letter`, or NULL. `bindings` may be NULL. */
const SqfBinding *sqf_bindings_find(const GArray *bindings, SqfLetter letter);

/* Replaces the nodes of a tree that is not yet resolved. `bindings` may be NULL, and may come from
 * another text. It runs under the caller's guard. */
bool sqf_tree_expand(SqfTree *self, const GArray *bindings, GError **error);
