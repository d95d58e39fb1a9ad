/* A product of irreducible factors: whether it is f, and whether any factor splits further. */
#pragma once

#include "tutor/check/attempt.h"

/* `mark` has the product's value, and `bases` are the SqfPolys in it that are not constant. */
void sqf_judge_irreducible(const SqfAttempt *attempt, SqfMark *mark, const GPtrArray *bases);
