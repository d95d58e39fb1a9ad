#include "app/compare-view.h"

#include "app/job.h"
#include "app/panel-flow.h"
#include "app/widget.h"
#include "tutor/lesson/lesson.h"

struct _SqfCompareView {
    SqfProblemView parent_instance;
    GCancellable *job;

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

static void on_compared(gpointer owner, gconstpointer result, const GError *error)
{
    SqfCompareView *self = owner;
    const GPtrArray *document = result;
    gtk_stack_set_visible_child_name(self->stack, error != NULL ? "failure" : "methods");
    if (error != NULL) {
        gtk_label_set_label(self->failure, error->message);
        return;
    }
    adw_bin_set_child(self->costs, make_panel(document->pdata[0]));
    sqf_widget_remove_children(GTK_WIDGET(self->flow));
    for (guint i = 1; i < document->len; i++)
        sqf_panel_flow_append(self->flow, make_panel(document->pdata[i]));
}

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    static const SqfJob job = {compare, on_compared, (GDestroyNotify) sqf_overview_unref,
                               (GDestroyNotify) g_ptr_array_unref};
    SqfCompareView *self = SQF_COMPARE_VIEW(view);
    gtk_stack_set_visible_child_name(self->stack, "working");
    sqf_job_start(&self->job, self, &job, sqf_overview_ref(overview));
}

static void dispose(GObject *object)
{
    sqf_job_cancel(&SQF_COMPARE_VIEW(object)->job);
    G_OBJECT_CLASS(sqf_compare_view_parent_class)->dispose(object);
}

static void sqf_compare_view_class_init(SqfCompareViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;

    g_type_ensure(SQF_TYPE_PANEL_FLOW);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("compare-view.ui"));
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
