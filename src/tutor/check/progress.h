/* How far along a worksheet is, step by step, and what there is to say at its end. */
#pragma once

#include "tutor/check/review.h"
#include "tutor/steps/steps.h"

typedef enum {
    SQF_STANDING_UNTOUCHED,
    SQF_STANDING_BEGUN,
    SQF_STANDING_SLIPPED,
    SQF_STANDING_DONE, /* what a sheet of exercises asks of the step is right, or follows */
    SQF_N_STANDINGS,
} SqfStanding;

/* Of the steps up to the P_k. */
typedef struct {
    guint n_steps, n_done;
    SqfStanding steps[SQF_MAX_STEPS];
} SqfProgress;

/* `review` may be NULL, and then nothing is begun. */
SqfProgress sqf_progress_of(const SqfReview *review);

/* A sentence that names the steps which are untouched, or NULL if there is none. */
SqfFormula *sqf_progress_skipped(const SqfProgress *self);

/* f as its product, for a review that is finished. */
SqfFormula *sqf_review_product(const SqfReview *review, const SqfReading *problem);
