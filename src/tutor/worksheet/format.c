#include "tutor/worksheet/file.h"

#include "storage/text.h"
#include "tutor/exercises/exercises.h"
#include "tutor/steps/steps.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define VERSION 3
/* The first line, by which the MIME type is recognized. */
#define HEAD "Squarefree Worksheet"
#define ANSWER_PREFIX "Answer "
#define WORKING_PREFIX "Working "
/* The last group counts the answers and the lines, so that a file that was cut short is noticed. */
#define TAIL "End"

G_DEFINE_QUARK(sqf - worksheet - error, sqf_worksheet_error)

const char *const sqf_help_codes[SQF_N_HELP_STAGES] = {"none", "hint", "working", "value"};

static char *row_key(guint row)
{
    return g_strdup_printf("Row%u", row + 1);
}

static void write_answer(GKeyFile *file, const SqfAnswer *answer)
{
    g_autofree char *key = sqf_question_key(answer->question);
    g_autofree char *group = g_strconcat(ANSWER_PREFIX, key, NULL);
    if (answer->cells == NULL)
        g_key_file_set_string(file, group, "Text", answer->text != NULL ? answer->text : "");

    const char *const *cells = (const char *const *) answer->cells;
    for (guint row = 0; cells != NULL && *cells != NULL; row++, cells += answer->n_columns) {
        g_autofree char *name = row_key(row);
        g_key_file_set_string_list(file, group, name, cells, answer->n_columns);
    }
    if (answer->help != SQF_HELP_NONE)
        g_key_file_set_string(file, group, "Help", sqf_help_codes[answer->help]);
}

static char *line_key(guint place)
{
    return g_strdup_printf("Line%u", place + 1);
}

static void write_lines(GKeyFile *file, const SqfWorksheet *self, guint step)
{
    g_autofree char *group = g_strdup_printf(WORKING_PREFIX "%u", step);
    for (guint place = 0; place < sqf_worksheet_count_lines(self, step, NULL); place++) {
        g_autofree char *key = line_key(place);
        g_key_file_set_string(file, group, key, sqf_worksheet_get_line(self, step, place));
    }
}

/* The first that has a key for it. */
static int version_of(SqfQuestion question)
{
    if (sqf_question_is_cell(question))
        return question.column == SQF_COLUMN_REMAINDER ? 1 : 2;
    if (SQF_SET(question.quantity) & (SQF_SET(SQF_CASES) | SQF_FRACTION_QUANTITIES))
        return 3;
    return question.quantity == SQF_DEGREES || sqf_question_is_product(question) ? 2 : 1;
}

/* An empty field is no reason for a higher version. */
static bool is_written(const SqfAnswer *answer)
{
    return version_of(answer->question) == 1 || answer->help != SQF_HELP_NONE ||
           !sqf_answer_is_blank(answer);
}

/* The lowest that holds all of it, so that older programs open as much as they can. */
static int version_for(const SqfWorksheet *self)
{
    int version = self->lines->len > 0 ? 2 : 1;
    for (guint i = 0; i < self->answers->len; i++) {
        const SqfAnswer *answer = self->answers->pdata[i];
        if (is_written(answer))
            version = MAX(version, version_of(answer->question));
    }
    return version;
}

char *sqf_worksheet_format(const SqfWorksheet *self)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_key_file_set_integer(file, HEAD, "Version", version_for(self));
    g_key_file_set_string(file, HEAD, "Polynomial", self->polynomial);
    /* It needs no higher version: every reader passes over a key of this group that it lacks. */
    if (*self->name != '\0')
        g_key_file_set_string(file, HEAD, "Name", self->name);
    if (self->level > 0)
        g_key_file_set_uint64(file, HEAD, "Level", self->level);
    if (self->covered)
        g_key_file_set_boolean(file, HEAD, "Covered", TRUE);
    guint n_answers = 0;
    for (guint i = 0; i < self->answers->len; i++) {
        if (is_written(self->answers->pdata[i])) {
            write_answer(file, self->answers->pdata[i]);
            n_answers++;
        }
    }
    for (guint step = 1; step <= SQF_MAX_STEPS; step++)
        write_lines(file, self, step);
    /* This comes first, so that a file which has lost its last line is noticed as well. */
    if (self->lines->len > 0)
        g_key_file_set_uint64(file, TAIL, "Lines", self->lines->len);
    g_key_file_set_uint64(file, TAIL, "Answers", n_answers);
    return g_key_file_to_data(file, NULL, NULL);
}

