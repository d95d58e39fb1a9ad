#include "storage/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define MAX_LINKS 40
#define CHUNK_BYTES 65536
#define TEMPORARY_NAME ".squarefree-XXXXXX"

struct SqfReplacement {
    FILE *stream;
    char *target;
    char *temporary; /* NULL where the target is written directly */
    bool in_place;   /* the temporary file cannot take the target's place */
    int cause;       /* the first errno */
};

static bool check(SqfReplacement *self, bool succeeded)
{
    if (!succeeded && self->cause == 0)
        self->cause = errno != 0 ? errno : EIO;
    return self->cause == 0;
}

/* NULL for a link such as /dev/stdout, which stands for something that is open and not for a name.
 */
static char *follow_links(const char *path)
{
    g_autofree char *target = g_strdup(path);
    for (guint i = 0; i < MAX_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        g_autofree char *folder = g_path_get_dirname(target);
        if (link == NULL)
            return g_steal_pointer(&target);
        if (g_str_equal(folder, "/dev") || g_str_has_suffix(folder, "/fd"))
            break;
        sqf_replace(&target,
                    g_path_is_absolute(link) ? g_strdup(link)
                                             : g_build_filename(folder, link, NULL),
                    g_free);
    }
    return NULL;
}

static bool create_temporary(SqfReplacement *self, const char *folder, int mode)
{
    g_autofree char *path = g_build_filename(folder, TEMPORARY_NAME, NULL);
    const int descriptor = g_mkstemp_full(path, O_RDWR, mode);
    if (descriptor < 0)
        return false;
    self->temporary = g_steal_pointer(&path);
    self->stream = fdopen(descriptor, "w+b");
    return self->stream != NULL;
}

/* Returns whether the temporary file now differs from the old one in nothing but its contents. */
static bool copy_attributes(const SqfReplacement *self, const GStatBuf *old)
{
    g_autoptr(GFile) from = g_vfs_get_file_for_path(g_vfs_get_local(), self->target);
    g_autoptr(GFile) to = g_vfs_get_file_for_path(g_vfs_get_local(), self->temporary);
    g_file_copy_attributes(from, to, G_FILE_COPY_ALL_METADATA, NULL, NULL);
    GStatBuf made;
    return g_stat(self->temporary, &made) == 0 && made.st_mode == old->st_mode &&
           made.st_uid == old->st_uid && made.st_gid == old->st_gid && old->st_nlink == 1;
}

SqfReplacement *sqf_replacement_for_stream(FILE *stream)
{
    return g_memdup2(&(SqfReplacement){.stream = stream}, sizeof(SqfReplacement));
}

SqfReplacement *sqf_replacement_new(const char *path)
{
    SqfReplacement *self = sqf_replacement_for_stream(NULL);
    GStatBuf old;
    const bool exists = g_stat(path, &old) == 0;
    self->target = follow_links(path);
    if (self->target == NULL || (exists && !S_ISREG(old.st_mode))) {
        self->stream = g_fopen(path, "wb");
        check(self, self->stream != NULL);
        return self;
    }

    g_autofree char *folder = g_path_get_dirname(self->target);
    if (!exists) {
        check(self, create_temporary(self, folder, 0666));
    } else if (check(self, g_access(self->target, W_OK) == 0)) {
        const bool beside = create_temporary(self, folder, 0600);
        check(self, beside || (errno == EACCES && create_temporary(self, g_get_tmp_dir(), 0600)));
        self->in_place = !beside || !copy_attributes(self, &old);
    }
    return self;
}

void sqf_replacement_free(SqfReplacement *self)
{
    if (self->stream != NULL)
        fclose(self->stream);
    if (self->temporary != NULL)
        g_remove(self->temporary);
    g_free(self->temporary);
    g_free(self->target);
    g_free(self);
}

void sqf_replacement_write(SqfReplacement *self, const void *bytes, gsize length)
{
    if (self->cause == 0 && length > 0)
        check(self, fwrite(bytes, 1, length, self->stream) == length);
}

static bool flush(FILE *stream)
{
    return fflush(stream) == 0 && (g_fsync(fileno(stream)) == 0 || errno == EINVAL);
}

