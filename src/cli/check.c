#include "cli/commands.h"
#include "cli/values.h"
#include "core/guard.h"
#include "notation/formula/write.h"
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

/* Asked for by name, a blank answer is one that cannot be read. */
static SqfVerdict verdict_of(const SqfMark *mark)
{
    return mark->verdict == SQF_VERDICT_BLANK ? SQF_VERDICT_UNREADABLE : mark->verdict;
}

static char *message_of(const SqfMark *mark)
{
    if (mark->message != NULL)
        return sqf_formula_to_plain(mark->message);
    return g_strconcat(sqf_verdict_label(mark->verdict), ".", NULL);
}

static const SqfMark *mark_at(const SqfReview *review, const GArray *asked, guint index)
{
    return sqf_marks_find(review->marks, g_array_index(asked, SqfQuestion, index));
}

static void write_checks(SqfJson *json, const SqfReview *review, const GArray *asked)
{
    sqf_json_begin(json, "checks", "[");
    for (guint i = 0; i < asked->len; i++) {
        const SqfMark *mark = mark_at(review, asked, i);
        g_autofree char *key = sqf_question_key(mark->question);
        g_autofree char *message = message_of(mark);
        sqf_json_begin(json, NULL, "{");
        sqf_json_string(json, "name", key);
        sqf_json_string(json, "verdict", sqf_verdict_code(verdict_of(mark)));
        if (mark->diagnosis != SQF_DIAGNOSIS_NONE)
            sqf_json_string(json, "diagnosis", sqf_diagnosis_code(mark->diagnosis));
        sqf_json_string(json, "message", message);
        sqf_json_end(json, "}");
    }
    sqf_json_end(json, "]");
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
    write_checks(&json, review, asked);
    sqf_json_end(&json, "}");
    return sqf_guard_check(guard, error);
}

/* One line for each answer, and none of the values: the student may want another try. */
static void print_text(const SqfReview *review, const GArray *asked, SqfOutput *output)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < asked->len; i++) {
        const SqfMark *mark = mark_at(review, asked, i);
        g_autofree char *key = sqf_question_key(mark->question);
        g_autofree char *message = message_of(mark);
        g_string_append_printf(text, "%s: %s", key, sqf_verdict_code(verdict_of(mark)));
        if (mark->diagnosis != SQF_DIAGNOSIS_NONE)
            g_string_append_printf(text, " (%s)", sqf_diagnosis_code(mark->diagnosis));
        if (mark->verdict != SQF_VERDICT_CORRECT)
            g_string_append_printf(text, ". %s", message);
        g_string_append_c(text, '\n');
    }
    if (asked->len > 1 && (review->first_slip != NULL || review->finished)) {
        g_autofree char *summary = sqf_formula_to_plain(review->summary);
        g_string_append_printf(text, "\n%s\n", summary);
    }
    sqf_output_write(output, text->str);
}

SqfExit sqf_cli_check(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(options->polynomial);
    g_autoptr(GArray) asked = g_array_new(FALSE, FALSE, sizeof(SqfQuestion));
    for (char **argument = options->checks; *argument != NULL; argument++)
        if (!add_answer(worksheet, asked, *argument))
            return SQF_EXIT_BAD_INPUT;

    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(options->polynomial, NULL, &error);
    sqf_cli_warn(options, &(SqfListLine){0}, reading);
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

    for (guint i = 0; i < asked->len; i++)
        if (mark_at(review, asked, i)->verdict != SQF_VERDICT_CORRECT)
            return SQF_EXIT_NOT_CORRECT;
    return SQF_EXIT_DONE;
}
