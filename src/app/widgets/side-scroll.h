/* Lets its child wrap to the width that there is, and scrolls it sideways if even that is too
 * narrow. GtkScrolledWindow cannot give a wrapping child its height. */
#pragma once

#include "app/widgets/container.h"

#define SQF_TYPE_SIDE_SCROLL (sqf_side_scroll_get_type())
G_DECLARE_FINAL_TYPE(SqfSideScroll, sqf_side_scroll, SQF, SIDE_SCROLL, SqfContainer)

/* In a template, the child is an ordinary <child>. */
GtkWidget *sqf_side_scroll_new(GtkWidget *child);
GtkWidget *sqf_side_scroll_get_child(SqfSideScroll *self);
