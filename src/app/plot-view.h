/* One picture of a solution, or the line that says why there is none. It is worked out off the
 * main thread, once the view is on screen.
 *
 * Dragging and the arrow keys pan it; Ctrl+scroll, pinching, + and - zoom; 0 goes back; a double
 * click closes in on a root. A compact view has none of this, only the tooltips on its roots. */
#pragma once

#include "render/plot/picture.h"

#include <gtk/gtk.h>

#define SQF_TYPE_PLOT_VIEW (sqf_plot_view_get_type())
G_DECLARE_FINAL_TYPE(SqfPlotView, sqf_plot_view, SQF, PLOT_VIEW, GtkWidget)

GtkWidget *sqf_plot_view_new(SqfPictureKind kind, bool compact);

/* `solution` may be NULL, to show nothing. `variable` is one letter in UTF-8. */
void sqf_plot_view_set_solution(SqfPlotView *self, const SqfSolution *solution,
                                const char *variable);
