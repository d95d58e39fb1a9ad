/* A square of entries whose size the student chooses. It takes Tab, the arrow keys and a pasted
 * matrix. At size 1 its only entry takes a whole matrix as text.
 *
 * Signals: "changed" when the student edits it, and "activate" on Enter. */
#pragma once

#include "tutor/worksheet/worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_MATRIX_GRID (sqf_matrix_grid_get_type())
G_DECLARE_FINAL_TYPE(SqfMatrixGrid, sqf_matrix_grid, SQF, MATRIX_GRID, GtkWidget)

/* `name` is how a screen reader calls the matrix. */
SqfMatrixGrid *sqf_matrix_grid_new(const char *name);

/* From and to the worksheet. `answer` may be NULL for loading, which is not a change. */
void sqf_matrix_grid_load(SqfMatrixGrid *self, const SqfAnswer *answer);
void sqf_matrix_grid_store(SqfMatrixGrid *self, SqfAnswer *answer);

/* Marks the cells in `wrong`, an array of guint or NULL, and has every cell tell a screen reader
 * the `verdict`. */
void sqf_matrix_grid_mark(SqfMatrixGrid *self, const GArray *wrong, const char *verdict);