bool sqf_worksheet_equal(const SqfWorksheet *a, const SqfWorksheet *b)
{
    g_autofree char *text_a = sqf_worksheet_format(a);
    g_autofree char *text_b = sqf_worksheet_format(b);
    return g_str_equal(text_a, text_b);
}

/* With plain line endings, or NULL if the bytes are empty or not text. */
static char *decode(GBytes *bytes)
{
    char *text = g_bytes_get_size(bytes) > 1 ? sqf_decode_text(bytes, SQF_TEXT_OURS) : NULL;
    /* CR LF becomes a blank line, which means nothing in a key file. */
    return text != NULL ? g_strdelimit(text, "\r", '\n') : NULL;
}

static bool fail_damaged(GError **error, const char *group)
{
    g_set_error(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_DAMAGED,
                _("The worksheet is damaged: its part “%s” cannot be read."), group);
    return false;
}

/* GKeyFile gives a string even when it finds a faulty escape in it. */
static char *read_string(GKeyFile *file, const char *group, const char *key)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = g_key_file_get_string(file, group, key, &error);
    return error == NULL ? g_steal_pointer(&text) : NULL;
}

static bool read_number(GKeyFile *file, const char *group, const char *key, guint max,
                        guint *number)
{
    g_autofree char *text = read_string(file, group, key);
    guint64 value = 0;
    const bool read =
        text != NULL && g_ascii_string_to_unsigned(g_strstrip(text), 10, 0, max, &value, NULL);
    *number = (guint) value;
    return read;
}

static gsize count_keys(GKeyFile *file, const char *group)
{
    gsize count = 0;
    g_strfreev(g_key_file_get_keys(file, group, &count, NULL));
    return count;
}

static bool read_cells(GKeyFile *file, const char *group, gsize n_rows, SqfAnswer *answer)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    guint n_columns = 0;
    for (guint row = 0; row < n_rows; row++) {
        g_autofree char *name = row_key(row);
        g_autofree char *line = g_key_file_get_value(file, group, name, NULL);
        if (line == NULL)
            return false;
        /* Spaces that an editor leaves after the last semicolon are not an entry. */
        g_key_file_set_value(file, group, name, g_strchomp(line));
        gsize length = 0;
        g_auto(GStrv) cells = g_key_file_get_string_list(file, group, name, &length, NULL);
        if (length == 0 || (row > 0 && length != n_columns))
            return false;
        n_columns = (guint) length;
        g_strv_builder_addv(builder, sqf_unconst(cells));
    }
    answer->cells = g_strv_builder_end(builder);
    answer->n_columns = n_columns;
    return n_rows > 0;
}

static bool read_help(GKeyFile *file, const char *group, SqfHelp *help)
{
    g_autofree char *name = read_string(file, group, "Help");
    for (*help = 0; name != NULL && *help < SQF_N_HELP_STAGES; (*help)++)
        if (g_str_equal(g_strstrip(name), sqf_help_codes[*help]))
            return true;
    return false;
}

/* Every key must be accounted for, or saving again would drop what it holds. */
static bool read_answer(GKeyFile *file, const char *group, SqfWorksheet *worksheet)
{
    SqfQuestion question;
    if (!g_str_has_prefix(group, ANSWER_PREFIX) ||
        !sqf_question_from_key(group + strlen(ANSWER_PREFIX), &question) ||
        sqf_worksheet_find(worksheet, question) != NULL)
        return false;

    SqfAnswer *answer = sqf_worksheet_edit(worksheet, question);
    const bool helped = g_key_file_has_key(file, group, "Help", NULL);
    if (helped && !read_help(file, group, &answer->help))
        return false;

    const gsize n_other_keys = count_keys(file, group) - helped;
    answer->text = read_string(file, group, "Text");
    if (answer->text != NULL)
        return n_other_keys == 1;
    return sqf_question_is_matrix(question) && read_cells(file, group, n_other_keys, answer);
}

