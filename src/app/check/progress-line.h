/* The level of an exercise, and how each of its steps stands. */
#pragma once

#include "tutor/check/progress.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PROGRESS_LINE (sqf_progress_line_get_type())
G_DECLARE_FINAL_TYPE(SqfProgressLine, sqf_progress_line, SQF, PROGRESS_LINE, GtkBox)

/* At level 0 it is hidden. */
void sqf_progress_line_show(SqfProgressLine *self, guint level, const SqfProgress *progress);
