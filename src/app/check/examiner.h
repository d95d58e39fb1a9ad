/* Has worksheets reviewed off the main thread, keeping what it computes of f for the next time. */
#pragma once

#include "tutor/check/review.h"
#include "tutor/lesson/overview.h"

/* Embedded in its owner, who sets the first two members and zeroes the others. */
typedef struct {
    void (*on_review)(gpointer owner);
    gpointer owner;
    SqfReading *reading; /* NULL while there is no f to go by */
    SqfSolution *solution;
    SqfReview *review; /* the latest, or NULL */
    GCancellable *job;
} SqfExaminer;

/* Forgets f and the review, and cancels the work. */
void sqf_examiner_clear(SqfExaminer *self);

/* Takes f, and what is known of it. Returns whether that is a new reading of f. */
bool sqf_examiner_learn(SqfExaminer *self, const SqfOverview *overview);

/* Without an f this does nothing. */
void sqf_examiner_submit(SqfExaminer *self, const SqfWorksheet *worksheet);
