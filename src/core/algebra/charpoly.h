/* Characteristic polynomials. A matrix that is not square halts with SQF_ALGEBRA_ERROR_SHAPE. */
#pragma once

#include "core/algebra/matrix.h"

/* det(XI - A), by the next two in turn. */
SqfPoly *sqf_matrix_charpoly(const SqfMatrix *self);

/* First tr(A), ..., tr(A^count), as an array of SqfValue. */
GPtrArray *sqf_matrix_power_traces(const SqfMatrix *self, guint count);
/* Then Newton's identities: the monic polynomial whose roots have these power sums. */
SqfPoly *sqf_poly_from_power_sums(const SqfField *field, const GPtrArray *sums);

/* For a matrix R(C) whose eigenvalues are known to be integers from 1 to `largest`: an array, to be
 * freed, that holds at [k] the multiplicity of k. NULL if the field has no quicker way to tell than
 * through the characteristic polynomial. */
guint *sqf_matrix_count_eigenvalues(const SqfMatrix *self, guint largest);
