#include "app/widgets/steady-bin.h"

struct _SqfSteadyBin {
    SqfContainer parent_instance;
    int width, height;
};

G_DEFINE_FINAL_TYPE(SqfSteadyBin, sqf_steady_bin, SQF_TYPE_CONTAINER)

static int height_for(SqfSteadyBin *self, int width)
{
    const int needed =
        sqf_widget_height_for_width(gtk_widget_get_first_child(GTK_WIDGET(self)), width);
    return width == self->width ? MAX(needed, self->height) : needed;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    if (orientation == GTK_ORIENTATION_VERTICAL)
        *minimum = *natural = height_for(SQF_STEADY_BIN(widget), for_size);
    else
        gtk_widget_measure(gtk_widget_get_first_child(widget), orientation, -1, minimum, natural,
                           NULL, NULL);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SqfSteadyBin *self = SQF_STEADY_BIN(widget);
    self->height = height_for(self, width);
    self->width = width;
    sqf_widget_allocate(gtk_widget_get_first_child(widget), 0, 0, width, height);
}

void sqf_steady_bin_relax(SqfSteadyBin *self)
{
    self->height = 0;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void sqf_steady_bin_class_init(SqfSteadyBinClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void sqf_steady_bin_init(SqfSteadyBin *self)
{
}
