/* Finding earlier work again, and deleting it. */
#include "app/model/workbook-private.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SqfWorkbook *workbook;
    SqfWork *work;   /* that was open when it was asked for, or that is to be deleted */
    char *text;      /* an f, or the name of a folder */
    GFile *location; /* that the work was opened from */
    GPtrArray *entries;
    const SqfWorksheet *found; /* among them */
    bool crashed;
    GError *error;
} Search;

static void free_search(gpointer data)
{
    Search *search = data;
    sqf_work_unref(search->work);
    g_free(search->text);
    g_clear_object(&search->location);
    g_clear_pointer(&search->entries, g_ptr_array_unref);
    g_clear_error(&search->error);
    g_free(search);
}

static void start(SqfWorkbook *self, const SqfTask *task, gconstpointer subject, SqfWork *work,
                  const char *text)
{
    const Search search = {self, sqf_work_ref(work), .text = g_strdup(text)};
    sqf_queue_push(self->queue, task, subject, g_memdup2(&search, sizeof search));
}

/* What is found must not displace anything that the student has done meanwhile. */
static bool is_still_wanted(const Search *search)
{
    return search->work == search->workbook->open && !sqf_work_is_worth_returning_to(search->work);
}

static void find_on_text(gpointer data)
{
    Search *search = data;
    search->entries = sqf_autosave_list(search->text);
    if (search->entries->len > 0)
        search->found = sqf_autosaved_load(search->entries->pdata[0]);
}

static void on_found_on_text(gpointer data)
{
    const Search *search = data;
    if (search->found != NULL && is_still_wanted(search))
        sqf_workbook_switch_to(search->workbook, sqf_work_new(search->found), search->text);
}

void sqf_workbook_recall(SqfWorkbook *self)
{
    static const SqfTask task = {find_on_text, on_found_on_text, free_search};
    start(self, &task, self, self->open, self->open->worksheet->polynomial);
}

static void on_found_covered(gpointer data)
{
    const Search *search = data;
    if (search->found != NULL && search->found->covered)
        on_found_on_text(data);
}

void sqf_workbook_seek_covered(SqfWorkbook *self, const char *text)
{
    static const SqfTask task = {find_on_text, on_found_covered, free_search};
    start(self, &task, self, self->open, text);
}

