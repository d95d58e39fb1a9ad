/* Computing the quantities, each after those that it comes from. */
#pragma once

#include "core/method/quantity.h"

#include <gio/gio.h>

/* Past either limit, a quantity that is SQF_COSTLY is left out with all that comes from it. */
#define SQF_MAX_MATRIX_ORDER 500
#define SQF_MAX_METHOD_BYTES (G_GUINT64_CONSTANT(1) << 30)

/* The bytes of the integers in g, h, M_f, P(C) and M_f(C), written out in lowest terms, told before
 * they are computed. It is close for random input, and too high where much cancels. */
double sqf_estimate_method_bytes(const SqfPoly *f0, const SqfPoly *gcd);

/* A solution that also has `wanted`, but for what is left out, and may have more that came for
 * nothing. It need not have their inputs: the P_k come without g or a matrix.
 * Fails with G_IO_ERROR_CANCELLED or an SQF_ALGEBRA_ERROR. */
SqfSolution *sqf_solution_extend(const SqfSolution *self, SqfQuantitySet wanted,
                                 GCancellable *cancellable, GError **error);

/* The same from the start. */
SqfSolution *sqf_solve(const SqfPoly *input, SqfQuantitySet wanted, GCancellable *cancellable,
                       GError **error);
