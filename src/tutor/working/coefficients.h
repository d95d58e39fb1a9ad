/* Partial fractions by undetermined coefficients, as in a calculus course. */
#pragma once

#include "tutor/working/writer.h"

/* Writes the form of the partial fractions of R/f, which is proper and has these irreducible
 * `factors`, and finds the coefficients: by covering up where that serves, and else by comparing
 * the powers of the variable. */
void sqf_writer_add_undetermined_coefficients(const SqfWriter *writer, const SqfPoly *r,
                                              const SqfComponents *factors);
