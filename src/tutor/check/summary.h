/* The marks of a review, taken together. */
#pragma once

#include "tutor/check/review.h"

/* Fills in `first_slip`, `finished`, `summary` and `tally`. */
void sqf_review_summarize(SqfReview *self);
