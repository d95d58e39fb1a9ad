/* Euclid's algorithm, checked one division at a time: on f and f' for their gcd, and on f0 and f0'
 * for g. In each function `truth` has those polynomials, and a guard has been entered. */
#pragma once

#include "tutor/check/mark.h"

/* As the textbook algorithm leaves it, or NULL if that has ended earlier. */
SqfPoly *sqf_true_remainder(const SqfSolution *truth, SqfQuestion question);

/* Judges `mark->given`. Any multiple but zero is as good as the remainder itself. */
void sqf_mark_remainder(SqfMark *mark, const SqfSolution *truth, const GPtrArray *marks,
                        const SqfStyle *style);

/* If `mark` is the gcd that the student's faulty remainders end in, marks it as following. */
bool sqf_mark_gcd_by_remainders(SqfMark *mark, const SqfSolution *truth, const GPtrArray *marks);
