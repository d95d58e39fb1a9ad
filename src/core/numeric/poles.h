/* Simple poles with their residues, for printing. */
#pragma once

#include "core/algebra/poly.h"
#include "core/numeric/wide.h"

/* Both are right to 12 digits of their absolute values. A part of a residue that is less is 0. */
typedef struct {
    SqfWide root;
    SqfWide residue;
    bool is_real; /* of the root, as in SqfRoot */
} SqfPole;

/* An array of SqfPole: the roots of a monic square-free polynomial over a numeric field, in the
 * order of SqfRoots, with the values of `residue` there. NULL if they cannot be told apart, or for
 * a large polynomial once the guard's search is stopped. It never halts the guard itself. */
GArray *sqf_poles_approximate(const SqfPoly *squarefree, const SqfPoly *residue);
