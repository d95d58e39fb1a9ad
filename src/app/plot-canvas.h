/* The drawing inside an SqfPlotView, with its gestures, keys and buttons. A screen reader gets the
 * picture's title as the label, and its text alternative as the description. */
#pragma once

#include "render/plot/picture.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PLOT_CANVAS (sqf_plot_canvas_get_type())
G_DECLARE_FINAL_TYPE(SqfPlotCanvas, sqf_plot_canvas, SQF, PLOT_CANVAS, GtkWidget)

/* `picture` may be NULL. */
void sqf_plot_canvas_set_picture(SqfPlotCanvas *self, const SqfPicture *picture);
void sqf_plot_canvas_set_compact(SqfPlotCanvas *self, bool compact);
