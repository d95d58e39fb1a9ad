/* CSV and TSV, as spreadsheets save them. */
#include "core/guard.h"
#include "notation/lists/list-private.h"
#include "notation/read/scan/label.h"

#include <string.h>

#define SAMPLE_ROWS 60
#define MAX_COLUMNS 256
#define MAX_LABEL_CHARACTERS 24

typedef struct {
    const char *place;
    char *text;
} Cell;

typedef struct {
    char delimiter;
    guint column; /* of the polynomials */
    guint width;  /* of the narrowest row that has one there */
} Layout;

static void clear_cell(gpointer cell)
{
    g_free(((Cell *) cell)->text);
}

static const Cell *cell_at(const GArray *row, guint index)
{
    return &g_array_index(row, Cell, index);
}

/* The quotation mark that ends the cell at `p`, or NULL if that is not a quoted one. */
static const char *find_closing_quote(const char *p, const char *ends)
{
    const char *quote = *p == '"' ? strchr(p + 1, '"') : NULL;
    while (quote != NULL && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote != NULL && strchr(ends, quote[1]) != NULL ? quote : NULL;
}

/* An array of Cell. Moves `*at` to the next row. */
static GArray *read_row(const char **at, char delimiter)
{
    GArray *row = g_array_new(FALSE, FALSE, sizeof(Cell));
    g_array_set_clear_func(row, clear_cell);
    const char ends[] = {delimiter, '\n', '\0'};
    for (bool more = true; more;) {
        const char *start = *at + strspn(*at, " ");
        const char *quote = find_closing_quote(start, ends);
        const char *end = quote != NULL ? quote : start + strcspn(start, ends);
        start += quote != NULL;
        if (row->len < MAX_COLUMNS)
            g_array_append_vals(
                row, &(Cell){start, g_strchomp(g_strndup(start, (gsize) (end - start)))}, 1);
        end += quote != NULL;
        more = *end == delimiter;
        *at = end + (*end != '\0');
    }
    return row;
}

static const char *without_label(const char *text)
{
    const char *start = sqf_skip_blanks(text);
    return sqf_skip_blanks(start + sqf_label_length(start));
}

/* The first rows that are not void. */
static GPtrArray *read_sample(const char *text, char delimiter)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify) g_array_unref);
    for (const char *p = text; *p != '\0' && rows->len < SAMPLE_ROWS && !sqf_halted();) {
        g_autofree char *line = sqf_line_copy(p);
        g_autoptr(GArray) row = read_row(&p, delimiter);
        if (!sqf_line_is_void(line) || (line[0] == '#' && line[1] == delimiter))
            g_ptr_array_add(rows, g_steal_pointer(&row));
    }
    return rows;
}

/* Whether a comma between digits, which may be a decimal one, comes after the cell at `index`. */
static bool may_go_on(const GArray *row, guint index)
{
    const char *next = index + 1 < row->len ? cell_at(row, index + 1)->place : NULL;
    return next != NULL && g_ascii_isdigit(*next) && next[-1] == ',' &&
           next - 1 > cell_at(row, index)->place && g_ascii_isdigit(next[-2]);
}

/* Whether the row cannot be one polynomial. A comma and a space may be prose's, so they count only
 * if `loosely`. */
static bool shows_columns(const GArray *row, char delimiter, bool loosely)
{
    g_autofree char *line = sqf_line_copy(cell_at(row, 0)->place);
    guint n_cuts = 0;
    for (guint i = 1; i < row->len; i++) {
        const Cell *cell = cell_at(row, i);
        n_cuts += *cell->text != '\0' && !may_go_on(row, i - 1) &&
                  (delimiter != ',' || loosely || cell->place[-1] != ' ');
    }
    if (delimiter == '\t')
        return n_cuts > (*cell_at(row, 0)->text == '\0' || without_label(line) != line ? 1 : 0);
    const char *first = cell_at(row, 0)->text;
    const bool is_in_brackets = strchr(first, '(') != NULL && strchr(first, ')') == NULL;
    const char *whole = without_label(line);
    return n_cuts > 0 && !is_in_brackets && !sqf_has_clause(whole) && !sqf_is_readable(whole);
}

