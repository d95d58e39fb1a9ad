/* A square of entries whose size the student chooses. It takes Tab, the arrow keys and a pasted
 * matrix. At size 1 its only entry takes a whole matrix as text, and any entry spreads one on
 * Enter.
 *
 * Signals: "changed" when the student edits it, "pasted" after a paste, and "activate" on Enter,
 * unless that has gone on to an empty entry. */
#pragma once

#include "tutor/worksheet/worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_MATRIX_GRID (sqf_matrix_grid_get_type())
G_DECLARE_FINAL_TYPE(SqfMatrixGrid, sqf_matrix_grid, SQF, MATRIX_GRID, GtkWidget)

SqfMatrixGrid *sqf_matrix_grid_new(void);
/* `name` is how a screen reader calls the matrix. */
void sqf_matrix_grid_set_name(SqfMatrixGrid *self, const char *name);

/* From and to the worksheet. `answer` may be NULL for loading, which is not a change. */
void sqf_matrix_grid_load(SqfMatrixGrid *self, const SqfAnswer *answer);
void sqf_matrix_grid_store(SqfMatrixGrid *self, SqfAnswer *answer);

/* The size that it has while it is empty and the student has chosen none; 0 offers none. At size 1
 * it shows `placeholder`, unless that is NULL. */
void sqf_matrix_grid_offer(SqfMatrixGrid *self, guint order, const char *placeholder);

/* Marks the cells in `wrong`, an array of guint or NULL, and has every cell tell a screen reader
 * the `verdict`. */
void sqf_matrix_grid_mark(SqfMatrixGrid *self, const GArray *wrong, const char *verdict);
