/* A factorization, square-free or irreducible, which is judged by its form as well as its value. */
#pragma once

#include "tutor/check/names.h"

/* Gives `mark` its value, its echo and its verdict. Factors with one exponent count together, so a
 * P_k may be split further. */
void sqf_judge_factorization(SqfAttempt *attempt, SqfMark *mark, const SqfExpression *product);
