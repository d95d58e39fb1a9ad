/* Opening files and earlier work, and setting exercises. */
#include "app/dialogs/chooser.h"
#include "app/dialogs/dialog.h"
#include "app/dialogs/earlier-work.h"
#include "app/dialogs/marks.h"
#include "app/model/job.h"
#include "app/window-private.h"
#include "notation/language.h"
#include "storage/text.h"
#include "tutor/exercises/exercises.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>

/* A file that is no worksheet, by its name or its contents, is a list. */
static void on_loaded(gpointer owner, gconstpointer worksheet, const GError *error)
{
    SqfWindow *self = owner;
    g_autofree char *name = sqf_file_display_name(self->opening->location);
    if (error == NULL) {
        sqf_workbook_open(self->workbook, worksheet, self->opening);
    } else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY)) {
        g_autoptr(GPtrArray) folder = g_ptr_array_new();
        g_ptr_array_add(folder, self->opening->location);
        sqf_marks_dialog_present(GTK_WINDOW(self), folder);
    } else if (g_str_has_suffix(name, SQF_WORKSHEET_SUFFIX) ||
               (error->domain == SQF_WORKSHEET_ERROR &&
                error->code != SQF_WORKSHEET_ERROR_FOREIGN)) {
        g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), name);
        sqf_dialog_show_failure(GTK_WIDGET(self), heading, error->message);
    } else {
        sqf_input_bar_open_list(self->input, self->opening->location);
    }
}

void sqf_window_open_file(SqfWindow *self, GFile *file)
{
    static const SqfJob job = {(SqfJobFunc) sqf_worksheet_file_load, on_loaded,
                               (GDestroyNotify) sqf_worksheet_file_unref,
                               (GDestroyNotify) sqf_worksheet_free};
    sqf_replace(&self->opening, sqf_worksheet_file_new(file), sqf_worksheet_file_unref);
    sqf_job_start(&self->job, self, &job, sqf_worksheet_file_ref(self->opening));
}

static gpointer find_file(gconstpointer input, GCancellable *cancellable, GError **error)
{
    GFile *file = sqf_unconst(input);
    const GFileType type = g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, cancellable);
    return type == G_FILE_TYPE_REGULAR || type == G_FILE_TYPE_DIRECTORY ? g_object_ref(file) : NULL;
}

/* A name such as list.txt is a file even if it is missing, so that the message says so. */
static void on_file_sought(gpointer owner, gconstpointer found, const GError *error)
{
    SqfWindow *self = owner;
    if (found != NULL ||
        g_regex_match_simple("^(\\.{0,2}/|file:)|\\.[A-Za-z]{3,}$", self->argument, G_REGEX_RAW, 0))
        sqf_window_open_file(self, self->opening->location);
    else
        sqf_window_set_polynomial(self, self->argument);
}

void sqf_window_open_argument(SqfWindow *self, const char *argument, GFile *file)
{
    static const SqfJob job = {find_file, on_file_sought, g_object_unref, g_object_unref};
    g_autofree char *text = sqf_text_from_argument(argument);
    sqf_replace(&self->argument, g_utf8_make_valid(text, -1), g_free);
    sqf_replace(&self->opening, sqf_worksheet_file_new(file), sqf_worksheet_file_unref);
    sqf_job_start(&self->job, self, &job, g_object_ref(file));
}

void sqf_window_resume(SqfWindow *self)
{
    sqf_workbook_resume(self->workbook);
}

void sqf_window_open_files(SqfWindow *self, const GPtrArray *files)
{
    if (files->len == 1)
        sqf_window_open_file(self, files->pdata[0]);
    else if (files->len > 1)
        sqf_marks_dialog_present(GTK_WINDOW(self), files);
}

static void open_action(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const bool folder = g_str_equal(action, "win.mark-folder");
    const SqfFileRequest request = {
        GTK_WINDOW(widget), folder ? _("Mark a Folder of Worksheets") : _("Open"),
        .action = folder ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER : GTK_FILE_CHOOSER_ACTION_OPEN};
    sqf_chooser_show_several(&SQF_WINDOW(widget)->chooser, widget, &request,
                             (SqfFilesChosen) sqf_window_open_files);
}

typedef struct {
    guint level;
    SqfQuantitySet focus;
    char *unlike;
} Wish;

static void free_wish(gpointer wish)
{
    g_free(((Wish *) wish)->unlike);
    g_free(wish);
}

static gpointer draw_exercise(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Wish *wish = input;
    return sqf_exercise_draw(wish->level, wish->focus, wish->unlike, g_random_int(), error);
}

static void on_exercise(gpointer self, gconstpointer worksheet, const GError *error)
{
    sqf_workbook_open(SQF_WINDOW(self)->workbook, worksheet, NULL);
}

/* Level 0 is the same again. */
static void set_exercise(SqfWindow *self, guint level, SqfQuantitySet focus)
{
    static const SqfJob job = {draw_exercise, on_exercise, free_wish,
                               (GDestroyNotify) sqf_worksheet_free};
    const SqfWorksheet *present = sqf_workbook_current(self->workbook);
    const Wish wish = {CLAMP(level > 0 ? level : present->level, 1, SQF_N_LEVELS), focus,
                       g_strdup(present->polynomial)};
    sqf_job_start(&self->job, self, &job, g_memdup2(&wish, sizeof wish));
}

static void new_exercise_action(GtkWidget *widget, const char *action, GVariant *level)
{
    set_exercise(SQF_WINDOW(widget), g_variant_get_uint32(level), 0);
}

static void follow_advice_action(GtkWidget *widget, const char *action, GVariant *advice)
{
    guint32 level, focus;
    g_variant_get(advice, "(uu)", &level, &focus);
    set_exercise(SQF_WINDOW(widget), level, focus);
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

static void on_opened(GtkWidget *self)
{
    gtk_widget_activate_action(self, "win.show-view", "s", "check");
}

void sqf_window_worksheets_class_init(GtkWidgetClass *class)
{
    gtk_widget_class_install_action(class, "win.open", NULL, open_action);
    gtk_widget_class_install_action(class, "win.mark-folder", NULL, open_action);
    gtk_widget_class_install_action(class, "win.follow-advice", "(uu)", follow_advice_action);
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
    g_signal_connect_swapped(self->workbook, "opened", G_CALLBACK(on_opened), self);
}

void sqf_window_worksheets_dispose(SqfWindow *self)
{
    sqf_job_cancel(&self->job);
    sqf_chooser_cancel(&self->chooser);
    g_clear_pointer(&self->opening, sqf_worksheet_file_unref);
    g_clear_pointer(&self->argument, g_free);
    if (self->workbook != NULL)
        g_signal_handlers_disconnect_by_data(self->workbook, self);
    g_clear_object(&self->worksheet);
    g_clear_object(&self->workbook);
}
