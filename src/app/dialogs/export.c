#include "app/dialogs/export.h"

#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/toast-area.h"
#include "document/write.h"
#include "render/page/pages.h"
#include "storage/replace.h"
#include "tutor/exercises/exercises.h"
#include "tutor/marking/checked-work.h"
#include "tutor/steps/report.h"

#include <glib/gi18n-lib.h>

#define MAX_SUGGESTED_SEED 10000

/* What to make, and where to put it. */
typedef struct {
    /* With neither of these two, it is a sheet of exercises. */
    SqfOverview *overview;
    SqfWorksheet *work;
    SqfReading *reading; /* of that work */
    bool working, why;
    SqfExerciseOrder exercises;
    bool latex;
    GFile *file; /* NULL to print */
} Order;

struct _SqfExportDialog {
    AdwWindow parent_instance;
    SqfOverview *overview; /* NULL if there is no result to give */
    SqfOpenWorksheet *sheet;
    SqfReading *reading; /* NULL if there is no work to give */
    bool printing;
    GtkFileChooserNative *chooser;
    GCancellable *job;

    /* From the template. */
    GtkButton *accept;
    GtkWidget *results_row, *lesson_row, *work_row, *format_group;
    GtkCheckButton *lesson, *work, *exercises, *latex;
    GtkEditable *name;
    GtkSwitch *why;
    GtkAdjustment *level, *count, *seed;
    GtkSwitch *small;
};

G_DEFINE_FINAL_TYPE(SqfExportDialog, sqf_export_dialog, ADW_TYPE_WINDOW)

static void free_order(gpointer data)
{
    Order *order = data;
    g_clear_pointer(&order->overview, sqf_overview_unref);
    g_clear_pointer(&order->work, sqf_worksheet_free);
    g_clear_pointer(&order->reading, sqf_reading_unref);
    g_clear_object(&order->file);
    g_free(order);
}

static GPtrArray *write_checked_work(const Order *order, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfReview) review =
        sqf_review_new(order->reading, NULL, order->work, cancellable, error);
    if (review == NULL)
        return NULL;
    GPtrArray *document = sqf_document_new();
    g_ptr_array_add(document, sqf_checked_work(order->reading, order->work, review));
    return document;
}

static GPtrArray *write_document(const Order *order, GCancellable *cancellable, GError **error)
{
    if (order->work != NULL)
        return write_checked_work(order, cancellable, error);
    if (order->overview == NULL)
        return sqf_exercise_sheet(&order->exercises, cancellable, error);
    const SqfReportPlan plan = {.working = order->working,
                                .why = order->why,
                                .on_paper = true,
                                .pictures = order->file == NULL || !order->latex};
    /* A fraction counts as solved before it has its integral, which is the result. */
    const SqfOverview *overview = order->overview;
    const SqfQuantitySet wanted =
        overview->reading->numerator != NULL ? sqf_steps_quantities(&overview->steps) : 0;
    g_autoptr(SqfSolution) solution =
        sqf_solution_extend(overview->solution, wanted, cancellable, error);
    return solution != NULL ? sqf_report(overview->reading, solution, &plan) : NULL;
}

static GBytes *encode(const GPtrArray *document, bool latex, GError **error)
{
    if (!latex)
        return sqf_document_to_pdf(document, error);
    char *text = sqf_document_to_latex(document);
    return g_bytes_new_take(text, strlen(text));
}

/* Returns the document, having saved it if the order has a file. */
static gpointer fulfil(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Order *order = input;
    GPtrArray *document = write_document(order, cancellable, error);
    if (document == NULL || order->file == NULL || sqf_halted())
        return document;

    g_autoptr(GBytes) bytes = encode(document, order->latex, error);
    if (bytes != NULL && !sqf_halted())
        sqf_replace_contents(order->file, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                             error);
    return document;
}

static void on_fulfilled(gpointer owner, gconstpointer document, const GError *error)
{
    SqfExportDialog *self = owner;
    gtk_widget_set_sensitive(GTK_WIDGET(self->accept), TRUE);
    if (error != NULL) {
        sqf_dialog_show_failure(GTK_WIDGET(self), _("Could Not Make the Document"), error->message);
        return;
    }

    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    const bool printing = self->printing;
    gtk_window_destroy(GTK_WINDOW(self));
    if (printing)
        sqf_print(parent, document);
    else
        sqf_widget_toast(GTK_WIDGET(parent), _("Exported"));
}

