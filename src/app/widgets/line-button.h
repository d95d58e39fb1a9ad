/* The button that offers what is behind a line: its long divisions, its whole matrix, or its case.
 */
#pragma once

#include "document/section.h"

#include <gtk/gtk.h>

/* The nearest ancestor of the button with this interface does the opening. */
#define SQF_TYPE_LINE_OPENER (sqf_line_opener_get_type())
G_DECLARE_INTERFACE(SqfLineOpener, sqf_line_opener, SQF, LINE_OPENER, GtkWidget)

struct _SqfLineOpenerInterface {
    GTypeInterface parent;
    void (*open)(SqfLineOpener *self, const SqfLine *line);
};

bool sqf_line_has_button(const SqfLine *line);
/* NULL if there is nothing behind `line`, which is to outlive the button. */
GtkWidget *sqf_line_button_new(const SqfLine *line);
