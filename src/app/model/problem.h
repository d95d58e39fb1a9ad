/* The window's model: the text of f, and what has been computed from it so far.
 *
 * Properties, both read-only: "text" and "covered".
 * Its signal "updated" says that there is another overview, error or status to show. */
#pragma once

#include "tutor/steps/overview.h"

typedef enum {
    SQF_STATUS_WORKING,
    SQF_STATUS_SOLVED, /* the method is done; further steps may be still to come */
    SQF_STATUS_FAILED,
    SQF_STATUS_STOPPED,
    SQF_STATUS_HELD, /* never begun, since the program once died on this text */
} SqfStatus;

typedef struct {
    char *text;
    SqfStatus status;
    bool slow;             /* the work has gone on for long enough to show progress */
    GError *error;         /* an SQF_INPUT_ERROR while the status is failed, else NULL */
    SqfOverview *overview; /* the latest to show, perhaps unfinished; NULL until a text is read */
    bool stale;            /* that overview is left from an earlier text, and should be dimmed */
    bool covered;          /* what would give an exercise away is hidden */
} SqfProblemState;

#define SQF_TYPE_PROBLEM (sqf_problem_get_type())
G_DECLARE_FINAL_TYPE(SqfProblem, sqf_problem, SQF, PROBLEM, GObject)

SqfProblem *sqf_problem_new(void);

const SqfProblemState *sqf_problem_state(SqfProblem *self);
/* Cancels the work on the old text. */
void sqf_problem_set_text(SqfProblem *self, const char *text);
/* The same, but nothing is shown or computed until sqf_problem_resume(). */
void sqf_problem_hold_text(SqfProblem *self, const char *text);
/* A search for factors ends with what it has. */
void sqf_problem_stop(SqfProblem *self);
void sqf_problem_resume(SqfProblem *self);

void sqf_problem_set_covered(SqfProblem *self, bool covered);
