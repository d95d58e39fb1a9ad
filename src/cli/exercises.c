#include "tutor/exercises/exercises.h"
#include "cli/commands.h"

static bool write_sheet(const SqfOptions *options, SqfOutput *output, GError **error)
{
    g_autoptr(GPtrArray) sheet = sqf_exercise_sheet(&options->exercises, NULL, error);
    if (sheet != NULL)
        sqf_output_add_document(output, sheet);
    return sheet != NULL;
}

static bool write_list(const SqfOptions *options, SqfOutput *output, GError **error)
{
    g_autoptr(GPtrArray) exercises = sqf_exercises(&options->exercises, NULL, error);
    for (guint i = 0; exercises != NULL && i < exercises->len; i++) {
        g_autofree char *text = sqf_exercise_text(exercises->pdata[i]);
        if (options->format == SQF_FORMAT_TEXT) {
            sqf_output_write(output, text);
            sqf_output_write(output, "\n");
        } else {
            sqf_cli_solve_line(options, &(SqfListLine){.text = text}, output);
        }
    }
    return exercises != NULL;
}

SqfExit sqf_cli_exercises(const SqfOptions *options, SqfOutput *output)
{
    const bool on_paper = sqf_format_is_paper(options->format);
    g_autoptr(GError) error = NULL;
    if (on_paper ? write_sheet(options, output, &error) : write_list(options, output, &error))
        return SQF_EXIT_DONE;
    sqf_cli_print_error("%s", error->message);
    return SQF_EXIT_BAD_INPUT;
}
