#include "tutor/marking/submission.h"

#include "core/guard.h"
#include "storage/load.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>

/* A larger file is taken for a worksheet only by its name. */
#define MAX_UNNAMED_BYTES (1 << 20)

static void clear_submission(SqfSubmission *self)
{
    g_clear_object(&self->file);
    g_free(self->label);
    g_clear_pointer(&self->worksheet, sqf_worksheet_free);
    g_clear_pointer(&self->reading, sqf_reading_unref);
    g_clear_pointer(&self->review, sqf_review_unref);
    g_clear_error(&self->error);
}

SQF_DEFINE_SHARED(SqfSubmission, sqf_submission, clear_submission)

SqfSubmission *sqf_submission_new(const SqfWorksheet *worksheet)
{
    SqfSubmission *self = g_atomic_rc_box_new0(SqfSubmission);
    self->worksheet = sqf_worksheet_copy(worksheet);
    return self;
}

static SqfSubmission *add_file(GPtrArray *submissions, GFile *file, const char *label)
{
    SqfSubmission *self = g_atomic_rc_box_new0(SqfSubmission);
    self->file = g_object_ref(file);
    self->label = g_strdup(label);
    g_ptr_array_add(submissions, self);
    return self;
}

/* Mail and editors add endings of their own, such as .txt, so its contents count too. */
static bool is_worksheet(GFile *file, GFileInfo *info)
{
    g_autofree char *name = g_ascii_strdown(g_file_info_get_name(info), -1);
    if (g_str_has_suffix(name, SQF_WORKSHEET_SUFFIX))
        return true;
    if (g_file_info_get_size(info) > MAX_UNNAMED_BYTES)
        return false;
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_load(file, NULL, &error);
    return worksheet != NULL ||
           (error->domain == SQF_WORKSHEET_ERROR && error->code != SQF_WORKSHEET_ERROR_FOREIGN);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(g_file_info_get_name(*(GFileInfo *const *) a),
                  g_file_info_get_name(*(GFileInfo *const *) b));
}

/* An array of GFileInfo, as far as the folder can be read. No link is followed into another. */
static GPtrArray *list_folder(GFile *folder, GError **error)
{
    GPtrArray *infos = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GFileEnumerator) children =
        g_file_enumerate_children(folder, "standard::name,standard::type,standard::size",
                                  G_FILE_QUERY_INFO_NOFOLLOW_SYMLINKS, NULL, error);
    for (GFileInfo *info;
         children != NULL && (info = g_file_enumerator_next_file(children, NULL, error)) != NULL;)
        g_ptr_array_add(infos, info);
    g_ptr_array_sort(infos, compare_names);
    sqf_file_error_explain(error);
    return infos;
}

static guint search_folder(GPtrArray *submissions, GFile *folder, const char *label)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) infos = list_folder(folder, &error);
    if (error != NULL)
        add_file(submissions, folder, label)->error = g_steal_pointer(&error);

    guint n_others = 0;
    for (guint i = 0; i < infos->len && !sqf_halted(); i++) {
        const char *name = g_file_info_get_name(infos->pdata[i]);
        if (name[0] == '.' || g_str_has_suffix(name, "~"))
            continue;
        g_autoptr(GFile) file = g_file_get_child(folder, name);
        g_autofree char *shown = g_filename_display_name(name);
        g_autofree char *path = g_build_filename(label, shown, NULL);
        if (g_file_info_get_file_type(infos->pdata[i]) == G_FILE_TYPE_DIRECTORY)
            n_others += search_folder(submissions, file, path);
        else if (is_worksheet(file, infos->pdata[i]))
            add_file(submissions, file, path);
        else
            n_others++;
    }
    return n_others;
}

guint sqf_submissions_find(GPtrArray *submissions, GFile *location, const char *label)
{
    if (g_file_query_file_type(location, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY)
        return search_folder(submissions, location, label);
    add_file(submissions, location, label);
    return 0;
}

static gboolean have_same_file(gconstpointer a, gconstpointer b)
{
    return g_file_equal(((const SqfSubmission *) a)->file, ((const SqfSubmission *) b)->file);
}

void sqf_submissions_join(GPtrArray *submissions, const GPtrArray *more)
{
    for (guint i = 0; i < more->len; i++)
        if (!g_ptr_array_find_with_equal_func(submissions, more->pdata[i], have_same_file, NULL))
            g_ptr_array_add(submissions, sqf_submission_ref(more->pdata[i]));
}

char *sqf_submissions_count_others(guint count)
{
    return count == 0
               ? NULL
               : g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u other file was passed over.",
                                             "%u other files were passed over.", count),
                                 count);
}

/* A thread that cancels the work unless it is told in time that the work is over. */
typedef struct {
    GCancellable *overdue;
    GAsyncQueue *over;
    guint limit_ms;
} Clock;

static gpointer watch_clock(gpointer data)
{
    const Clock *clock = data;
    if (g_async_queue_timeout_pop(clock->over, (guint64) clock->limit_ms * 1000) == NULL)
        g_cancellable_cancel(clock->overdue);
    return NULL;
}

static void judge(SqfSubmission *self, GCancellable *cancellable)
{
    self->reading =
        sqf_read_as(SQF_READ_EITHER, self->worksheet->polynomial, cancellable, &self->error);
    if (self->reading != NULL)
        self->review =
            sqf_review_new(self->reading, NULL, self->worksheet, cancellable, &self->error);
    else if (self->error->domain == SQF_INPUT_ERROR)
        g_prefix_error(&self->error, "%s ", _("Its polynomial cannot be read."));
}

void sqf_submission_mark(SqfSubmission *self, guint limit_ms)
{
    if (self->worksheet == NULL && self->error == NULL)
        self->worksheet = sqf_worksheet_load(self->file, NULL, &self->error);
    if (self->worksheet == NULL)
        return;

    g_autoptr(GCancellable) overdue = g_cancellable_new();
    g_autoptr(GAsyncQueue) over = g_async_queue_new();
    Clock clock = {overdue, over, limit_ms};
    GThread *thread = g_thread_new("clock", watch_clock, &clock);
    judge(self, overdue);
    g_async_queue_push(over, self);
    g_thread_join(thread);

    if (g_error_matches(self->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        sqf_replace(&self->error,
                    g_error_new_literal(G_IO_ERROR, G_IO_ERROR_TIMED_OUT,
                                        _("It takes too long to mark. Open it by itself to let it "
                                          "take its time.")),
                    g_error_free);
}
