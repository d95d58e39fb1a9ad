#include "app/widgets/container.h"

#include <math.h>

G_DEFINE_ABSTRACT_TYPE(SqfContainer, sqf_container, GTK_TYPE_WIDGET)

GtkSizeRequestMode sqf_widget_wraps(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

void sqf_widget_remove_children(GtkWidget *widget)
{
    while (gtk_widget_get_first_child(widget) != NULL)
        gtk_widget_unparent(gtk_widget_get_first_child(widget));
}

void sqf_widget_allocate(GtkWidget *child, double x, double y, int width, int height)
{
    gtk_widget_size_allocate(child,
                             &(GtkAllocation){(int) lround(x), (int) lround(y), width, height}, -1);
}

int sqf_widget_minimum_width(GtkWidget *widget)
{
    int width;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    return width;
}

int sqf_widget_natural_width(GtkWidget *widget)
{
    int width;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    return width;
}

int sqf_widget_height_for_width(GtkWidget *widget, int width)
{
    const int minimum = sqf_widget_minimum_width(widget);
    int height;
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, width < 0 ? -1 : MAX(width, minimum), NULL,
                       &height, NULL, NULL);
    return height;
}

static void dispose(GObject *object)
{
    sqf_widget_remove_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(sqf_container_parent_class)->dispose(object);
}

static void sqf_container_class_init(SqfContainerClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->get_request_mode = sqf_widget_wraps;
}

static void sqf_container_init(SqfContainer *self)
{
}
