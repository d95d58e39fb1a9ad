#include "app/check/earlier-work.h"

#include "app/widget.h"

#include <glib/gi18n-lib.h>

#define MAX_TITLE_CHARS 120

struct _SqfEarlierWork {
    AdwWindow parent_instance;
    SqfDesk *desk;
    GPtrArray *shelf; /* of SqfShelved, one for each row */
    GtkListBox *list;
    guint doomed; /* the row that the student is being asked about */
};

G_DEFINE_FINAL_TYPE(SqfEarlierWork, sqf_earlier_work, ADW_TYPE_WINDOW)

static void on_row_activated(SqfEarlierWork *self, GtkListBoxRow *row)
{
    sqf_desk_open_shelved(self->desk, self->shelf->pdata[gtk_list_box_row_get_index(row)]);
    gtk_window_close(GTK_WINDOW(self));
}

static void delete_doomed(SqfEarlierWork *self)
{
    SqfSlot *slot = sqf_slot_take(((const SqfShelved *) self->shelf->pdata[self->doomed])->name);
    g_clear_pointer(&slot, sqf_slot_delete);
    g_ptr_array_remove_index(self->shelf, self->doomed);
    gtk_list_box_remove(self->list,
                        GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int) self->doomed)));
}

static void ask_to_delete(SqfEarlierWork *self, GtkWidget *button)
{
    GtkWidget *row = gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX_ROW);
    self->doomed = (guint) gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row));
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        GTK_WINDOW(self), _("Delete This Work?"),
        _("Its answers will be lost, unless you have saved them to a file.")));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "delete", _("_Delete"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "delete", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_object(dialog, "response::delete", G_CALLBACK(delete_doomed), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static char *write_title(const SqfShelved *shelved)
{
    const char *text =
        shelved->worksheet != NULL ? shelved->worksheet->polynomial : shelved->error->message;
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MAX_TITLE_CHARS));
    return g_markup_printf_escaped("%s%s", start, g_str_equal(start, text) ? "" : "…");
}

static char *write_subtitle(const SqfShelved *shelved)
{
    g_autoptr(GDateTime) local = g_date_time_to_local(shelved->modified);
    g_autofree char *when = g_date_time_format(local, "%x %R");
    if (shelved->worksheet == NULL)
        return g_markup_escape_text(when, -1);
    const guint count = sqf_worksheet_count_answers(shelved->worksheet);
    /* Translators: %s is a date and time. */
    return g_markup_printf_escaped(
        g_dngettext(GETTEXT_PACKAGE, "%u answer · %s", "%u answers · %s", count), count, when);
}

static void add_row(SqfEarlierWork *self, const SqfShelved *shelved)
{
    g_autofree char *title = write_title(shelved);
    g_autofree char *subtitle = write_subtitle(shelved);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle,
                                  "activatable", shelved->worksheet != NULL, NULL);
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
    g_clear_object(&self->desk);
    g_clear_pointer(&self->shelf, g_ptr_array_unref);
    G_OBJECT_CLASS(sqf_earlier_work_parent_class)->dispose(object);
}

static void sqf_earlier_work_class_init(SqfEarlierWorkClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SQF_RESOURCE("check/earlier-work.ui"));
    gtk_widget_class_bind_template_child(widget_class, SqfEarlierWork, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void sqf_earlier_work_init(SqfEarlierWork *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void sqf_earlier_work_present(GtkWindow *parent, SqfDesk *desk)
{
    SqfEarlierWork *self = g_object_new(SQF_TYPE_EARLIER_WORK, "transient-for", parent, NULL);
    self->desk = g_object_ref(desk);
    self->shelf = sqf_shelf_list(NULL);
    for (guint i = 0; i < self->shelf->len; i++)
        add_row(self, self->shelf->pdata[i]);
    gtk_window_present(GTK_WINDOW(self));
}
