#include "app/dialogs/marks.h"

#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/dialogs/marks-columns.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/section-view.h"
#include "app/widgets/toast-area.h"
#include "storage/replace.h"
#include "storage/text.h"
#include "tutor/marking/checked-work.h"

#include <glib/gi18n-lib.h>

/* Rows are marked and shown so many at a time. */
#define BATCH 20

/* What was found. */
typedef struct {
    GPtrArray *rows; /* of SqfSubmission */
    guint n_others;
} Pile;

struct _SqfMarksDialog {
    AdwWindow parent_instance;
    Pile pile;
    GPtrArray *marked; /* borrowed: the first of its rows */
    GCancellable *marking, *opening, *exporting;
    GtkFileChooserNative *chooser;
    guint scrolling; /* an idle */

    /* From the template. */
    GtkProgressBar *progress;
    GtkColumnView *table;
    GtkSortListModel *sorted;
    GListStore *items;
    SqfSectionView *summary;
};

G_DEFINE_FINAL_TYPE(SqfMarksDialog, sqf_marks_dialog, ADW_TYPE_WINDOW)

static void show_summary(SqfMarksDialog *self)
{
    g_autoptr(SqfSection) summary = sqf_marks_summary(self->marked);
    g_autofree char *others = sqf_submissions_count_others(self->pile.n_others);
    if (self->marked->len == 0)
        sqf_section_add(summary, sqf_prose(_("There are no worksheets in this folder.")));
    if (others != NULL)
        sqf_section_add(summary, sqf_plain_prose(others))->minor = true;
    sqf_section_view_set_section(self->summary, summary);
    gtk_widget_show(GTK_WIDGET(self->summary));
    gtk_widget_hide(GTK_WIDGET(self->progress));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "marks.export", self->marked->len > 0);
}

static gpointer mark(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GPtrArray *batch = g_ptr_array_ref(sqf_unconst(input));
    for (guint i = 0; i < batch->len; i++)
        sqf_submission_mark(batch->pdata[i], SQF_MARKING_MS);
    return batch;
}

static void mark_next_batch(SqfMarksDialog *self);

static void on_marked(gpointer owner, gconstpointer result, const GError *error)
{
    SqfMarksDialog *self = owner;
    const GPtrArray *batch = result;
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < batch->len; i++)
        g_ptr_array_add(items, sqf_marks_item_new(batch->pdata[i]));
    g_list_store_splice(self->items, self->marked->len, 0, items->pdata, items->len);
    g_ptr_array_extend(self->marked, sqf_unconst(batch), NULL, NULL);
    mark_next_batch(self);
}

static void mark_next_batch(SqfMarksDialog *self)
{
    static const SqfJob job = {mark, on_marked, (GDestroyNotify) g_ptr_array_unref,
                               (GDestroyNotify) g_ptr_array_unref};
    const GPtrArray *rows = self->pile.rows;
    sqf_marks_columns_fit(self->table, self->marked);
    if (self->marked->len == rows->len) {
        show_summary(self);
        return;
    }
    gtk_progress_bar_set_fraction(self->progress, (double) self->marked->len / rows->len);
    GPtrArray *batch = sqf_submission_array_new();
    for (guint i = self->marked->len; i < rows->len && batch->len < BATCH; i++)
        g_ptr_array_add(batch, sqf_submission_ref(rows->pdata[i]));
    sqf_job_start(&self->marking, self, &job, batch);
}

/* The rows of a single folder need not all repeat its name. */
static gpointer find(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const GPtrArray *locations = input;
    Pile pile = {.rows = sqf_submission_array_new()};
    for (guint i = 0; i < locations->len; i++) {
        g_autofree char *name = sqf_file_display_name(locations->pdata[i]);
        g_autoptr(GPtrArray) own = sqf_submission_array_new();
        pile.n_others +=
            sqf_submissions_find(own, locations->pdata[i], locations->len > 1 ? name : "");
        sqf_submissions_join(pile.rows, own);
    }
    return g_memdup2(&pile, sizeof pile);
}

static void free_pile(gpointer pile)
{
    g_ptr_array_unref(((Pile *) pile)->rows);
    g_free(pile);
}

static void on_found(gpointer owner, gconstpointer result, const GError *error)
{
    SqfMarksDialog *self = owner;
    self->pile = *(const Pile *) result;
    g_ptr_array_ref(self->pile.rows);
    mark_next_batch(self);
}

static gpointer write_work(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const SqfSubmission *row = input;
    return sqf_checked_work(row->reading, row->worksheet, row->review);
}

static void on_work_written(gpointer self, gconstpointer section, const GError *error)
{
    if (section != NULL)
        sqf_dialog_show_section(self, section);
}