static bool is_newer(const SqfAutosaved *entry, GFile *location)
{
    g_autoptr(GFileInfo) info =
        g_file_query_info(location, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_autoptr(GDateTime) saved = info != NULL ? g_file_info_get_modification_date_time(info) : NULL;
    return saved != NULL && g_date_time_compare(entry->modified, saved) > 0;
}

/* `location` is NULL for a blank file, which may be a fresh copy of the same handout. */
static void find_unsaved(gpointer data)
{
    Search *search = data;
    find_on_text(data);
    if (search->found != NULL && search->location != NULL &&
        !is_newer(search->entries->pdata[0], search->location))
        search->found = NULL;
}

static void on_found_unsaved(gpointer data)
{
    const Search *search = data;
    SqfWorkbook *self = search->workbook;
    const SqfWorksheet *open = self->open->worksheet;
    if (search->found == NULL || !sqf_worksheet_has_work(search->found) ||
        search->work != self->open || sqf_worksheet_equal(search->found, open) ||
        (*open->name != '\0' && !g_str_equal(open->name, search->found->name)) ||
        (self->previous != NULL &&
         sqf_is_same_text(self->previous->worksheet->polynomial, search->text)))
        return;
    self->previous = sqf_work_new(search->found);
    g_ptr_array_add(self->set_aside, self->previous);
    g_signal_emit_by_name(self, "replaced");
}

void sqf_workbook_seek_unsaved(SqfWorkbook *self)
{
    static const SqfTask task = {find_unsaved, on_found_unsaved, free_search};
    const SqfWork *open = self->open;
    const Search search = {self, sqf_work_ref(open), .text = g_strdup(open->worksheet->polynomial),
                           .location = sqf_worksheet_has_work(open->worksheet)
                                           ? g_object_ref(open->file->location)
                                           : NULL};
    sqf_queue_push(self->queue, &task, self, g_memdup2(&search, sizeof search));
}

/* The newest that was left open, unless another f was taken up after it was last written. */
static SqfAutosaved *find_left_open(const GPtrArray *entries, const char *last_text)
{
    g_autoptr(GDateTime) last_time = last_text != NULL ? sqf_last_input_time() : NULL;
    g_autofree char *digest = sqf_text_digest(last_text != NULL ? last_text : "");
    for (guint i = 0; i < entries->len; i++) {
        SqfAutosaved *entry = entries->pdata[i];
        const bool outdated = last_time != NULL &&
                              g_date_time_compare(entry->modified, last_time) <= 0 &&
                              !g_str_has_prefix(entry->name, digest);
        if (!outdated && !sqf_autosaved_is_set_aside(entry))
            return entry;
    }
    return NULL;
}

static void find_last(gpointer data)
{
    Search *search = data;
    search->text = sqf_last_input_load();
    search->entries = sqf_autosave_list(NULL);
    SqfAutosaved *entry = find_left_open(search->entries, search->text);
    search->found = entry != NULL ? sqf_autosaved_load(entry) : NULL;
    if (search->found != NULL) {
        sqf_replace(&search->text, g_strdup(search->found->polynomial), g_free);
    } else if (entry != NULL) {
        sqf_autosave_set_aside(entry->name);
        search->error = g_steal_pointer(&entry->error);
    }
    search->crashed = search->text != NULL && sqf_solving_mark_was_left(search->text);
}

static void on_found_last(gpointer data)
{
    const Search *search = data;
    SqfWorkbook *self = search->workbook;
    if (search->error != NULL)
        g_signal_emit_by_name(self, "failed", _("Could Not Bring Back Your Work"),
                              search->error->message);
    if (search->text == NULL || !is_still_wanted(search))
        return;
    sqf_replace(&self->suspect, search->crashed ? g_strdup(search->text) : NULL, g_free);
    if (search->found != NULL)
        sqf_workbook_open(self, search->found, NULL);
    else
        sqf_workbook_turn_to(self, search->text);
}

void sqf_workbook_resume(SqfWorkbook *self)
{
    static const SqfTask task = {find_last, on_found_last, free_search};
    start(self, &task, self, self->open, NULL);
}

static void list(gpointer data)
{
    ((Search *) data)->entries = sqf_autosave_list(NULL);
}

static void on_listed(gpointer data)
{
    const Search *search = data;
    const GPtrArray *works = search->workbook->set_aside;
    for (guint i = 0; i < works->len; i++) {
        const SqfWork *work = works->pdata[i];
        if (sqf_work_is_stored(work) || !sqf_worksheet_has_work(work->worksheet))
            continue;
        const SqfAutosaved entry = {
            .modified = g_date_time_new_from_unix_utc(work->changed_at / G_USEC_PER_SEC),
            .worksheet = sqf_worksheet_copy(work->worksheet)};
        g_ptr_array_insert(search->entries, 0, g_memdup2(&entry, sizeof entry));
    }
    g_signal_emit_by_name(search->workbook, "listed", search->entries);
}

void sqf_workbook_list(SqfWorkbook *self)
{
    static const SqfTask task = {list, on_listed, free_search};
    start(self, &task, self, self->open, NULL);
}

static void delete_folder(gpointer data)
{
    Search *search = data;
    if (search->text != NULL)
        sqf_autosave_delete(search->text, &search->error);
    else
        sqf_autosave_discard(search->work->autosave);
}

static void on_deleted(gpointer data)
{
    const Search *search = data;
    if (search->error != NULL)
        g_signal_emit_by_name(search->workbook, "failed", _("Could Not Delete the Work"),
                              search->error->message);
}

void sqf_workbook_delete(SqfWorkbook *self, const SqfAutosaved *entry)
{
    static const SqfTask task = {delete_folder, on_deleted, free_search};
    if (entry->name != NULL)
        start(self, &task, NULL, self->open, entry->name);

    /* Or it would come back from memory with its f. */
    const SqfWork *previous = self->previous;
    for (guint i = self->set_aside->len; entry->worksheet != NULL && i-- > 0;) {
        SqfWork *work = self->set_aside->pdata[i];
        if (!sqf_worksheet_equal(work->worksheet, entry->worksheet))
            continue;
        start(self, &task, NULL, work, NULL);
        self->previous = work != self->previous ? self->previous : NULL;
        g_ptr_array_remove_index(self->set_aside, i);
    }
    if (self->previous != previous)
        g_signal_emit_by_name(self, "replaced");
}
