/* The table of marks for a class. A row opens that student's work, to be read only. */
#pragma once

#include <adwaita.h>

#define SQF_TYPE_MARKS_DIALOG (sqf_marks_dialog_get_type())
G_DECLARE_FINAL_TYPE(SqfMarksDialog, sqf_marks_dialog, SQF, MARKS_DIALOG, AdwWindow)

/* `locations` is an array of GFile: worksheets, and folders of them. */
void sqf_marks_dialog_present(GtkWindow *parent, const GPtrArray *locations);