static void on_activate(SqfMarksDialog *self, guint position)
{
    static const SqfJob job = {write_work, on_work_written, (GDestroyNotify) sqf_submission_unref,
                               (GDestroyNotify) sqf_section_unref};
    g_autoptr(GObject) item = g_list_model_get_item(G_LIST_MODEL(self->sorted), position);
    const SqfSubmission *row = sqf_marks_item_get_row(item);
    if (row->review != NULL) {
        sqf_job_start(&self->opening, self, &job, sqf_submission_ref(row));
        return;
    }
    g_autofree char *heading = g_strdup_printf(_("Could Not Mark “%s”"), row->label);
    sqf_dialog_show_failure(GTK_WIDGET(self), heading, row->error->message);
}

typedef struct {
    GFile *file;
    GPtrArray *rows;
} Export;

static void free_export(gpointer data)
{
    Export *export = data;
    g_object_unref(export->file);
    g_ptr_array_unref(export->rows);
    g_free(export);
}

static gpointer write_csv(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Export *export = input;
    g_autofree char *csv = sqf_marks_to_csv(export->rows);
    sqf_replace_contents(export->file, csv, strlen(csv), error);
    return NULL;
}

static void on_exported(gpointer self, gconstpointer result, const GError *error)
{
    if (error != NULL)
        sqf_dialog_show_failure(self, _("Could Not Make the Document"), error->message);
    else
        sqf_widget_toast(GTK_WIDGET(SQF_MARKS_DIALOG(self)->table), _("Exported"));
}

static void export_to(gpointer owner, GFile *file)
{
    static const SqfJob job = {write_csv, on_exported, free_export, g_free};
    SqfMarksDialog *self = owner;
    const Export export = {g_object_ref(file), g_ptr_array_ref(self->pile.rows)};
    sqf_job_start(&self->exporting, self, &job, g_memdup2(&export, sizeof export));
}

static void export_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_autofree char *name = g_strconcat(_("Marks"), ".csv", NULL);
    const SqfFileRequest request = {GTK_WINDOW(widget), _("Export"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                    .name = name};
    sqf_chooser_show(&SQF_MARKS_DIALOG(widget)->chooser, widget, &request, export_to);
}

static void scroll_to_top(gpointer data)
{
    SqfMarksDialog *self = data;
    self->scrolling = 0;
    gtk_adjustment_set_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->table)), 0);
}

/* The view would follow the row that was at the top, once it has laid the others out anew. */
static void on_sorted(SqfMarksDialog *self)
{
    if (self->scrolling == 0)
        self->scrolling = g_idle_add_once(scroll_to_top, self);
}

static void dispose(GObject *object)
{
    SqfMarksDialog *self = SQF_MARKS_DIALOG(object);
    sqf_job_cancel(&self->marking);
    sqf_job_cancel(&self->opening);
    sqf_job_cancel(&self->exporting);
    sqf_chooser_cancel(&self->chooser);
    g_clear_pointer(&self->marked, g_ptr_array_unref);
    g_clear_pointer(&self->pile.rows, g_ptr_array_unref);
    G_OBJECT_CLASS(sqf_marks_dialog_parent_class)->dispose(object);
    g_clear_handle_id(&self->scrolling, g_source_remove);
}

static void sqf_marks_dialog_class_init(SqfMarksDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SQF_TYPE_SECTION_VIEW);
    g_type_ensure(SQF_TYPE_TOAST_AREA);
    gtk_widget_class_install_action(widget_class, "marks.export", NULL, export_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, SQF_RESOURCE("dialogs/marks.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfMarksDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, SqfMarksDialog, table);
    gtk_widget_class_bind_template_child(widget_class, SqfMarksDialog, sorted);
    gtk_widget_class_bind_template_child(widget_class, SqfMarksDialog, items);
    gtk_widget_class_bind_template_child(widget_class, SqfMarksDialog, summary);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
}

static void sqf_marks_dialog_init(SqfMarksDialog *self)
{
    self->marked = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "marks.export", FALSE);
    sqf_marks_columns_add(self->table);
    sqf_marks_columns_fit(self->table, self->marked);
    gtk_sort_list_model_set_sorter(self->sorted, gtk_column_view_get_sorter(self->table));
    g_signal_connect_object(gtk_column_view_get_sorter(self->table), "changed",
                            G_CALLBACK(on_sorted), self, G_CONNECT_SWAPPED);
}

void sqf_marks_dialog_present(GtkWindow *parent, const GPtrArray *locations)
{
    static const SqfJob job = {find, on_found, (GDestroyNotify) g_ptr_array_unref, free_pile};
    SqfMarksDialog *self = g_object_new(SQF_TYPE_MARKS_DIALOG, "transient-for", parent, NULL);
    GPtrArray *copy = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < locations->len; i++)
        g_ptr_array_add(copy, g_object_ref(locations->pdata[i]));
    sqf_job_start(&self->marking, self, &job, copy);
    sqf_dialog_present(GTK_WINDOW(self));
}