/* Without a file, it prints. */
static void start(gpointer owner, GFile *file)
{
    static const SqfJob job = {fulfil, on_fulfilled, free_order,
                               (GDestroyNotify) g_ptr_array_unref};
    SqfExportDialog *self = owner;
    const bool own = gtk_check_button_get_active(self->work);
    const bool exercises = gtk_check_button_get_active(self->exercises);
    Order *order = g_new(Order, 1);
    *order = (Order){
        .overview = own || exercises ? NULL : sqf_overview_ref(self->overview),
        .work = own ? sqf_worksheet_copy(sqf_workbook_current(self->sheet->workbook)) : NULL,
        .reading = own ? sqf_reading_ref(self->reading) : NULL,
        .working = gtk_check_button_get_active(self->lesson),
        .why = gtk_switch_get_active(self->why),
        .exercises = {.level = (guint) gtk_adjustment_get_value(self->level),
                      .seed = (guint64) gtk_adjustment_get_value(self->seed),
                      .count = (guint) gtk_adjustment_get_value(self->count),
                      .small = gtk_switch_get_active(self->small)},
        .latex = gtk_check_button_get_active(self->latex),
        .file = file != NULL ? g_object_ref(file) : NULL,
    };
    gtk_widget_set_sensitive(GTK_WIDGET(self->accept), FALSE);
    sqf_job_start(&self->job, self, &job, order);
}

static const char *suggest_name(const SqfExportDialog *self)
{
    if (gtk_check_button_get_active(self->work))
        return _("Checked work");
    return gtk_check_button_get_active(self->exercises) ? _("Exercises")
                                                        : _("Square-free factorization");
}

static gboolean is_either(SqfExportDialog *self, gboolean first, gboolean second)
{
    return first || second;
}

static void on_name_changed(SqfExportDialog *self)
{
    sqf_open_worksheet_set_name(self->sheet, gtk_editable_get_text(self->name));
}

static void on_accept(SqfExportDialog *self)
{
    if (self->printing) {
        start(self, NULL);
        return;
    }
    g_autofree char *name = g_strconcat(
        suggest_name(self), gtk_check_button_get_active(self->latex) ? ".tex" : ".pdf", NULL);
    const SqfFileRequest request = {GTK_WINDOW(self), _("Export"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                    .name = name};
    sqf_chooser_show(&self->chooser, self, &request, start);
}

static void dispose(GObject *object)
{
    SqfExportDialog *self = SQF_EXPORT_DIALOG(object);
    sqf_job_cancel(&self->job);
    sqf_chooser_cancel(&self->chooser);
    g_clear_pointer(&self->overview, sqf_overview_unref);
    g_clear_pointer(&self->reading, sqf_reading_unref);
    G_OBJECT_CLASS(sqf_export_dialog_parent_class)->dispose(object);
    g_clear_object(&self->sheet);
}

static void sqf_export_dialog_class_init(SqfExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("dialogs/export.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, results_row);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, lesson_row);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, format_group);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, lesson);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, why);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, exercises);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, latex);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, level);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, count);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, seed);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, small);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, work_row);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, work);
    gtk_widget_class_bind_template_child(widget_class, SqfExportDialog, name);
    gtk_widget_class_bind_template_callback(widget_class, is_either);
    gtk_widget_class_bind_template_callback(widget_class, on_name_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_accept);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sqf_export_dialog_init(SqfExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_adjustment_set_value(self->seed, g_random_int_range(1, MAX_SUGGESTED_SEED));
}

static void offer_work(SqfExportDialog *self, bool chosen)
{
    const SqfWorksheet *worksheet = sqf_workbook_current(self->sheet->workbook);
    if (self->sheet->reading != NULL && sqf_worksheet_has_work(worksheet))
        self->reading = sqf_reading_ref(self->sheet->reading);
    gtk_widget_set_sensitive(self->work_row, self->reading != NULL);
    gtk_editable_set_text(self->name, worksheet->name);
    if (self->reading != NULL && chosen)
        gtk_check_button_set_active(self->work, TRUE);
}

void sqf_export_dialog_present(GtkWindow *window, SqfOpenWorksheet *sheet, bool printing,
                               bool at_work)
{
    SqfProblem *problem = sheet->problem;
    SqfExportDialog *self = g_object_new(SQF_TYPE_EXPORT_DIALOG, "transient-for", window, NULL);
    self->sheet = g_object_ref(sheet);
    self->printing = printing;
    gtk_window_set_title(GTK_WINDOW(self), self->printing ? _("Print") : _("Export"));
    gtk_button_set_label(self->accept, self->printing ? _("_Print…") : _("_Export…"));
    gtk_widget_set_visible(self->format_group, !self->printing);

    if (sqf_problem_state(problem)->status == SQF_STATUS_SOLVED &&
        !sqf_problem_state(problem)->covered)
        self->overview = sqf_overview_ref(sqf_problem_state(problem)->overview);
    else
        gtk_check_button_set_active(self->exercises, TRUE);
    gtk_widget_set_sensitive(self->results_row, self->overview != NULL);
    gtk_widget_set_sensitive(self->lesson_row, self->overview != NULL);
    offer_work(self, at_work || self->overview == NULL);
    gtk_widget_grab_focus(GTK_WIDGET(self->accept));
    sqf_dialog_present(GTK_WINDOW(self));
}
