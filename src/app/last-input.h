/* The text of f, kept in the user's state folder for the next start. Work with answers in it is
 * kept by the desk, whole. */
#pragma once

#include "app/problem.h"

typedef struct SqfLastInput SqfLastInput;

/* From now on each edit is written, in the background. */
SqfLastInput *sqf_last_input_new(SqfProblem *problem);
/* Waits for the writing. */
void sqf_last_input_free(SqfLastInput *self);

/* NULL if there is none. */
char *sqf_last_input_load(void);
