#include "core/guard.h"
#include "notation/lists/list-private.h"
#include "notation/read/limits.h"
#include "storage/load.h"
#include "storage/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define PREVIEW_CHARACTERS 120

static void free_line(gpointer data)
{
    SqfListLine *line = data;
    g_free(line->label);
    g_free(line->text);
    g_free(line);
}

void sqf_list_free(SqfList *self)
{
    g_ptr_array_unref(self->lines);
    g_ptr_array_unref(self->passed_over);
    g_free(self);
}

void sqf_collect(SqfCollector *self, const char *place, const char *label, char *text, bool taken)
{
    for (; self->at < place; self->at = g_utf8_next_char(self->at)) {
        self->number += *self->at == '\n';
        self->offset = *self->at == '\n' ? 0 : self->offset + 1;
    }
    SqfListLine *line = g_new(SqfListLine, 1);
    *line = (SqfListLine){self->number, taken ? g_strdup(label) : NULL, .offset = self->offset};
    line->text = text;
    g_ptr_array_add(taken ? self->list->lines : self->list->passed_over, line);
}

bool sqf_collector_has_room(const SqfCollector *self)
{
    return self->list->lines->len + self->list->passed_over->len <= SQF_MAX_FILE_LINES &&
           !sqf_halted();
}

char *sqf_list_line_preview(const SqfListLine *line)
{
    g_autofree char *start = sqf_text_shorten(line->text, PREVIEW_CHARACTERS);
    g_autofree char *label =
        line->label != NULL ? sqf_text_shorten(line->label, PREVIEW_CHARACTERS) : NULL;
    return label != NULL ? g_strconcat(label, "\u2002", start, NULL) : g_steal_pointer(&start);
}

char *sqf_list_count_passed_over(const SqfList *self)
{
    const guint count = self->passed_over->len;
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u formula was passed over.",
                                       "%u formulas were passed over.", count),
                           count);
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

static void unify_endings(char *text)
{
    char *out = text;
    for (const char *p = text; *p != '\0'; out++) {
        const gsize length = ending_length(p);
        *out = (char) (length > 0 ? '\n' : *p);
        p += MAX(length, 1);
    }
    *out = '\0';
}

static void collect(SqfCollector *collector, char *text, const char *name)
{
    g_autofree char *small = g_ascii_strdown(name, -1);
    const bool is_markdown = g_str_has_suffix(small, ".md") || g_str_has_suffix(small, ".markdown");
    if (!is_markdown && (sqf_collect_latex(collector, text, g_str_has_suffix(small, ".tex")) ||
                         sqf_collect_table(collector, text)))
        return;
    if (!sqf_collect_markdown(collector, text, is_markdown))
        sqf_collect_lines(collector, text);
}

SqfList *sqf_list_decode(SqfReadMode mode, GBytes *bytes, const char *name,
                         GCancellable *cancellable, GError **error)
{
    g_autofree char *text = sqf_decode_text(bytes, SQF_TEXT_FOREIGN);
    if (text == NULL) {
        g_set_error_literal(
            error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
            _("The file is not plain text. Save it as text, with one polynomial on each line."));
        return NULL;
    }

    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfList) self = g_new(SqfList, 1);
    *self = (SqfList){g_ptr_array_new_with_free_func(free_line),
                      g_ptr_array_new_with_free_func(free_line)};
    SqfCollector collector = {.list = self, .mode = mode, .at = text, .number = 1};
    unify_endings(text);
    collect(&collector, text, name);
    if (!sqf_guard_check(guard, error))
        return NULL;
    if (self->lines->len + self->passed_over->len <= SQF_MAX_FILE_LINES)
        return g_steal_pointer(&self);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_MESSAGE_TOO_LARGE,
                _("The file has more than %d formulas, which is the limit."), SQF_MAX_FILE_LINES);
    return NULL;
}

SqfList *sqf_list_load(SqfReadMode mode, GFile *file, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = file != NULL ? sqf_file_display_name(file) : g_strdup("");
    g_autoptr(GBytes) bytes = sqf_load_bytes(file, cancellable, error);
    SqfList *list = bytes != NULL ? sqf_list_decode(mode, bytes, name, cancellable, error) : NULL;
    if (list == NULL)
        sqf_file_error_name(error, file);
    return list;
}
