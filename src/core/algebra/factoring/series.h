/* Hensel's lemma for parameters: from a factor at one point to its Taylor series about it. */
#pragma once

#include "core/algebra/factoring/stage.h"
#include "core/algebra/poly.h"

/* `point` has a number for each generator: its own value, or an integer for a parameter. There the
 * monic `poly` is square-free, and has the monic proper factor `image`. Returns the monic factor of
 * `poly` that becomes it. NULL if there is none, past the limits, and if the search ends first. */
SqfPoly *sqf_lift_from_point(const SqfPoly *poly, const GPtrArray *point, const SqfPoly *image,
                             SqfStage stage);
