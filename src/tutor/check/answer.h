/* From what was typed for a question to its verdict. */
#pragma once

#include "tutor/check/attempt.h"

/* Reads and judges an answer that is not blank. It may be a chain, and use the method's names. */
void sqf_judge_answer(SqfAttempt *attempt, SqfMark *mark, const SqfAnswer *answer);
