/* Judging partial fractions, by value and by form, and an integral, by differentiating it. */
#pragma once

#include "tutor/check/attempt.h"

/* The mark's question says what `text` is: either of those, or a result of Hermite's reduction. */
void sqf_judge_fraction_answer(SqfAttempt *attempt, SqfMark *mark, const char *text);

/* The whole of the right one, or NULL if there is none. */
SqfFormula *sqf_typeset_true_fraction_answer(SqfAttempt *attempt, SqfQuantity quantity);
