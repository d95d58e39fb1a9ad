#include "core/algebra/matrix-rows.h"
#include "document/write.h"
#include "notation/formula/write.h"
#include "notation/typeset/typeset.h"

#include <string.h>

#define PROSE_WIDTH 80

static void pad(GString *out, char c, gsize count)
{
    const gsize start = out->len;
    g_string_set_size(out, start + count);
    memset(out->str + start, c, count);
}

static void end_line(GString *out)
{
    while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate(out, out->len - 1);
    g_string_append_c(out, '\n');
}

static gsize width_of(const char *text)
{
    return (gsize) g_utf8_strlen(text, -1);
}

/* The words of a paragraph. A formula is part of one word, whatever spaces it has. */
static GStrv split_words(const SqfFormula *paragraph)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < paragraph->n_children; i++) {
        g_autofree char *part = sqf_formula_to_plain(paragraph->children[i]);
        if (paragraph->children[i]->kind == SQF_FORMULA_TEXT)
            g_strdelimit(part, " ", '\n');
        g_string_append(text, part);
    }
    return g_strsplit(text->str, "\n", -1);
}

static void write_prose(GString *out, const SqfFormula *paragraph, gsize indent)
{
    g_auto(GStrv) words = split_words(paragraph);
    gsize column = 0;
    for (char **word = words; *word != NULL; word++) {
        if (column > 0 && column + 1 + width_of(*word) > PROSE_WIDTH) {
            end_line(out);
            column = 0;
        }
        const gsize space = column == 0 ? indent : 1;
        pad(out, ' ', space);
        g_string_append(out, *word);
        column += space + width_of(*word);
    }
    end_line(out);
}

typedef struct {
    GPtrArray *texts; /* row by row */
    gsize *widths;
    guint n_columns;
    gsize gap;
    gsize indent;
} Columns;

static void write_rule(GString *out, const Columns *columns, guint from, guint to)
{
    pad(out, ' ', columns->indent);
    for (guint j = 0; j < to; j++)
        pad(out, j < from ? ' ' : '-', columns->widths[j] + (j + 1 < to ? columns->gap : 0));
    end_line(out);
}

static void write_row(GString *out, const Columns *columns, guint row, const SqfLine *line)
{
    pad(out, ' ', columns->indent);
    for (guint j = 0; j < columns->n_columns; j++) {
        const char *text = columns->texts->pdata[row * columns->n_columns + j];
        const gsize slack = columns->widths[j] - width_of(text);
        const gsize before = line->kind == SQF_LINE_SCHEME ? slack : 0;
        pad(out, ' ', before);
        g_string_append(out, text);
        pad(out, ' ', slack - before + columns->gap);
    }
    end_line(out);

    if (line->kind == SQF_LINE_HEADER)
        write_rule(out, columns, 0, columns->n_columns);
    else if (line->rule_to > 0)
        write_rule(out, columns, line->rule_from, line->rule_to);
}

static void write_table(GString *out, const SqfSection *section, guint first, gsize indent)
{
    const SqfLine *top = sqf_section_line(section, first);
    const guint end = sqf_section_block_end(section, first);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autofree gsize *widths = g_new0(gsize, top->cells->len);
    for (guint i = first; i < end; i++) {
        for (guint j = 0; j < top->cells->len; j++) {
            char *text = sqf_formula_to_plain(sqf_section_line(section, i)->cells->pdata[j]);
            widths[j] = MAX(widths[j], width_of(text));
            g_ptr_array_add(texts, text);
        }
    }

    const Columns columns = {texts, widths, top->cells->len, top->kind == SQF_LINE_SCHEME ? 1 : 3,
                             indent};
    for (guint i = first; i < end; i++)
        write_row(out, &columns, i - first, sqf_section_line(section, i));
}

static void write_block(GString *out, const SqfSection *section, guint first, gsize indent)
{
    const SqfLine *line = sqf_section_line(section, first);
    if (line->kind == SQF_LINE_HEADER || line->kind == SQF_LINE_SCHEME) {
        write_table(out, section, first, indent);
    } else if (line->kind == SQF_LINE_FORMULA) {
        pad(out, ' ', indent);
        g_autoptr(SqfFormula) whole = sqf_formula_unabridged(line->cells->pdata[0]);
        sqf_plain_append(out, whole);
        end_line(out);
    } else {
        write_prose(out, line->cells->pdata[0], indent);
    }
}

char *sqf_block_to_text(const SqfSection *section, guint first)
{
    GString *out = g_string_new(NULL);
    write_block(out, section, first, 0);
    return g_string_free(out, FALSE);
}

typedef struct {
    GString *out; /* what has not gone to the sink yet */
    SqfTextSink sink;
    gpointer data;
} Stream;

static void flush(const Stream *stream)
{
    stream->sink(stream->data, stream->out->str);
    g_string_truncate(stream->out, 0);
}

/* The line ends in an abridged matrix. The whole of it could fill the memory, so it goes by rows.
 */
static void stream_matrix(const Stream *stream, const SqfLine *line, gsize indent)
{
    const SqfFormula *equation = line->cells->pdata[0];
    g_autoptr(SqfFormula) start = sqf_formula_row();
    for (guint i = 0; i + 1 < equation->n_children; i++)
        sqf_formula_append(start, sqf_formula_ref(equation->children[i]));
    pad(stream->out, ' ', indent);
    sqf_plain_append(stream->out, start);

    g_auto(SqfMatrixRows) rows = {.matrix = line->matrix};
    for (const SqfPoly *row; (row = sqf_matrix_rows_next(&rows)) != NULL; flush(stream)) {
        g_autoptr(SqfFormula) entries =
            sqf_typeset_entries(row, sqf_matrix_n_columns(line->matrix));
        g_string_append(stream->out, rows.count == 1 ? " [[" : "], [");
        for (guint j = 0; j < entries->n_children; j++) {
            g_string_append(stream->out, j > 0 ? ", " : "");
            sqf_plain_append(stream->out, entries->children[j]);
        }
    }
    g_string_append(stream->out, "]]\n");
}

static void write_section(const Stream *stream, const SqfSection *section)
{
    if (section->number > 0)
        g_string_append_printf(stream->out, "%u. ", section->number);
    if (section->title != NULL)
        g_string_append_printf(stream->out, "%s\n", section->title);

    const gsize indent = section->title != NULL ? 3 : 0;
    bool after_table = false;
    for (guint i = 0; i < section->lines->len; i = sqf_section_block_end(section, i)) {
        const SqfLine *line = sqf_section_line(section, i);
        const bool table = line->kind == SQF_LINE_HEADER || line->kind == SQF_LINE_SCHEME;
        if (i > 0 && (table || after_table || line->kind == SQF_LINE_HEADING))
            end_line(stream->out);
        if (line->matrix != NULL)
            stream_matrix(stream, line, indent);
        else
            write_block(stream->out, section, i, indent);
        flush(stream);
        after_table = table;
    }
}

void sqf_document_write_text(const GPtrArray *document, SqfTextSink sink, gpointer data)
{
    g_autoptr(GString) out = g_string_new(NULL);
    bool first = true;
    for (guint i = 0; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        if (section->lines->len == 0)
            continue;
        if (!first)
            end_line(out);
        write_section(&(Stream){out, sink, data}, section);
        first = false;
    }
}
