/* When a result over parameters holds for particular values of them. */
#pragma once

#include "core/method/solution.h"

/* The SqfValues that must not vanish: square-free polynomials in the parameters that are coprime in
 * pairs, split as finely as is cheap, the simplest first. They come from the unit, the input's
 * denominators and divisors, and the discriminant of f0; `with_conjugates`, from the conjugates of
 * those too. There is none in pi alone, and none without parameters. It runs under the caller's
 * guard. */
GPtrArray *sqf_generic_conditions(const SqfSolution *solution, bool with_conjugates);
