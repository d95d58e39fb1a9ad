/* A plain list, with one polynomial a line. */
#include "core/guard.h"
#include "notation/lists/list-private.h"
#include "notation/read/mend/mend.h"
#include "notation/read/scan/label.h"

#include <string.h>

const char *sqf_line_end(const char *line)
{
    return line + strcspn(line, "\n");
}

const char *sqf_next_line(const char *line)
{
    const char *end = sqf_line_end(line);
    return end + (*end == '\n');
}

char *sqf_line_copy(const char *line)
{
    return g_strchomp(g_strndup(line, strcspn(line, "\n")));
}

bool sqf_line_is_void(const char *line)
{
    const char *start = sqf_skip_blanks(line);
    /* A spreadsheet saves an empty row as its separators, and may quote a comment. */
    return start[strspn(start, ",;\"")] == '\0' || start[*start == '"'] == '#';
}

/* What tells a label from the start of a polynomial is whether another line surely has one. */
static bool is_numbered(const char *text)
{
    for (const char *p = text; *p != '\0' && !sqf_halted(); p = sqf_next_line(p)) {
        g_autofree char *line = sqf_line_copy(p);
        const char *start = sqf_skip_blanks(line);
        if (sqf_label_length(start) > 0 && sqf_label_point(start) == SQF_POINT_NUMBERS)
            return true;
    }
    return false;
}

static gsize measure_label(const char *start, bool numbered)
{
    const SqfLabelPoint point = sqf_label_point(start);
    const bool is_coefficient =
        point == SQF_POINT_IS_DECIMAL || (point == SQF_POINT_UNCLEAR && !numbered);
    return is_coefficient ? 0 : sqf_label_length(start);
}

static void collect_line(SqfCollector *collector, const char *place, bool numbered)
{
    g_autofree char *line = sqf_line_copy(place);
    if (sqf_line_is_void(line))
        return;
    const char *start = sqf_skip_blanks(line);
    const gsize length = measure_label(start, numbered);
    const char *rest = sqf_skip_blanks(start + length);
    /* Shown before a polynomial, these would be taken for its sign. */
    g_autofree char *label =
        length == 1 && strchr("+-", *start) != NULL ? g_strdup("•") : g_strndup(start, length);
    sqf_collect(collector, place + (rest - line), length > 0 ? label : NULL, g_strdup(rest), true);
}

void sqf_collect_lines(SqfCollector *collector, const char *text)
{
    const bool numbered = strstr(text, ". ") != NULL && is_numbered(text);
    for (const char *p = text; *p != '\0' && sqf_collector_has_room(collector);
         p = sqf_next_line(p)) {
        const char *below = sqf_next_line(p);
        if (!sqf_is_row_of_exponents(p) || *below == '\n' || *below == '\0') {
            collect_line(collector, p, numbered);
            continue;
        }
        /* By itself, the line below would read as another polynomial. */
        sqf_collect(collector, p, NULL, g_strndup(p, (gsize) (sqf_line_end(below) - p)), true);
        p = below;
    }
}
