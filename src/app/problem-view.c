#include "app/problem-view.h"

#include "app/widget.h"

typedef struct {
    SqfProblem *problem;
    SqfOverview *overview;
} SqfProblemViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(SqfProblemView, sqf_problem_view, ADW_TYPE_BIN)

static void update(SqfProblemView *self)
{
    SqfProblemViewPrivate *private = sqf_problem_view_get_instance_private(self);
    if (private->problem == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    const SqfProblemViewClass *class = SQF_PROBLEM_VIEW_GET_CLASS(self);
    const SqfOverview *overview = sqf_problem_get_overview(private->problem);
    if (overview != NULL && overview != private->overview &&
        (class->shows_progress || overview->result != NULL)) {
        sqf_replace(&private->overview, sqf_overview_ref(overview), sqf_overview_unref);
        class->refresh(self, overview);
    }
    const bool stale = sqf_problem_is_stale(private->problem) || overview != private->overview;
    sqf_widget_set_css_class(GTK_WIDGET(self), "stale", stale);
    sqf_widget_set_css_class(GTK_WIDGET(self), "empty", private->overview == NULL);
}

void sqf_problem_view_set_problem(SqfProblemView *self, SqfProblem *problem)
{
    SqfProblemViewPrivate *private = sqf_problem_view_get_instance_private(self);
    private->problem = g_object_ref(problem);
    g_signal_connect_object(problem, "updated", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}

const SqfOverview *sqf_problem_view_get_overview(SqfProblemView *self)
{
    const SqfProblemViewPrivate *private = sqf_problem_view_get_instance_private(self);
    return private->overview;
}

static void dispose(GObject *object)
{
    SqfProblemViewPrivate *private =
        sqf_problem_view_get_instance_private(SQF_PROBLEM_VIEW(object));
    g_clear_object(&private->problem);
    g_clear_pointer(&private->overview, sqf_overview_unref);
    G_OBJECT_CLASS(sqf_problem_view_parent_class)->dispose(object);
}

static void sqf_problem_view_class_init(SqfProblemViewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void sqf_problem_view_init(SqfProblemView *self)
{
    g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}
