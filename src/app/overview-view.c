#include "app/overview-view.h"

#include "app/panel-flow.h"
#include "app/plot-view.h"
#include "app/section-view.h"
#include "app/widget.h"

struct _SqfOverviewView {
    SqfProblemView parent_instance;

    /* From the template, or within it. */
    SqfSectionView *result;
    SqfPanelFlow *flow;
    SqfPanel *panels[SQF_N_STEPS];
    GtkWidget *roots;
};

G_DEFINE_FINAL_TYPE(SqfOverviewView, sqf_overview_view, SQF_TYPE_PROBLEM_VIEW)

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    SqfOverviewView *self = SQF_OVERVIEW_VIEW(view);
    g_autoptr(SqfSection) awaited = sqf_section_new(0, NULL);
    sqf_section_add(awaited, sqf_math("f = \\cdots"))->minor = true;
    sqf_section_view_set_section(self->result,
                                 overview->result != NULL ? overview->result : awaited);
    for (guint i = 0; i < SQF_N_STEPS; i++)
        sqf_panel_set_section(self->panels[i], overview->steps[i]);
    sqf_plot_view_set_solution(SQF_PLOT_VIEW(self->roots),
                               overview->result != NULL ? overview->solution : NULL,
                               overview->style.variable);
}

static void sqf_overview_view_class_init(SqfOverviewViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SQF_PROBLEM_VIEW_CLASS(class)->shows_progress = true;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;

    g_type_ensure(SQF_TYPE_PANEL_FLOW);
    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("overview-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, result);
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, flow);
}

static void sqf_overview_view_init(SqfOverviewView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint step = 1; step <= SQF_N_STEPS; step++) {
        GtkWidget *panel = sqf_panel_new(step, sqf_step_title(step));
        sqf_panel_flow_append(self->flow, panel);
        self->panels[step - 1] = SQF_PANEL(panel);
    }
    self->roots = sqf_plot_view_new(SQF_PICTURE_ROOTS, true);
    gtk_widget_set_vexpand(self->roots, TRUE);
    gtk_widget_set_margin_top(self->roots, 6);
    gtk_box_append(GTK_BOX(self->panels[SQF_N_STEPS - 1]), self->roots);
}
