/* A worksheet, marked. docs/checking.md describes the verdicts. */
#pragma once

#include "notation/read/read.h"
#include "tutor/check/mark.h"

typedef struct {
    GPtrArray *marks;          /* of SqfMark: one for each of the worksheet's answers, in order */
    const SqfMark *first_slip; /* the first that is wrong, or NULL */
    bool finished;             /* every P_k but those that are 1 is there, and nothing is amiss */
    SqfFormula *summary;       /* a paragraph, which points to the first slip */
    char *tally;           /* such as "3 correct · 1 wrong"; empty if there is nothing to count */
    SqfSolution *solution; /* as far as it was needed, to be passed to the next review */
} SqfReview;

SQF_DECLARE_SHARED(SqfReview, sqf_review)

/* Marks the answers of `worksheet` to `problem`. `solution` is what has been computed of it so far,
 * or NULL. Fails with G_IO_ERROR_CANCELLED, or with an SQF_INPUT_ERROR about the problem itself. */
SqfReview *sqf_review_new(const SqfReading *problem, const SqfSolution *solution,
                          const SqfWorksheet *worksheet, GCancellable *cancellable, GError **error);

/* summary.c: fills in `first_slip`, `finished`, `summary` and `tally`. */
void sqf_review_summarize(SqfReview *self);
