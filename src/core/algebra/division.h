/* Division of polynomials. A zero divisor halts the guard. */
#pragma once

#include "core/algebra/poly.h"

/* One round of a long division. */
typedef struct {
    const SqfPoly *term;       /* the quotient's new term */
    const SqfPoly *subtrahend; /* that term times the divisor */
    const SqfPoly *rest;       /* what the subtraction leaves */
} SqfDivisionRound;

/* Returns whether to go on. If not, the outputs are those reached so far. */
typedef bool (*SqfDivisionObserver)(const SqfDivisionRound *round, gpointer data);

/* Long division, as in school. `observer` and either output may be NULL. */
void sqf_poly_long_divide(const SqfPoly *dividend, const SqfPoly *divisor,
                          SqfDivisionObserver observer, gpointer data, SqfPoly **quotient,
                          SqfPoly **remainder);

/* The same results by the field's fastest routine. Either output may be NULL. */
void sqf_poly_divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                     SqfPoly **remainder);
SqfPoly *sqf_poly_remainder(const SqfPoly *dividend, const SqfPoly *divisor);

/* Halts with SQF_ALGEBRA_ERROR_NOT_EXACT on a remainder. */
SqfPoly *sqf_poly_divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor);

SqfPoly *sqf_poly_multiply_mod(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus);
/* outer(inner) modulo `modulus`. */
SqfPoly *sqf_poly_compose_mod(const SqfPoly *outer, const SqfPoly *inner, const SqfPoly *modulus);
