#include "tutor/check/worksheet-file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_FILE_SIZE (64 << 20)

SqfWorksheet *sqf_worksheet_load(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_TYPE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                          G_FILE_QUERY_INFO_NONE, cancellable, error);
    if (info == NULL)
        return NULL;
    if (g_file_info_get_file_type(info) != G_FILE_TYPE_REGULAR ||
        g_file_info_get_size(info) > MAX_FILE_SIZE) {
        g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_FOREIGN,
                            _("The file is not a Squarefree worksheet."));
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_file_load_bytes(file, cancellable, NULL, error);
    return bytes != NULL ? sqf_worksheet_parse(bytes, error) : NULL;
}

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

bool sqf_worksheet_save(const SqfWorksheet *self, GFile *file, GError **error)
{
    g_autofree char *text = sqf_worksheet_format(self);
    const char *path = g_file_peek_path(file);
    if (path != NULL)
        return save_locally(path, text, error);
    return g_file_replace_contents(file, text, strlen(text), NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                   NULL, error);
}
