/* A rectangle of a large matrix's entries, typeset briefly, for a viewer. */
#pragma once

#include "notation/typeset/typeset.h"

typedef struct {
    guint row, column;
    guint n_rows, n_columns;
} SqfPatch;

bool sqf_patch_contains(const SqfPatch *self, guint row, guint column);

/* An array of SqfFormula, column by column. Those that are in `known`, the tile for `known_range`
 * if it is not NULL, are not computed again. It runs under the caller's guard. */
GPtrArray *sqf_tile_new(const SqfMatrix *matrix, const char *variable, const SqfPatch *range,
                        const GPtrArray *known, const SqfPatch *known_range);

const SqfFormula *sqf_tile_entry(const GPtrArray *tile, const SqfPatch *range, guint row,
                                 guint column);
