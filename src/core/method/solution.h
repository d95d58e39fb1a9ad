/* The values of the method for one input, as far as they have been computed. solve.h computes. */
#pragma once

#include "core/algebra/letter.h"
#include "core/method/datum.h"

/* Each has an entry in quantity.c, and one in tutor/results/quantities.c. Their order is free. */
typedef enum {
    SQF_UNIT,
    SQF_F,
    SQF_DF,
    SQF_GCD,
    SQF_F0,
    SQF_DF0,
    SQF_P,
    SQF_G,
    SQF_H,
    SQF_C,
    SQF_PC,
    SQF_MF,
    SQF_MC,
    SQF_CHARPOLY,
    SQF_DEGREES,
    SQF_FACTORS,
    SQF_IRREDUCIBLE,
    SQF_ROOTS,
    SQF_CASES,
    SQF_NUMERATOR,
    SQF_POLYNOMIAL_PART,
    SQF_PARTIAL_FRACTIONS,
    SQF_RATIONAL_PART,
    SQF_REMAINING,
    SQF_RESIDUES,
    SQF_INTEGRAL,
    SQF_ROOT_SUMS,
    SQF_N_QUANTITIES,
} SqfQuantity;

typedef guint SqfQuantitySet;
#define SQF_SET(quantity) (1U << (quantity))
#define SQF_ALL_QUANTITIES (SQF_SET(SQF_N_QUANTITIES) - 1)
#define SQF_FACTORING_QUANTITIES (SQF_SET(SQF_IRREDUCIBLE) | SQF_SET(SQF_ROOTS))
#define SQF_INTEGRAL_QUANTITIES                                                                    \
    (SQF_SET(SQF_RESIDUES) | SQF_SET(SQF_INTEGRAL) | SQF_SET(SQF_ROOT_SUMS))
/* Only a fraction has these. */
#define SQF_FRACTION_QUANTITIES                                                                    \
    (SQF_SET(SQF_NUMERATOR) | SQF_SET(SQF_POLYNOMIAL_PART) | SQF_SET(SQF_PARTIAL_FRACTIONS) |      \
     SQF_SET(SQF_RATIONAL_PART) | SQF_SET(SQF_REMAINING) | SQF_INTEGRAL_QUANTITIES)
/* What goes on from the P_k. It may take minutes, so it is computed last, or only on request. */
#define SQF_FURTHER_QUANTITIES                                                                     \
    (SQF_FACTORING_QUANTITIES | SQF_SET(SQF_CASES) | SQF_FRACTION_QUANTITIES)
#define SQF_METHOD_QUANTITIES (SQF_ALL_QUANTITIES & ~SQF_FURTHER_QUANTITIES)
G_STATIC_ASSERT(SQF_N_QUANTITIES < 32);

/* Why values are left out. */
typedef enum {
    SQF_FALLBACK_NONE,
    SQF_FALLBACK_ORDER,  /* s is over SQF_MAX_MATRIX_ORDER */
    SQF_FALLBACK_MEMORY, /* the values would pass SQF_MAX_METHOD_BYTES */
} SqfFallback;

/* Immutable once it is shared. */
typedef struct {
    SqfPoly *input;
    SqfPoly *numerator;  /* if the problem is to integrate numerator / input; else NULL */
    GPtrArray *divisors; /* the SqfValues that were divided by in writing the input, or NULL */
    SqfLetter spare;     /* a letter that is free to name a new parameter, or 0 */
    SqfDatum values[SQF_N_QUANTITIES];
    SqfFallback fallback;
    bool altered; /* so its values may be wrong, and only the rules hold */
} SqfSolution;
SQF_DECLARE_SHARED(SqfSolution, sqf_solution)

/* With nothing computed yet. `input` has degree at least 1, or is the denominator 1. */
SqfSolution *sqf_solution_new(const SqfPoly *input);

SqfSolution *sqf_solution_copy(const SqfSolution *self);
/* A copy in which `quantity` is the consumed `value`, right or not, to run rules on. */
SqfSolution *sqf_solution_with(const SqfSolution *self, SqfQuantity quantity, SqfDatum value);

const SqfField *sqf_solution_field(const SqfSolution *self);
bool sqf_solution_has(const SqfSolution *self, SqfQuantitySet set);

/* The quantity must be there, and of the kind asked for. */
const SqfDatum *sqf_solution_get(const SqfSolution *self, SqfQuantity quantity);
const SqfValue *sqf_solution_unit(const SqfSolution *self);
const SqfPoly *sqf_solution_poly(const SqfSolution *self, SqfQuantity quantity);
const SqfMatrix *sqf_solution_matrix(const SqfSolution *self, SqfQuantity quantity);
const SqfComponents *sqf_solution_components(const SqfSolution *self, SqfQuantity quantity);
