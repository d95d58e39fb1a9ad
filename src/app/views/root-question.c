#include "app/views/root-question.h"

#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/section-view.h"
#include "tutor/working/root-test.h"
#include "tutor/worksheet/worksheet.h"

struct _SqfRootQuestion {
    GtkBox parent_instance;
    SqfOverview *overview;
    GCancellable *job;

    /* From the template. */
    GtkEditable *entry;
    GtkLabel *failure;
    SqfSectionView *answer;
};

G_DEFINE_FINAL_TYPE(SqfRootQuestion, sqf_root_question, GTK_TYPE_BOX)

typedef struct {
    SqfOverview *overview;
    char *text;
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    sqf_overview_unref(request->overview);
    g_free(request->text);
    g_free(request);
}

static gpointer work_out(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    const SqfOverview *overview = request->overview;
    g_autoptr(SqfValue) number =
        sqf_read_number(overview->reading, request->text, cancellable, error);
    return number != NULL ? sqf_lesson_root_test(overview->solution, number, &overview->style)
                          : NULL;
}

static void show(gpointer owner, gconstpointer section, const GError *error)
{
    SqfRootQuestion *self = owner;
    sqf_section_view_set_section(self->answer, section);
    gtk_widget_set_visible(GTK_WIDGET(self->answer), section != NULL);
    gtk_label_set_text(self->failure, error != NULL ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->failure), error != NULL);
}

static void ask(SqfRootQuestion *self)
{
    static const SqfJob job = {work_out, show, free_request, (GDestroyNotify) sqf_section_unref};
    const char *text = gtk_editable_get_text(self->entry);
    sqf_job_cancel(&self->job);
    if (self->overview == NULL || sqf_text_is_blank(text)) {
        show(self, NULL, NULL);
        return;
    }
    const Request request = {sqf_overview_ref(self->overview), g_strdup(text)};
    sqf_job_start(&self->job, self, &job, g_memdup2(&request, sizeof request));
}

void sqf_root_question_set_overview(SqfRootQuestion *self, const SqfOverview *overview)
{
    sqf_replace(&self->overview, overview != NULL ? sqf_overview_ref(overview) : NULL,
                sqf_overview_unref);
    ask(self);
}

static void dispose(GObject *object)
{
    SqfRootQuestion *self = SQF_ROOT_QUESTION(object);
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->overview, sqf_overview_unref);
    G_OBJECT_CLASS(sqf_root_question_parent_class)->dispose(object);
}

static void sqf_root_question_class_init(SqfRootQuestionClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("views/root-question.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfRootQuestion, entry);
    gtk_widget_class_bind_template_child(widget_class, SqfRootQuestion, failure);
    gtk_widget_class_bind_template_child(widget_class, SqfRootQuestion, answer);
    gtk_widget_class_bind_template_callback(widget_class, ask);
}

static void sqf_root_question_init(SqfRootQuestion *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
