#include "cli/exercises.h"

#include "cli/solve.h"
#include "tutor/check/exercises.h"

SqfExit sqf_cli_exercises(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) exercises =
        sqf_exercises(options->level, options->seed, options->n_exercises, NULL, &error);
    if (exercises == NULL) {
        sqf_complain("%s", error->message);
        return SQF_EXIT_BAD_INPUT;
    }

    for (guint i = 0; i < exercises->len; i++) {
        g_autofree char *text = sqf_exercise_text(exercises->pdata[i]);
        if (options->format == SQF_FORMAT_TEXT) {
            sqf_output_write(output, text);
            sqf_output_write(output, "\n");
        } else {
            sqf_cli_solve_line(options, &(SqfListLine){.text = text}, output);
        }
    }
    return SQF_EXIT_DONE;
}
