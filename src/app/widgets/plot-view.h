/* A picture. A screen reader gets its title as the label, and its text alternative as the
 * description.
 *
 * Dragging and the arrow keys pan it; Ctrl+scroll, pinching, + and - zoom; 0 goes back; a double
 * click closes in on a root. A compact view has none of this, only the tooltips on its roots. */
#pragma once

#include "document/picture.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PLOT_VIEW (sqf_plot_view_get_type())
G_DECLARE_FINAL_TYPE(SqfPlotView, sqf_plot_view, SQF, PLOT_VIEW, GtkWidget)

/* `picture` may be NULL. */
void sqf_plot_view_set_picture(SqfPlotView *self, const SqfPicture *picture);
void sqf_plot_view_set_compact(SqfPlotView *self, bool compact);
