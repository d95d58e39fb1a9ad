#include "tutor/worksheet/autosave.h"

#include "storage/lock.h"
#include "storage/replace.h"
#include "tutor/worksheet/file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#define WORKSHEET_NAME "work" SQF_WORKSHEET_SUFFIX
#define ASIDE_NAME "set-aside"
#define SLIPS_NAME "slips"

struct SqfAutosave {
    SqfWorksheet *stored; /* what it last wrote, or its origin */
    char *name;
    SqfLock *lock;
};

/* The path ends at the first NULL. */
static char *build_path(const char *name, const char *file)
{
    return g_build_filename(g_get_user_state_dir(), "squarefree", "work", name, file, NULL);
}

static GFile *worksheet_file(const char *name)
{
    g_autofree char *path = build_path(name, WORKSHEET_NAME);
    return g_file_new_for_path(path);
}

static SqfLock *lock_folder(const char *name)
{
    g_autofree char *path = build_path(name, NULL);
    return sqf_lock_take(path);
}

void sqf_autosaved_free(SqfAutosaved *self)
{
    g_free(self->name);
    g_clear_pointer(&self->modified, g_date_time_unref);
    g_clear_pointer(&self->worksheet, sqf_worksheet_free);
    g_clear_error(&self->error);
    g_free(self);
}

static void load_slips(const char *name, SqfWorksheet *worksheet)
{
    g_autofree char *path = build_path(name, SLIPS_NAME);
    g_autofree char *slips = NULL;
    if (g_file_get_contents(path, &slips, NULL, NULL))
        sqf_worksheet_add_slips(worksheet, slips);
}

/* The folder may hold more, if its worksheet was opened from a file. No answers are at stake, so a
 * failure is not reported. */
static void store_slips(const char *name, const SqfWorksheet *worksheet)
{
    g_autofree char *path = build_path(name, SLIPS_NAME);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    if (worksheet->slips->len == 0) {
        g_remove(path);
        return;
    }
    g_autoptr(SqfWorksheet) all = sqf_worksheet_new(NULL);
    load_slips(name, all);
    if (sqf_worksheet_add_slips(all, worksheet->slips->str))
        sqf_replace_contents(file, all->slips->str, all->slips->len, NULL);
}

const SqfWorksheet *sqf_autosaved_load(SqfAutosaved *self)
{
    if (self->worksheet == NULL && self->error == NULL) {
        g_autoptr(GFile) file = worksheet_file(self->name);
        self->worksheet = sqf_worksheet_load(file, NULL, &self->error);
        if (self->worksheet != NULL)
            load_slips(self->name, self->worksheet);
    }
    return self->worksheet;
}

bool sqf_autosaved_is_set_aside(const SqfAutosaved *self)
{
    g_autofree char *path = build_path(self->name, ASIDE_NAME);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

/* A new folder has no file until it is locked, so trying its lock never gets in its maker's way. */
static void add_if_free(GPtrArray *list, const char *name)
{
    g_autoptr(GFile) file = worksheet_file(name);
    g_autoptr(GDateTime) modified = sqf_file_modified(file);
    g_autoptr(SqfLock) lock = modified != NULL ? lock_folder(name) : NULL;
    if (lock == NULL)
        return;
    SqfAutosaved *entry = g_new(SqfAutosaved, 1);
    *entry = (SqfAutosaved){g_strdup(name), .modified = g_steal_pointer(&modified)};
    g_ptr_array_add(list, entry);
}

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(SqfAutosaved *const *) b)->modified,
                               (*(SqfAutosaved *const *) a)->modified);
}

GPtrArray *sqf_autosave_list(const char *polynomial)
{
    GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_autosaved_free);
    g_autofree char *prefix = polynomial != NULL ? sqf_text_digest(polynomial) : g_strdup("");
    g_autofree char *path = build_path(NULL, NULL);
    g_autoptr(GDir) folders = g_dir_open(path, 0, NULL);
    for (const char *name; folders != NULL && (name = g_dir_read_name(folders)) != NULL;)
        if (g_str_has_prefix(name, prefix))
            add_if_free(list, name);
    g_ptr_array_sort(list, compare_ages);
    return list;
}

