#include "cli/commands.h"

#include "cli/values.h"
#include "cli/watch.h"
#include "core/guard.h"
#include "notation/formula/write.h"
#include "storage/load.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/report.h"
#include "tutor/working/root-test.h"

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

static void print_fault(const SqfListLine *line, const char *kind, const GError *fault)
{
    g_autofree char *place = describe_place(line, sqf_input_error_column(fault));
    const char *suggestion = sqf_input_error_suggestion(fault);
    sqf_cli_print_error("%s%s%s", place, kind, fault->message);
    if (suggestion != NULL && strlen(suggestion) <= MAX_SUGGESTION_BYTES)
        sqf_cli_print_error(_("Did you mean “%s”?"), suggestion);
}

void sqf_cli_warn(const SqfOptions *options, const SqfListLine *line, const SqfReading *reading)
{
    if (reading != NULL && reading->warning != NULL && options->format != SQF_FORMAT_JSON)
        print_fault(line, _("warning: "), reading->warning);
}

static void begin_json(SqfJson *json, const SqfListLine *line)
{
    sqf_json_begin_result(json, line->text, line->number);
    if (line->label != NULL)
        sqf_json_string(json, "label", line->label);
}

/* A bullet tells nothing. */
static char *title_of(const SqfListLine *line)
{
    if (line->label != NULL && g_utf8_strlen(line->label, -1) + g_ascii_isalnum(line->label[0]) > 1)
        return g_strdup_printf(_("Line %u: %s"), line->number, line->label);
    return line->number > 0 ? g_strdup_printf(_("Line %u"), line->number) : NULL;
}

static bool is_fraction(const char *text)
{
    g_autoptr(SqfReading) reading = sqf_read_as(SQF_READ_EITHER, text, NULL, NULL);
    return reading != NULL && reading->numerator != NULL;
}

SqfExit sqf_cli_refuse_line(const SqfOptions *options, const SqfListLine *line, const GError *error,
                            SqfOutput *output)
{
    if (options->format == SQF_FORMAT_JSON) {
        SqfJson json = {.output = output};
        begin_json(&json, line);
        sqf_json_error(&json, error);
        sqf_json_end(&json, "}");
        return SQF_EXIT_BAD_INPUT;
    }

    print_fault(line, "", error);
    if (!options->integrate && is_fraction(line->text))
        sqf_cli_print_error("%s", _("To integrate it as a fraction, add --integrate."));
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

static SqfSolution *solve(const SqfOptions *options, const SqfReading *reading, SqfGuard *guard,
                          GError **error)
{
    G_GNUC_UNUSED g_autoptr(SqfWatch) watch =
        options->wanted & SQF_FURTHER_QUANTITIES ? sqf_watch_new(guard) : NULL;
    return sqf_solve_by(options->method, reading, options->wanted, error);
}

/* They go to standard error, so that the output of --only is the values alone. May be NULL. */
static char *find_conditions(const SqfSolution *solution, SqfQuantitySet only)
{
    g_autoptr(SqfFormula) sentence = sqf_explain_conditions(solution, only, &(SqfStyle){0});
    return sentence != NULL ? sqf_formula_to_plain(sentence) : NULL;
}

static bool print_result(const SqfOptions *options, const SqfListLine *line,
                         const SqfReading *reading, const SqfValue *number, SqfOutput *output,
                         GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) solution = solve(options, reading, guard, error);
    if (solution == NULL)
        return false;

    if (options->format == SQF_FORMAT_JSON) {
        SqfJson json = {.output = output};
        begin_json(&json, line);
        sqf_json_values(&json, reading, solution, options->wanted);
        if (number != NULL)
            sqf_json_multiplicity(&json, solution, number);
        sqf_json_end(&json, "}");
        return is_whole(guard, output, error);
    }

    g_autofree char *title = title_of(line);
    const SqfReportPlan plan = {
        .title = title,
        .method = options->method,
        .only = options->only ? options->wanted : 0,
        .number = number,
        .working = options->working,
        .why = options->why,
        .on_paper = sqf_format_is_paper(options->format),
        .pictures = options->format == SQF_FORMAT_PDF,
    };
    g_autoptr(GPtrArray) document = sqf_report(reading, solution, &plan);
    g_autofree char *conditions = plan.on_paper ? NULL : find_conditions(solution, plan.only);
    if (!sqf_guard_check(guard, error))
        return false;
    sqf_output_add_document(output, document);
    g_autofree char *place = describe_place(line, 0);
    if (conditions != NULL)
        sqf_cli_print_error("%s%s", place, conditions);
    return is_whole(guard, output, error);
}

SqfExit sqf_cli_solve_line(const SqfOptions *options, const SqfListLine *line, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading =
        sqf_read_as(sqf_options_read_mode(options), line->text, NULL, &error);
    sqf_cli_warn(options, line, reading);
    const bool asks = reading != NULL && options->number != NULL;
    g_autoptr(SqfValue) number =
        asks ? sqf_read_number(reading, options->number, NULL, &error) : NULL;
    if (asks && number == NULL) {
        sqf_cli_print_error("--multiplicity-of: %s", error->message);
        return SQF_EXIT_BAD_INPUT;
    }
    if (reading != NULL && print_result(options, line, reading, number, output, &error))
        return SQF_EXIT_DONE;

    sqf_input_error_explain(&error);
    return sqf_cli_refuse_line(options, line, error, output);
}

static void report_passed_over(const SqfOptions *options, const SqfList *list)
{
    g_autofree char *count = sqf_list_count_passed_over(list);
    if (!options->passed_over) {
        /* Translators: %s is a sentence, such as "3 formulas were passed over." */
        sqf_cli_print_error(_("%s Add --passed-over for the list."), count);
        return;
    }
    sqf_cli_print_error("%s", count);
    for (guint i = 0; i < list->passed_over->len; i++) {
        const SqfListLine *line = list->passed_over->pdata[i];
        g_autofree char *place = describe_place(line, 0);
        g_autofree char *preview = sqf_list_line_preview(line);
        sqf_cli_print_error("%s%s", place, preview);
    }
}

SqfExit sqf_cli_solve_file(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = sqf_file_for_argument(options->file);
    g_autoptr(SqfList) list = sqf_list_load(sqf_options_read_mode(options), file, NULL, &error);
    if (list == NULL) {
        sqf_cli_print_error("%s", error->message);
        return SQF_EXIT_BAD_INPUT;
    }

    SqfExit worst = SQF_EXIT_DONE;
    for (guint i = 0; i < list->lines->len; i++) {
        const SqfExit status = sqf_cli_solve_line(options, list->lines->pdata[i], output);
        worst = MAX(worst, status);
    }
    if (list->lines->len == 0) {
        sqf_cli_print_error("%s", _("The file has no polynomials in it."));
        worst = SQF_EXIT_BAD_INPUT;
    }
    if (list->passed_over->len > 0)
        report_passed_over(options, list);
    return worst;
}
