#include "tutor/marking/table.h"

#include "notation/formula/write.h"
#include "storage/text.h"
#include "tutor/check/slips.h"

#include <glib/gi18n-lib.h>

#define MAX_CELL_CHARACTERS 40
#define MAX_SLIP_GROUPS 5

static const struct {
    const char *key;
    const char *title;
    SqfVerdict verdict; /* that it counts, if any */
} columns[SQF_N_MARKS_COLUMNS] = {
    [SQF_MARKS_FILE] = {"file", .title = N_("File")},
    [SQF_MARKS_NAME] = {"name", .title = N_("Name")},
    [SQF_MARKS_INPUT] = {"input", .title = N_("Polynomial")},
    [SQF_MARKS_CORRECT] = {"correct", N_("Correct"), SQF_VERDICT_CORRECT},
    [SQF_MARKS_FOLLOWS] = {"follows", N_("Follows"), SQF_VERDICT_FOLLOWS},
    [SQF_MARKS_WRONG] = {"wrong", N_("Wrong"), SQF_VERDICT_WRONG},
    [SQF_MARKS_REVEALED] = {"revealed", .title = N_("Revealed")},
    [SQF_MARKS_HELPED] = {"helped", .title = N_("With help")},
    [SQF_MARKS_UNFINISHED] = {"unfinished", N_("Unfinished"), SQF_VERDICT_UNFINISHED},
    [SQF_MARKS_UNREADABLE] = {"unreadable", N_("Unreadable"), SQF_VERDICT_UNREADABLE},
    [SQF_MARKS_FINISHED] = {"finished", .title = N_("Finished")},
    [SQF_MARKS_INTEGRATED] = {"integrated", .title = N_("Integrated")},
    [SQF_MARKS_FIRST_SLIP] = {"first_slip", .title = N_("First slip")},
};

const char *sqf_marks_key(SqfMarksColumn column)
{
    return columns[column].key;
}

const char *sqf_marks_title(SqfMarksColumn column)
{
    return _(columns[column].title);
}

bool sqf_marks_is_count(SqfMarksColumn column)
{
    return column >= SQF_MARKS_CORRECT && column < SQF_MARKS_FINISHED;
}

guint sqf_marks_count(const SqfSubmission *row, SqfMarksColumn column)
{
    const SqfCounts *counts = &row->review->counts;
    if (columns[column].verdict != SQF_VERDICT_BLANK)
        return counts->verdicts[columns[column].verdict];
    return column == SQF_MARKS_REVEALED ? counts->revealed : counts->helped;
}

static bool is_fraction(const SqfSubmission *row)
{
    return row->review != NULL && row->review->solution->numerator != NULL;
}

bool sqf_marks_is_shown(SqfMarksColumn column, const GPtrArray *rows)
{
    const bool is_count = sqf_marks_is_count(column);
    bool shown = is_count ? column < SQF_MARKS_HELPED : column != SQF_MARKS_INTEGRATED;
    for (guint i = 0; !shown && i < rows->len; i++) {
        const SqfSubmission *row = rows->pdata[i];
        shown =
            is_count ? row->review != NULL && sqf_marks_count(row, column) > 0 : is_fraction(row);
    }
    return shown;
}

char *sqf_marks_value(const SqfSubmission *row, SqfMarksColumn column)
{
    if (column == SQF_MARKS_FILE)
        return g_strdup(row->label);
    if (row->worksheet != NULL && column <= SQF_MARKS_INPUT)
        return g_strdup(column == SQF_MARKS_NAME ? row->worksheet->name
                                                 : row->worksheet->polynomial);
    if (row->review == NULL)
        return NULL;
    if (sqf_marks_is_count(column))
        return g_strdup_printf("%u", sqf_marks_count(row, column));
    if (column == SQF_MARKS_INTEGRATED)
        return is_fraction(row) ? g_strdup(row->review->solved ? "true" : "false") : NULL;
    return column == SQF_MARKS_FINISHED ? g_strdup(row->review->factored ? "true" : "false")
                                        : sqf_first_slip_key(row->review);
}

static char *place_of_first_slip(const SqfReview *review)
{
    g_autofree char *slip = review != NULL ? sqf_first_slip(review) : NULL;
    g_autoptr(GArray) groups = sqf_slips_rank(slip != NULL ? slip : "", false);
    if (groups->len == 0)
        return g_strdup("");
    g_autoptr(SqfFormula) place = sqf_slip_place(&g_array_index(groups, SqfSlipGroup, 0));
    return sqf_formula_to_plain(place);
}

