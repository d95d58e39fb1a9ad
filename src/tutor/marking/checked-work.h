/* A student's own work with its verdicts, to be handed in or read by a lecturer. */
#pragma once

#include "document/section.h"
#include "tutor/check/review.h"

/* It shows no value but the student's own, those that were revealed, and f as its product once the
 * work is finished. */
SqfSection *sqf_checked_work(const SqfReading *problem, const SqfWorksheet *worksheet,
                             const SqfReview *review);
