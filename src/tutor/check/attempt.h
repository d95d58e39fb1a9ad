/* What the checker knows of a student's work so far, as it goes down the page. Whatever takes an
 * attempt runs under the review's guard.
 *
 * A *source* is a phrase for the slip that a value rests on, such as "your g" or "line 3". */
#pragma once

#include "notation/read/read.h"
#include "notation/working/amount.h"
#include "tutor/check/mark.h"

/* A long division as it was written. It owns its members, but `quotient` may be NULL. */
typedef struct {
    SqfPoly *dividend, *divisor, *quotient, *remainder;
    SqfFormula *source;
} SqfDivision;

void sqf_division_clear(SqfDivision *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfDivision, sqf_division_clear)

/* A false line put `written` in the place of `right`, and the student goes on with it. */
typedef struct {
    SqfAmount *right, *written;
    SqfFormula *source;
} SqfClaim;

typedef struct {
    const SqfReading *problem;
    const SqfWorksheet *worksheet;
    SqfStyle style;
    GError *error; /* about the problem itself, which ends the review */

    SqfSolution *truth;
    /* The method works as well on an f that is not made monic. */
    SqfSolution *as_given;
    bool unit_seen;  /* the student has shown such an f */
    bool keeps_unit; /* and was working with it last */

    GPtrArray *marks;  /* borrowed: the latest of each question that has a value */
    GPtrArray *filled; /* the marks of the results that lines gave */
    GArray *claims;    /* of SqfClaim */
    GArray *divisions; /* of SqfDivision: the false ones */
    GHashTable *names; /* the student's own, which names.c keeps */
    guint n_chains;
    guint stretch; /* goes up with each step, and each end of Euclid's algorithm */
    gsize bytes;   /* of the values that lines have left here */
} SqfAttempt;

/* `solution` is what has been computed so far, or NULL. */
SqfAttempt sqf_attempt_begin(const SqfReading *problem, const SqfSolution *solution,
                             const SqfWorksheet *worksheet);
void sqf_attempt_clear(SqfAttempt *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfAttempt, sqf_attempt_clear)

bool sqf_attempt_has_unit(const SqfAttempt *self);
/* The true values, from the monic f or from f as given, with `wanted` unless that is left out.
 * They are computed as they are called for. NULL once the review has failed. */
const SqfSolution *sqf_attempt_solve(SqfAttempt *self, SqfQuantitySet wanted, bool as_given);
/* Of no kind, if there is no such value. Not for a cell. */
SqfDatum sqf_attempt_true_value(SqfAttempt *self, SqfQuestion question, bool as_given);

/* From now on the mark's value, if it has one, is the student's. */
void sqf_attempt_record(SqfAttempt *self, const SqfMark *mark);
/* The polynomial given for a question that may not have been reached yet, or NULL. */
SqfPoly *sqf_attempt_peek(const SqfAttempt *self, SqfQuestion question);

/* A slip in mere numbers is not kept, as the same number may turn up anywhere. */
void sqf_attempt_claim(SqfAttempt *self, const SqfAmount *right, const SqfAmount *written,
                       const SqfFormula *source);
/* Keeps a false division, and leaves `division` empty. */
void sqf_attempt_take_division(SqfAttempt *self, SqfDivision *division);
/* What the claim makes of `value`, or NULL if it is about another. */
SqfAmount *sqf_claim_apply(const SqfClaim *self, const SqfAmount *value);
/* By the latest claim about it, which replaces `*source`; or else `value` itself. */
SqfAmount *sqf_attempt_carry(const SqfAttempt *self, const SqfAmount *value, SqfFormula **source);
