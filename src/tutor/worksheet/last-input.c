#include "tutor/worksheet/last-input.h"

#include "storage/lock.h"
#include "storage/replace.h"

#include <string.h>

#define LAST_INPUT "last-input"
#define MARKS "solving"

struct SqfSolvingMark {
    GFile *file;
    SqfLock *lock; /* NULL if the file could not be made */
};

char *sqf_text_digest(const char *text)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA1);
    for (const char *at = text; *at != '\0'; at++)
        if (!g_ascii_isspace(*at))
            g_checksum_update(digest, (const guchar *) at, 1);
    return g_strdup(g_checksum_get_string(digest));
}

char *sqf_text_unique_name(const char *text)
{
    g_autofree char *digest = sqf_text_digest(text);
    g_autofree char *unique = g_uuid_string_random();
    return g_strconcat(digest, "-", unique, NULL);
}

/* `inner` may be NULL. */
static GFile *state_file(const char *name, const char *inner)
{
    return g_file_new_build_filename(g_get_user_state_dir(), "squarefree", name, inner, NULL);
}

static void write_text(GFile *file, const char *text)
{
    g_autofree char *folder = g_path_get_dirname(g_file_peek_path(file));
    if (sqf_make_private_folder(folder, NULL))
        sqf_replace_contents(file, text, strlen(text), NULL);
}

void sqf_last_input_store(const char *text)
{
    g_autoptr(GFile) file = state_file(LAST_INPUT, NULL);
    write_text(file, text);
}

char *sqf_last_input_load(void)
{
    g_autoptr(GFile) file = state_file(LAST_INPUT, NULL);
    g_autofree char *text = NULL;
    const bool usable = g_file_load_contents(file, NULL, &text, NULL, NULL, NULL) &&
                        *text != '\0' && g_utf8_validate(text, -1, NULL);
    return usable ? g_steal_pointer(&text) : NULL;
}

GDateTime *sqf_last_input_time(void)
{
    g_autoptr(GFile) file = state_file(LAST_INPUT, NULL);
    return sqf_file_modified(file);
}

/* The GFiles of the marks that no process holds, with names that begin with `prefix`. */
static GPtrArray *list_left_marks(const char *prefix)
{
    GPtrArray *marks = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GFile) path = state_file(MARKS, NULL);
    g_autoptr(GDir) folder = g_dir_open(g_file_peek_path(path), 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autoptr(GFile) mark = state_file(MARKS, name);
        g_autoptr(SqfLock) lock =
            g_str_has_prefix(name, prefix) ? sqf_lock_take(g_file_peek_path(mark)) : NULL;
        if (lock != NULL)
            g_ptr_array_add(marks, g_steal_pointer(&mark));
    }
    return marks;
}

SqfSolvingMark *sqf_solving_mark_new(const char *text)
{
    g_autoptr(GPtrArray) left = list_left_marks("");
    g_autofree char *name = sqf_text_unique_name(text);
    SqfSolvingMark *self = g_new(SqfSolvingMark, 1);
    self->file = state_file(MARKS, name);
    write_text(self->file, "");
    self->lock = sqf_lock_take(g_file_peek_path(self->file));
    for (guint i = 0; i < left->len; i++)
        g_file_delete(left->pdata[i], NULL, NULL);
    return self;
}

void sqf_solving_mark_free(SqfSolvingMark *self)
{
    g_file_delete(self->file, NULL, NULL);
    g_clear_pointer(&self->lock, sqf_lock_release);
    g_object_unref(self->file);
    g_free(self);
}

bool sqf_solving_mark_was_left(const char *text)
{
    g_autofree char *digest = sqf_text_digest(text);
    g_autoptr(GPtrArray) left = list_left_marks(digest);
    return left->len > 0;
}
