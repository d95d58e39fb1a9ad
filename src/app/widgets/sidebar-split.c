#include "app/widgets/sidebar-split.h"

#include <stdbool.h>

#define GAP 12
/* How many times wider than the sidebar the whole must be, for the sidebar to be shown in full. */
#define ROOMY 3.9

struct _SqfSidebarSplit {
    SqfContainer parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfSidebarSplit, sqf_sidebar_split, SQF_TYPE_CONTAINER)

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const bool alone = gtk_widget_get_first_child(widget) == gtk_widget_get_last_child(widget);
    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL && !alone ? GAP : 0;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        int least;
        gtk_widget_measure(child, orientation, -1, &least, NULL, NULL, NULL);
        *minimum = *natural =
            orientation == GTK_ORIENTATION_HORIZONTAL ? *minimum + least : MAX(*minimum, least);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *sidebar = gtk_widget_get_first_child(widget);
    GtkWidget *content = gtk_widget_get_last_child(widget);
    if (sidebar == content) {
        sqf_widget_allocate(content, 0, 0, width, height);
        return;
    }
    int side = sqf_widget_natural_width(sidebar);
    if (side * ROOMY > width || side + GAP + sqf_widget_minimum_width(content) > width)
        side = sqf_widget_minimum_width(sidebar);
    sqf_widget_allocate(sidebar, 0, 0, side, height);
    sqf_widget_allocate(content, side + GAP, 0, width - side - GAP, height);
}

static void sqf_sidebar_split_class_init(SqfSidebarSplitClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void sqf_sidebar_split_init(SqfSidebarSplit *self)
{
}
