/* The columns of the table of marks, in a GtkColumnView. */
#pragma once

#include "tutor/marking/table.h"

#include <gtk/gtk.h>

/* The item of a list model for a row that is marked, and the row of such an item. */
GObject *sqf_marks_item_new(const SqfSubmission *row);
const SqfSubmission *sqf_marks_item_get_row(GObject *item);

/* Each can sort the view. */
void sqf_marks_columns_add(GtkColumnView *view);
/* Shows those that have something to say of these rows. */
void sqf_marks_columns_fit(GtkColumnView *view, const GPtrArray *rows);
