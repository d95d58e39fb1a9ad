/* A picture. A screen reader gets its title as the label, and its text alternative as the
 * description.
 *
 * Dragging and the arrow keys pan it; Ctrl+scroll, pinching, + and - zoom; 0 goes back; a double
 * click closes in on a root. A compact view has none of this, only the tooltips on its roots.
 *
 * Its signal "moved" says that another part of the picture is in view. */
#pragma once

#include "render/plot/plot.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PLOT_VIEW (sqf_plot_view_get_type())
G_DECLARE_FINAL_TYPE(SqfPlotView, sqf_plot_view, SQF, PLOT_VIEW, GtkWidget)

/* `picture` may be NULL. The first shows all its roots, and the second keeps the viewport and the
 * trail. */
void sqf_plot_view_set_picture(SqfPlotView *self, const SqfPicture *picture);
void sqf_plot_view_replace_picture(SqfPlotView *self, const SqfPicture *picture);

void sqf_plot_view_set_style(SqfPlotView *self, SqfPlotStyle style);
void sqf_plot_view_set_viewport(SqfPlotView *self, SqfViewport viewport);
/* Its roots are those of the present picture. */
void sqf_plot_view_set_emphasis(SqfPlotView *self, SqfPlotEmphasis emphasis);

/* As it is drawn now. It borrows from the view, and its picture may be NULL. */
SqfPlot sqf_plot_view_get_plot(SqfPlotView *self);
/* The child that is drawn on and takes the focus. */
GtkWidget *sqf_plot_view_get_image(SqfPlotView *self);

/* For a gesture that captures the rest of a press. The plot's own would wait for its release. */
void sqf_plot_view_forget_press(SqfPlotView *self);
