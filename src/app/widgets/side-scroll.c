#include "app/widgets/side-scroll.h"

#include "app/widgets/appearance.h"

#include <glib/gi18n-lib.h>

#define MINIMUM_WIDTH 60
#define STEP 40

struct _SqfSideScroll {
    SqfContainer parent_instance;
    GtkWidget *scrollbar; /* the first child */
    GtkAdjustment *adjustment;
};

G_DEFINE_FINAL_TYPE(SqfSideScroll, sqf_side_scroll, SQF_TYPE_CONTAINER)

GtkWidget *sqf_side_scroll_get_child(SqfSideScroll *self)
{
    return gtk_widget_get_last_child(GTK_WIDGET(self));
}

static bool overflows(SqfSideScroll *self, int width)
{
    return width >= 0 && sqf_widget_minimum_width(sqf_side_scroll_get_child(self)) > width;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    SqfSideScroll *self = SQF_SIDE_SCROLL(widget);
    GtkWidget *child = sqf_side_scroll_get_child(self);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *natural = sqf_widget_natural_width(child);
        *minimum = MIN(*natural, MINIMUM_WIDTH);
    } else {
        *minimum = *natural =
            sqf_widget_height_for_width(child, for_size) +
            (overflows(self, for_size) ? sqf_widget_height_for_width(self->scrollbar, -1) : 0);
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SqfSideScroll *self = SQF_SIDE_SCROLL(widget);
    GtkWidget *child = sqf_side_scroll_get_child(self);
    const bool scrolls = overflows(self, width);
    const int child_width = scrolls ? sqf_widget_minimum_width(child) : width;
    gtk_adjustment_configure(self->adjustment, gtk_adjustment_get_value(self->adjustment), 0,
                             child_width, STEP, 0.8 * width, width);
    sqf_widget_allocate(child, -gtk_adjustment_get_value(self->adjustment), 0, child_width,
                        sqf_widget_height_for_width(child, child_width));

    gtk_widget_set_overflow(widget, scrolls ? GTK_OVERFLOW_HIDDEN : GTK_OVERFLOW_VISIBLE);
    gtk_widget_set_child_visible(self->scrollbar, scrolls);
    if (scrolls) {
        const int thickness = sqf_widget_height_for_width(self->scrollbar, -1);
        const int least = sqf_widget_minimum_width(self->scrollbar);
        sqf_widget_allocate(self->scrollbar, 0, height - thickness, MAX(width, least), thickness);
    }
}

static gboolean scroll_by(SqfSideScroll *self, double steps)
{
    const double before = gtk_adjustment_get_value(self->adjustment);
    gtk_adjustment_set_value(self->adjustment, before + steps * STEP);
    return gtk_adjustment_get_value(self->adjustment) != before;
}

static gboolean on_scroll(GtkEventController *controller, double dx, double dy, SqfSideScroll *self)
{
    const bool shifted = gtk_event_controller_get_current_event_state(controller) & GDK_SHIFT_MASK;
    return scroll_by(self, shifted ? dy : dx);
}

static gboolean on_arrow(GtkWidget *widget, GVariant *steps, gpointer data)
{
    return scroll_by(SQF_SIDE_SCROLL(widget), g_variant_get_int32(steps));
}

/* Brings into view whatever Tab has reached. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    if (!GTK_WIDGET_CLASS(sqf_side_scroll_parent_class)->focus(widget, direction))
        return FALSE;

    SqfSideScroll *self = SQF_SIDE_SCROLL(widget);
    GtkWidget *focused = gtk_root_get_focus(gtk_widget_get_root(widget));
    graphene_rect_t bounds;
    if (focused != NULL &&
        gtk_widget_compute_bounds(focused, sqf_side_scroll_get_child(self), &bounds))
        gtk_adjustment_clamp_page(self->adjustment, (double) bounds.origin.x,
                                  (double) (bounds.origin.x + bounds.size.width));
    return TRUE;
}

static void dispose(GObject *object)
{
    g_clear_object(&SQF_SIDE_SCROLL(object)->adjustment);
    G_OBJECT_CLASS(sqf_side_scroll_parent_class)->dispose(object);
}

static void sqf_side_scroll_class_init(SqfSideScrollClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->focus = focus;

    gtk_widget_class_set_css_name(widget_class, "sidescroll");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Left, 0, on_arrow, "i", -1);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Right, 0, on_arrow, "i", 1);
}

static void sqf_side_scroll_init(SqfSideScroll *self)
{
    self->adjustment = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    g_signal_connect_object(self->adjustment, "value-changed",
                            G_CALLBACK(gtk_widget_queue_allocate), self, G_CONNECT_SWAPPED);
    self->scrollbar = gtk_scrollbar_new(GTK_ORIENTATION_HORIZONTAL, self->adjustment);
    sqf_widget_set_accessible_label(self->scrollbar, _("Scroll sideways"));
    gtk_widget_set_child_visible(self->scrollbar, FALSE);
    gtk_widget_set_parent(self->scrollbar, GTK_WIDGET(self));

    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
}

GtkWidget *sqf_side_scroll_new(GtkWidget *child)
{
    GtkWidget *self = g_object_new(SQF_TYPE_SIDE_SCROLL, NULL);
    gtk_widget_set_parent(child, self);
    return self;
}
