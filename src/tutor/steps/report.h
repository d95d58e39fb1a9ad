/* Whole documents about one polynomial: what the command line prints and the window exports. */
#pragma once

#include "core/method/classical.h"
#include "tutor/results/summary.h"

typedef struct {
    const char *title; /* may be NULL */
    SqfMethod method;
    SqfQuantitySet only;    /* if not empty, just these values */
    const SqfValue *number; /* whose multiplicity is asked for, or NULL */
    bool working;
    bool why;      /* the idea, and after each step its proof */
    bool on_paper; /* where large values are abridged, to fit a page */
    bool pictures; /* for an output that can draw them */
} SqfReportPlan;

/* `wanted` by the companion method, or by a classical one the unit, f, the factors and what goes on
 * from them. Like the report, it runs under the caller's guard. */
SqfSolution *sqf_solve_by(SqfMethod method, const SqfReading *reading, SqfQuantitySet wanted,
                          GError **error);

/* An array of SqfSection. `solution` has what the plan shows, and further steps are shown if it has
 * their values. */
GPtrArray *sqf_report(const SqfReading *reading, const SqfSolution *solution,
                      const SqfReportPlan *plan);
