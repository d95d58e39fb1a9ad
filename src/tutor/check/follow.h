/* What a student's own earlier work leads to, so that one slip costs one mark. */
#pragma once

#include "tutor/check/attempt.h"

typedef struct {
    SqfSolution *known; /* the true solution, with the student's values put in */
    SqfDatum value;     /* what the question's rule makes of them */
    SqfFormula *source; /* the slips that it rests on */
    bool carried;       /* a false line or cell is one of them */
} SqfConsequence;

/* An array of SqfConsequence, the plainest first: one for each way of doing the step that the
 * student's work allows, and that involves a slip. Not for a cell or the factorization. */
GArray *sqf_consequences(SqfAttempt *attempt, SqfQuestion question);

/* The true solution with the student's inputs to `quantity`, as far as they can be had. It sets
 * `*source` if one of them rests on a slip. NULL once the review has failed. */
SqfSolution *sqf_own_inputs(SqfAttempt *attempt, SqfQuantity quantity, SqfFormula **source);
