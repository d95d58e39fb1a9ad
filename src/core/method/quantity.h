/* What each quantity is. What a student is told about it is in tutor/results/quantities.h. */
#pragma once

#include "core/method/solution.h"

typedef enum {
    SQF_MONIC = 1 << 0,
    SQF_UNIT_SENSITIVE = 1 << 1, /* it comes out scaled unless f was made monic first */
    SQF_COSTLY = 1 << 2,         /* it is left out where f0 is too large; f0 is an input */
} SqfProperties;

typedef struct {
    const char *key; /* in JSON and on the command line */
    SqfKind kind;
    SqfQuantitySet inputs;
    /* Computes it from `inputs` alone, under a guard. They may be anybody's values: if they make
     * the rule impossible, it halts the guard. A result of no kind leaves the quantity out. */
    SqfDatum (*rule)(const SqfSolution *known);
    SqfProperties properties;
    /* Optional: with these the fast path is tried first, without waiting for `inputs`. */
    SqfQuantitySet early_inputs;
    /* Optional: see fast-paths.h. */
    bool (*fast_path)(const SqfSolution *known, SqfDatum *found);
    /* Optional: how to get it all the same where an input is left out. */
    SqfDatum (*fallback)(const SqfSolution *known);
} SqfQuantityInfo;

const SqfQuantityInfo *sqf_quantity_info(SqfQuantity quantity);
bool sqf_quantity_from_key(const char *key, SqfQuantity *quantity);

/* `set` with everything that it is computed from. */
SqfQuantitySet sqf_quantities_with_inputs(SqfQuantitySet set);
