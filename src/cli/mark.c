#include "cli/commands.h"
#include "cli/verdicts.h"
#include "storage/replace.h"
#include "storage/text.h"
#include "tutor/marking/table.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>
#include <unistd.h>

static const char *code_of(const GError *error)
{
    static const char *const codes[] = {[SQF_WORKSHEET_ERROR_FOREIGN] = "not-worksheet",
                                        [SQF_WORKSHEET_ERROR_DAMAGED] = "damaged",
                                        [SQF_WORKSHEET_ERROR_NEWER] = "newer"};
    if (error->domain == SQF_WORKSHEET_ERROR)
        return codes[error->code];
    if (error->domain == SQF_INPUT_ERROR)
        return sqf_input_error_code(error);
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT) ? "too-slow" : "file";
}

static void write_details(SqfJson *json, const SqfSubmission *row)
{
    g_autoptr(GArray) asked = g_array_new(FALSE, FALSE, sizeof(SqfQuestion));
    if (row->worksheet->level > 0)
        sqf_json_number(json, "level", row->worksheet->level);
    sqf_json_begin(json, "help", "{");
    for (guint i = 0; i < row->worksheet->answers->len; i++) {
        const SqfAnswer *answer = row->worksheet->answers->pdata[i];
        g_autofree char *key = sqf_question_key(answer->question);
        if (answer->help != SQF_HELP_NONE)
            sqf_json_string(json, key, sqf_help_codes[answer->help]);
        if (!sqf_answer_is_blank(answer))
            g_array_append_val(asked, answer->question);
    }
    sqf_json_end(json, "}");
    sqf_json_checks(json, row->review, asked);
    sqf_json_working(json, row->review);
}

static void write_json(const SqfSubmission *row, SqfOutput *output)
{
    SqfJson json = {.output = output};
    sqf_json_begin(&json, NULL, "{");
    sqf_json_number(&json, "version", SQF_JSON_VERSION);
    for (SqfMarksColumn column = 0; column < SQF_N_MARKS_COLUMNS; column++) {
        g_autofree char *value = sqf_marks_value(row, column);
        const bool is_text = column <= SQF_MARKS_INPUT || column == SQF_MARKS_FIRST_SLIP;
        if (value != NULL)
            (is_text ? sqf_json_string : sqf_json_literal)(&json, sqf_marks_key(column), value);
        else if (row->review != NULL)
            sqf_json_literal(&json, sqf_marks_key(column), "null");
    }
    if (row->review != NULL) {
        write_details(&json, row);
    } else {
        sqf_json_begin(&json, "error", "{");
        sqf_json_string(&json, "code", code_of(row->error));
        sqf_json_string(&json, "message", row->error->message);
        sqf_json_end(&json, "}");
    }
    sqf_json_end(&json, "}");
}

static void write_table(const GPtrArray *rows, SqfFormat format, SqfOutput *output)
{
    if (format == SQF_FORMAT_JSON) {
        for (guint i = 0; i < rows->len; i++)
            write_json(rows->pdata[i], output);
    } else if (format == SQF_FORMAT_CSV) {
        g_autofree char *csv = sqf_marks_to_csv(rows);
        sqf_output_write(output, csv);
    } else {
        g_autoptr(GPtrArray) document = sqf_document_new();
        g_ptr_array_add(document, sqf_marks_section(rows));
        g_ptr_array_add(document, sqf_marks_summary(rows));
        sqf_output_add_document(output, document);
    }
}

static void report(const char *label, const char *message)
{
    g_autofree char *line = g_strconcat(label, ": ", message, NULL);
    g_autofree char *shown = sqf_text_shorten(line, G_MAXLONG);
    sqf_cli_print_error("%s", shown);
}

/* Returns false if a folder has no worksheets. */
static bool find_rows(GPtrArray *rows, const char *path)
{
    g_autoptr(GFile) location = g_vfs_get_file_for_path(g_vfs_get_local(), path);
    g_autofree char *label = g_filename_display_name(path);
    g_autoptr(GPtrArray) own = sqf_submission_array_new();
    g_autofree char *passed_over =
        sqf_submissions_count_others(sqf_submissions_find(own, location, label));
    sqf_submissions_join(rows, own);
    if (own->len == 0)
        report(label, _("There are no worksheets in this folder."));
    else if (passed_over != NULL)
        report(label, passed_over);
    return own->len > 0;
}

static bool would_lose_a_worksheet(const GPtrArray *rows, const char *output)
{
    for (guint i = 0; output != NULL && i < rows->len; i++) {
        const char *path = g_file_peek_path(((const SqfSubmission *) rows->pdata[i])->file);
        if (path != NULL && sqf_is_same_file(output, path))
            return true;
    }
    return false;
}

static void mark_rows(const GPtrArray *rows)
{
    const bool shows = isatty(STDERR_FILENO);
    for (guint i = 0; i < rows->len; i++) {
        g_autofree char *progress = g_strdup_printf(_("Marking %u of %u"), i + 1, rows->len);
        if (shows)
            g_printerr("\r%s", progress);
        sqf_submission_mark(rows->pdata[i], SQF_MARKING_MS);
    }
    if (shows)
        g_printerr("\r\033[K");
}

SqfExit sqf_cli_mark(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(GPtrArray) rows = sqf_submission_array_new();
    bool whole = true;
    for (char **path = options->to_mark; *path != NULL; path++)
        whole &= find_rows(rows, *path);
    if (would_lose_a_worksheet(rows, options->output)) {
        sqf_cli_print_error("%s",
                            _("--output names the file that is being read, which would be lost."));
        return SQF_EXIT_BAD_INPUT;
    }

    mark_rows(rows);
    if (rows->len > 0)
        write_table(rows, options->format, output);
    for (guint i = 0; i < rows->len; i++) {
        const SqfSubmission *row = rows->pdata[i];
        whole &= row->error == NULL;
        if (row->error != NULL && options->format != SQF_FORMAT_JSON)
            report(row->label, row->error->message);
    }
    return whole ? SQF_EXIT_DONE : SQF_EXIT_BAD_INPUT;
}
