/* The entries of a matrix, found but not read. */
#pragma once

#include "notation/read/scan/tokens.h"

typedef struct {
    GArray *spans; /* of SqfSpan, row by row */
    guint n_columns;
} SqfCells;

/* The tokens are of the matrix dialect, and `body` is without a name. */
SqfCells *sqf_cells_find(const SqfTokens *tokens, SqfRange body, GError **error);

void sqf_cells_free(SqfCells *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfCells, sqf_cells_free)