static bool read_lines(GKeyFile *file, const char *group, SqfWorksheet *worksheet)
{
    guint64 step;
    if (!g_ascii_string_to_unsigned(group + strlen(WORKING_PREFIX), 10, 1, sqf_steps_all().count,
                                    &step, NULL) ||
        sqf_worksheet_count_lines(worksheet, (guint) step, NULL) > 0)
        return false;
    const gsize count = count_keys(file, group);
    for (guint place = 0; place < count; place++) {
        g_autofree char *key = line_key(place);
        g_autofree char *text = read_string(file, group, key);
        if (text == NULL)
            return false;
        sqf_worksheet_insert_line(worksheet, (guint) step, place, text);
    }
    return true;
}

static bool read_head(GKeyFile *file, SqfWorksheet *worksheet)
{
    g_autoptr(GError) error = NULL;
    if (g_key_file_has_key(file, HEAD, "Covered", NULL))
        worksheet->covered = g_key_file_get_boolean(file, HEAD, "Covered", &error);
    worksheet->polynomial = read_string(file, HEAD, "Polynomial");
    if (g_key_file_has_key(file, HEAD, "Name", NULL))
        sqf_replace(&worksheet->name, read_string(file, HEAD, "Name"), g_free);
    return error == NULL && worksheet->polynomial != NULL && worksheet->name != NULL &&
           (!g_key_file_has_key(file, HEAD, "Level", NULL) ||
            read_number(file, HEAD, "Level", SQF_N_LEVELS, &worksheet->level));
}

static bool fail_incomplete(GError **error)
{
    g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_DAMAGED,
                        _("The worksheet is damaged: a part of it is missing."));
    return false;
}

static bool read_groups(GKeyFile *file, SqfWorksheet *worksheet, GError **error)
{
    guint n_answers;
    guint n_lines = 0;
    if (!read_number(file, TAIL, "Answers", G_MAXINT, &n_answers) ||
        (g_key_file_has_key(file, TAIL, "Lines", NULL) &&
         !read_number(file, TAIL, "Lines", G_MAXINT, &n_lines)))
        return fail_incomplete(error);
    if (!read_head(file, worksheet))
        return fail_damaged(error, HEAD);

    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups + 1; *group != NULL; group++) {
        const bool is_working = g_str_has_prefix(*group, WORKING_PREFIX);
        if (!g_str_equal(*group, TAIL) &&
            !(is_working ? read_lines : read_answer)(file, *group, worksheet))
            return fail_damaged(error, *group);
    }
    return (worksheet->answers->len == n_answers && worksheet->lines->len == n_lines) ||
           fail_incomplete(error);
}

/* Goes by the text alone, since a later version need not be a key file at all. */
static bool check_version(const char *text, GError **error)
{
    g_autoptr(GRegex) pattern = g_regex_new("^Version *= *([0-9]+)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *digits =
        g_regex_match(pattern, text, 0, &match) ? g_match_info_fetch(match, 1) : g_strdup("0");
    const guint64 version = g_ascii_strtoull(digits, NULL, 10);
    if (version <= VERSION)
        return version > 0 || fail_damaged(error, HEAD);
    g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_NEWER,
                        _("The worksheet was saved by a newer version of Squarefree. "
                          "Update Squarefree to open it."));
    return false;
}

SqfWorksheet *sqf_worksheet_parse(GBytes *bytes, GError **error)
{
    g_autofree char *text = decode(bytes);
    if (text == NULL || !g_str_has_prefix(g_strchug(text), "[" HEAD "]")) {
        g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_FOREIGN,
                            text == NULL ? _("The file is empty, or is not text in UTF-8.")
                                         : _("The file is not a Squarefree worksheet."));
        return NULL;
    }
    if (!check_version(text, error))
        return NULL;

    g_autoptr(GKeyFile) file = g_key_file_new();
    if (!g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_NONE, NULL)) {
        g_set_error_literal(error, SQF_WORKSHEET_ERROR, SQF_WORKSHEET_ERROR_DAMAGED,
                            _("The worksheet is damaged: one of its lines cannot be read."));
        return NULL;
    }
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(NULL);
    return read_groups(file, worksheet, error) ? g_steal_pointer(&worksheet) : NULL;
}
