#include "app/views/overview-view.h"

#include "app/views/panel-flow.h"
#include "app/views/root-picture.h"
#include "app/views/root-question.h"
#include "app/widgets/appearance.h"
#include "app/widgets/container.h"
#include "app/widgets/section-view.h"

struct _SqfOverviewView {
    SqfProblemView parent_instance;
    SqfExploration *exploration; /* borrowed */
    SqfSteps steps;
    SqfPanel *panels[SQF_MAX_STEPS];
    SqfRootPicture *roots;     /* in the panel with the factors, if there is one */
    SqfRootQuestion *question; /* in the one with the list of roots */

    /* From the template. */
    SqfSectionView *result;
    AdwBin *cases;
    SqfPanelFlow *flow;
    GtkBox *further;
};

G_DEFINE_FINAL_TYPE(SqfOverviewView, sqf_overview_view, SQF_TYPE_PROBLEM_VIEW)

/* The special values complete the result, so they stand right under it. */
static void set_cases(const SqfOverviewView *self, GtkWidget *panel)
{
    if (panel != NULL)
        sqf_panel_hide_number(SQF_PANEL(panel));
    adw_bin_set_child(self->cases, panel);
    gtk_widget_set_visible(GTK_WIDGET(self->cases), panel != NULL);
}

static void build_panels(SqfOverviewView *self, const SqfSteps *steps)
{
    self->steps = *steps;
    sqf_widget_remove_children(GTK_WIDGET(self->flow));
    sqf_widget_remove_children(GTK_WIDGET(self->further));
    set_cases(self, NULL);
    for (guint step = 1; step <= steps->count; step++) {
        GtkWidget *panel = sqf_panel_new(step, sqf_steps_title(steps, step));
        self->panels[step - 1] = SQF_PANEL(panel);
        if (step == sqf_steps_find(steps, SQF_CASES))
            set_cases(self, panel);
        else if (sqf_step_is_further(steps->at[step - 1]))
            gtk_box_append(self->further, panel);
        else
            gtk_widget_set_parent(panel, GTK_WIDGET(self->flow));
    }
    self->question = NULL;
    self->roots = NULL;
    const bool has_method = sqf_steps_find(steps, SQF_FACTORS) > 0;
    gtk_widget_set_visible(GTK_WIDGET(self->flow), has_method);
    if (!has_method)
        return;
    self->question = g_object_new(SQF_TYPE_ROOT_QUESTION, NULL);
    gtk_box_append(GTK_BOX(self->panels[sqf_steps_find(steps, SQF_ROOTS) - 1]),
                   GTK_WIDGET(self->question));
    self->roots = sqf_root_picture_new(self->exploration);
    gtk_box_append(GTK_BOX(self->panels[sqf_steps_find(steps, SQF_FACTORS) - 1]),
                   GTK_WIDGET(self->roots));
}

static void show_panels(SqfProblemView *view, const SqfOverview *overview)
{
    SqfOverviewView *self = SQF_OVERVIEW_VIEW(view);
    g_autoptr(SqfSection) result = sqf_overview_result(overview);
    sqf_section_view_set_section(self->result, result);
    for (guint i = 0; i < self->steps.count; i++)
        sqf_panel_set_section(self->panels[i], overview->panels[i]);
}

static void refresh(SqfProblemView *view, const SqfOverview *overview)
{
    SqfOverviewView *self = SQF_OVERVIEW_VIEW(view);
    if (!sqf_steps_equal(&self->steps, &overview->steps))
        build_panels(self, &overview->steps);
    show_panels(view, overview);
    if (self->roots == NULL)
        return;
    sqf_root_question_set_overview(self->question, overview->solved ? overview : NULL);
    sqf_root_picture_show(self->roots, overview->solved ? overview : NULL);
}

void sqf_overview_view_set_exploration(SqfOverviewView *self, SqfExploration *exploration)
{
    self->exploration = exploration;
}

static void sqf_overview_view_class_init(SqfOverviewViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SQF_PROBLEM_VIEW_CLASS(class)->shows_progress = true;
    SQF_PROBLEM_VIEW_CLASS(class)->refresh = refresh;
    SQF_PROBLEM_VIEW_CLASS(class)->go_further = show_panels;

    g_type_ensure(SQF_TYPE_PANEL_FLOW);
    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("views/overview-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, result);
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, cases);
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, flow);
    gtk_widget_class_bind_template_child(widget_class, SqfOverviewView, further);
}

static void sqf_overview_view_init(SqfOverviewView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
