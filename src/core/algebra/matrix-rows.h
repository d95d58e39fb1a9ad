/* Going through a matrix by rows, as it is printed, without holding it whole. */
#pragma once

#include "core/algebra/matrix.h"

/* Start it as {.matrix = matrix}, which it borrows. */
typedef struct {
    const SqfMatrix *matrix;
    guint count; /* of the rows given so far */
    SqfPoly *row;
    SqfPoly *bottom; /* the last row of a matrix R(C) */
} SqfMatrixRows;

/* Lends out the next row, with its entries as coefficients; or NULL at the end, and once halted. */
const SqfPoly *sqf_matrix_rows_next(SqfMatrixRows *self);

void sqf_matrix_rows_clear(SqfMatrixRows *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfMatrixRows, sqf_matrix_rows_clear)
