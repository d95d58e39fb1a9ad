/* Exporting and printing the results, the lesson, the student's checked work, or a sheet of
 * exercises. */
#pragma once

#include "app/model/open-worksheet.h"

#include <adwaita.h>

#define SQF_TYPE_EXPORT_DIALOG (sqf_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(SqfExportDialog, sqf_export_dialog, SQF, EXPORT_DIALOG, AdwWindow)

/* With `at_work`, the checked work is chosen to begin with, if there is any. */
void sqf_export_dialog_present(GtkWindow *window, SqfOpenWorksheet *sheet, bool printing,
                               bool at_work);
