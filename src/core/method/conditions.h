/* When a result over parameters holds for particular values of them. */
#pragma once

#include "core/method/solution.h"

/* Where the values that are shown fail to be defined. */
typedef enum {
    SQF_POLES_TRUE,
    SQF_POLES_OF_F, /* and where a denominator of f vanishes that was made rational */
    SQF_POLES_OF_G, /* and one of g: at the conjugates of every condition */
} SqfPoles;

/* The SqfValues that must not vanish: square-free polynomials in the parameters that are coprime in
 * pairs, split as finely as is cheap, the simplest first. They come from the unit, the input's
 * denominators and divisors, and the discriminant of f0. There is none in pi alone, and none
 * without parameters. It runs under the caller's guard. */
GPtrArray *sqf_generic_conditions(const SqfSolution *solution, SqfPoles poles);

/* Such polynomials that vanish where the numerator of a fraction has a root of f. */
GPtrArray *sqf_cancelling_values(const SqfSolution *solution);
/* Those and the conditions together: every special value is a zero of one. */
GPtrArray *sqf_candidate_values(const SqfSolution *solution);
