/* The entries that a matrix viewer has ready to draw: a block around what is in view, fetched off
 * the main thread. */
#pragma once

#include "notation/typeset/matrix-block.h"
#include "render/math/layout.h"

typedef struct SqfMatrixCells SqfMatrixCells;

/* `on_arrival(data)` is called when more entries are ready. */
SqfMatrixCells *sqf_matrix_cells_new(const SqfMatrix *matrix, const char *variable,
                                     void (*on_arrival)(gpointer data), gpointer data);
void sqf_matrix_cells_free(SqfMatrixCells *self);

void sqf_matrix_cells_want(SqfMatrixCells *self, const SqfMatrixRange *visible);

/* NULL until the entry is ready. */
const SqfFormula *sqf_matrix_cells_formula(const SqfMatrixCells *self, guint row, guint column);
const SqfLayout *sqf_matrix_cells_layout(SqfMatrixCells *self, guint row, guint column,
                                         const SqfTheme *theme);
