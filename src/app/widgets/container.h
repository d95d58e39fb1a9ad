/* A widget that measures and places its own children. Its height follows from its width. */
#pragma once

#include <gtk/gtk.h>

#define SQF_TYPE_CONTAINER (sqf_container_get_type())
G_DECLARE_DERIVABLE_TYPE(SqfContainer, sqf_container, SQF, CONTAINER, GtkWidget)

struct _SqfContainerClass {
    GtkWidgetClass parent_class;
};

void sqf_widget_remove_children(GtkWidget *widget);
void sqf_widget_allocate(GtkWidget *child, double x, double y, int width, int height);

int sqf_widget_minimum_width(GtkWidget *widget);
int sqf_widget_natural_width(GtkWidget *widget);
int sqf_widget_height_for_width(GtkWidget *widget, int width);

/* For the get_request_mode of a widget whose contents wrap. */
GtkSizeRequestMode sqf_widget_wraps(GtkWidget *widget);
