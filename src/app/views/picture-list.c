#include "app/views/picture-list.h"

#include "app/model/job.h"
#include "app/widgets/formula-view.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/side-scroll.h"
#include "tutor/results/pictures.h"

#include <glib/gi18n-lib.h>

/* How long old pictures stay while new ones are worked out, so that typing does not flicker. */
#define PATIENCE_MS 150

typedef struct {
    SqfOverview *overview;
    SqfPictureKind kind;
    SqfPicture *earlier; /* whose roots serve again */
} Request;

struct _SqfPictureList {
    GtkBox parent_instance;
    guint count;
    SqfPlotView *plots[SQF_N_PICTURES];
    GtkLabel *messages[SQF_N_PICTURES];
    Request next;
    GCancellable *job;
    guint patience; /* a timeout */
};

G_DEFINE_FINAL_TYPE(SqfPictureList, sqf_picture_list, GTK_TYPE_BOX)

static void clear_request(Request *request)
{
    g_clear_pointer(&request->overview, sqf_overview_unref);
    g_clear_pointer(&request->earlier, sqf_picture_unref);
}

static void free_request(gpointer request)
{
    clear_request(request);
    g_free(request);
}

/* Either may be NULL. */
static void show(SqfPictureList *self, SqfPictureKind kind, const SqfPicture *picture,
                 const char *message)
{
    sqf_plot_view_set_picture(self->plots[kind], picture);
    gtk_widget_set_visible(GTK_WIDGET(self->plots[kind]), picture != NULL);
    gtk_label_set_text(self->messages[kind], message != NULL ? message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->messages[kind]), message != NULL);
}

static void on_patience_over(gpointer data)
{
    SqfPictureList *self = data;
    self->patience = 0;
    for (SqfPictureKind kind = self->next.kind; kind < self->count; kind++)
        show(self, kind, NULL, _("Finding the roots…"));
}

static gpointer make_picture(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_picture_of(request->overview->solution, request->kind,
                          request->overview->style.variable, request->earlier, error);
}

static void start_next(SqfPictureList *self);

static void on_picture(gpointer owner, gconstpointer picture, const GError *error)
{
    SqfPictureList *self = owner;
    show(self, self->next.kind++, picture, error != NULL ? error->message : NULL);
    if (picture != NULL)
        sqf_replace(&self->next.earlier, sqf_picture_ref(picture), sqf_picture_unref);
    start_next(self);
}

static void start_next(SqfPictureList *self)
{
    static const SqfJob job = {make_picture, on_picture, free_request,
                               (GDestroyNotify) sqf_picture_unref};
    const Request *next = &self->next;
    if (next->overview == NULL || next->kind == self->count) {
        g_clear_handle_id(&self->patience, g_source_remove);
        return;
    }
    if (self->job != NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const Request request = {sqf_overview_ref(next->overview), next->kind,
                             next->earlier != NULL ? sqf_picture_ref(next->earlier) : NULL};
    sqf_job_start(&self->job, self, &job, g_memdup2(&request, sizeof request));
    if (self->patience == 0)
        self->patience = g_timeout_add_once(PATIENCE_MS, on_patience_over, self);
}

void sqf_picture_list_show(SqfPictureList *self, const SqfOverview *overview)
{
    sqf_job_cancel(&self->job);
    clear_request(&self->next);
    self->next = (Request){.overview = overview != NULL ? sqf_overview_ref(overview) : NULL};
    for (SqfPictureKind kind = 0; kind < self->count; kind++)
        if (overview == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)))
            show(self, kind, NULL, NULL);
    start_next(self);
}

void sqf_picture_list_build(SqfPictureList *self, bool compact)
{
    self->count = compact ? 1 : SQF_N_PICTURES;
    for (SqfPictureKind kind = 0; kind < self->count; kind++) {
        g_autoptr(SqfFormula) caption = sqf_picture_caption(kind);
        if (!compact)
            gtk_box_append(GTK_BOX(self), sqf_side_scroll_new(sqf_formula_view_new(caption)));
        self->plots[kind] =
            g_object_new(SQF_TYPE_PLOT_VIEW, "visible", FALSE, "vexpand", compact, NULL);
        self->messages[kind] =
            g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "xalign", 0.0,
                         "css-classes", (const char *[]){"dim-label", "picture", NULL}, NULL);
        sqf_plot_view_set_compact(self->plots[kind], compact);
        gtk_widget_add_css_class(GTK_WIDGET(self->plots[kind]), "picture");
        gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->plots[kind]));
        gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->messages[kind]));
    }
}

static void dispose(GObject *object)
{
    SqfPictureList *self = SQF_PICTURE_LIST(object);
    self->count = 0;
    sqf_picture_list_show(self, NULL);
    G_OBJECT_CLASS(sqf_picture_list_parent_class)->dispose(object);
}

static void sqf_picture_list_class_init(SqfPictureListClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void sqf_picture_list_init(SqfPictureList *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    g_signal_connect_after(self, "map", G_CALLBACK(start_next), NULL);
}
