/* The irreducible factors and the roots, without their working. */
#pragma once

#include "document/section.h"
#include "tutor/results/quantities.h"

/* f over its own field, and over the real and the complex numbers if the solution has the roots
 * and they are exact. A note names any factor that is not proved irreducible. */
void sqf_section_add_irreducible(SqfSection *section, const SqfSolution *solution,
                                 const SqfStyle *style);
/* A table, with notes on what its decimals assume or lack. */
void sqf_section_add_roots(SqfSection *section, const SqfSolution *solution, const SqfStyle *style);

/* The note on which root a named number is taken for, if the numeric `field` has one. */
void sqf_section_add_numeric_choice(SqfSection *section, const SqfField *field);

/* A sentence on the factors that may split further, or NULL if there is none. */
SqfFormula *sqf_summary_unproved(const SqfComponents *factors, const SqfStyle *style);

/* Both roots of a quadratic, by the formula. */
SqfFormula *sqf_typeset_quadratic_formula(const SqfPoly *quadratic, const SqfStyle *style);

/* To as many digits as are shown in passing. */
SqfFormula *sqf_typeset_rounded(const SqfDecimal *decimal);
