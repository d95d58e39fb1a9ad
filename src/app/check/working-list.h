/* The lines of working of one step, with an empty one after them. */
#pragma once

#include "app/model/open-worksheet.h"

#include <gtk/gtk.h>

#define SQF_TYPE_WORKING_LIST (sqf_working_list_get_type())
G_DECLARE_FINAL_TYPE(SqfWorkingList, sqf_working_list, SQF, WORKING_LIST, GtkBox)

GtkWidget *sqf_working_list_new(SqfOpenWorksheet *worksheet, guint step, GtkSizeGroup *symbols);
