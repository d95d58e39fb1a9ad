/* A quotient of two polynomials over one field. */
#pragma once

#include "core/algebra/poly.h"

/* It owns both, and `below` is not zero. */
typedef struct {
    SqfPoly *above;
    SqfPoly *below;
} SqfRatio;

void sqf_ratio_clear(SqfRatio *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfRatio, sqf_ratio_clear)

/* Puts it in lowest terms with a monic denominator, and returns the monic factor that cancelled. */
SqfPoly *sqf_ratio_reduce(SqfRatio *self);
