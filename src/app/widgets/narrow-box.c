#include "app/widgets/narrow-box.h"

#include "app/widgets/narrow-bin.h"

struct _SqfNarrowBox {
    GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfNarrowBox, sqf_narrow_box, GTK_TYPE_BOX)

static void adapt(GtkWidget *widget)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(widget), sqf_widget_is_narrow(widget)
                                                               ? GTK_ORIENTATION_VERTICAL
                                                               : GTK_ORIENTATION_HORIZONTAL);
}

static void sqf_narrow_box_class_init(SqfNarrowBoxClass *class)
{
}

static void sqf_narrow_box_init(SqfNarrowBox *self)
{
    /* Centred on a label that wraps, GTK 4.18 puts the baseline outside the box, and warns. */
    gtk_box_set_baseline_position(GTK_BOX(self), GTK_BASELINE_POSITION_TOP);
    sqf_widget_follow_narrow(GTK_WIDGET(self), adapt);
}
