/* Saving, and telling the student truly what is kept, above all before the window closes. */
#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/model/job.h"
#include "app/widgets/toast-area.h"
#include "app/window-private.h"
#include "storage/text.h"

#include <glib/gi18n-lib.h>

#define CRASH_WATCH_MS 250
#define MAX_QUOTED_CHARACTERS 60

static void save_as(gpointer self, GFile *file)
{
    sqf_workbook_save_as(SQF_WINDOW(self)->workbook, file);
}

static void ask_where_to_save(SqfWindow *self)
{
    g_autofree char *name = g_strconcat(_("Worksheet"), SQF_WORKSHEET_SUFFIX, NULL);
    const SqfFileRequest request = {GTK_WINDOW(self), _("Save the Worksheet"),
                                    GTK_FILE_CHOOSER_ACTION_SAVE,
                                    sqf_workbook_get_file(self->workbook), name};
    sqf_chooser_show(&self->chooser, self, &request, save_as);
}

static void save_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfWindow *self = SQF_WINDOW(widget);
    if (sqf_workbook_get_file(self->workbook) != NULL && g_str_equal(action, "win.save"))
        sqf_workbook_save(self->workbook);
    else
        ask_where_to_save(self);
}

/* Other work may have been opened meanwhile, which has no business in that file. */
static void replace_anyway(SqfWindow *self)
{
    if (sqf_workbook_get_file(self->workbook) == self->conflict)
        save_as(self, self->conflict);
    else
        ask_where_to_save(self);
}

static void on_saved(SqfWindow *self, GFile *file, const GError *error)
{
    g_autofree char *name = sqf_file_display_name(file);
    self->closing = self->closing && error == NULL;
    if (error == NULL) {
        g_autofree char *news = g_strdup_printf(_("Saved as “%s”"), name);
        sqf_widget_toast(GTK_WIDGET(self), news);
    } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);
        g_set_object(&self->conflict, file);
        sqf_dialog_confirm(GTK_WINDOW(self), heading, error->message,
                           (SqfChoice){_("_Replace"), G_CALLBACK(replace_anyway)},
                           (SqfChoice){_("Sa_ve As…"), G_CALLBACK(ask_where_to_save)});
    } else {
        g_autofree char *heading = g_strdup_printf(_("Could Not Save “%s”"), name);
        sqf_dialog_show_failure(GTK_WIDGET(self), heading, error->message);
    }
}

/* Where the Check view offers them, its bar says that they are set aside. */
static void on_set_aside(SqfWindow *self, gboolean kept)
{
    if (!kept)
        sqf_widget_toast(GTK_WIDGET(self), _("Earlier Work has your answers only until you quit"));
    else if (g_strcmp0(adw_view_stack_get_visible_child_name(self->views), "check") != 0 ||
             sqf_open_worksheet_get_offer(self->worksheet) == NULL)
        sqf_widget_toast(GTK_WIDGET(self), _("Your answers are kept under Earlier Work"));
}

static void rescue(SqfWindow *self)
{
    sqf_workbook_open(self->workbook, self->unkept, NULL);
    ask_where_to_save(self);
}

static void on_settled(SqfWindow *self, const SqfWorksheet *unkept)
{
    if (!self->closing)
        return;
    self->closing = false;
    if (unkept == NULL) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    sqf_replace(&self->unkept, sqf_worksheet_copy(unkept), sqf_worksheet_free);
    g_autofree char *f = sqf_text_shorten(unkept->polynomial, MAX_QUOTED_CHARACTERS);
    g_autofree char *message = g_strdup_printf(_("Your latest work on “%s” could not be written to "
                                                 "disk. Save it to a file, or it will be lost."),
                                               f);
    sqf_dialog_confirm(GTK_WINDOW(self), _("Your Work Is Not Being Kept"), message,
                       (SqfChoice){_("Close _Anyway"), G_CALLBACK(gtk_window_destroy)},
                       (SqfChoice){_("Sa_ve As…"), G_CALLBACK(rescue)});
}

static gboolean close_request(GtkWindow *window)
{
    SQF_WINDOW(window)->closing = true;
    sqf_workbook_settle(SQF_WINDOW(window)->workbook);
    return TRUE;
}

/* An f has done no harm once it is solved or refused, and its pictures and review are done too. */
static gboolean watch_for_crash(gpointer data)
{
    SqfWindow *self = data;
    const SqfStatus status = sqf_problem_state(self->problem)->status;
    if (status == SQF_STATUS_WORKING || sqf_jobs_are_running())
        return G_SOURCE_CONTINUE;
    if (status == SQF_STATUS_SOLVED || status == SQF_STATUS_FAILED)
        sqf_workbook_clear_suspicion(self->workbook);
    self->crash_watch = 0;
    return G_SOURCE_REMOVE;
}

static void begin_watching(SqfWindow *self)
{
    g_clear_handle_id(&self->crash_watch, g_source_remove);
    self->crash_watch = g_timeout_add(CRASH_WATCH_MS, watch_for_crash, self);
}

void sqf_window_saving_class_init(GtkWidgetClass *class)
{
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    gtk_widget_class_install_action(class, "win.save", NULL, save_action);
    gtk_widget_class_install_action(class, "win.save-as", NULL, save_action);
}

void sqf_window_saving_init(SqfWindow *self)
{
    g_signal_connect_swapped(self->workbook, "set-aside", G_CALLBACK(on_set_aside), self);
    g_signal_connect_swapped(self->workbook, "saved", G_CALLBACK(on_saved), self);
    g_signal_connect_swapped(self->workbook, "settled", G_CALLBACK(on_settled), self);
    g_signal_connect_swapped(self->workbook, "failed", G_CALLBACK(sqf_dialog_show_failure), self);
    g_signal_connect_swapped(self->workbook, "replaced", G_CALLBACK(begin_watching), self);
    g_signal_connect_swapped(self->problem, "updated", G_CALLBACK(begin_watching), self);
}

void sqf_window_saving_dispose(SqfWindow *self)
{
    if (self->problem != NULL)
        g_signal_handlers_disconnect_by_data(self->problem, self);
    g_clear_handle_id(&self->crash_watch, g_source_remove);
    g_clear_object(&self->conflict);
    g_clear_pointer(&self->unkept, sqf_worksheet_free);
}
