/* A rectangle of a large matrix's entries, typeset briefly, for a viewer. */
#pragma once

#include "notation/typeset/typeset.h"

typedef struct {
    guint row, column;
    guint n_rows, n_columns;
} SqfMatrixRange;

bool sqf_matrix_range_contains(const SqfMatrixRange *self, guint row, guint column);

/* An array of SqfFormula, column by column. Those that are in `known`, the block for `known_range`
 * if it is not NULL, are not computed again. It runs under the caller's guard. */
GPtrArray *sqf_matrix_block_new(const SqfMatrix *matrix, const char *variable,
                                const SqfMatrixRange *range, const GPtrArray *known,
                                const SqfMatrixRange *known_range);

const SqfFormula *sqf_matrix_block_entry(const GPtrArray *block, const SqfMatrixRange *range,
                                         guint row, guint column);
