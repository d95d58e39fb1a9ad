#include "tutor/worksheet/autosave.h"

#include "storage/replace.h"
#include "tutor/worksheet/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define WORKSHEET_NAME "work" SQF_WORKSHEET_SUFFIX
#define ASIDE_NAME "set-aside"

struct SqfAutosave {
    SqfWorksheet *stored; /* what it last wrote, or its origin */
    char *name;
    int lock; /* the open folder, or -1 */
};

/* The path ends at the first NULL. */
static char *build_path(const char *name, const char *file)
{
    return g_build_filename(g_get_user_state_dir(), "squarefree", "work", name, file, NULL);
}

/* A folder's name begins with this, so that the work on an f is found without opening any. */
static char *digest_text(const char *text)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA1);
    for (const char *at = text; *at != '\0'; at++)
        if (!g_ascii_isspace(*at))
            g_checksum_update(digest, (const guchar *) at, 1);
    return g_strdup(g_checksum_get_string(digest));
}

/* Where the file system has no locks, nobody counts as holding one. */
static int lock_folder(const char *name)
{
    g_autofree char *path = build_path(name, NULL);
    const int folder = g_open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
    if (folder < 0 || flock(folder, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return folder;
    close(folder);
    return -1;
}

static void free_entry(gpointer data)
{
    SqfAutosaved *entry = data;
    g_free(entry->name);
    g_clear_pointer(&entry->worksheet, sqf_worksheet_free);
    g_clear_error(&entry->error);
    g_date_time_unref(entry->modified);
    g_free(entry);
}

static void add_if_free(GPtrArray *list, const char *name)
{
    const int lock = lock_folder(name);
    if (lock < 0)
        return;
    close(lock);
    g_autofree char *path = build_path(name, WORKSHEET_NAME);
    g_autofree char *aside = build_path(name, ASIDE_NAME);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "time::*", G_FILE_QUERY_INFO_NONE, NULL, NULL);
    if (info == NULL)
        return;

    SqfAutosaved *entry = g_new0(SqfAutosaved, 1);
    entry->name = g_strdup(name);
    entry->worksheet = sqf_worksheet_load(file, NULL, &entry->error);
    entry->modified = g_file_info_get_modification_date_time(info);
    entry->set_aside = g_file_test(aside, G_FILE_TEST_EXISTS);
    g_ptr_array_add(list, entry);
}

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(SqfAutosaved *const *) b)->modified,
                               (*(SqfAutosaved *const *) a)->modified);
}

GPtrArray *sqf_autosave_list(const char *polynomial)
{
    GPtrArray *list = g_ptr_array_new_with_free_func(free_entry);
    g_autofree char *prefix = polynomial != NULL ? digest_text(polynomial) : g_strdup("");
    g_autofree char *path = build_path(NULL, NULL);
    g_autoptr(GDir) folders = g_dir_open(path, 0, NULL);
    for (const char *name; folders != NULL && (name = g_dir_read_name(folders)) != NULL;)
        if (g_str_has_prefix(name, prefix))
            add_if_free(list, name);
    g_ptr_array_sort(list, compare_ages);
    return list;
}

static void mark_aside(const char *name)
{
    /* Without the mark, the work merely comes back once more. */
    g_autofree char *path = build_path(name, ASIDE_NAME);
    g_file_set_contents(path, "", 0, NULL);
}

static void remove_folder(const char *name)
{
    g_autofree char *path = build_path(name, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *file; folder != NULL && (file = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *inside = build_path(name, file);
        g_remove(inside);
    }
    g_rmdir(path);
}

static void if_free(const char *name, void (*act)(const char *name))
{
    const int lock = lock_folder(name);
    if (lock < 0)
        return;
    act(name);
    close(lock);
}

void sqf_autosave_set_aside(const char *name)
{
    if_free(name, mark_aside);
}

void sqf_autosave_delete(const char *name)
{
    if_free(name, remove_folder);
}

SqfAutosave *sqf_autosave_new(const SqfWorksheet *origin)
{
    return g_memdup2(&(SqfAutosave){sqf_worksheet_copy(origin), NULL, -1}, sizeof(SqfAutosave));
}

static void release(SqfAutosave *self)
{
    if (self->lock >= 0)
        close(self->lock);
    self->lock = -1;
    g_clear_pointer(&self->name, g_free);
}

void sqf_autosave_free(SqfAutosave *self)
{
    release(self);
    sqf_worksheet_free(self->stored);
    g_free(self);
}

static void choose_folder(SqfAutosave *self)
{
    g_autoptr(GPtrArray) list = sqf_autosave_list(self->stored->polynomial);
    for (guint i = 0; self->name == NULL && i < list->len; i++) {
        SqfAutosaved *entry = list->pdata[i];
        if (entry->worksheet != NULL && sqf_worksheet_equal(entry->worksheet, self->stored) &&
            (self->lock = lock_folder(entry->name)) >= 0)
            self->name = g_steal_pointer(&entry->name);
    }
    g_autofree char *digest = digest_text(self->stored->polynomial);
    g_autofree char *unique = g_uuid_string_random();
    if (self->name == NULL)
        self->name = g_strconcat(digest, "-", unique, NULL);
}

bool sqf_autosave_store(SqfAutosave *self, const SqfWorksheet *worksheet, bool is_open,
                        GError **error)
{
    if (self->name == NULL)
        choose_folder(self);
    g_autofree char *folder = build_path(self->name, NULL);
    g_autofree char *aside = build_path(self->name, ASIDE_NAME);
    /* If this fails, so does the saving, which says why. */
    g_mkdir_with_parents(folder, 0700);
    if (self->lock < 0)
        self->lock = lock_folder(self->name);
    g_remove(aside);

    g_autoptr(GFile) file = g_file_new_build_filename(folder, WORKSHEET_NAME, NULL);
    if (!sqf_worksheet_save(worksheet, file, error))
        return false;
    sqf_replace(&self->stored, sqf_worksheet_copy(worksheet), sqf_worksheet_free);
    if (!is_open) {
        mark_aside(self->name);
        release(self);
    }
    return true;
}

void sqf_autosave_discard(SqfAutosave *self)
{
    if (self->name != NULL)
        remove_folder(self->name);
    release(self);
}

static GFile *last_input_file(void)
{
    return g_file_new_build_filename(g_get_user_state_dir(), "squarefree", "last-input", NULL);
}

/* A failure goes unreported, since no answers are at stake. */
void sqf_last_input_store(const char *text)
{
    g_autoptr(GFile) file = last_input_file();
    g_autofree char *folder = g_path_get_dirname(g_file_peek_path(file));
    if (g_mkdir_with_parents(folder, 0700) == 0)
        sqf_replace_text(file, text, NULL);
}

char *sqf_last_input_load(void)
{
    g_autoptr(GFile) file = last_input_file();
    g_autofree char *text = NULL;
    const bool usable = g_file_load_contents(file, NULL, &text, NULL, NULL, NULL) &&
                        *text != '\0' && g_utf8_validate(text, -1, NULL);
    return usable ? g_steal_pointer(&text) : NULL;
}
