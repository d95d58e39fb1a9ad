/* Exporting and printing the results, the lesson, or a sheet of exercises. */
#pragma once

#include "app/model/problem.h"

#include <adwaita.h>

#define SQF_TYPE_EXPORT_DIALOG (sqf_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(SqfExportDialog, sqf_export_dialog, SQF, EXPORT_DIALOG, AdwWindow)

void sqf_export_dialog_present(GtkWindow *window, SqfProblem *problem, bool printing);
