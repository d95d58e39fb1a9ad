#include "app/check/actions.h"

#include "app/check/earlier-work.h"
#include "app/chooser.h"
#include "app/dialog.h"
#include "app/job.h"
#include "app/widget.h"
#include "tutor/check/exercises.h"
#include "tutor/check/worksheet-file.h"

#include <glib/gi18n-lib.h>

#define DATA_KEY "check-actions"

/* It belongs to the window, and goes when that is destroyed. */
typedef struct {
    GtkWindow *window;
    AdwViewStack *views;
    SqfDesk *desk;
    GtkFileChooserNative *chooser;
    GFile *opening;
    SqfOpenFunc open_other;
    GCancellable *job;
} Actions;

static void free_actions(gpointer data)
{
    Actions *self = data;
    sqf_job_cancel(&self->job);
    sqf_chooser_cancel(&self->chooser);
    g_clear_object(&self->opening);
    g_signal_handlers_disconnect_by_data(self->desk, self);
    g_object_unref(self->desk);
    g_free(self);
}

static char *name_of(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    return g_filename_display_name(name);
}

static gpointer load(gconstpointer file, GCancellable *cancellable, GError **error)
{
    return sqf_worksheet_load(sqf_unconst(file), cancellable, error);
}

static void on_loaded(gpointer owner, gconstpointer worksheet, const GError *error)
{
    Actions *self = owner;
    g_autoptr(GFile) file = g_steal_pointer(&self->opening);
    g_autofree char *name = name_of(file);
    if (error == NULL) {
        sqf_desk_open(self->desk, sqf_worksheet_copy(worksheet), file);
    } else if (g_str_has_suffix(name, SQF_WORKSHEET_SUFFIX) ||
               (error->domain == SQF_WORKSHEET_ERROR &&
                error->code != SQF_WORKSHEET_ERROR_FOREIGN)) {
        g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), name);
        sqf_show_failure(GTK_WIDGET(self->window), heading, error->message);
    } else {
        self->open_other(GTK_APPLICATION_WINDOW(self->window), file);
    }
}

void sqf_check_open(GtkApplicationWindow *window, GFile *file, SqfOpenFunc open_other)
{
    static const SqfJob job = {load, on_loaded, g_object_unref,
                               (GDestroyNotify) sqf_worksheet_free};
    Actions *self = g_object_get_data(G_OBJECT(window), DATA_KEY);
    self->open_other = open_other;
    g_set_object(&self->opening, file);
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

static void save_file(gpointer owner, GFile *file)
{
    const Actions *self = owner;
    g_autoptr(GError) error = NULL;
    g_autofree char *name = name_of(file);
    const bool saved = sqf_desk_save(self->desk, file, &error);
    g_autofree char *news = saved ? g_strdup_printf(_("Saved as “%s”"), name)
                                  : g_strdup_printf(_("Could Not Save “%s”"), name);
    if (saved)
        sqf_widget_toast(GTK_WIDGET(self->window), news);
    else
        sqf_show_failure(GTK_WIDGET(self->window), news, error->message);
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Actions *self = data;
    g_autofree char *name = g_strconcat(_("Worksheet"), SQF_WORKSHEET_SUFFIX, NULL);
    const SqfFileRequest request = {self->window, _("Save the Worksheet"),
                                    GTK_FILE_CHOOSER_ACTION_SAVE, sqf_desk_get_file(self->desk),
                                    name};
    sqf_chooser_show(&self->chooser, self, &request, save_file);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Actions *self = data;
    GFile *file = sqf_desk_get_file(self->desk);
    if (file != NULL)
        save_file(self, file);
    else
        on_save_as(action, parameter, self);
}

static void on_new_exercise(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Actions *self = data;
    const guint asked = g_variant_get_uint32(parameter);
    const guint present = sqf_desk_get_worksheet(self->desk)->level;
    const guint level = CLAMP(asked > 0 ? asked : present, 1, SQF_N_LEVELS);
    /* Of two, one is not the present exercise. */
    g_autoptr(GPtrArray) exercises = sqf_exercises(level, g_random_int(), 2, NULL, NULL);
    g_autofree char *text = sqf_exercise_text(exercises->pdata[0]);
    if (sqf_is_same_text(text, sqf_desk_get_worksheet(self->desk)->polynomial))
        sqf_replace(&text, sqf_exercise_text(exercises->pdata[1]), g_free);

    SqfWorksheet *worksheet = sqf_worksheet_new(text);
    worksheet->level = level;
    worksheet->covered = true;
    sqf_desk_open(self->desk, worksheet, NULL);
}

static void on_uncover(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    sqf_desk_uncover(((Actions *) data)->desk);
}

static void on_earlier_work(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Actions *self = data;
    sqf_earlier_work_present(self->window, self->desk);
}

static void on_go_back(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    sqf_desk_go_back(((Actions *) data)->desk);
}

static bool is_showing(AdwViewStack *views, const char *name)
{
    return g_strcmp0(adw_view_stack_get_visible_child_name(views), name) == 0;
}

static void end_peeking(SqfDesk *desk, GParamSpec *property, AdwViewStack *views)
{
    if (!is_showing(views, "steps"))
        sqf_desk_set_peeking(desk, false);
}

/* The Check view has a bar that says so. */
static void on_set_aside(Actions *self)
{
    if (!is_showing(self->views, "check"))
        sqf_widget_toast(GTK_WIDGET(self->window), _("Your answers are kept under Earlier Work"));
}

static void on_failure(Actions *self, const char *heading, const char *message)
{
    sqf_show_failure(GTK_WIDGET(self->window), heading, message);
}

static gboolean on_close_request(Actions *self)
{
    if (sqf_desk_is_kept(self->desk))
        return FALSE;
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(self->window, _("Your Work Is Not Being Kept"),
                                                  _("Save it to a file, or it will be lost.")));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("Close _Anyway"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_object(dialog, "response::discard", G_CALLBACK(gtk_window_destroy),
                            self->window, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

static void on_destroy(GObject *window)
{
    g_object_set_data(window, DATA_KEY, NULL);
}

void sqf_check_install(GtkApplicationWindow *window, AdwViewStack *views, SqfDesk *desk)
{
    static const GActionEntry entries[] = {
        {.name = "new-exercise", .activate = on_new_exercise, .parameter_type = "u"},
        {.name = "uncover", .activate = on_uncover},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
        {.name = "earlier-work", .activate = on_earlier_work},
        {.name = "go-back", .activate = on_go_back},
    };
    Actions *self = g_new(Actions, 1);
    *self = (Actions){.window = GTK_WINDOW(window), .views = views, .desk = g_object_ref(desk)};
    g_object_set_data_full(G_OBJECT(window), DATA_KEY, self, free_actions);
    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);

    g_signal_connect_object(views, "notify::visible-child-name", G_CALLBACK(end_peeking), desk,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(desk, "set-aside", G_CALLBACK(on_set_aside), self);
    g_signal_connect_swapped(desk, "failed", G_CALLBACK(on_failure), self);
    g_signal_connect_swapped(window, "close-request", G_CALLBACK(on_close_request), self);
    g_signal_connect(window, "destroy", G_CALLBACK(on_destroy), NULL);
}
