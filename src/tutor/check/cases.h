/* The verdict on a student's list of special values. */
#pragma once

#include "tutor/check/attempt.h"

void sqf_judge_cases(SqfAttempt *attempt, SqfMark *mark, const char *text);