/* 1,2X+1 and 2,3X+1 and 3,4X+1 are numbered. */
static bool counts_from_one(const GPtrArray *rows)
{
    for (guint i = 0; i < rows->len; i++) {
        const GArray *row = rows->pdata[i];
        if (row->len != ((const GArray *) rows->pdata[0])->len ||
            !g_ascii_string_to_unsigned(cell_at(row, 0)->text, 10, i + 1, i + 1, NULL, NULL))
            return false;
    }
    return rows->len >= 3;
}

static bool is_table(const GPtrArray *rows, char delimiter, const char *text)
{
    guint n_cut = 0;
    bool loosely = rows->len > 1 && strchr(text, '$') == NULL;
    for (guint i = 0; i < rows->len; i++) {
        const GArray *row = rows->pdata[i];
        n_cut += row->len > 1;
        for (guint j = 0; j < row->len; j++)
            loosely = loosely && !may_go_on(row, j);
    }
    if (2 * n_cut < rows->len || n_cut == 0 || (2 * n_cut == rows->len && n_cut == 1))
        return false;
    for (guint i = 0; i < rows->len; i++)
        if (shows_columns(rows->pdata[i], delimiter, loosely))
            return true;
    return delimiter == ',' && counts_from_one(rows);
}

static bool holds_exercise(SqfReadMode mode, const GArray *row, guint column)
{
    return column < row->len && sqf_is_exercise(mode, without_label(cell_at(row, column)->text));
}

/* The first of the columns with the most polynomials. */
static bool choose_column(SqfReadMode mode, const GPtrArray *rows, Layout *layout)
{
    guint most = 0;
    for (guint column = 0; column < MAX_COLUMNS; column++) {
        guint count = 0;
        guint width = MAX_COLUMNS;
        for (guint i = 0; i < rows->len; i++) {
            const GArray *row = rows->pdata[i];
            const bool holds = holds_exercise(mode, row, column);
            count += holds;
            width = holds ? MIN(width, row->len) : width;
        }
        if (count > most)
            *layout = (Layout){layout->delimiter, column, width};
        most = MAX(most, count);
    }
    return most > 0;
}

static bool find_layout(SqfReadMode mode, const char *text, Layout *layout)
{
    for (const char *delimiter = "\t;,"; *delimiter != '\0'; delimiter++) {
        g_autoptr(GPtrArray) rows =
            strchr(text, *delimiter) != NULL ? read_sample(text, *delimiter) : NULL;
        layout->delimiter = *delimiter;
        if (rows != NULL && is_table(rows, *delimiter, text) && choose_column(mode, rows, layout))
            return true;
    }
    return false;
}

/* The first cell before the polynomial's, if that is short. */
static const char *find_label(const GArray *row, guint column)
{
    for (guint i = 0; i < column; i++) {
        const char *text = cell_at(row, i)->text;
        if (*text != '\0')
            return g_utf8_strlen(text, -1) <= MAX_LABEL_CHARACTERS ? text : NULL;
    }
    return NULL;
}

static void collect_row(SqfCollector *collector, const GArray *row, const Layout *layout)
{
    /* An unquoted decimal comma has made a cell too many, and nothing tells where. */
    if (row->len > layout->width && may_go_on(row, layout->column)) {
        const char *start = cell_at(row, 0)->place;
        sqf_collect(collector, start, NULL, sqf_line_copy(start), false);
        return;
    }
    for (guint i = 0; i < row->len; i++) {
        const Cell *cell = cell_at(row, i);
        const char *rest = without_label(cell->text);
        /* Titles and headings come before the first polynomial, and a total has no digit here. */
        const bool is_due = i == layout->column && collector->list->lines->len > 0 && *rest != '\0';
        const bool holds = holds_exercise(collector->mode, row, i);
        if (is_due || holds)
            sqf_collect(collector, cell->place + (rest - cell->text), find_label(row, i),
                        g_strdup(rest),
                        i == layout->column && (holds || strpbrk(rest, "0123456789xX") != NULL));
    }
}

bool sqf_collect_table(SqfCollector *collector, const char *text)
{
    Layout layout = {0};
    if (!find_layout(collector->mode, text, &layout))
        return false;
    for (const char *p = text; *p != '\0' && sqf_collector_has_room(collector);) {
        g_autoptr(GArray) row = read_row(&p, layout.delimiter);
        if (!g_str_has_prefix(cell_at(row, 0)->text, "# "))
            collect_row(collector, row, &layout);
    }
    return true;
}
