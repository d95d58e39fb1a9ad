#include "app/check/working-help.h"

#include "app/model/job.h"
#include "app/widgets/section-view.h"
#include "tutor/check/help.h"

struct _SqfWorkingHelp {
    AdwBin parent_instance;
    SqfReading *reading; /* that it shows, or is about to; or NULL */
    GCancellable *job;
};

G_DEFINE_FINAL_TYPE(SqfWorkingHelp, sqf_working_help, ADW_TYPE_BIN)

typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
    SqfQuestion question;
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    sqf_reading_unref(request->reading);
    sqf_solution_unref(request->solution);
    g_free(request);
}

static gpointer work(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_working_for(request->reading, request->solution, request->question, error);
}

/* An error is about f itself, and the window already shows it. */
static void show_section(gpointer self, gconstpointer section, const GError *error)
{
    GtkWidget *view = section != NULL ? g_object_new(SQF_TYPE_SECTION_VIEW, NULL) : NULL;
    adw_bin_set_child(self, view);
    if (view != NULL)
        sqf_section_view_set_section(SQF_SECTION_VIEW(view), section);
    gtk_widget_set_visible(self, view != NULL);
}

void sqf_working_help_show(SqfWorkingHelp *self, const SqfOpenWorksheet *sheet,
                           SqfQuestion question)
{
    static const SqfJob job = {work, show_section, free_request,
                               (GDestroyNotify) sqf_section_unref};
    const SqfReading *reading = sheet != NULL ? sheet->reading : NULL;
    if (reading == self->reading)
        return;
    sqf_replace(&self->reading, reading != NULL ? sqf_reading_ref(reading) : NULL,
                sqf_reading_unref);
    sqf_job_cancel(&self->job);
    show_section(self, NULL, NULL);
    if (reading == NULL)
        return;
    const Request request = {sqf_reading_ref(reading), sqf_solution_ref(sheet->solution), question};
    sqf_job_start(&self->job, self, &job, g_memdup2(&request, sizeof request));
}

static void dispose(GObject *object)
{
    SqfWorkingHelp *self = SQF_WORKING_HELP(object);
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->reading, sqf_reading_unref);
    G_OBJECT_CLASS(sqf_working_help_parent_class)->dispose(object);
}

static void sqf_working_help_class_init(SqfWorkingHelpClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "workinghelp");
}

static void sqf_working_help_init(SqfWorkingHelp *self)
{
    gtk_widget_hide(GTK_WIDGET(self));
}