/* Without the mark, the work merely comes back once more. */
static void mark_aside(const char *name)
{
    g_autofree char *path = build_path(name, ASIDE_NAME);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    sqf_replace_contents(file, "", 0, NULL);
}

static bool remove_folder(const char *name, GError **error)
{
    g_autofree char *path = build_path(name, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *file; folder != NULL && (file = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *inside = build_path(name, file);
        if (g_remove(inside) != 0) {
            const int cause = errno;
            g_set_error(error, G_IO_ERROR, (int) g_io_error_from_errno(cause),
                        _("The file cannot be deleted: %s."), g_strerror(cause));
            return false;
        }
    }
    g_rmdir(path);
    return true;
}

void sqf_autosave_set_aside(const char *name)
{
    g_autoptr(SqfLock) lock = lock_folder(name);
    if (lock != NULL)
        mark_aside(name);
}

bool sqf_autosave_delete(const char *name, GError **error)
{
    g_autoptr(SqfLock) lock = lock_folder(name);
    return lock == NULL || remove_folder(name, error);
}

SqfAutosave *sqf_autosave_new(const SqfWorksheet *origin)
{
    return g_memdup2(&(SqfAutosave){.stored = sqf_worksheet_copy(origin)}, sizeof(SqfAutosave));
}

static void release(SqfAutosave *self)
{
    g_clear_pointer(&self->lock, sqf_lock_release);
    g_clear_pointer(&self->name, g_free);
}

void sqf_autosave_free(SqfAutosave *self)
{
    release(self);
    sqf_worksheet_free(self->stored);
    g_free(self);
}

/* A folder is read only once it is locked, or another could change it in between. */
static bool take_equal_folder(SqfAutosave *self)
{
    g_autoptr(GPtrArray) list = sqf_autosave_list(self->stored->polynomial);
    for (guint i = 0; self->lock == NULL && i < list->len; i++) {
        SqfAutosaved *entry = list->pdata[i];
        g_autoptr(SqfLock) lock = lock_folder(entry->name);
        if (lock != NULL && sqf_autosaved_load(entry) != NULL &&
            sqf_worksheet_equal(entry->worksheet, self->stored)) {
            self->name = g_steal_pointer(&entry->name);
            self->lock = g_steal_pointer(&lock);
        }
    }
    return self->lock != NULL;
}

/* It is made anew if somebody has removed it. */
static bool hold_folder(SqfAutosave *self, GError **error)
{
    if (self->name == NULL && !take_equal_folder(self))
        self->name = sqf_text_unique_name(self->stored->polynomial);
    g_autofree char *path = build_path(self->name, NULL);
    if (!g_file_test(path, G_FILE_TEST_IS_DIR) && !sqf_make_private_folder(path, error))
        return false;
    SqfLock *lock = sqf_lock_take(path);
    if (lock != NULL)
        sqf_replace(&self->lock, lock, sqf_lock_release);
    return true;
}

bool sqf_autosave_store(SqfAutosave *self, const SqfWorksheet *worksheet, bool is_open,
                        GError **error)
{
    if (!hold_folder(self, error))
        return false;
    g_autoptr(GFile) file = worksheet_file(self->name);
    g_autoptr(GError) failure = NULL;
    if (!sqf_worksheet_save(worksheet, file, &failure) && !sqf_worksheet_is_at(worksheet, file)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return false;
    }
    if (worksheet->slips->len > 0 || self->stored->slips->len > 0)
        store_slips(self->name, worksheet);
    sqf_replace(&self->stored, sqf_worksheet_copy(worksheet), sqf_worksheet_free);

    g_autofree char *aside = build_path(self->name, ASIDE_NAME);
    if (is_open) {
        g_remove(aside);
    } else {
        mark_aside(self->name);
        release(self);
    }
    return true;
}

void sqf_autosave_discard(SqfAutosave *self)
{
    if (self->name != NULL)
        remove_folder(self->name, NULL);
    release(self);
}
