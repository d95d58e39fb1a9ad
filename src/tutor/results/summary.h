/* The results, without their working: the Overview, and what the command line prints.
 *
 * These may have to compute what they show, so they run under the caller's guard. */
#pragma once

#include "document/section.h"
#include "notation/read/read.h"
#include "tutor/results/quantities.h"

/* The input made monic, which comes before any step. */
#define SQF_INPUT_QUANTITIES (SQF_SET(SQF_UNIT) | SQF_SET(SQF_F))

/* "Read as ... over Q, degree 4". Of a fraction it says what cancelled. */
SqfFormula *sqf_summary_reading(const SqfReading *reading, const SqfStyle *style);

/* With nothing computed, but with what the text adds to its polynomial. */
SqfSolution *sqf_solution_of(const SqfReading *reading);

/* Why values are left out, as a sentence, or NULL if none is. */
SqfFormula *sqf_summary_fallback(const SqfSolution *solution);

/* The integral if the solution has it, or else the factorization, with whatever qualifies it. It
 * needs the unit, f, f0 and the factors. */
SqfSection *sqf_summary_result(const SqfSolution *solution, const SqfStyle *style);

/* Just the values of `set`, one a line. */
SqfSection *sqf_summary_values(const SqfSolution *solution, SqfQuantitySet set,
                               const SqfStyle *style);

/* Adds "symbol = value" to a section, offering the whole of a matrix that is abridged. */
SqfLine *sqf_section_add_quantity(SqfSection *section, const SqfSolution *solution,
                                  SqfQuantity quantity, const SqfStyle *style);

/* Adds each P_k, `with_rule` as gcd(M_f - k, f0) first. */
void sqf_section_add_components(SqfSection *section, const SqfSolution *solution, bool with_rule,
                                const SqfStyle *style);

/* "deg P_1 = 2, deg P_2 = 1". */
SqfFormula *sqf_summary_degrees(const SqfComponents *forecast);
