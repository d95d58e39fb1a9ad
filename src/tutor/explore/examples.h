/* Problems that open in Explore. */
#pragma once

#include "notation/formula/formula.h"

typedef struct {
    const char *text;
    const char *title; /* untranslated, as is the advice */
    const char *advice;
} SqfExample;

/* It ends in one with no text. */
extern const SqfExample sqf_explore_examples[];

/* A sentence on what to try, if `text` is that of one of them; or NULL. */
SqfFormula *sqf_example_advice(const char *text);
