/* For a widget that draws with render/. */
#pragma once

#include "render/math/theme.h"

#include <gtk/gtk.h>

/* From the widget's CSS font and colour, and the dark and high-contrast styles. GTK asks a widget
 * that has called this to measure or draw itself again when those change. */
SqfTheme sqf_widget_theme(GtkWidget *widget);

/* A context for drawing the whole widget, and a little around it. */
cairo_t *sqf_widget_begin_drawing(GtkWidget *widget, GtkSnapshot *snapshot);
