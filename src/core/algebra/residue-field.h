/* Polynomials modulo an irreducible one, as a field. It works over any field, by the textbook
 * routines alone. Its values cannot be expanded: they are shown through their remainders. */
#pragma once

#include "core/algebra/poly.h"

/* X modulo `modulus`, in a new field that the value keeps alive. If the modulus is reducible after
 * all, a result holds at each of its roots, or the guard halts with SQF_ALGEBRA_ERROR_NOT_COPRIME.
 */
SqfValue *sqf_residue_of_root(const SqfPoly *modulus);

/* Over the modulus's field, and of lower degree than the modulus. */
const SqfPoly *sqf_residue_remainder(const SqfValue *self);
