/* Polynomials that split over Q. */
#pragma once

#include "core/algebra/poly.h"

/* If every root of the non-zero `squarefree` is rational: all of them, ascending, as SqfValues of
 * its field, each verified exactly. Otherwise NULL, as also once halted, or if the roots are too
 * close for SQF_MAX_PRECISION. It never halts the guard itself. */
GPtrArray *sqf_rational_roots(const SqfPoly *squarefree);
