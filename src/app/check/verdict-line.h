/* Lays out three children: a verdict at the start, a button at the end, and the answer's echo
 * between them, or under them if it does not fit there. Any of them may be hidden. */
#pragma once

#include <gtk/gtk.h>

#define SQF_TYPE_VERDICT_LINE (sqf_verdict_line_get_type())
G_DECLARE_FINAL_TYPE(SqfVerdictLine, sqf_verdict_line, SQF, VERDICT_LINE, GtkLayoutManager)
