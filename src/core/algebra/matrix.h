/* A matrix over a field. As in the paper, a column is the coordinate vector [R] of a polynomial R
 * in the basis 1, X, X^2, ..., so columns and vectors are passed as polynomials. */
#pragma once

#include "core/algebra/poly.h"

/* Consumes an array from sqf_poly_array_new(): one or more columns, none longer than `n_rows`. */
SqfMatrix *sqf_matrix_from_columns(guint n_rows, GPtrArray *columns);
/* Borrows `n_rows * n_columns` entries, row by row. Neither count is zero. */
SqfMatrix *sqf_matrix_from_entries(guint n_rows, guint n_columns, const GPtrArray *entries);

/* R(C), where C is the companion matrix of `modulus` made monic: its columns are [R], C[R], ...
 * Each is computed when it is asked for. A constant modulus halts with SQF_ALGEBRA_ERROR_SHAPE. */
SqfMatrix *sqf_matrix_at_companion(const SqfPoly *r, const SqfPoly *modulus);
SqfMatrix *sqf_matrix_companion(const SqfPoly *modulus);

/* If the matrix was made as R(C), lends out R, reduced, and the monic modulus. */
bool sqf_matrix_is_at_companion(const SqfMatrix *self, const SqfPoly **r, const SqfPoly **modulus);

const SqfField *sqf_matrix_field(const SqfMatrix *self);
guint sqf_matrix_n_rows(const SqfMatrix *self);
guint sqf_matrix_n_columns(const SqfMatrix *self);

/* These may have to compute, and any thread may call them. Only some columns of a large matrix are
 * remembered, so go through it column by column, from left to right. */
SqfPoly *sqf_matrix_column(const SqfMatrix *self, guint column);
SqfValue *sqf_matrix_entry(const SqfMatrix *self, guint row, guint column);
bool sqf_matrix_equal(const SqfMatrix *a, const SqfMatrix *b);

/* Halts with SQF_ALGEBRA_ERROR_SHAPE if the vector is too long. */
SqfPoly *sqf_matrix_apply(const SqfMatrix *self, const SqfPoly *vector);
