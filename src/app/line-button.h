/* The button that opens what is behind a line: its long divisions, or its whole matrix. */
#pragma once

#include "tutor/document/section.h"

#include <gtk/gtk.h>

/* NULL if there is nothing behind `line`, which belongs to `section`. */
GtkWidget *sqf_line_button_new(const SqfSection *section, const SqfLine *line);
