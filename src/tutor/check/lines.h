/* The lines of working of one step, judged. */
#pragma once

#include "tutor/check/attempt.h"

/* Appends one SqfLineMark to `marks` for each line of the step, and records what they give. */
void sqf_judge_lines(SqfAttempt *attempt, guint step, GPtrArray *marks);
