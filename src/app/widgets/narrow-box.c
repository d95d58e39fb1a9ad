#include "app/widgets/narrow-box.h"

#include "app/widgets/narrow-bin.h"

struct _SqfNarrowBox {
    GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfNarrowBox, sqf_narrow_box, GTK_TYPE_BOX)

/* Beside text that wraps, GTK 4.18 may put a centred baseline below the least height, and warn. */
static void raise_baselines(GtkWidget *widget)
{
    if (!GTK_IS_BOX(widget))
        return;
    gtk_box_set_baseline_position(GTK_BOX(widget), GTK_BASELINE_POSITION_TOP);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        raise_baselines(child);
}

static void adapt(GtkWidget *widget)
{
    raise_baselines(widget);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(widget), sqf_widget_is_narrow(widget)
                                                               ? GTK_ORIENTATION_VERTICAL
                                                               : GTK_ORIENTATION_HORIZONTAL);
}

static void sqf_narrow_box_class_init(SqfNarrowBoxClass *class)
{
}

static void sqf_narrow_box_init(SqfNarrowBox *self)
{
    sqf_widget_follow_narrow(GTK_WIDGET(self), adapt);
}
