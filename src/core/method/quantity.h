/* The table of quantities, which the panels, the JSON, --only and the checker all read. */
#pragma once

#include "core/method/datum.h"

typedef struct SqfSolution SqfSolution;

/* In the order of the method: each depends only on earlier ones. */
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
    SQF_N_QUANTITIES,
} SqfQuantity;

typedef guint SqfQuantitySet;
#define SQF_SET(quantity) (1U << (quantity))
#define SQF_ALL_QUANTITIES (SQF_SET(SQF_N_QUANTITIES) - 1)

#define SQF_N_STEPS 6

typedef struct {
    const char *key;    /* in JSON and on the command line */
    const char *symbol; /* as the paper writes it, in the markup of sqf_math() */
    SqfKind kind;
    guint step; /* 1 to SQF_N_STEPS; 0 for the input made monic */
    SqfQuantitySet inputs;
    /* Computes the quantity from `inputs` alone, under a guard. They may be anybody's values: if
     * they make the rule impossible, it halts the guard. */
    SqfDatum (*rule)(const SqfSolution *known);
} SqfQuantityInfo;

const SqfQuantityInfo *sqf_quantity_info(SqfQuantity quantity);
bool sqf_quantity_from_key(const char *key, SqfQuantity *quantity);

/* `set` with everything that it is computed from. */
SqfQuantitySet sqf_quantities_with_inputs(SqfQuantitySet set);
