#include "cli/commands.h"

#include "cli/values.h"
#include "core/guard.h"
#include "storage/standard-input.h"
#include "tutor/steps/report.h"

#include <glib/gi18n-lib.h>

/* Longer suggestions would flood a terminal. */
#define MAX_SUGGESTION_BYTES 400

static char *describe_place(const SqfListLine *line, guint column)
{
    if (line->number > 0 && column > 0)
        return g_strdup_printf(_("line %u, column %u: "), line->number, line->offset + column);
    if (line->number > 0)
        return g_strdup_printf(_("line %u: "), line->number);
    return column > 0 ? g_strdup_printf(_("column %u: "), column) : g_strdup("");
}

SqfExit sqf_cli_refuse_line(const SqfOptions *options, const SqfListLine *line, const GError *error,
                            SqfOutput *output)
{
    if (options->format == SQF_FORMAT_JSON) {
        SqfJson json = {.output = output};
        sqf_json_begin_result(&json, line->text, line->number);
        sqf_json_error(&json, error);
        sqf_json_end(&json, "}");
        return SQF_EXIT_BAD_INPUT;
    }

    g_autofree char *place = describe_place(line, sqf_input_error_column(error));
    const char *suggestion = sqf_input_error_suggestion(error);
    sqf_cli_print_error("%s%s", place, error->message);
    if (suggestion != NULL && strlen(suggestion) <= MAX_SUGGESTION_BYTES)
        sqf_cli_print_error(_("Did you mean “%s”?"), suggestion);
    return SQF_EXIT_BAD_INPUT;
}

/* Large matrices are computed as they are written. */
static bool is_whole(const SqfGuard *guard, SqfOutput *output, GError **error)
{
    if (sqf_guard_check(guard, error))
        return true;
    sqf_output_abandon(output);
    return false;
}

static bool print_result(const SqfOptions *options, const SqfListLine *line,
                         const SqfReading *reading, SqfOutput *output, GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) solution =
        sqf_solve_by(options->method, reading->poly, options->wanted, error);
    if (solution == NULL)
        return false;

    if (options->format == SQF_FORMAT_JSON) {
        SqfJson json = {.output = output};
        sqf_json_begin_result(&json, line->text, line->number);
        sqf_json_values(&json, reading, solution, options->wanted);
        sqf_json_end(&json, "}");
        return is_whole(guard, output, error);
    }

    g_autofree char *title = line->number == 0 ? NULL : g_strdup_printf(_("Line %u"), line->number);
    const SqfReportPlan plan = {
        .title = title,
        .method = options->method,
        .only = options->only ? options->wanted : 0,
        .working = options->working,
        .on_paper = sqf_format_is_paper(options->format),
        .pictures = options->format == SQF_FORMAT_PDF,
    };
    g_autoptr(GPtrArray) document = sqf_report(reading, solution, &plan);
    if (!sqf_guard_check(guard, error))
        return false;
    sqf_output_add_document(output, document);
    return is_whole(guard, output, error);
}

SqfExit sqf_cli_solve_line(const SqfOptions *options, const SqfListLine *line, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(line->text, NULL, &error);
    if (reading != NULL && print_result(options, line, reading, output, &error))
        return SQF_EXIT_DONE;

    sqf_input_error_explain(&error);
    return sqf_cli_refuse_line(options, line, error, output);
}

static GPtrArray *load_lines(const char *path, GError **error)
{
    if (g_str_equal(path, "-")) {
        g_autoptr(GInputStream) stream = sqf_standard_input_new();
        return sqf_list_load_stream(stream, _("standard input"), NULL, error);
    }
    g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
    return sqf_list_load(file, NULL, error);
}

SqfExit sqf_cli_solve_file(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) lines = load_lines(options->file, &error);
    if (lines == NULL || lines->len == 0) {
        sqf_cli_print_error("%s", error != NULL ? error->message
                                                : _("The file has no polynomials in it."));
        return SQF_EXIT_BAD_INPUT;
    }

    SqfExit worst = SQF_EXIT_DONE;
    for (guint i = 0; i < lines->len; i++) {
        const SqfExit status = sqf_cli_solve_line(options, lines->pdata[i], output);
        worst = MAX(worst, status);
    }
    return worst;
}
