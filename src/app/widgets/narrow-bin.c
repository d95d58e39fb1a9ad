#include "app/widgets/narrow-bin.h"

#include "app/widgets/appearance.h"
#include "app/widgets/drawing.h"

#define NARROW_CLASS "narrow-window"
/* 600 pixels, in the usual font. */
#define NARROW_EMS 41

struct _SqfNarrowBin {
    SqfContainer parent_instance;
    guint change; /* an idle */
    /* The width that its child needed when last laid out narrow, or 0. A window measures before it
     * brings styles up to date, and would grow to what a newly shown widget needs without them. */
    int needed;
};

G_DEFINE_FINAL_TYPE(SqfNarrowBin, sqf_narrow_bin, SQF_TYPE_CONTAINER)

static guint changed_signal;

bool sqf_widget_is_narrow(GtkWidget *widget)
{
    GtkWidget *bin = gtk_widget_get_ancestor(widget, SQF_TYPE_NARROW_BIN);
    return bin != NULL && gtk_widget_has_css_class(bin, NARROW_CLASS);
}

typedef struct {
    void (*adapt)(GtkWidget *widget);
} Follower;

static void on_rooted(GtkWidget *widget, GParamSpec *property, const Follower *follower)
{
    GtkWidget *bin = gtk_widget_get_ancestor(widget, SQF_TYPE_NARROW_BIN);
    if (bin == NULL || gtk_widget_get_root(widget) == NULL)
        return;
    g_signal_connect_object(bin, "changed", G_CALLBACK(follower->adapt), widget, G_CONNECT_SWAPPED);
    follower->adapt(widget);
}

static void free_follower(gpointer follower, GClosure *closure)
{
    g_free(follower);
}

void sqf_widget_follow_narrow(GtkWidget *widget, void (*adapt)(GtkWidget *widget))
{
    g_signal_connect_data(widget, "notify::root", G_CALLBACK(on_rooted),
                          g_memdup2(&(Follower){adapt}, sizeof(Follower)), free_follower, 0);
    on_rooted(widget, NULL, &(Follower){adapt});
}

static bool should_be_narrow(GtkWidget *widget, int width)
{
    return width < NARROW_EMS * sqf_widget_theme(widget).text_size;
}

static void change(gpointer data)
{
    SqfNarrowBin *self = data;
    self->change = 0;
    const bool narrow = should_be_narrow(data, gtk_widget_get_width(data));
    if (narrow != sqf_widget_is_narrow(data)) {
        sqf_widget_set_css_class(data, NARROW_CLASS, narrow);
        g_signal_emit(self, changed_signal, 0);
    }
    gtk_widget_queue_resize(data);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    gtk_widget_measure(gtk_widget_get_first_child(widget), orientation, -1, minimum, natural, NULL,
                       NULL);
    if (orientation == GTK_ORIENTATION_HORIZONTAL && should_be_narrow(widget, *minimum))
        *minimum = MIN(*minimum, SQF_NARROW_BIN(widget)->needed);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SqfNarrowBin *self = SQF_NARROW_BIN(widget);
    GtkWidget *child = gtk_widget_get_first_child(widget);
    const int least = sqf_widget_minimum_width(child);
    sqf_widget_allocate(child, 0, 0, MAX(width, least), height);

    const bool narrow = sqf_widget_is_narrow(widget);
    const bool outgrown = narrow && least > width && least != self->needed;
    self->needed = narrow ? least : 0;
    /* In the middle of a layout it is too late to show or hide anything. */
    if ((narrow != should_be_narrow(widget, width) || outgrown) && self->change == 0)
        self->change = g_idle_add_once(change, self);
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&SQF_NARROW_BIN(object)->change, g_source_remove);
    G_OBJECT_CLASS(sqf_narrow_bin_parent_class)->dispose(object);
}

static void sqf_narrow_bin_class_init(SqfNarrowBinClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    changed_signal = g_signal_new("changed", SQF_TYPE_NARROW_BIN, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void sqf_narrow_bin_init(SqfNarrowBin *self)
{
}
