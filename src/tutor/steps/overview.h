/* What the Overview shows of one polynomial, built a step at a time so that panels can fill in. */
#pragma once

#include "tutor/steps/steps.h"

/* Immutable. */
typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
    SqfStyle style;
    SqfFormula *read_as;
    SqfSteps steps;
    guint n_steps_done;
    SqfSection *panels[SQF_MAX_STEPS]; /* NULL until done */
    SqfSection *factorization; /* it comes before any step, and is the same in all that follow */
    SqfSection *integral;      /* of a fraction, once its last step is done */
    bool solved;               /* every step is done, but for the further ones */
    SqfSearch *search;         /* for the further steps */
} SqfOverview;

SQF_DECLARE_SHARED(SqfOverview, sqf_overview)

/* With nothing computed. Fails as sqf_read_as() does. */
SqfOverview *sqf_overview_read(const char *text, GCancellable *cancellable, GError **error);

/* With the factorization, or if it has that, with one more step done. Fails as
 * sqf_solution_extend() does. */
SqfOverview *sqf_overview_advance(const SqfOverview *self, GCancellable *cancellable,
                                  GError **error);

/* The factorization, or of a fraction the integral. Until it is there, a line that stands for it.
 */
SqfSection *sqf_overview_result(const SqfOverview *self);

/* From 0 to 1: of the steps until it is solved, and after that of the search. */
double sqf_overview_progress(const SqfOverview *self);
