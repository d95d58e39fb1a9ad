#include "storage/text.h"

#include "core/shared.h"

#include <string.h>

/* How much of a file without a byte-order mark is looked at for the zeros of UTF-16. */
#define SAMPLE_BYTES 512
#define DOS_END_OF_FILE '\x1a'

typedef struct {
    const char *data;
    gsize size;
} Bytes;

static bool starts_with(Bytes bytes, const char *prefix, gsize length)
{
    return bytes.size >= length && memcmp(bytes.data, prefix, length) == 0;
}

/* Mathematics is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
static const char *guess_wide_encoding(Bytes bytes)
{
    const gsize sample = MIN(bytes.size, SAMPLE_BYTES);
    gsize zeros[2] = {0};
    for (gsize i = 0; i < sample; i++)
        zeros[i % 2] += bytes.data[i] == '\0';
    if (4 * MAX(zeros[0], zeros[1]) < sample || sample < 2)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Takes off any byte-order mark. NULL is an encoding that extends ASCII. */
static const char *find_encoding(Bytes *bytes)
{
    static const struct {
        const char *mark;
        gsize length;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, NULL},       {"\xff\xfe\0\0", 4, "UTF-32LE"},
        {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
        {"\xfe\xff", 2, "UTF-16BE"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (starts_with(*bytes, marks[i].mark, marks[i].length)) {
            *bytes = (Bytes){bytes->data + marks[i].length, bytes->size - marks[i].length};
            return marks[i].encoding;
        }
    }
    return guess_wide_encoding(*bytes);
}

static bool append_converted(GString *text, Bytes bytes, const char *encoding)
{
    gsize length;
    g_autofree char *converted =
        g_convert(bytes.data, (gssize) bytes.size, "UTF-8", encoding, NULL, &length, NULL);
    if (converted != NULL)
        g_string_append_len(text, converted, (gssize) length);
    return converted != NULL;
}

/* Line by line, so that one stray byte does not turn each x² of a UTF-8 file into xÂ². */
static void append_narrow(GString *text, Bytes bytes)
{
    for (gsize start = 0, end = 0; start < bytes.size; start = end) {
        while (end < bytes.size && bytes.data[end] != '\n' && bytes.data[end] != '\r')
            end++;
        end += end < bytes.size;

        const Bytes line = {bytes.data + start, end - start};
        if (g_utf8_validate_len(line.data, line.size, NULL)) {
            g_string_append_len(text, line.data, (gssize) line.size);
        } else if (!append_converted(text, line, "WINDOWS-1252")) {
            g_autofree char *valid = g_utf8_make_valid(line.data, (gssize) line.size);
            g_string_append(text, valid);
        }
    }
}

/* A stray control character spoils only its line; binary data is full of them. */
static bool is_plain_text(Bytes bytes)
{
    gsize n_controls = 0;
    for (gsize i = 0; i < bytes.size; i++)
        n_controls += g_ascii_iscntrl(bytes.data[i]) && !g_ascii_isspace(bytes.data[i]) &&
                      bytes.data[i] != '\v';
    return memchr(bytes.data, '\0', bytes.size) == NULL && n_controls <= 1 + bytes.size / 32 &&
           !starts_with(bytes, "%PDF-", 5) && !starts_with(bytes, "{\\rtf", 5);
}

static bool decode(GString *text, Bytes bytes, SqfTextOrigin origin)
{
    const char *encoding = find_encoding(&bytes);
    if (origin == SQF_TEXT_OURS)
        return append_converted(text, bytes, encoding != NULL ? encoding : "UTF-8") &&
               g_utf8_validate_len(text->str, text->len, NULL);
    if (encoding != NULL)
        return append_converted(text, bytes, encoding) &&
               is_plain_text((Bytes){text->str, text->len});
    if (!is_plain_text(bytes))
        return false;
    append_narrow(text, bytes);
    return true;
}

char *sqf_decode_text(GBytes *bytes, SqfTextOrigin origin)
{
    Bytes contents;
    contents.data = g_bytes_get_data(bytes, &contents.size);
    g_autoptr(GString) text = g_string_new(NULL);
    if (contents.size > 0 && !decode(text, contents, origin))
        return NULL;
    if (text->len > 0 && text->str[text->len - 1] == DOS_END_OF_FILE)
        g_string_truncate(text, text->len - 1);
    return g_string_free(g_steal_pointer(&text), FALSE);
}

char *sqf_file_display_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    return g_filename_display_name(name != NULL ? name : "");
}

char *sqf_text_shorten(const char *text, glong limit)
{
    GString *line = g_string_new(NULL);
    for (glong i = 0; i < limit && *text != '\0'; i++, text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        g_string_append_unichar(line, g_unichar_iscntrl(c) ? ' ' : c);
    }
    return g_string_free(g_string_append(line, *text != '\0' ? "…" : ""), FALSE);
}
