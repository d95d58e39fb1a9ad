#include "cli/commands.h"
#include "notation/language.h"

#include <glib/gi18n-lib.h>

static SqfExit run(const SqfOptions *options, SqfOutput *output)
{
    if (options->version) {
        sqf_output_write(output, "squarefree-cli " SQF_VERSION "\n");
        return SQF_EXIT_DONE;
    }
    if (options->format == SQF_FORMAT_JSON || options->format == SQF_FORMAT_CSV)
        sqf_language_use_english();
    if (options->to_mark != NULL)
        return sqf_cli_mark(options, output);
    if (options->exercises.count > 0)
        return sqf_cli_exercises(options, output);
    if (sqf_options_ask_for_checks(options))
        return sqf_cli_check(options, output);
    if (options->file != NULL)
        return sqf_cli_solve_file(options, output);
    return sqf_cli_solve_line(options, &(SqfListLine){.text = options->polynomial}, output);
}

int main(int argc, char **argv)
{
    sqf_language_init();
    g_autoptr(GError) error = NULL;
    g_auto(SqfOptions) options = {0};
    if (!sqf_options_parse(&options, argv, &error)) {
        sqf_cli_print_error("%s", error->message);
        sqf_cli_print_error("%s", _("Try “squarefree-cli --help”."));
        return SQF_EXIT_BAD_INPUT;
    }

    /* Worksheets go to files of their own, which are listed. */
    g_autoptr(SqfOutput) output = options.format == SQF_FORMAT_WORKSHEET
                                      ? sqf_output_new(NULL, SQF_FORMAT_TEXT)
                                      : sqf_output_new(options.output, options.format);
    const SqfExit status = run(&options, output);
    if (!sqf_output_finish(output, &error)) {
        sqf_cli_print_error("%s", error->message);
        return SQF_EXIT_BAD_INPUT;
    }
    return (int) status;
}
