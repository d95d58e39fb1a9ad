#include "app/views/panel-flow.h"

#define GAP 12

struct _SqfPanelFlow {
    SqfContainer parent_instance;
    guint max_columns;
};

G_DEFINE_FINAL_TYPE(SqfPanelFlow, sqf_panel_flow, SQF_TYPE_CONTAINER)

static int widest(GtkWidget *flow, int (*width_of)(GtkWidget *))
{
    int width = 0;
    for (GtkWidget *panel = gtk_widget_get_first_child(flow); panel != NULL;
         panel = gtk_widget_get_next_sibling(panel)) {
        const int own = width_of(panel);
        width = MAX(width, own);
    }
    return width;
}

static int comfortable_width(GtkWidget *panel)
{
    const int comfortable = sqf_panel_comfortable_width(SQF_PANEL(panel));
    const int minimum = sqf_widget_minimum_width(panel);
    return MAX(comfortable, minimum);
}

/* Returns the height that the rows need. If `spare` is not negative, it also allocates them, with
 * that much more height for each. */
static int arrange(GtkWidget *flow, int width, int spare, int *n_rows)
{
    const int fitting = (width + GAP) / (widest(flow, comfortable_width) + GAP);
    const int n_columns = CLAMP(fitting, 1, (int) SQF_PANEL_FLOW(flow)->max_columns);
    const int column_width = (width + GAP) / n_columns - GAP;
    int y = 0;
    *n_rows = 0;
    for (GtkWidget *next = gtk_widget_get_first_child(flow); next != NULL; (*n_rows)++) {
        GtkWidget *first = next;
        int height = 0;
        for (int j = 0; j < n_columns && next != NULL;
             j++, next = gtk_widget_get_next_sibling(next)) {
            const int own = sqf_widget_height_for_width(next, column_width);
            height = MAX(height, own);
        }
        height += MAX(spare, 0);
        for (int j = 0; spare >= 0 && first != next;
             j++, first = gtk_widget_get_next_sibling(first))
            sqf_widget_allocate(first, (double) j * (width + GAP) / n_columns, y, column_width,
                                height);
        y += height + GAP;
    }
    return MAX(y - GAP, 0);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    int n_rows;
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = widest(widget, sqf_widget_minimum_width);
        *natural =
            (widest(widget, comfortable_width) + GAP) * (int) SQF_PANEL_FLOW(widget)->max_columns;
    } else {
        *minimum = *natural = arrange(widget, for_size < 0 ? G_MAXINT16 : for_size, -1, &n_rows);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    int n_rows;
    const int spare = height - arrange(widget, width, -1, &n_rows);
    arrange(widget, width, MAX(spare, 0) / MAX(n_rows, 1), &n_rows);
}

static void sqf_panel_flow_class_init(SqfPanelFlowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void sqf_panel_flow_init(SqfPanelFlow *self)
{
    self->max_columns = 3;
}

void sqf_panel_flow_set_max_columns(SqfPanelFlow *self, guint max_columns)
{
    self->max_columns = max_columns;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
