#include "app/views/problem-view.h"

#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/line-button.h"
#include "app/widgets/toast-area.h"
#include "tutor/working/long-division.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SqfProblem *problem;
    SqfOverview *overview;
    GCancellable *dividing;
} SqfProblemViewPrivate;

static void init_line_opener(SqfLineOpenerInterface *interface);

G_DEFINE_ABSTRACT_TYPE_WITH_CODE(SqfProblemView, sqf_problem_view, ADW_TYPE_BIN,
                                 G_ADD_PRIVATE(SqfProblemView)
                                     G_IMPLEMENT_INTERFACE(SQF_TYPE_LINE_OPENER, init_line_opener))

typedef struct {
    GPtrArray *divisions;
    SqfStyle style;
} Request;

static void free_request(gpointer request)
{
    g_ptr_array_unref(((Request *) request)->divisions);
    g_free(request);
}

static gpointer divide(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    SqfSection *section = sqf_section_new(0, _("Long Division"));
    sqf_lesson_add_divisions(section, request->divisions, &request->style);
    return section;
}

static void on_divided(gpointer self, gconstpointer section, const GError *error)
{
    if (error != NULL)
        sqf_widget_toast(self, error->message);
    else
        sqf_dialog_show_section(self, section);
}

static void open_line(SqfLineOpener *self, const SqfLine *line)
{
    static const SqfJob job = {divide, on_divided, free_request,
                               (GDestroyNotify) sqf_section_unref};
    SqfProblemViewPrivate *private = sqf_problem_view_get_instance_private(SQF_PROBLEM_VIEW(self));
    if (line->clause != NULL) {
        gtk_widget_activate_action(GTK_WIDGET(self), "win.work-case", "s", line->clause);
        return;
    }
    if (line->matrix != NULL) {
        sqf_dialog_show_matrix(GTK_WIDGET(self), line->matrix, private->overview->style.variable);
        return;
    }
    const Request request = {g_ptr_array_ref(line->divisions), private->overview->style};
    sqf_job_start(&private->dividing, self, &job, g_memdup2(&request, sizeof request));
}

static void init_line_opener(SqfLineOpenerInterface *interface)
{
    interface->open = open_line;
}

static void update(SqfProblemView *self)
{
    SqfProblemViewPrivate *private = sqf_problem_view_get_instance_private(self);
    if (private->problem == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    const SqfProblemViewClass *class = SQF_PROBLEM_VIEW_GET_CLASS(self);
    const SqfOverview *overview = sqf_problem_state(private->problem)->overview;
    if (overview != NULL && overview != private->overview &&
        (class->shows_progress || overview->solved)) {
        const bool is_further = private->overview != NULL && private->overview->solved &&
                                overview->factorization == private->overview->factorization;
        sqf_replace(&private->overview, sqf_overview_ref(overview), sqf_overview_unref);
        if (!is_further) {
            sqf_job_cancel(&private->dividing);
            class->refresh(self, overview);
        } else if (class->go_further != NULL) {
            class->go_further(self, overview);
        }
    }
    const bool stale = sqf_problem_state(private->problem)->stale || overview != private->overview;
    sqf_widget_set_css_class(GTK_WIDGET(self), "stale", stale);
    sqf_widget_set_css_class(GTK_WIDGET(self), "empty",
                             private->overview == NULL || overview == NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self),
                             sqf_problem_state(private->problem)->status != SQF_STATUS_HELD);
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
    sqf_job_cancel(&private->dividing);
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
