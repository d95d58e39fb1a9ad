/* The value of an expression in a line of working: a polynomial, a quotient of two, or a matrix of
 * polynomials.
 *
 * Its arithmetic runs under a guard. It halts with SQF_ALGEBRA_ERROR_SHAPE where the operands do
 * not fit, and with SQF_ALGEBRA_ERROR_TOO_LARGE at the reader's limits. */
#pragma once

#include "core/algebra/matrix.h"

/* The rows or columns of a matrix that is written out. */
#define SQF_MAX_AMOUNT_ORDER 32

typedef struct {
    guint n_rows, n_columns; /* 0 unless it is a matrix */
    GPtrArray *entries;      /* of SqfPoly: row by row, or just one */
    SqfPoly *below;          /* NULL, or a divisor of that one which leaves a remainder */
    bool coordinates;        /* it was written [R], and so is a column wherever it meets a matrix */
} SqfAmount;
SQF_DECLARE_SHARED(SqfAmount, sqf_amount)

#define sqf_amount_replace(target, ...) sqf_replace(target, (__VA_ARGS__), sqf_amount_unref)

/* These consume a polynomial, and an array from sqf_poly_array_new(). */
SqfAmount *sqf_amount_new(SqfPoly *poly);
SqfAmount *sqf_amount_new_matrix(guint n_columns, GPtrArray *entries);
SqfAmount *sqf_amount_from_matrix(const SqfMatrix *matrix);
SqfAmount *sqf_amount_identity(const SqfField *field, guint order);
SqfAmount *sqf_amount_coordinates(const SqfAmount *self);

/* NULL unless it is a polynomial. */
const SqfPoly *sqf_amount_poly(const SqfAmount *self);
bool sqf_amount_is_column(const SqfAmount *self);
/* The polynomial, that of a column of coordinates, or the quotient without its remainder. */
SqfPoly *sqf_amount_to_poly(const SqfAmount *self);
/* A constant has one row. Both return NULL for what is no such thing. */
SqfMatrix *sqf_amount_to_matrix(const SqfAmount *self);
gsize sqf_amount_footprint(const SqfAmount *self);

/* A polynomial as the column, or the multiple of I, that has the shape of `other`; else `self`. */
SqfAmount *sqf_amount_fit(const SqfAmount *self, const SqfAmount *other);
bool sqf_amount_equal(const SqfAmount *a, const SqfAmount *b);

SqfAmount *sqf_amount_add(const SqfAmount *a, const SqfAmount *b);
SqfAmount *sqf_amount_negate(const SqfAmount *self);
/* Columns that stand side by side are not multiplied: they make a matrix. */
SqfAmount *sqf_amount_multiply(const SqfAmount *a, const SqfAmount *b);
SqfAmount *sqf_amount_beside(const SqfAmount *a, const SqfAmount *column);
SqfAmount *sqf_amount_divide(const SqfAmount *a, const SqfAmount *b);
SqfAmount *sqf_amount_power(const SqfAmount *self, guint exponent);
/* Not of a matrix. */
SqfAmount *sqf_amount_derivative(const SqfAmount *self);
SqfAmount *sqf_amount_transpose(const SqfAmount *self);
/* The polynomial `self` at a constant or a square matrix. */
SqfAmount *sqf_amount_substitute(const SqfAmount *self, const SqfAmount *point);
/* The remainder. A denominator is inverted modulo `modulus`. */
SqfAmount *sqf_amount_reduce(const SqfAmount *self, const SqfAmount *modulus);
SqfAmount *sqf_amount_determinant(const SqfAmount *self);
SqfAmount *sqf_amount_trace(const SqfAmount *self);
