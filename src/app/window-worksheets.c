/* Opening and saving files, setting exercises, and telling the student what the workbook has to
 * say. */
#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/dialogs/earlier-work.h"
#include "app/model/job.h"
#include "app/widgets/toast-area.h"
#include "app/window-private.h"
#include "storage/text.h"
#include "tutor/exercises/exercises.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>

/* A file that is no worksheet, by its name or its contents, is a list. */
static void on_loaded(gpointer owner, gconstpointer worksheet, const GError *error)
{
    SqfWindow *self = owner;
    g_autofree char *name = sqf_file_display_name(self->opening);
    if (error == NULL) {
        sqf_workbook_open(self->workbook, worksheet, self->opening);
    } else if (g_str_has_suffix(name, SQF_WORKSHEET_SUFFIX) ||
               (error->domain == SQF_WORKSHEET_ERROR &&
                error->code != SQF_WORKSHEET_ERROR_FOREIGN)) {
        g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), name);
        sqf_dialog_show_failure(GTK_WIDGET(self), heading, error->message);
    } else {
        sqf_input_bar_open_list(self->input, self->opening);
    }
}

void sqf_window_open_file(SqfWindow *self, GFile *file)
{
    static const SqfJob job = {(SqfJobFunc) sqf_worksheet_load, on_loaded, g_object_unref,
                               (GDestroyNotify) sqf_worksheet_free};
    g_set_object(&self->opening, file);
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

static gpointer find_file(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GFile *file = sqf_unconst(input);
    const GFileType type = g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, cancellable);
    return type == G_FILE_TYPE_REGULAR ? g_object_ref(file) : NULL;
}

/* A name such as list.txt is a file even if it is missing, so that the message says so. */
static void on_file_sought(gpointer owner, gconstpointer found, const GError *error)
{
    SqfWindow *self = owner;
    if (found != NULL ||
        g_regex_match_simple("^(\\.{0,2}/|file:)|\\.[A-Za-z]{3,}$", self->argument, G_REGEX_RAW, 0))
        sqf_window_open_file(self, self->opening);
    else
        sqf_window_set_polynomial(self, self->argument);
}

void sqf_window_open_argument(SqfWindow *self, const char *argument, GFile *file)
{
    static const SqfJob job = {find_file, on_file_sought, g_object_unref, g_object_unref};
    sqf_replace(&self->argument, g_utf8_make_valid(argument, -1), g_free);
    g_set_object(&self->opening, file);
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

void sqf_window_resume(SqfWindow *self)
{
    sqf_workbook_resume(self->workbook);
}

static void open_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const SqfFileRequest request = {GTK_WINDOW(widget), _("Open"),
                                    .action = GTK_FILE_CHOOSER_ACTION_OPEN};
    sqf_chooser_show(&SQF_WINDOW(widget)->chooser, widget, &request,
                     (SqfFileChosen) sqf_window_open_file);
}

static void save_to(gpointer self, GFile *file)
{
    sqf_workbook_save(SQF_WINDOW(self)->workbook, file);
}

static void on_saved(GtkWidget *self, GFile *file, const GError *error)
{
    g_autofree char *name = sqf_file_display_name(file);
    g_autofree char *news = error == NULL ? g_strdup_printf(_("Saved as “%s”"), name)
                                          : g_strdup_printf(_("Could Not Save “%s”"), name);
    if (error == NULL)
        sqf_widget_toast(self, news);
    else
        sqf_dialog_show_failure(self, news, error->message);
}

static void save_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SqfWindow *self = SQF_WINDOW(widget);
    GFile *file = sqf_workbook_get_file(self->workbook);
    g_autofree char *name = g_strconcat(_("Worksheet"), SQF_WORKSHEET_SUFFIX, NULL);
    const SqfFileRequest request = {GTK_WINDOW(self), _("Save the Worksheet"),
                                    GTK_FILE_CHOOSER_ACTION_SAVE, file, name};
    if (file != NULL && g_str_equal(action, "win.save"))
        save_to(self, file);
    else
        sqf_chooser_show(&self->chooser, self, &request, save_to);
}

/* Returns a worksheet of the level of `input`, on another f. */
static gpointer draw_exercise(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const SqfWorksheet *present = input;
    g_autoptr(GPtrArray) exercises =
        sqf_exercises(present->level, g_random_int(), 2, cancellable, error);
    if (exercises == NULL)
        return NULL;
    g_autofree char *text = sqf_exercise_text(exercises->pdata[0]);
    if (sqf_is_same_text(text, present->polynomial))
        sqf_replace(&text, sqf_exercise_text(exercises->pdata[1]), g_free);

    SqfWorksheet *worksheet = sqf_worksheet_new(text);
    worksheet->level = present->level;
    worksheet->covered = true;
    return worksheet;
}

