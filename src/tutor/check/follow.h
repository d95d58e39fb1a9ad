/* What a student's own earlier answers lead to, so that one slip costs one mark. */
#pragma once

#include "tutor/check/mark.h"

typedef struct {
    SqfSolution *known;   /* the true solution, with the student's values put in */
    SqfDatum value;       /* what the question's rule makes of them */
    SqfQuantitySet slips; /* the answers that it rests on which are not correct; never empty */
} SqfConsequence;

/* An array of SqfConsequence: one for each way of doing the step that the answers in `marks` allow,
 * and that involves one which is not correct. `truth` has the question's inputs. */
GArray *sqf_consequences(const SqfSolution *truth, const GPtrArray *marks, SqfQuestion question);

/* `truth` with the student's inputs to `quantity`, or NULL if they cannot be had. */
SqfSolution *sqf_own_inputs(const SqfSolution *truth, const GPtrArray *marks, SqfQuantity quantity,
                            SqfQuantitySet *slips);
