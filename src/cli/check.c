#include "cli/commands.h"
#include "cli/values.h"
#include "cli/verdicts.h"
#include "core/guard.h"
#include "notation/formula/write.h"
#include "storage/load.h"
#include "storage/text.h"
#include "tutor/check/page.h"
#include "tutor/check/review.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Adds KEY=ANSWER to the worksheet and its question to `asked`, or else prints why not. */
static bool add_answer(SqfWorksheet *worksheet, GArray *asked, const char *argument)
{
    const char *equals = strchr(argument, '=');
    g_autofree char *key = g_strstrip(g_utf8_make_valid(argument, (gssize) strcspn(argument, "=")));
    SqfQuestion question;
    if (!sqf_question_from_key(key, &question)) {
        g_autofree char *keys = sqf_question_list_keys();
        sqf_cli_print_error(_("“%s” is not a key of --check. The keys are: %s."), key, keys);
        return false;
    }
    if (equals == NULL || sqf_worksheet_find(worksheet, question) != NULL) {
        sqf_cli_print_error(_("Give one answer for %s, as --check KEY=ANSWER."), key);
        return false;
    }
    sqf_answer_set_text(sqf_worksheet_edit(worksheet, question), equals + 1);
    g_array_append_val(asked, question);
    return true;
}

static char *load_page(const char *path, GError **error)
{
    g_autoptr(GFile) file = sqf_file_for_argument(path);
    g_autoptr(GBytes) bytes = sqf_load_bytes(file, NULL, error);
    char *page = bytes != NULL ? sqf_decode_text(bytes, SQF_TEXT_FOREIGN) : NULL;
    if (bytes != NULL && page == NULL)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("The file is not plain text."));
    if (page == NULL)
        sqf_file_error_name(error, file);
    return page;
}

/* Adds the chains in the file to the worksheet, or else prints why not. */
static bool add_working(SqfWorksheet *worksheet, const SqfReading *reading, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *page = load_page(path, &error);
    if (page != NULL && sqf_worksheet_add_page(worksheet, reading, page, 1, 0, true, &error) > 0)
        return true;
    sqf_cli_print_error("%s",
                        error != NULL ? error->message : _("The file has no equations in it."));
    return false;
}

static const SqfMark *mark_at(const SqfReview *review, const GArray *asked, guint index)
{
    return sqf_marks_find(review->marks, g_array_index(asked, SqfQuestion, index));
}

static bool print_json(const SqfOptions *options, const SqfReading *reading,
                       const SqfReview *review, const GArray *asked, SqfOutput *output,
                       GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) solution =
        sqf_solution_extend(review->solution, options->wanted, NULL, error);
    if (solution == NULL)
        return false;
    SqfJson json = {.output = output};
    sqf_json_begin_result(&json, options->polynomial, 0);
    sqf_json_values(&json, reading, solution, options->wanted);
    if (options->checks != NULL)
        sqf_json_checks(&json, review, asked);
    if (options->check_working != NULL)
        sqf_json_working(&json, review);
    sqf_json_end(&json, "}");
    return sqf_guard_check(guard, error);
}

static void append_working(GString *text, const SqfReview *review)
{
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfLineMark *line = review->lines->pdata[i];
        g_autofree char *message = sqf_cli_verdict_message(line->verdict, line->message);
        g_autofree char *echo = line->echo != NULL ? sqf_formula_to_plain(line->echo) : NULL;
        g_string_append_printf(text, "%u: %s", line->origin, sqf_cli_verdict_code(line->verdict));
        if (echo != NULL)
            g_string_append_printf(text, ": %s", echo);
        if (line->verdict != SQF_VERDICT_CORRECT)
            g_string_append_printf(text, "\n   %s", message);
        g_string_append_c(text, '\n');
    }
}

/* One line for each answer, and none of the values: the student may want another try. */
static void print_text(const SqfReview *review, const GArray *asked, SqfOutput *output)
{
    g_autoptr(GString) text = g_string_new(NULL);
    append_working(text, review);
    for (guint i = 0; i < asked->len; i++) {
        const SqfMark *mark = mark_at(review, asked, i);
        g_autofree char *key = sqf_question_key(mark->question);
        g_autofree char *message = sqf_cli_verdict_message(mark->verdict, mark->message);
        g_string_append_printf(text, "%s: %s", key, sqf_cli_verdict_code(mark->verdict));
        if (mark->diagnosis != SQF_DIAGNOSIS_NONE)
            g_string_append_printf(text, " (%s)", sqf_diagnosis_code(mark->diagnosis));
        if (mark->verdict != SQF_VERDICT_CORRECT ||
            (SQF_SET(mark->question.quantity) & (SQF_SET(SQF_CASES) | SQF_SET(SQF_INTEGRAL)) &&
             mark->message != NULL))
            g_string_append_printf(text, ". %s", message);
        g_string_append_c(text, '\n');
    }
    if (asked->len + review->lines->len > 1 &&
        (review->first_slip != NULL || review->first_slip_line != NULL || review->finished)) {
        g_autofree char *summary = sqf_formula_to_plain(review->summary);
        g_string_append_printf(text, "\n%s\n", summary);
    }
    sqf_output_write(output, text->str);
}

static bool is_all_correct(const SqfReview *review, const GArray *asked)
{
    for (guint i = 0; i < asked->len; i++)
        if (mark_at(review, asked, i)->verdict != SQF_VERDICT_CORRECT)
            return false;
    for (guint i = 0; i < review->lines->len; i++)
        if (((const SqfLineMark *) review->lines->pdata[i])->verdict != SQF_VERDICT_CORRECT)
            return false;
    return true;
}

SqfExit sqf_cli_check(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(options->polynomial);
    g_autoptr(GArray) asked = g_array_new(FALSE, FALSE, sizeof(SqfQuestion));
    for (char **argument = options->checks; argument != NULL && *argument != NULL; argument++)
        if (!add_answer(worksheet, asked, *argument))
            return SQF_EXIT_BAD_INPUT;

    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading =
        sqf_read_as(sqf_options_read_mode(options), options->polynomial, NULL, &error);
    sqf_cli_warn(options, &(SqfListLine){0}, reading);
    if (reading != NULL && options->check_working != NULL &&
        !add_working(worksheet, reading, options->check_working))
        return SQF_EXIT_BAD_INPUT;
    g_autoptr(SqfReview) review =
        reading != NULL ? sqf_review_new(reading, NULL, worksheet, NULL, &error) : NULL;
    const bool as_json = options->format == SQF_FORMAT_JSON;
    if (review == NULL ||
        (as_json && !print_json(options, reading, review, asked, output, &error))) {
        sqf_input_error_explain(&error);
        return sqf_cli_refuse_line(options, &(SqfListLine){.text = options->polynomial}, error,
                                   output);
    }
    if (!as_json)
        print_text(review, asked, output);
    return is_all_correct(review, asked) ? SQF_EXIT_DONE : SQF_EXIT_NOT_CORRECT;
}
