/* The verdict on a value that is given for a question. */
#pragma once

#include "tutor/check/attempt.h"

/* Of no kind, if there is none. */
SqfDatum sqf_true_value(SqfAttempt *attempt, SqfQuestion question);

/* Judges `mark->given`, and records nothing. `places` is as SqfSlip has it. Not for the
 * factorization, whose form counts too. */
void sqf_judge(SqfAttempt *attempt, SqfMark *mark, guint places);
