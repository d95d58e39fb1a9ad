/* The workbook's open worksheet, tied to the problem: each follows the other's f, the answers are
 * reviewed against it, and an exercise covers it.
 *
 * Signals: "replaced", when there are other answers to show; "rearranged", when lines of working
 * have moved; "reviewed", when there is another review or none; "renamed". */
#pragma once

#include "app/model/problem.h"
#include "app/model/workbook.h"
#include "tutor/check/review.h"

#define SQF_TYPE_OPEN_WORKSHEET (sqf_open_worksheet_get_type())
G_DECLARE_FINAL_TYPE(SqfOpenWorksheet, sqf_open_worksheet, SQF, OPEN_WORKSHEET, GObject)

/* Others may read the first four members, and change answers through the workbook. */
struct _SqfOpenWorksheet {
    GObject parent_instance;
    SqfProblem *problem;
    SqfWorkbook *workbook;
    SqfReview *review; /* NULL until f has been read */
    SqfReading *reading;
    SqfSolution *solution; /* as far as the problem or a review has taken it */
    GCancellable *job;
    GArray *hidden; /* the exercises that it has had, and that are still covered */
    char *exercise; /* the problem as an exercise would spell it, or NULL */
};

SqfOpenWorksheet *sqf_open_worksheet_new(SqfProblem *problem, SqfWorkbook *workbook);

/* Starts a review, off the main thread. */
void sqf_open_worksheet_judge(SqfOpenWorksheet *self);

/* To follow a change that has moved lines of working. */
void sqf_open_worksheet_rearrange(SqfOpenWorksheet *self);

/* With `reuse`, the answers of the work last set aside are first copied to questions with none. */
void sqf_open_worksheet_dismiss_previous(SqfOpenWorksheet *self, bool reuse);

/* The work that was last set aside, if it is to be offered here: never to another exercise. Or
 * NULL. */
const SqfWorksheet *sqf_open_worksheet_get_offer(SqfOpenWorksheet *self);

void sqf_open_worksheet_set_name(SqfOpenWorksheet *self, const char *name);

/* Gives the next stage of help on a question. */
void sqf_open_worksheet_help(SqfOpenWorksheet *self, SqfQuestion question);

/* Uncovers the solution of an exercise, which counts as revealing factors that are not yet found.
 */
void sqf_open_worksheet_uncover(SqfOpenWorksheet *self);
