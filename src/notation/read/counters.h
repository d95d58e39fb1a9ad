/* The letters of a problem that stand for whole numbers, as in x^n - 1 where n = 5. */
#pragma once

#include "core/algebra/letter.h"

#define SQF_MAX_COUNTER 10000

typedef struct {
    SqfLetterName letter;
    int value;
    char *before, *after; /* the text on each side of that value */
} SqfCounter;

/* The SqfCounters of a text that reads: those whose value is a plain numeral, and could not be a
 * fraction. It runs under the caller's guard. */
GArray *sqf_counters_find(const char *text);

/* That text with another value. */
char *sqf_counter_rewrite(const SqfCounter *self, int value);
