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

SqfRatio sqf_ratio_from_int(const SqfField *field, long constant);
SqfRatio sqf_ratio_copy(const SqfRatio *self);
bool sqf_ratio_is_constant(const SqfRatio *self);

/* Each works in place, and leaves it in lowest terms. A zero divisor halts the guard. */
void sqf_ratio_add(SqfRatio *self, const SqfRatio *term);
void sqf_ratio_multiply(SqfRatio *self, const SqfRatio *factor);
void sqf_ratio_divide(SqfRatio *self, const SqfRatio *divisor);
void sqf_ratio_differentiate(SqfRatio *self);

/* Puts it in lowest terms with a monic denominator, and returns the monic factor that cancelled. */
SqfPoly *sqf_ratio_reduce(SqfRatio *self);