char *sqf_marks_cell(const SqfSubmission *row, SqfMarksColumn column)
{
    if (column == SQF_MARKS_FIRST_SLIP)
        return place_of_first_slip(row->review);
    if (column == SQF_MARKS_FINISHED && row->review == NULL)
        return g_strdup(_("not marked"));
    g_autofree char *value = sqf_marks_value(row, column);
    if (value != NULL && column >= SQF_MARKS_FINISHED)
        return g_strdup(g_str_equal(value, "true") ? _("yes") : _("no"));
    return sqf_text_shorten(value != NULL ? value : "",
                            column == SQF_MARKS_FILE ? G_MAXLONG : MAX_CELL_CHARACTERS);
}

SqfSection *sqf_marks_section(const GPtrArray *rows)
{
    SqfSection *section = sqf_section_new(0, NULL);
    for (guint i = 0; i <= rows->len; i++)
        sqf_section_add_line(section, i == 0 ? SQF_LINE_HEADER : SQF_LINE_ROW, NULL, 0);
    for (SqfMarksColumn column = 0; column < SQF_N_MARKS_COLUMNS; column++) {
        const guint n_lines = sqf_marks_is_shown(column, rows) ? rows->len + 1 : 0;
        for (guint i = 0; i < n_lines; i++) {
            g_autofree char *text = i == 0 ? g_strdup(sqf_marks_title(column))
                                           : sqf_marks_cell(rows->pdata[i - 1], column);
            g_ptr_array_add(sqf_section_line(section, i)->cells, sqf_plain_prose(text));
        }
    }
    return section;
}

static void add_slips(SqfSection *section, const char *slips)
{
    g_autoptr(GArray) groups = sqf_slips_rank(slips, false);
    if (groups->len > 0)
        sqf_section_add_heading(section, sqf_prose(_("The commonest first slips")));
    for (guint i = 0; i < MIN(groups->len, MAX_SLIP_GROUPS); i++) {
        const SqfSlipGroup *group = &g_array_index(groups, SqfSlipGroup, i);
        /* Translators: such as "9 in g (step 2): a wrong sign". */
        sqf_section_add(section,
                        sqf_prose(_("#1 in #2: #3"), sqf_formula_count(group->count),
                                  sqf_slip_place(group), sqf_formula_text(sqf_slip_kind(group))));
    }
}

SqfSection *sqf_marks_summary(const GPtrArray *rows)
{
    g_autoptr(GString) slips = g_string_new(NULL);
    guint n_marked = 0;
    guint n_finished = 0;
    for (guint i = 0; i < rows->len; i++) {
        const SqfReview *review = ((const SqfSubmission *) rows->pdata[i])->review;
        g_autofree char *slip = review != NULL ? sqf_first_slip(review) : NULL;
        n_marked += review != NULL;
        n_finished += review != NULL && review->factored;
        if (slip != NULL)
            g_string_append_printf(slips, "%s\n", slip);
    }
    SqfSection *section = sqf_section_new(0, NULL);
    sqf_section_add(section, sqf_prose(_("Worksheets: #1. Marked: #2. Finished: #3."),
                                       sqf_formula_count(rows->len), sqf_formula_count(n_marked),
                                       sqf_formula_count(n_finished)));
    add_slips(section, slips->str);
    return section;
}

/* A spreadsheet may drop spaces before it looks for a formula. An apostrophe makes it text. */
static void append_text(GString *csv, const char *text)
{
    g_autofree char *line = sqf_text_shorten(text, G_MAXLONG);
    const char *start = line;
    while (g_unichar_isspace(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    const bool is_formula =
        *start != '\0' && g_utf8_strchr("=+-@＝＋－＠", -1, g_utf8_get_char(start)) != NULL;
    g_autoptr(GString) quoted = g_string_new(line);
    g_string_replace(quoted, "\"", "\"\"", 0);
    g_string_append_printf(csv, "\"%s%s\"", is_formula ? "'" : "", quoted->str);
}

char *sqf_marks_to_csv(const GPtrArray *rows)
{
    GString *csv = g_string_new("\uFEFF");
    for (SqfMarksColumn column = 0; column < SQF_N_MARKS_COLUMNS; column++)
        g_string_append_printf(csv, "%s,", columns[column].key);
    g_string_append(csv, "error\r\n");
    for (guint i = 0; i < rows->len; i++) {
        const SqfSubmission *row = rows->pdata[i];
        for (SqfMarksColumn column = 0; column < SQF_N_MARKS_COLUMNS; column++) {
            g_autofree char *value = sqf_marks_value(row, column);
            if (value != NULL && column <= SQF_MARKS_INPUT)
                append_text(csv, value);
            else if (value != NULL)
                g_string_append(csv, value);
            g_string_append_c(csv, ',');
        }
        if (row->error != NULL)
            append_text(csv, row->error->message);
        g_string_append(csv, "\r\n");
    }
    return g_string_free(csv, FALSE);
}
