/* The name of a ring, as it follows "in" or "over". */
#pragma once

#include "notation/read/scan/tokens.h"

typedef enum {
    SQF_RING_NONE,
    SQF_RING_OF_NUMBERS, /* Q(i)[X], R_3[X], or a macro of the writer's own such as \Qq[X] */
    SQF_RING_FINITE,     /* F_5, Z/5Z, \Fp[X] */
} SqfRingKind;

SqfRingKind sqf_ring_kind(const SqfTokens *tokens, SqfRange range);
