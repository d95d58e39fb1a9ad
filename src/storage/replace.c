#include "storage/replace.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>

/* Not g_file_replace(), which writes a linked file in place, and keeps half a file when the disk
 * fills up. */
static bool save_locally(const char *path, const char *text, GError **error)
{
    g_autofree char *target = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(target != NULL ? target : path);
    GStatBuf old = {.st_mode = 0666};
    if (g_access(folder, W_OK) != 0 ||
        (target != NULL && (g_stat(target, &old) != 0 || g_access(target, W_OK) != 0))) {
        const int cause = errno;
        g_set_error(error, G_IO_ERROR, (int) g_io_error_from_errno(cause),
                    _("The file cannot be written: %s."), g_strerror(cause));
        return false;
    }
    return g_file_set_contents_full(target != NULL ? target : path, text, -1,
                                    G_FILE_SET_CONTENTS_CONSISTENT, (int) (old.st_mode & 0777),
                                    error);
}

bool sqf_replace_text(GFile *file, const char *text, GError **error)
{
    const char *path = g_file_peek_path(file);
    if (path != NULL)
        return save_locally(path, text, error);
    return g_file_replace_contents(file, text, strlen(text), NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                   NULL, error);
}
