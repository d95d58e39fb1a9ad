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
    SqfSection *result; /* NULL until the P_k are found, and then the same in all that follow */
    SqfSearch *search;  /* for the further steps */
} SqfOverview;

SQF_DECLARE_SHARED(SqfOverview, sqf_overview)

/* With no step done. Fails as sqf_read() does. */
SqfOverview *sqf_overview_read(const char *text, GCancellable *cancellable, GError **error);

/* With one more step done. Fails as sqf_solution_extend() does. */
SqfOverview *sqf_overview_advance(const SqfOverview *self, GCancellable *cancellable,
                                  GError **error);

/* From 0 to 1: of the steps up to the result, and after that of the search. */
double sqf_overview_progress(const SqfOverview *self);
