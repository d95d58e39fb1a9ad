#include "storage/load.h"

#include "core/shared.h"
#include "storage/text.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

#define CHUNK_BYTES 65536
#define MAX_MEGABYTES 64

GFile *sqf_file_for_argument(const char *argument)
{
    return g_str_equal(argument, "-") ? NULL : g_vfs_get_file_for_path(g_vfs_get_local(), argument);
}

/* GIO's own messages repeat the whole path. */
static const char *reason_for(const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        return _("There is no such file.");
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
        return _("It is a folder, not a file.");
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
        return _("You do not have permission to read it.");
    return error->message;
}

void sqf_file_error_explain(GError **error)
{
    if (error != NULL && *error != NULL)
        sqf_replace(&(*error)->message, g_strdup(reason_for(*error)), g_free);
}

void sqf_file_error_name(GError **error, GFile *file)
{
    if (error == NULL || g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    g_autofree char *name =
        file != NULL ? sqf_file_display_name(file) : g_strdup(_("standard input"));
    /* Translators: the name of a file, then a sentence that gives the reason. */
    char *message = g_strdup_printf(_("“%s” could not be read. %s"), name, (*error)->message);
    sqf_replace(&(*error)->message, message, g_free);
}

static gssize read_standard_input(guint8 *chunk, GError **error)
{
    /* At a terminal, reading again after the end would wait for a second one. */
    const gsize length = feof(stdin) ? 0 : fread(chunk, 1, CHUNK_BYTES, stdin);
    const int cause = errno;
    if (!ferror(stdin))
        return (gssize) length;
    g_set_error_literal(error, G_IO_ERROR, (int) g_io_error_from_errno(cause), g_strerror(cause));
    return -1;
}

static GBytes *read_all(GInputStream *stream, GCancellable *cancellable, GError **error)
{
    g_autoptr(GByteArray) contents = g_byte_array_new();
    g_autofree guint8 *chunk = g_malloc(CHUNK_BYTES);
    while (contents->len <= MAX_MEGABYTES << 20) {
        const gssize length =
            stream != NULL ? g_input_stream_read(stream, chunk, CHUNK_BYTES, cancellable, error)
                           : read_standard_input(chunk, error);
        if (length <= 0)
            return length == 0 ? g_byte_array_free_to_bytes(g_steal_pointer(&contents)) : NULL;
        g_byte_array_append(contents, chunk, (guint) length);
    }
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE,
                _("The file is larger than %d MB, which is the limit."), MAX_MEGABYTES);
    return NULL;
}

GBytes *sqf_load_bytes(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GInputStream) stream =
        file != NULL ? G_INPUT_STREAM(g_file_read(file, cancellable, error)) : NULL;
    GBytes *bytes = file == NULL || stream != NULL ? read_all(stream, cancellable, error) : NULL;
    sqf_file_error_explain(error);
    return bytes;
}