static void on_exercise(gpointer self, gconstpointer worksheet, const GError *error)
{
    sqf_workbook_open(SQF_WINDOW(self)->workbook, worksheet, NULL);
}

/* Level 0 is the same again. */
static void new_exercise_action(GtkWidget *widget, const char *action, GVariant *level)
{
    static const SqfJob job = {draw_exercise, on_exercise, (GDestroyNotify) sqf_worksheet_free,
                               (GDestroyNotify) sqf_worksheet_free};
    SqfWindow *self = SQF_WINDOW(widget);
    SqfWorksheet *present = sqf_worksheet_copy(sqf_workbook_current(self->workbook));
    const guint asked = g_variant_get_uint32(level);
    present->level = CLAMP(asked > 0 ? asked : present->level, 1, SQF_N_LEVELS);
    sqf_job_start(&self->job, self, &job, present);
}

static void uncover_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    sqf_open_worksheet_uncover(SQF_WINDOW(widget)->worksheet);
}

static void earlier_work_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    sqf_earlier_work_present(GTK_WINDOW(widget), SQF_WINDOW(widget)->workbook);
}

static void go_back_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    sqf_workbook_go_back(SQF_WINDOW(widget)->workbook);
}

static bool is_showing(const SqfWindow *self, const char *name)
{
    return g_strcmp0(adw_view_stack_get_visible_child_name(self->views), name) == 0;
}

static void end_peeking(const SqfWindow *self)
{
    if (self->worksheet != NULL && !is_showing(self, "steps"))
        sqf_open_worksheet_set_peeking(self->worksheet, false);
}

static void on_opened(GtkWidget *self)
{
    gtk_widget_activate_action(self, "win.show-view", "s", "check");
}

/* The Check view has a bar that says so. */
static void on_set_aside(SqfWindow *self)
{
    if (!is_showing(self, "check"))
        sqf_widget_toast(GTK_WIDGET(self), _("Your answers are kept under Earlier Work"));
}

static void on_settled(gpointer self, bool kept)
{
    if (kept)
        gtk_window_destroy(self);
    else
        sqf_dialog_confirm(self, _("Your Work Is Not Being Kept"),
                           _("Save it to a file, or it will be lost."), _("Close _Anyway"),
                           G_CALLBACK(gtk_window_destroy), self);
}

static gboolean close_request(GtkWindow *self)
{
    sqf_workbook_settle(SQF_WINDOW(self)->workbook, on_settled, self);
    return TRUE;
}

void sqf_window_worksheets_class_init(GtkWidgetClass *class)
{
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    gtk_widget_class_install_action(class, "win.open", NULL, open_action);
    gtk_widget_class_install_action(class, "win.save", NULL, save_action);
    gtk_widget_class_install_action(class, "win.save-as", NULL, save_action);
    gtk_widget_class_install_action(class, "win.new-exercise", "u", new_exercise_action);
    gtk_widget_class_install_action(class, "win.uncover", NULL, uncover_action);
    gtk_widget_class_install_action(class, "win.earlier-work", NULL, earlier_work_action);
    gtk_widget_class_install_action(class, "win.go-back", NULL, go_back_action);
}

void sqf_window_worksheets_init(SqfWindow *self)
{
    self->workbook = sqf_workbook_new(sqf_problem_state(self->problem)->text);
    self->worksheet = sqf_open_worksheet_new(self->problem, self->workbook);
    sqf_check_view_set_worksheet(self->check, self->worksheet);
    g_signal_connect_swapped(self->views, "notify::visible-child-name", G_CALLBACK(end_peeking),
                             self);
    g_signal_connect_swapped(self->workbook, "opened", G_CALLBACK(on_opened), self);
    g_signal_connect_swapped(self->workbook, "set-aside", G_CALLBACK(on_set_aside), self);
    g_signal_connect_swapped(self->workbook, "saved", G_CALLBACK(on_saved), self);
    g_signal_connect_swapped(self->workbook, "failed", G_CALLBACK(sqf_dialog_show_failure), self);
}

void sqf_window_worksheets_dispose(SqfWindow *self)
{
    sqf_job_cancel(&self->job);
    sqf_chooser_cancel(&self->chooser);
    g_clear_object(&self->opening);
    g_clear_pointer(&self->argument, g_free);
    if (self->workbook != NULL)
        g_signal_handlers_disconnect_by_data(self->workbook, self);
    g_clear_object(&self->worksheet);
    g_clear_object(&self->workbook);
}