static bool copy_range(FILE *from, FILE *to, long start, long end)
{
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    bool copied = fseek(from, start, SEEK_SET) == 0 && fseek(to, start, SEEK_SET) == 0;
    for (long at = start; copied && at < end; at += CHUNK_BYTES) {
        const gsize length = (gsize) MIN(end - at, CHUNK_BYTES);
        copied = fread(chunk, 1, length, from) == length && fwrite(chunk, 1, length, to) == length;
    }
    return copied && flush(to);
}

/* The part that needs more room goes first, and is cut off again if there is none. */
static void overwrite(SqfReplacement *self)
{
    FILE *file = g_fopen(self->target, "r+b");
    if (!check(self, file != NULL))
        return;
    setbuf(file, NULL);
    const long length = ftell(self->stream);
    const long old_length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (check(self, length >= 0 && old_length >= 0)) {
        const bool copied =
            check(self, copy_range(self->stream, file, old_length, length) &&
                            copy_range(self->stream, file, 0, MIN(length, old_length)));
        check(self, ftruncate(fileno(file), copied ? length : old_length) == 0);
    }
    check(self, fclose(file) == 0);
}

bool sqf_replacement_commit(SqfReplacement *self, GError **error)
{
    if (self->cause == 0 && self->temporary != NULL && check(self, flush(self->stream))) {
        /* A file that is mounted by itself cannot be renamed over. */
        if (!self->in_place && g_rename(self->temporary, self->target) == 0)
            g_clear_pointer(&self->temporary, g_free);
        else if (check(self, self->in_place || errno == EBUSY))
            overwrite(self);
    }
    if (self->stream != NULL)
        check(self, fclose(g_steal_pointer(&self->stream)) == 0);
    if (self->cause != 0)
        g_set_error_literal(error, G_IO_ERROR, (int) g_io_error_from_errno(self->cause),
                            g_strerror(self->cause));
    return self->cause == 0;
}

const char *sqf_replacement_temporary(const SqfReplacement *self)
{
    return self->temporary;
}

static bool fail_to_write(GError **error, int cause)
{
    g_set_error(error, G_IO_ERROR, (int) g_io_error_from_errno(cause),
                _("The file cannot be written: %s."), g_strerror(cause));
    return false;
}

/* g_file_replace() serves only where there is no path: it writes a linked file in place, and keeps
 * half a file when the disk fills up. */
bool sqf_replace_contents(GFile *file, const void *bytes, gsize length, GError **error)
{
    if (g_file_peek_path(file) == NULL)
        return g_file_replace_contents(file, bytes, length, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                       NULL, error);
    g_autoptr(SqfReplacement) self = sqf_replacement_new(g_file_peek_path(file));
    sqf_replacement_write(self, bytes, length);
    return sqf_replacement_commit(self, NULL) || fail_to_write(error, self->cause);
}

bool sqf_create_contents(const char *path, const void *bytes, gsize length, GError **error)
{
    FILE *stream = g_fopen(path, "wbx");
    if (stream == NULL)
        return fail_to_write(error, errno);
    g_autoptr(SqfReplacement) self = sqf_replacement_for_stream(stream);
    sqf_replacement_write(self, bytes, length);
    if (sqf_replacement_commit(self, NULL))
        return true;
    g_remove(path);
    return fail_to_write(error, self->cause);
}

bool sqf_make_folder(const char *path, GError **error)
{
    return g_mkdir_with_parents(path, 0777) == 0 || fail_to_write(error, errno);
}

bool sqf_make_private_folder(const char *path, GError **error)
{
    return g_mkdir_with_parents(path, 0700) == 0 || fail_to_write(error, errno);
}

bool sqf_is_same_file(const char *path, const char *other)
{
    struct stat a, b;
    return stat(path, &a) == 0 &&
           (other != NULL ? stat(other, &b) : fstat(fileno(stdin), &b)) == 0 &&
           S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

GDateTime *sqf_file_modified(GFile *file)
{
    g_autoptr(GFileInfo) info = g_file_query_info(
        file, G_FILE_ATTRIBUTE_TIME_MODIFIED "," G_FILE_ATTRIBUTE_TIME_MODIFIED_USEC,
        G_FILE_QUERY_INFO_NONE, NULL, NULL);
    return info != NULL ? g_file_info_get_modification_date_time(info) : NULL;
}
