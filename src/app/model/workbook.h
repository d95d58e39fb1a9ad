/* The worksheets that a window has had, of which one is open. Each is autosaved as it changes, off
 * the main thread. When f changes its work is set aside, and it comes back when that f does.
 *
 * Signals:
 *   "replaced"   another worksheet is open;
 *   "opened"     after that, unless it came from typing its f;
 *   "set-aside"  answers were put away, and a boolean says whether they reached the disk;
 *   "saved"      with a GFile, and a GError or NULL;
 *   "listed"     with an array of SqfAutosaved, which the handler may take entries from;
 *   "settled"    with a borrowed SqfWorksheet that is on no disk, or NULL if all are;
 *   "failed"     with a heading and a message for the student. */
#pragma once

#include "tutor/worksheet/autosave.h"
#include "tutor/worksheet/file.h"

#define SQF_TYPE_WORKBOOK (sqf_workbook_get_type())
G_DECLARE_FINAL_TYPE(SqfWorkbook, sqf_workbook, SQF, WORKBOOK, GObject)

/* With a blank worksheet on `polynomial`. */
SqfWorkbook *sqf_workbook_new(const char *polynomial);

/* Lends out the open worksheet. sqf_workbook_keep() must follow any change to it. */
SqfWorksheet *sqf_workbook_current(SqfWorkbook *self);
void sqf_workbook_keep(SqfWorkbook *self);

/* Goes to this window's latest work on `text`, or to a blank worksheet. If there is work on it only
 * in the state folder, that takes the blank one's place a moment later. */
void sqf_workbook_turn_to(SqfWorkbook *self, const char *text);
/* In the same way, the latest work on `text` takes a blank worksheet's place if it is covered. */
void sqf_workbook_recall_covered(SqfWorkbook *self, const char *text);
/* Copies `worksheet`. `file` is where it was loaded from, or NULL. Work on its f that the state
 * folder has and the file may lack becomes the previous one a moment later. */
void sqf_workbook_open(SqfWorkbook *self, const SqfWorksheet *worksheet,
                       const SqfWorksheetFile *file);

/* Goes back, in a moment, to what was open when the program last ended. */
void sqf_workbook_resume(SqfWorkbook *self);
/* Whether that is an f which the program died on, and should not solve again unasked. */
bool sqf_workbook_is_suspect(SqfWorkbook *self);
/* From now on a crash is not put down to the present f. */
void sqf_workbook_clear_suspicion(SqfWorkbook *self);

/* The work that was last set aside, or NULL once the student has moved on from it. */
const SqfWorksheet *sqf_workbook_get_previous(SqfWorkbook *self);
void sqf_workbook_go_back(SqfWorkbook *self);
void sqf_workbook_forget_previous(SqfWorkbook *self);

/* Where the open worksheet was last opened from or saved to, or NULL. */
GFile *sqf_workbook_get_file(SqfWorkbook *self);
/* To that file, failing with G_IO_ERROR_WRONG_ETAG if it has changed; or over whatever is at
 * `location`. "saved" follows. */
void sqf_workbook_save(SqfWorkbook *self);
void sqf_workbook_save_as(SqfWorkbook *self, GFile *location);

/* Earlier work, which "listed" gives. An entry with no name is one that could not be autosaved. */
void sqf_workbook_list(SqfWorkbook *self);
void sqf_workbook_delete(SqfWorkbook *self, const SqfAutosaved *entry);

/* Writes all that can be written, as before quitting. "settled" follows. */
void sqf_workbook_settle(SqfWorkbook *self);
