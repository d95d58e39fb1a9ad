/* A worksheet, marked. docs/checking.md describes the verdicts. */
#pragma once

#include "notation/read/read.h"
#include "tutor/check/mark.h"

/* Of answers and lines. A result that a line gives is counted with that line. */
typedef struct {
    guint verdicts[SQF_N_VERDICTS]; /* what was revealed, or only names a value, is not correct here
                                     */
    guint revealed;
    guint helped; /* the values whose working was shown, and no more */
} SqfCounts;

typedef struct {
    /* Of SqfMark, in the order of their questions: one for each of the worksheet's answers, and for
     * each result that only a line gives. */
    GPtrArray *marks;
    GPtrArray *lines; /* of SqfLineMark: one for each of the worksheet's lines, in order */
    /* The first that is wrong is one of these, where a step's lines come before its results. */
    const SqfMark *first_slip;
    const SqfLineMark *first_slip_line;
    guint order;   /* the degree of the f0 that the student gave, or 0 */
    bool factored; /* every P_k is right and none was revealed, whatever came before them */
    /* For a fraction, these two ask the same of its integral. */
    bool finished; /* the factorization is there, or every P_k in it, and nothing is amiss */
    bool solved;   /* it is factored */
    SqfCounts counts;
    SqfFormula *summary;   /* a paragraph, which points to the first slip */
    char *tally;           /* such as "3 correct · 1 wrong"; empty if there is nothing to count */
    SqfSolution *solution; /* as far as it was needed, to be passed to the next review */
} SqfReview;

SQF_DECLARE_SHARED(SqfReview, sqf_review)

/* Marks the lines and answers of `worksheet` to `problem`. `solution` is what has been computed of
 * it so far, or NULL. Fails with G_IO_ERROR_CANCELLED, or with an SQF_INPUT_ERROR about the problem
 * itself. */
SqfReview *sqf_review_new(const SqfReading *problem, const SqfSolution *solution,
                          const SqfWorksheet *worksheet, GCancellable *cancellable, GError **error);

/* By its place in its step, or NULL. */
const SqfLineMark *sqf_review_find_line(const SqfReview *self, guint step, guint place);

/* summary.c: whether the factorization is there and right, or every P_k in it. */
bool sqf_review_has_factors(const SqfReview *self);
/* Fills in the first slip, and the members from `finished` to `tally`. */
void sqf_review_summarize(SqfReview *self);
