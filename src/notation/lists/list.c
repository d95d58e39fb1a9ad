#include "notation/lists/list.h"

#include "notation/read/limits.h"
#include "notation/read/scan/label.h"
#include "storage/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define CHUNK_BYTES 65536

static void free_line(gpointer data)
{
    SqfListLine *line = data;
    g_free(line->label);
    g_free(line->text);
    g_free(line);
}

/* `text` is one line, which may be changed. */
static void add_line(GPtrArray *lines, char *text, guint number)
{
    const char *label = sqf_skip_blanks(g_strchomp(text));
    /* A spreadsheet saves an empty row as its separators, and may quote a comment. */
    if (label[strspn(label, ",;\"")] == '\0' || label[*label == '"'] == '#')
        return;

    const gsize label_length = sqf_label_length(label);
    const char *rest = sqf_skip_blanks(label + label_length);
    SqfListLine *line = g_new(SqfListLine, 1);
    *line = (SqfListLine){
        .number = number,
        .label = label_length > 0 ? g_strndup(label, label_length) : NULL,
        .text = g_strdup(rest),
        .offset = (guint) g_utf8_pointer_to_offset(text, rest),
    };
    g_ptr_array_add(lines, line);
}

/* The length in bytes of the line ending at `p`, or 0. */
static gsize ending_length(const char *p)
{
    static const char *const endings[] = {"\r\r\n", "\r\n",     "\n",     "\r",
                                          "\v",     "\xc2\x85", "\u2028", "\u2029"};
    if (g_ascii_isprint(*p))
        return 0;
    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++)
        if (strncmp(p, endings[i], strlen(endings[i])) == 0)
            return strlen(endings[i]);
    return 0;
}

GPtrArray *sqf_list_decode(GBytes *bytes, GError **error)
{
    g_autofree char *text = sqf_decode_text(bytes, SQF_TEXT_FOREIGN);
    if (text == NULL) {
        g_set_error_literal(
            error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
            _("The file is not plain text. Save it as text, with one polynomial on each line."));
        return NULL;
    }

    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(free_line);
    guint number = 0;
    for (char *line = text; *line != '\0';) {
        char *end = line;
        while (*end != '\0' && ending_length(end) == 0)
            end++;
        char *next = end + ending_length(end);
        *end = '\0';
        add_line(lines, line, ++number);
        line = next;

        if (lines->len > SQF_MAX_FILE_LINES) {
            g_set_error(error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE,
                        _("The file has more than %d polynomials, which is the limit."),
                        SQF_MAX_FILE_LINES);
            return NULL;
        }
    }
    return g_steal_pointer(&lines);
}

static GBytes *read_all(GInputStream *stream, GCancellable *cancellable, GError **error)
{
    g_autoptr(GByteArray) contents = g_byte_array_new();
    while (contents->len <= SQF_MAX_FILE_MEGABYTES * SQF_MEGABYTE) {
        g_autoptr(GBytes) chunk =
            g_input_stream_read_bytes(stream, CHUNK_BYTES, cancellable, error);
        if (chunk == NULL)
            return NULL;
        if (g_bytes_get_size(chunk) == 0)
            return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
        g_byte_array_append(contents, g_bytes_get_data(chunk, NULL),
                            (guint) g_bytes_get_size(chunk));
    }
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE,
                _("The file is larger than %d MB, which is the limit."), SQF_MAX_FILE_MEGABYTES);
    return NULL;
}

/* GIO's own messages for the usual faults repeat the whole path. */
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

static void name_the_file(GError **error, const char *name)
{
    if (error == NULL || g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    g_autofree char *valid_name = g_utf8_make_valid(name, -1);
    /* Translators: the name of a file, then a sentence that gives the reason. */
    char *message =
        g_strdup_printf(_("“%s” could not be read. %s"), valid_name, reason_for(*error));
    sqf_replace(&(*error)->message, message, g_free);
}

GPtrArray *sqf_list_load_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                                GError **error)
{
    g_autoptr(GBytes) bytes = read_all(stream, cancellable, error);
    GPtrArray *lines = bytes != NULL ? sqf_list_decode(bytes, error) : NULL;
    if (lines == NULL)
        name_the_file(error, name);
    return lines;
}

GPtrArray *sqf_list_load(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = sqf_file_display_name(file);
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
    if (stream != NULL)
        return sqf_list_load_stream(G_INPUT_STREAM(stream), name, cancellable, error);
    name_the_file(error, name);
    return NULL;
}
