#include "app/dialogs/earlier-work.h"

#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "app/widgets/list-row.h"
#include "storage/text.h"

#include <glib/gi18n-lib.h>

#define MAX_TITLE_CHARACTERS 120
/* Files are read so many at a time, newest first, so that the top of a long list shows at once. */
#define BATCH 25

struct _SqfEarlierWork {
    AdwWindow parent_instance;
    SqfWorkbook *workbook;
    GPtrArray *shown;   /* of SqfAutosaved, one for each row */
    GPtrArray *waiting; /* of those that are still to be read */
    GCancellable *job;
    guint to_delete; /* the row that the student is being asked about */

    /* From the template. */
    GtkStack *stack;
    GListStore *rows;
};

G_DEFINE_FINAL_TYPE(SqfEarlierWork, sqf_earlier_work, ADW_TYPE_WINDOW)

static GPtrArray *entries_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify) sqf_autosaved_free);
}

static void move_entries(GPtrArray *from, GPtrArray *to, guint most)
{
    for (guint i = 0; i < most && from->len > 0; i++)
        g_ptr_array_add(to, g_ptr_array_steal_index(from, 0));
}

static void show_page(SqfEarlierWork *self)
{
    gtk_stack_set_visible_child_name(self->stack, self->shown->len > 0 ? "list" : "empty");
}

static void on_activate(SqfEarlierWork *self, guint position)
{
    const SqfAutosaved *entry = self->shown->pdata[position];
    if (entry->worksheet == NULL)
        return;
    sqf_workbook_open(self->workbook, entry->worksheet, NULL);
    gtk_window_close(GTK_WINDOW(self));
}

static void delete_entry(SqfEarlierWork *self)
{
    sqf_workbook_delete(self->workbook, self->shown->pdata[self->to_delete]);
    g_ptr_array_remove_index(self->shown, self->to_delete);
    g_list_store_remove(self->rows, self->to_delete);
    show_page(self);
}

static void delete_action(GtkWidget *widget, const char *action, GVariant *position)
{
    SQF_EARLIER_WORK(widget)->to_delete = g_variant_get_uint32(position);
    sqf_dialog_confirm(GTK_WINDOW(widget), _("Delete This Work?"),
                       _("Its answers will be lost, unless you have saved them to a file."),
                       (SqfChoice){_("_Delete"), G_CALLBACK(delete_entry)}, (SqfChoice){0});
}

static void ask_to_delete(GtkListItem *item)
{
    gtk_widget_activate_action(gtk_list_item_get_child(item), "work.delete", "u",
                               gtk_list_item_get_position(item));
}

static void on_bind(SqfEarlierWork *self, GtkListItem *item)
{
    const SqfListRow *row = gtk_list_item_get_item(item);
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(SQF_RESOURCE("dialogs/earlier-work-row.ui"));
    GtkWidget *box = GTK_WIDGET(gtk_builder_get_object(builder, "row"));
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), row->title);
    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "note")), row->note);
    g_signal_connect_object(gtk_builder_get_object(builder, "delete"), "clicked",
                            G_CALLBACK(ask_to_delete), item, G_CONNECT_SWAPPED);
    gtk_list_item_set_child(item, box);
    sqf_widget_set_accessible_label(gtk_widget_get_parent(box), row->title);
}

static char *write_note(const SqfAutosaved *entry)
{
    g_autoptr(GDateTime) local = g_date_time_to_local(entry->modified);
    g_autofree char *when = entry->name != NULL ? g_date_time_format(local, "%x %R")
                                                : g_strdup(_("kept only until you quit"));
    if (entry->worksheet == NULL)
        return g_steal_pointer(&when);
    const guint count = sqf_worksheet_count_answers(entry->worksheet);
    /* Translators: %s is a date and time. */
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u answer · %s", "%u answers · %s", count),
                           count, when);
}

static gpointer load(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GPtrArray *batch = g_ptr_array_ref(sqf_unconst(input));
    for (guint i = 0; i < batch->len; i++)
        sqf_autosaved_load(batch->pdata[i]);
    return batch;
}

static void load_next_batch(SqfEarlierWork *self);

static void on_loaded(gpointer owner, gconstpointer batch, const GError *error)
{
    SqfEarlierWork *self = owner;
    const guint first = self->shown->len;
    move_entries(sqf_unconst(batch), self->shown, BATCH);
    for (guint i = first; i < self->shown->len; i++) {
        const SqfAutosaved *entry = self->shown->pdata[i];
        const char *title =
            entry->worksheet != NULL ? entry->worksheet->polynomial : entry->error->message;
        sqf_list_row_append(self->rows, sqf_text_shorten(title, MAX_TITLE_CHARACTERS),
                            write_note(entry), NULL);
    }
    show_page(self);
    if (self->waiting->len > 0)
        load_next_batch(self);
}

static void load_next_batch(SqfEarlierWork *self)
{
    static const SqfJob job = {load, on_loaded, (GDestroyNotify) g_ptr_array_unref,
                               (GDestroyNotify) g_ptr_array_unref};
    GPtrArray *batch = entries_new();
    move_entries(self->waiting, batch, BATCH);
    sqf_job_start(&self->job, self, &job, batch);
}

static void on_listed(SqfEarlierWork *self, GPtrArray *entries)
{
    g_signal_handlers_disconnect_by_data(self->workbook, self);
    move_entries(entries, self->waiting, entries->len);
    load_next_batch(self);
}

static void dispose(GObject *object)
{
    SqfEarlierWork *self = SQF_EARLIER_WORK(object);
    sqf_job_cancel(&self->job);
    g_clear_object(&self->workbook);
    g_clear_pointer(&self->shown, g_ptr_array_unref);
    g_clear_pointer(&self->waiting, g_ptr_array_unref);
    G_OBJECT_CLASS(sqf_earlier_work_parent_class)->dispose(object);
}

static void sqf_earlier_work_class_init(SqfEarlierWorkClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(SQF_TYPE_LIST_ROW);
    gtk_widget_class_install_action(widget_class, "work.delete", "u", delete_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("dialogs/earlier-work.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, stack);
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, rows);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
}

static void sqf_earlier_work_init(SqfEarlierWork *self)
{
    self->shown = entries_new();
    self->waiting = entries_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

void sqf_earlier_work_present(GtkWindow *parent, SqfWorkbook *workbook)
{
    SqfEarlierWork *self = g_object_new(SQF_TYPE_EARLIER_WORK, "transient-for", parent, NULL);
    self->workbook = g_object_ref(workbook);
    g_signal_connect_object(workbook, "listed", G_CALLBACK(on_listed), self, G_CONNECT_SWAPPED);
    sqf_workbook_list(workbook);
    gtk_window_present(GTK_WINDOW(self));
}
