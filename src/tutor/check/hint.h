/* The second stage of help, after the diagnosis. */
#pragma once

#include "tutor/check/question.h"

/* A paragraph on how to find the answer, which holds no value of any particular problem. */
SqfFormula *sqf_hint(SqfQuestion question, const char *variable);
