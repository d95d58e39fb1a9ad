#include "tutor/check/shelf.h"

#include "tutor/check/worksheet-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define WORKSHEET_NAME "work" SQF_WORKSHEET_SUFFIX
#define ASIDE_NAME "set-aside"

/* While there is a `writer`, only it touches `lock` and `failing`. */
struct SqfSlot {
    char *name;
    int lock; /* the open folder, or -1 */
    GThreadPool *writer;
    bool failing;
    SqfWorksheet *unwritten; /* this and the next pass between the threads atomically */
    GError *unreported;
    GSource *reporter;
    SqfSlotFailed failed;
    gpointer data;
};

/* The path ends at the first NULL. */
static char *build_path(const char *slot, const char *file)
{
    return g_build_filename(g_get_user_state_dir(), "squarefree", "work", slot, file, NULL);
}

/* A slot's name begins with this, so that the work on an f is found without opening any. */
static char *digest_text(const char *text)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA1);
    for (const char *at = text; *at != '\0'; at++)
        if (!g_ascii_isspace(*at))
            g_checksum_update(digest, (const guchar *) at, 1);
    return g_strdup(g_checksum_get_string(digest));
}

bool sqf_is_same_text(const char *a, const char *b)
{
    g_autofree char *of_a = digest_text(a);
    g_autofree char *of_b = digest_text(b);
    return g_str_equal(of_a, of_b);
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

static void free_shelved(gpointer data)
{
    SqfShelved *shelved = data;
    g_free(shelved->name);
    g_clear_pointer(&shelved->worksheet, sqf_worksheet_free);
    g_clear_error(&shelved->error);
    g_date_time_unref(shelved->modified);
    g_free(shelved);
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

    SqfShelved *shelved = g_new0(SqfShelved, 1);
    shelved->name = g_strdup(name);
    shelved->worksheet = sqf_worksheet_load(file, NULL, &shelved->error);
    shelved->modified = g_file_info_get_modification_date_time(info);
    shelved->set_aside = g_file_test(aside, G_FILE_TEST_EXISTS);
    g_ptr_array_add(list, shelved);
}

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(SqfShelved *const *) b)->modified,
                               (*(SqfShelved *const *) a)->modified);
}

GPtrArray *sqf_shelf_list(const char *polynomial)
{
    GPtrArray *list = g_ptr_array_new_with_free_func(free_shelved);
    g_autofree char *prefix = polynomial != NULL ? digest_text(polynomial) : g_strdup("");
    g_autofree char *path = build_path(NULL, NULL);
    g_autoptr(GDir) shelf = g_dir_open(path, 0, NULL);
    for (const char *name; shelf != NULL && (name = g_dir_read_name(shelf)) != NULL;)
        if (g_str_has_prefix(name, prefix))
            add_if_free(list, name);
    g_ptr_array_sort(list, compare_ages);
    return list;
}

static gboolean report_failure(GSource *source, GSourceFunc unused, gpointer data)
{
    SqfSlot *self = data;
    g_source_set_ready_time(source, -1);
    g_autoptr(GError) error = g_atomic_pointer_exchange(&self->unreported, NULL);
    if (error != NULL && self->failed != NULL)
        self->failed(error, self->data);
    return G_SOURCE_CONTINUE;
}

static SqfSlot *create_slot(char *name, int lock)
{
    static GSourceFuncs functions = {.dispatch = report_failure};
    SqfSlot *self = g_new0(SqfSlot, 1);
    self->name = name;
    self->lock = lock;
    self->reporter = g_source_new(&functions, sizeof(GSource));
    g_source_set_callback(self->reporter, NULL, self, NULL);
    g_source_attach(self->reporter, NULL);
    return self;
}

SqfSlot *sqf_slot_new(const char *polynomial)
{
    g_autofree char *digest = digest_text(polynomial);
    g_autofree char *unique = g_uuid_string_random();
    return create_slot(g_strconcat(digest, "-", unique, NULL), -1);
}

SqfSlot *sqf_slot_take(const char *name)
{
    const int lock = lock_folder(name);
    if (lock < 0)
        return NULL;
    unlinkat(lock, ASIDE_NAME, 0);
    return create_slot(g_strdup(name), lock);
}

const char *sqf_slot_name(const SqfSlot *self)
{
    return self->name;
}

static bool write_worksheet(SqfSlot *self, const SqfWorksheet *worksheet, GError **error)
{
    g_autofree char *folder = build_path(self->name, NULL);
    /* If this fails, so does the saving, which says why. */
    g_mkdir_with_parents(folder, 0700);
    if (self->lock < 0)
        self->lock = lock_folder(self->name);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, WORKSHEET_NAME, NULL);
    return sqf_worksheet_save(worksheet, file, error);
}

static void write_latest(gpointer item, gpointer data)
{
    SqfSlot *self = data;
    g_autoptr(SqfWorksheet) worksheet = g_atomic_pointer_exchange(&self->unwritten, NULL);
    if (worksheet == NULL)
        return;
    g_autoptr(GError) error = NULL;
    const bool was_failing = self->failing;
    self->failing = !write_worksheet(self, worksheet, &error);
    if (self->failing && !was_failing) {
        error = g_atomic_pointer_exchange(&self->unreported, error);
        g_source_set_ready_time(self->reporter, 0);
    }
}

void sqf_slot_store(SqfSlot *self, const SqfWorksheet *worksheet, SqfSlotFailed failed,
                    gpointer data)
{
    self->failed = failed;
    self->data = data;
    SqfWorksheet *overtaken =
        g_atomic_pointer_exchange(&self->unwritten, sqf_worksheet_copy(worksheet));
    g_clear_pointer(&overtaken, sqf_worksheet_free);
    if (self->writer == NULL)
        self->writer = g_thread_pool_new(write_latest, self, 1, FALSE, NULL);
    g_thread_pool_push(self->writer, self, NULL);
}

bool sqf_slot_flush(SqfSlot *self)
{
    if (self->writer != NULL)
        g_thread_pool_free(g_steal_pointer(&self->writer), FALSE, TRUE);
    return !self->failing;
}

void sqf_slot_close(SqfSlot *self)
{
    sqf_slot_flush(self);
    if (self->lock >= 0)
        close(self->lock);
    g_source_destroy(self->reporter);
    g_source_unref(self->reporter);
    g_clear_error(&self->unreported);
    g_free(self->name);
    g_free(self);
}

void sqf_slot_set_aside(SqfSlot *self)
{
    sqf_slot_flush(self);
    /* Without the mark, the work merely comes back once more. */
    g_autofree char *path = build_path(self->name, ASIDE_NAME);
    g_file_set_contents(path, "", 0, NULL);
    sqf_slot_close(self);
}

void sqf_slot_delete(SqfSlot *self)
{
    sqf_slot_flush(self);
    g_autofree char *path = build_path(self->name, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *file; folder != NULL && (file = g_dir_read_name(folder)) != NULL;)
        unlinkat(self->lock, file, 0);
    g_rmdir(path);
    sqf_slot_close(self);
}
