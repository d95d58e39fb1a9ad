/* The table of Euclid's algorithm, checked one cell at a time. */
#pragma once

#include "tutor/check/attempt.h"

/* With the rows scaled as the student has them, if those are right, and otherwise as the textbook
 * algorithm leaves it. NULL if that has ended earlier. */
SqfPoly *sqf_true_cell(SqfAttempt *attempt, SqfQuestion question);

/* Judges `mark->given`. A row may be scaled, in any way that its cells bear out. */
void sqf_judge_cell(SqfAttempt *attempt, SqfMark *mark);
