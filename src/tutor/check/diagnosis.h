/* Naming the slip in a wrong answer. */
#pragma once

#include "tutor/check/mark.h"

/* An answer beside the different value, of the same kind, that it should have had. */
typedef struct {
    SqfQuestion question;
    const SqfDatum *given;
    const SqfDatum *expected;
    const SqfSolution *known; /* the values that `expected` goes with: f0 at least */
    guint places;             /* the fewest decimal places in the answer as typed; 0 for none */
} SqfSlip;

typedef struct {
    SqfDiagnosis diagnosis;
    SqfQuestion mistaken_for; /* for SQF_DIAGNOSIS_SWAPPED */
    /* Of guint: the powers, or the cells counted by rows, that differ. Empty for a wrong shape. */
    GArray *differences;
} SqfFinding;

SqfFinding sqf_diagnose(const SqfSlip *slip);
void sqf_finding_clear(SqfFinding *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfFinding, sqf_finding_clear)

/* rounding.c: whether `given` is `exact` rounded or cut off, at its own last decimal place or at
 * `places` if that is further. A square root may have been rounded too. */
bool sqf_is_rounding_of(const SqfValue *given, const SqfValue *exact, guint places);
