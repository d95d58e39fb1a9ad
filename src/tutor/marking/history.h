/* What a student's earlier work says about what to practise next. */
#pragma once

#include "tutor/check/review.h"

/* One worksheet, as little of it as a list and the advice need. */
typedef struct {
    SqfFormula *f; /* typeset, or as it was typed if it cannot be read at once */
    guint level;
    bool judged;  /* false if that takes long, or f cannot be read */
    bool solved;  /* as SqfReview has it */
    bool unaided; /* no working was shown and no value revealed */
    char *slips;  /* those that were recorded, and any that stands */
} SqfPastWork;

/* It runs under the caller's guard. */
SqfPastWork *sqf_past_work_new(const SqfWorksheet *worksheet);
void sqf_past_work_free(SqfPastWork *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfPastWork, sqf_past_work_free)

/* Such as "Level 2 · solved". It may be empty. */
char *sqf_past_work_describe(const SqfPastWork *self);

/* A paragraph, and the exercise that goes with it. */
typedef struct {
    SqfFormula *text; /* NULL if there is nothing to advise */
    guint level;
    SqfQuantitySet focus; /* as sqf_exercise_draw() takes it */
} SqfAdvice;

/* From an array of SqfPastWork, newest first: on the commonest slip, and on the next level. */
SqfAdvice sqf_advise_on_slips(const GPtrArray *history);
SqfAdvice sqf_advise_on_level(const GPtrArray *history);
void sqf_advice_clear(SqfAdvice *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfAdvice, sqf_advice_clear)
