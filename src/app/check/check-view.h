/* The Check view: lines of working and a field for each result, under a summary that points to the
 * first slip. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_CHECK_VIEW (sqf_check_view_get_type())
G_DECLARE_FINAL_TYPE(SqfCheckView, sqf_check_view, SQF, CHECK_VIEW, GtkBox)

/* Once, in a window and before it is shown. The focus goes to the field that last had it. */
void sqf_check_view_set_worksheet(SqfCheckView *self, SqfOpenWorksheet *worksheet);
