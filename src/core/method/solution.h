/* The values of the method for one input, as far as they have been computed. */
#pragma once

#include "core/method/quantity.h"

#include <gio/gio.h>

/* Past either limit only step 1, f0' and the factors are given, the factors by Yun's algorithm. */
#define SQF_MAX_MATRIX_ORDER 500
#define SQF_MAX_METHOD_BYTES (G_GUINT64_CONSTANT(1) << 30)

typedef enum {
    SQF_FALLBACK_NONE,
    SQF_FALLBACK_ORDER,  /* s is over SQF_MAX_MATRIX_ORDER */
    SQF_FALLBACK_MEMORY, /* the values would pass SQF_MAX_METHOD_BYTES */
} SqfFallback;

SQF_DECLARE_SHARED(SqfSolution, sqf_solution)

/* With nothing computed yet. `input` has degree at least 1. */
SqfSolution *sqf_solution_new(const SqfPoly *input);

/* A solution that also has `wanted`, but for what a fallback leaves out, and may have more that
 * came for nothing. Fails with G_IO_ERROR_CANCELLED or an SQF_ALGEBRA_ERROR. */
SqfSolution *sqf_solution_extend(const SqfSolution *self, SqfQuantitySet wanted,
                                 GCancellable *cancellable, GError **error);

/* Both of the above. */
SqfSolution *sqf_solve(const SqfPoly *input, SqfQuantitySet wanted, GCancellable *cancellable,
                       GError **error);

/* A copy in which `quantity` is the consumed `value`, right or not, to run rules on. */
SqfSolution *sqf_solution_with(const SqfSolution *self, SqfQuantity quantity, SqfDatum value);

const SqfPoly *sqf_solution_input(const SqfSolution *self);
const SqfField *sqf_solution_field(const SqfSolution *self);
SqfFallback sqf_solution_fallback(const SqfSolution *self);
bool sqf_solution_has(const SqfSolution *self, SqfQuantitySet set);

/* The quantity must be there, and of the kind asked for. */
const SqfDatum *sqf_solution_get(const SqfSolution *self, SqfQuantity quantity);
const SqfValue *sqf_solution_unit(const SqfSolution *self);
const SqfPoly *sqf_solution_poly(const SqfSolution *self, SqfQuantity quantity);
const SqfMatrix *sqf_solution_matrix(const SqfSolution *self, SqfQuantity quantity);
const SqfComponents *sqf_solution_components(const SqfSolution *self, SqfQuantity quantity);
