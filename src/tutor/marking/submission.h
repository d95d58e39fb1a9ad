/* Worksheets that were handed in, found in files and folders and judged afresh. These functions
 * wait for the disk. */
#pragma once

#include "tutor/check/review.h"

/* A worksheet that is done by hand takes milliseconds. */
#define SQF_MARKING_MS 5000

/* Immutable once it is marked. */
typedef struct {
    GFile *file; /* NULL if the worksheet came from elsewhere */
    char *label; /* its name, with those of the folders that it was found in, in UTF-8 */
    /* Each is there as far as marking has got, and `error` says why it got no further. */
    SqfWorksheet *worksheet;
    SqfReading *reading;
    SqfReview *review;
    GError *error;
} SqfSubmission;

SQF_DECLARE_SHARED(SqfSubmission, sqf_submission)

#define sqf_submission_array_new()                                                                 \
    g_ptr_array_new_with_free_func((GDestroyNotify) sqf_submission_unref)

/* Copies the worksheet. */
SqfSubmission *sqf_submission_new(const SqfWorksheet *worksheet);

/* Appends one that is not yet marked for `location` if it is a file, and otherwise for each
 * worksheet in that folder and those within it, in order of name. Their labels begin with `label`.
 * Returns how many other files it passed over, hidden ones and backups aside. */
guint sqf_submissions_find(GPtrArray *submissions, GFile *location, const char *label);
/* A sentence that says so, or NULL for none. */
char *sqf_submissions_count_others(guint count);

/* Appends those of `more` whose files are not there already. */
void sqf_submissions_join(GPtrArray *submissions, const GPtrArray *more);

/* It runs under the caller's guard, and gives up after `limit_ms` with G_IO_ERROR_TIMED_OUT. */
void sqf_submission_mark(SqfSubmission *self, guint limit_ms);
