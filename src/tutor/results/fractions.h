/* What is said of a fraction's parts. It is A/f = Q + R/f, and R/f = H' + B/f0. All runs under the
 * caller's guard. */
#pragma once

#include "core/method/solution.h"
#include "document/section.h"
#include "notation/typeset/fraction.h"

/* Whether the problem is a fraction. */
bool sqf_is_fraction(const SqfSolution *problem);
/* And whether its denominator is other than 1. */
bool sqf_has_denominator(const SqfSolution *problem);
/* If the denominator is 1, a section that says so in place of one about the method. Else NULL. */
SqfSection *sqf_section_if_nothing_to_factor(const SqfSolution *problem, const char *title);

/* Appends the terms, each with its sign, to the row `sum`. */
void sqf_sum_append_fractions(SqfFormula *sum, const SqfFractionSum *terms, const SqfStyle *style);
SqfFormula *sqf_typeset_fraction_sum(const SqfFractionSum *terms, const SqfStyle *style);

/* The problem's fraction, with the factors of the quantity `factors` below the bar. */
SqfFormula *sqf_typeset_given_fraction(const SqfSolution *solution, SqfQuantity factors,
                                       const SqfStyle *style);
/* The polynomial part and the partial fractions, as one sum. */
SqfFormula *sqf_typeset_decomposition(const SqfSolution *solution, const SqfStyle *style);
