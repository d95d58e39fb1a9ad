/* Slips by their place and their kind, and which of them are the commonest.
 *
 * A slip is written as a key and a diagnosis, such as "g scaled". That of a line which gives no
 * result has its step for a key: "step2 other". */
#pragma once

#include "tutor/check/review.h"

/* These two are NULL if the review has no slip. */
char *sqf_first_slip_key(const SqfReview *review);
char *sqf_first_slip(const SqfReview *review);
/* Records it among the worksheet's slips, and returns whether it is new there. */
bool sqf_worksheet_note_slip(SqfWorksheet *worksheet, const SqfReview *review);

/* Slips that are alike. One coefficient that is off, like any slip with no name, has
 * SQF_DIAGNOSIS_OTHER. */
typedef struct {
    guint step;
    SqfQuantity quantity; /* SQF_N_QUANTITIES for a line that gives none */
    SqfDiagnosis diagnosis;
    guint count;
} SqfSlipGroup;

/* An array of SqfSlipGroup from slips, one a line. The commonest come first, and of equals the one
 * met first. With `anywhere`, a slip that has a name is one kind wherever it is made, and has the
 * place where it was first met. What is no slip is passed over. */
GArray *sqf_slips_rank(const char *slips, bool anywhere);

/* As phrases: "g (step 2)", and "a wrong sign". */
SqfFormula *sqf_slip_place(const SqfSlipGroup *self);
const char *sqf_slip_kind(const SqfSlipGroup *self);
