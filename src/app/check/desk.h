/* A window's work in progress: the worksheet on the current f, and its review.
 *
 * The work is kept on the shelf as it changes. When f changes it is set aside there, and it comes
 * back when that f does.
 *
 * Signals: "replaced", when there is another worksheet; "opened", when that one did not come from
 * typing its f; "reviewed", when there is another review or none; "set-aside", when answers have
 * been put away; "failed", with a heading and a message for the student. */
#pragma once

#include "app/problem.h"
#include "tutor/check/review.h"
#include "tutor/check/shelf.h"

#define SQF_TYPE_DESK (sqf_desk_get_type())
G_DECLARE_FINAL_TYPE(SqfDesk, sqf_desk, SQF, DESK, GObject)

/* It follows the problem's text, and sets that text and whether the problem is covered. */
SqfDesk *sqf_desk_new(SqfProblem *problem);

SqfProblem *sqf_desk_get_problem(SqfDesk *self);
const SqfWorksheet *sqf_desk_get_worksheet(SqfDesk *self);
/* NULL until f has been read. */
const SqfReview *sqf_desk_get_review(SqfDesk *self);

/* Lends out an answer to be changed. sqf_desk_keep() must follow. */
SqfAnswer *sqf_desk_edit(SqfDesk *self, SqfQuestion question);
void sqf_desk_keep(SqfDesk *self);
/* Starts a review, off the main thread. */
void sqf_desk_judge(SqfDesk *self);
/* Waits for the shelf, and returns whether all the work is on it. */
bool sqf_desk_is_kept(SqfDesk *self);

/* Consumes `worksheet`. `file` is where it came from, or NULL. */
void sqf_desk_open(SqfDesk *self, SqfWorksheet *worksheet, GFile *file);
void sqf_desk_open_shelved(SqfDesk *self, const SqfShelved *shelved);
/* Opens the work that was last left open, and returns whether there was any. */
bool sqf_desk_resume(SqfDesk *self);
/* Brings back earlier work on the present f, unless there is work on the desk. */
void sqf_desk_recall(SqfDesk *self);

/* Where the worksheet was last opened from or saved to, or NULL. */
GFile *sqf_desk_get_file(SqfDesk *self);
bool sqf_desk_save(SqfDesk *self, GFile *file, GError **error);

/* The work that was last set aside, or NULL once the student has moved on from it. */
const SqfWorksheet *sqf_desk_get_previous(SqfDesk *self);
void sqf_desk_go_back(SqfDesk *self);
/* Copies its answers to the current f, wherever that has none. */
void sqf_desk_reuse_previous(SqfDesk *self);
void sqf_desk_forget_previous(SqfDesk *self);

/* For good, or only while the student looks at a step's working. */
void sqf_desk_uncover(SqfDesk *self);
void sqf_desk_set_peeking(SqfDesk *self, bool peeking);
