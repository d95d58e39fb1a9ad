#include "app/plot-view.h"

#include "app/job.h"
#include "app/plot-canvas.h"
#include "app/widget.h"

#include <glib/gi18n-lib.h>

/* How long the old picture stays while the new one is worked out, so that typing does not flicker.
 */
#define PATIENCE_MS 150

typedef struct {
    SqfSolution *solution;
    SqfPictureKind kind;
    char *variable;
} Request;

struct _SqfPlotView {
    GtkWidget parent_instance;
    SqfPlotCanvas *canvas;
    GtkLabel *message;
    SqfPictureKind kind;
    Request *waiting; /* until the view is mapped */
    GCancellable *job;
    guint patience; /* a timeout */
};

G_DEFINE_FINAL_TYPE(SqfPlotView, sqf_plot_view, GTK_TYPE_WIDGET)

static void request_free(gpointer data)
{
    Request *request = data;
    sqf_solution_unref(request->solution);
    g_free(request->variable);
    g_free(request);
}

/* Either may be NULL. */
static void show(SqfPlotView *self, const SqfPicture *picture, const char *message)
{
    g_clear_handle_id(&self->patience, g_source_remove);
    sqf_plot_canvas_set_picture(self->canvas, picture);
    gtk_widget_set_visible(GTK_WIDGET(self->canvas), picture != NULL);
    gtk_label_set_text(self->message, message != NULL ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->message), message != NULL);
}

static void on_patience_over(gpointer data)
{
    SqfPlotView *self = data;
    self->patience = 0;
    show(self, NULL, _("Finding the roots…"));
}

static gpointer make_picture(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_picture_new(request->solution, request->kind, request->variable, cancellable, error);
}

static void on_picture(gpointer owner, gconstpointer picture, const GError *error)
{
    show(owner, picture, error != NULL ? error->message : NULL);
}

static void start_waiting_request(SqfPlotView *self)
{
    static const SqfJob job = {make_picture, on_picture, request_free,
                               (GDestroyNotify) sqf_picture_unref};
    if (self->waiting == NULL)
        return;
    sqf_job_start(&self->job, self, &job, g_steal_pointer(&self->waiting));
    if (self->patience == 0)
        self->patience = g_timeout_add_once(PATIENCE_MS, on_patience_over, self);
}

static void map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sqf_plot_view_parent_class)->map(widget);
    start_waiting_request(SQF_PLOT_VIEW(widget));
}

static void drop_request(SqfPlotView *self)
{
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->waiting, request_free);
}

static void dispose(GObject *object)
{
    SqfPlotView *self = SQF_PLOT_VIEW(object);
    drop_request(self);
    g_clear_handle_id(&self->patience, g_source_remove);
    gtk_widget_dispose_template(GTK_WIDGET(self), SQF_TYPE_PLOT_VIEW);
    G_OBJECT_CLASS(sqf_plot_view_parent_class)->dispose(object);
}

static void sqf_plot_view_class_init(SqfPlotViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->map = map;

    g_type_ensure(SQF_TYPE_PLOT_CANVAS);
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("plot-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfPlotView, canvas);
    gtk_widget_class_bind_template_child(widget_class, SqfPlotView, message);
}

static void sqf_plot_view_init(SqfPlotView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sqf_plot_view_new(SqfPictureKind kind, bool compact)
{
    SqfPlotView *self = g_object_new(SQF_TYPE_PLOT_VIEW, NULL);
    self->kind = kind;
    sqf_plot_canvas_set_compact(self->canvas, compact);
    return GTK_WIDGET(self);
}

void sqf_plot_view_set_solution(SqfPlotView *self, const SqfSolution *solution,
                                const char *variable)
{
    const bool is_mapped = gtk_widget_get_mapped(GTK_WIDGET(self));
    drop_request(self);
    if (solution == NULL || !is_mapped)
        show(self, NULL, NULL);
    if (solution == NULL)
        return;

    self->waiting = g_new(Request, 1);
    *self->waiting = (Request){sqf_solution_ref(solution), self->kind, g_strdup(variable)};
    if (is_mapped)
        start_waiting_request(self);
}
