#include "app/dialogs/earlier-work.h"

#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/appearance.h"
#include "tutor/worksheet/autosave.h"

#include <glib/gi18n-lib.h>

#define MAX_TITLE_CHARS 120

struct _SqfEarlierWork {
    AdwWindow parent_instance;
    SqfWorkbook *workbook;
    GPtrArray *entries; /* of SqfAutosaved, one for each row */
    GCancellable *job;
    GtkListBox *list;
    guint to_delete; /* the row that the student is being asked about */
};

G_DEFINE_FINAL_TYPE(SqfEarlierWork, sqf_earlier_work, ADW_TYPE_WINDOW)

static void on_row_activated(SqfEarlierWork *self, GtkListBoxRow *row)
{
    const SqfAutosaved *entry = self->entries->pdata[gtk_list_box_row_get_index(row)];
    sqf_workbook_open(self->workbook, entry->worksheet, NULL);
    gtk_window_close(GTK_WINDOW(self));
}

static void delete_entry(SqfEarlierWork *self)
{
    sqf_workbook_delete(self->workbook,
                        ((const SqfAutosaved *) self->entries->pdata[self->to_delete])->name);
    g_ptr_array_remove_index(self->entries, self->to_delete);
    gtk_list_box_remove(
        self->list, GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int) self->to_delete)));
}

static void ask_to_delete(SqfEarlierWork *self, GtkWidget *button)
{
    GtkWidget *row = gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX_ROW);
    self->to_delete = (guint) gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row));
    sqf_dialog_confirm(GTK_WINDOW(self), _("Delete This Work?"),
                       _("Its answers will be lost, unless you have saved them to a file."),
                       _("_Delete"), G_CALLBACK(delete_entry), self);
}

static char *write_title(const SqfAutosaved *entry)
{
    const char *text =
        entry->worksheet != NULL ? entry->worksheet->polynomial : entry->error->message;
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MAX_TITLE_CHARS));
    return g_markup_printf_escaped("%s%s", start, g_str_equal(start, text) ? "" : "…");
}

static char *write_subtitle(const SqfAutosaved *entry)
{
    g_autoptr(GDateTime) local = g_date_time_to_local(entry->modified);
    g_autofree char *when = g_date_time_format(local, "%x %R");
    if (entry->worksheet == NULL)
        return g_markup_escape_text(when, -1);
    const guint count = sqf_worksheet_count_answers(entry->worksheet);
    /* Translators: %s is a date and time. */
    return g_markup_printf_escaped(
        g_dngettext(GETTEXT_PACKAGE, "%u answer · %s", "%u answers · %s", count), count, when);
}

static void add_row(SqfEarlierWork *self, const SqfAutosaved *entry)
{
    g_autofree char *title = write_title(entry);
    g_autofree char *subtitle = write_subtitle(entry);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle,
                                  "activatable", entry->worksheet != NULL, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "valign",
                     GTK_ALIGN_CENTER, "has-frame", FALSE, "tooltip-text", _("Delete"), NULL);
    sqf_widget_set_accessible_label(button, _("Delete"));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(ask_to_delete), self);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
    gtk_list_box_append(self->list, row);
}

static void dispose(GObject *object)
{
    SqfEarlierWork *self = SQF_EARLIER_WORK(object);
    sqf_job_cancel(&self->job);
    g_clear_object(&self->workbook);
    g_clear_pointer(&self->entries, g_ptr_array_unref);
    G_OBJECT_CLASS(sqf_earlier_work_parent_class)->dispose(object);
}

static void sqf_earlier_work_class_init(SqfEarlierWorkClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("dialogs/earlier-work.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void sqf_earlier_work_init(SqfEarlierWork *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static gpointer list(gconstpointer polynomial, GCancellable *cancellable, GError **error)
{
    return sqf_autosave_list(polynomial);
}

static void on_listed(gpointer owner, gconstpointer entries, const GError *error)
{
    SqfEarlierWork *self = owner;
    self->entries = g_ptr_array_ref(sqf_unconst(entries));
    for (guint i = 0; i < self->entries->len; i++)
        add_row(self, self->entries->pdata[i]);
    gtk_window_present(GTK_WINDOW(self));
}

void sqf_earlier_work_present(GtkWindow *parent, SqfWorkbook *workbook)
{
    static const SqfJob job = {list, on_listed, g_free, (GDestroyNotify) g_ptr_array_unref};
    SqfEarlierWork *self = g_object_new(SQF_TYPE_EARLIER_WORK, "transient-for", parent, NULL);
    self->workbook = g_object_ref(workbook);
    sqf_job_start(&self->job, self, &job, NULL);
}
