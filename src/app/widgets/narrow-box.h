/* A box whose children stand side by side, and one above another in a narrow window. */
#pragma once

#include <gtk/gtk.h>

#define SQF_TYPE_NARROW_BOX (sqf_narrow_box_get_type())
G_DECLARE_FINAL_TYPE(SqfNarrowBox, sqf_narrow_box, SQF, NARROW_BOX, GtkBox)
