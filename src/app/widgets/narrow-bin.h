/* Tells what is inside it when the window is narrow, as on a phone. It then has the style class
 * "narrow-window". Until then it asks for no width, so that the window can shrink that far. */
#pragma once

#include "app/widgets/container.h"

#include <stdbool.h>

#define SQF_TYPE_NARROW_BIN (sqf_narrow_bin_get_type())
G_DECLARE_FINAL_TYPE(SqfNarrowBin, sqf_narrow_bin, SQF, NARROW_BIN, SqfContainer)

/* False outside such a bin. */
bool sqf_widget_is_narrow(GtkWidget *widget);

/* Calls `adapt(widget)` when the widget is put in a window, and when that answer changes. */
void sqf_widget_follow_narrow(GtkWidget *widget, void (*adapt)(GtkWidget *widget));
