#include "app/widgets/head-split.h"

struct _SqfHeadSplit {
    SqfContainer parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfHeadSplit, sqf_head_split, SQF_TYPE_CONTAINER)

static int least(GtkWidget *child, GtkOrientation orientation, int for_size)
{
    int minimum;
    gtk_widget_measure(child, orientation, for_size, &minimum, NULL, NULL, NULL);
    return minimum;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const int head = least(gtk_widget_get_first_child(widget), orientation, -1);
    const int body = least(gtk_widget_get_last_child(widget), orientation, -1);
    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MAX(head, body) : head + body;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *head = gtk_widget_get_first_child(widget);
    GtkWidget *body = gtk_widget_get_last_child(widget);
    GtkWidget *viewport = gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(head));
    const int wanted =
        sqf_widget_height_for_width(gtk_viewport_get_child(GTK_VIEWPORT(viewport)), width);
    const int body_least = least(body, GTK_ORIENTATION_VERTICAL, width);
    const int head_least = least(head, GTK_ORIENTATION_VERTICAL, width);

    const int top = MAX(MIN(wanted, MIN(height / 2, height - body_least)), head_least);
    sqf_widget_allocate(head, 0, 0, width, top);
    sqf_widget_allocate(body, 0, top, width, MAX(height - top, body_least));
}

static void sqf_head_split_class_init(SqfHeadSplitClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void sqf_head_split_init(SqfHeadSplit *self)
{
}
