#include "app/check/field-split.h"

#include "app/widgets/drawing.h"

#define GAP 14
#define LEAST_HALF_EMS 19

struct _SqfFieldSplit {
    SqfContainer parent_instance;
};

G_DEFINE_FINAL_TYPE(SqfFieldSplit, sqf_field_split, SQF_TYPE_CONTAINER)

static int least_width(GtkWidget *widget)
{
    const int field = sqf_widget_minimum_width(gtk_widget_get_first_child(widget));
    const int remarks = sqf_widget_minimum_width(gtk_widget_get_last_child(widget));
    return MAX(field, remarks);
}

static int least_half(GtkWidget *widget)
{
    const int least = least_width(widget);
    return MAX(least, (int) (LEAST_HALF_EMS * sqf_widget_theme(widget).text_size));
}

/* Returns the height of the two. */
static int place(GtkWidget *widget, int width, GtkAllocation *field, GtkAllocation *remarks)
{
    const bool stacked = width < 2 * least_half(widget) + GAP;
    const int each = stacked ? MAX(width, least_width(widget)) : (width - GAP) / 2;
    *field = (GtkAllocation){0, 0, each,
                             sqf_widget_height_for_width(gtk_widget_get_first_child(widget), each)};
    *remarks =
        (GtkAllocation){width - each, stacked ? field->height : 0, each,
                        sqf_widget_height_for_width(gtk_widget_get_last_child(widget), each)};
    if (gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL) {
        field->x = remarks->x;
        remarks->x = 0;
    }
    return MAX(field->height, remarks->y + remarks->height);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const int side_by_side = 2 * least_half(widget) + GAP;
    GtkAllocation field, remarks;
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = least_width(widget);
        *natural = side_by_side;
    } else {
        *minimum = *natural = place(widget, for_size < 0 ? G_MAXINT16 : for_size, &field, &remarks);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkAllocation field, remarks;
    place(widget, width, &field, &remarks);
    gtk_widget_size_allocate(gtk_widget_get_first_child(widget), &field, -1);
    gtk_widget_size_allocate(gtk_widget_get_last_child(widget), &remarks, -1);
}

static void sqf_field_split_class_init(SqfFieldSplitClass *class)
{
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
}

static void sqf_field_split_init(SqfFieldSplit *self)
{
}
