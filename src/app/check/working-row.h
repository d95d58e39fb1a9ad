/* One line of working: its field, how it was read, and the verdict on it. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_WORKING_ROW (sqf_working_row_get_type())
G_DECLARE_FINAL_TYPE(SqfWorkingRow, sqf_working_row, SQF, WORKING_ROW, GtkWidget)

/* It follows the worksheet's line at `place` in `step`, and emits "edited" when it has changed
 * that. Its widget name is such as "line 1.2", and giving it the focus goes to its field. */
GtkWidget *sqf_working_row_new(SqfOpenWorksheet *worksheet, guint step, guint place,
                               GtkSizeGroup *symbols);

char *sqf_working_row_name(guint step, guint place);
