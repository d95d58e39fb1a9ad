#include "app/views/compare-view.h"

#include "app/model/job.h"
#include "app/views/panel-flow.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "tutor/working/compare.h"

#define FRAME_MS 16

struct _SqfCompareView {
    SqfProblemView parent_instance;
    GCancellable *job;
    GPtrArray *document;
    guint n_shown; /* of its sections */
    guint adding;

    /* From the template. */
    GtkStack *stack;
    GtkLabel *failure;
    AdwBin *costs;
    SqfPanelFlow *flow;
};

G_DEFINE_FINAL_TYPE(SqfCompareView, sqf_compare_view, SQF_TYPE_PROBLEM_VIEW)

static gpointer compare(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const SqfOverview *overview = input;
    return sqf_lesson_compare(overview->solution, &overview->style);
}

static GtkWidget *make_panel(const SqfSection *section)
{
    GtkWidget *panel = sqf_panel_new(0, section->title);
    sqf_panel_set_section(SQF_PANEL(panel), section);
    return panel;
}

/* One panel a frame, since each may be a long table. */
static gboolean add_next_panel(gpointer data)
{
    SqfCompareView *self = data;
    gtk_widget_set_parent(make_panel(self->document->pdata[self->n_shown++]),
                          GTK_WIDGET(self->flow));
    if (self->n_shown < self->document->len)
        return G_SOURCE_CONTINUE;
    self->adding = 0;
    return G_SOURCE_REMOVE;
}

static void on_compared(gpointer owner, gconstpointer document, const GError *error)
{
    SqfCompareView *self = owner;
    if (error != NULL) {
        gtk_stack_set_visible_child_name(self->stack, "failure");
        gtk_label_set_label(self->failure, error->message);
        return;
    }
    const bool focused = gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;
    self->document = g_ptr_array_ref(sqf_unconst(document));
    self->n_shown = 1;
    if (self->document->len > 1)
        self->adding =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, FRAME_MS, add_next_panel, self, NULL);
    adw_bin_set_child(self->costs, make_panel(self->document->pdata[0]));
    sqf_widget_remove_children(GTK_WIDGET(self->flow));
    gtk_stack_set_visible_child_name(self->stack, "methods");
    if (focused)
        gtk_widget_child_focus(GTK_WIDGET(self->costs), GTK_DIR_TAB_FORWARD);
}

static void stop(SqfCompareView *self)
{
    sqf_job_cancel(&self->job);
    g_clear_handle_id(&self->adding, g_source_remove);
    g_clear_pointer(&self->document, g_ptr_array_unref);
}

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    static const SqfJob job = {compare, on_compared, (GDestroyNotify) sqf_overview_unref,
                               (GDestroyNotify) g_ptr_array_unref};
    SqfCompareView *self = SQF_COMPARE_VIEW(view);
    stop(self);
    gtk_stack_set_visible_child_name(self->stack, "working");
    sqf_job_start(&self->job, self, &job, sqf_overview_ref(overview));
}

/* The spinner holds the focus until there are formulas to take it. */
static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(gtk_stack_get_visible_child(SQF_COMPARE_VIEW(widget)->stack));
}

static void dispose(GObject *object)
{
    stop(SQF_COMPARE_VIEW(object));
    G_OBJECT_CLASS(sqf_compare_view_parent_class)->dispose(object);
}

static void sqf_compare_view_class_init(SqfCompareViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->grab_focus = grab_focus;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;

    g_type_ensure(SQF_TYPE_PANEL_FLOW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("views/compare-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfCompareView, stack);
    gtk_widget_class_bind_template_child(widget_class, SqfCompareView, failure);
    gtk_widget_class_bind_template_child(widget_class, SqfCompareView, costs);
    gtk_widget_class_bind_template_child(widget_class, SqfCompareView, flow);
}

static void sqf_compare_view_init(SqfCompareView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sqf_panel_flow_set_max_columns(self->flow, 2);
}
