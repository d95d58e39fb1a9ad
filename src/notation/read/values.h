/* A list of values or equations, as students write the solutions of an exercise. */
#pragma once

#include "notation/read/read.h"

/* The two sides as they were typed, unread. A bare value has no `left`. */
typedef struct {
    char *left, *right;
} SqfListedValue;

/* An array of SqfListedValue from "a = ±2 or a^3 = 5", "{-2, 2}" or "none". Each ± gives two. */
GArray *sqf_split_values(const SqfReading *problem, const char *text);
