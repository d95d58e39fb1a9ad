/* Roots as decimals that can be trusted to their last digit. */
#pragma once

#include "core/algebra/poly.h"

#define SQF_DECIMAL_DIGITS 15

/* Each part is like "-1.25" or "3.1e-40" in every locale, with no zeros at the end of its digits.
 * It is less than one unit of its 15th significant digit from the truth, except that a part below
 * 10^-250 of the root's size is "0". */
typedef struct {
    char *re;
    char *im;
} SqfDecimal;

void sqf_decimal_clear(SqfDecimal *self);

/* An array of SqfDecimal, in the order of SqfRoots, for a monic square-free polynomial over a
 * numeric field. It halts as sqf_roots_find() does. */
GArray *sqf_decimal_roots(const SqfPoly *squarefree);
