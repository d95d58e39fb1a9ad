/* The window's model: the text of f, and what has been computed from it so far.
 *
 * Properties, both read-only: "text"; and "covered", which hides what would give an exercise away.
 * Signals: "updated", when there is another overview, error or status to show; and after it
 * "solved", when the overview is a new and complete one. */
#pragma once

#include "tutor/lesson/overview.h"

typedef enum {
    SQF_STATUS_WORKING,
    SQF_STATUS_SOLVED,
    SQF_STATUS_FAILED,
    SQF_STATUS_STOPPED,
} SqfStatus;

#define SQF_TYPE_PROBLEM (sqf_problem_get_type())
G_DECLARE_FINAL_TYPE(SqfProblem, sqf_problem, SQF, PROBLEM, GObject)

SqfProblem *sqf_problem_new(void);

const char *sqf_problem_get_text(SqfProblem *self);
/* Cancels the work on the old text. */
void sqf_problem_set_text(SqfProblem *self, const char *text);
void sqf_problem_stop(SqfProblem *self);
void sqf_problem_resume(SqfProblem *self);

SqfStatus sqf_problem_get_status(SqfProblem *self);
/* Whether the work has gone on for long enough to show progress. */
bool sqf_problem_is_slow(SqfProblem *self);
/* An SQF_INPUT_ERROR while the status is failed, else NULL. */
const GError *sqf_problem_get_error(SqfProblem *self);

/* The latest to show, which may be unfinished. NULL until some text has been read. */
const SqfOverview *sqf_problem_get_overview(SqfProblem *self);
/* Whether that overview is left from an earlier text, and should be dimmed. */
bool sqf_problem_is_stale(SqfProblem *self);

bool sqf_problem_is_covered(SqfProblem *self);
void sqf_problem_set_covered(SqfProblem *self, bool covered);
