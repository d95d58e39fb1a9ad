#include "app/views/cover.h"

#include "app/widgets/appearance.h"
#include "app/widgets/narrow-box.h"

struct _SqfCover {
    GtkBox parent_instance;
    GtkWidget *notice;
    GtkWidget *check_button;
};

G_DEFINE_FINAL_TYPE(SqfCover, sqf_cover, GTK_TYPE_BOX)

static GtkWidget *get_view(SqfCover *self)
{
    return gtk_widget_get_next_sibling(self->notice);
}

static void update(SqfCover *self, GParamSpec *property, SqfProblem *problem)
{
    const bool covered = sqf_problem_state(problem)->covered;
    const bool had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;
    gtk_widget_set_visible(get_view(self), !covered);
    gtk_widget_set_visible(self->notice, covered);
    if (had_focus && !covered)
        gtk_widget_child_focus(get_view(self), GTK_DIR_TAB_FORWARD);
}

void sqf_cover_set_problem(SqfCover *self, SqfProblem *problem)
{
    gtk_widget_set_hexpand(get_view(self), TRUE);
    g_signal_connect_object(problem, "notify::covered", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
}

static gboolean grab_focus(GtkWidget *widget)
{
    GtkWidget *view = get_view(SQF_COVER(widget));
    return gtk_widget_grab_focus(gtk_widget_get_visible(view) ? view
                                                              : SQF_COVER(widget)->check_button);
}

static void sqf_cover_class_init(SqfCoverClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->grab_focus = grab_focus;
    g_type_ensure(SQF_TYPE_NARROW_BOX);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("views/cover.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfCover, notice);
    gtk_widget_class_bind_template_child(widget_class, SqfCover, check_button);
}

static void sqf_cover_init(SqfCover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
