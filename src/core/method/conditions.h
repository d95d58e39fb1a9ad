/* When a result over parameters holds for particular values of them. */
#pragma once

#include "core/method/solution.h"

/* The SqfValues that must not vanish: square-free polynomials in the parameters that are coprime in
 * pairs, split as finely as is cheap, the simplest first. They come from the unit, the input's
 * denominators, the discriminant of f0, and `divisors`, which are the SqfValues that were divided
 * by in reading the input, or NULL. There is none in pi alone, and none without parameters.
 *
 * It needs SQF_UNIT and SQF_F, and runs under the caller's guard. */
GPtrArray *sqf_generic_conditions(const SqfSolution *solution, const GPtrArray *divisors);
