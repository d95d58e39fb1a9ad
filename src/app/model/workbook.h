/* The worksheets that a window has had, of which one is open. Each is autosaved as it changes, off
 * the main thread. When f changes its work is set aside, and it comes back when that f does.
 *
 * Signals: "replaced", when another worksheet is open; "opened" after it, unless that came from
 * typing its f; "set-aside", when answers have been put away; "failed", with a heading and a
 * message for the student; "saved", with a GFile, and a GError or NULL. */
#pragma once

#include "tutor/worksheet/worksheet.h"

#define SQF_TYPE_WORKBOOK (sqf_workbook_get_type())
G_DECLARE_FINAL_TYPE(SqfWorkbook, sqf_workbook, SQF, WORKBOOK, GObject)

/* With a blank worksheet on `polynomial`. */
SqfWorkbook *sqf_workbook_new(const char *polynomial);

/* Lends out the open worksheet. sqf_workbook_keep() must follow any change to it. */
SqfWorksheet *sqf_workbook_current(SqfWorkbook *self);
void sqf_workbook_keep(SqfWorkbook *self);

/* Goes to the latest work on `text`, or to a blank worksheet. If that work is only in the state
 * folder, it takes the blank one's place a moment later. */
void sqf_workbook_turn_to(SqfWorkbook *self, const char *text);
/* Goes back, in a moment, to what was open when the program last ended. */
void sqf_workbook_resume(SqfWorkbook *self);
/* Copies `worksheet`. `file` is where it came from, or NULL. */
void sqf_workbook_open(SqfWorkbook *self, const SqfWorksheet *worksheet, GFile *file);

/* The work that was last set aside, or NULL once the student has moved on from it. */
const SqfWorksheet *sqf_workbook_get_previous(SqfWorkbook *self);
void sqf_workbook_go_back(SqfWorkbook *self);
void sqf_workbook_forget_previous(SqfWorkbook *self);

/* Where the open worksheet was last opened from or saved to, or NULL. */
GFile *sqf_workbook_get_file(SqfWorkbook *self);
void sqf_workbook_save(SqfWorkbook *self, GFile *file);

/* Deletes a folder that sqf_autosave_list() names. */
void sqf_workbook_delete(SqfWorkbook *self, const char *name);

/* Once all is written that can be, tells `settled` whether the open work is kept. */
void sqf_workbook_settle(SqfWorkbook *self, void (*settled)(gpointer data, bool kept),
                         gpointer data);
