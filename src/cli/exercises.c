#include "tutor/exercises/exercises.h"
#include "cli/commands.h"
#include "storage/replace.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

/* Returns the path. Where the name is taken it gets a further number, and so keeps its own. */
static char *create_worksheet(const char *stem, const SqfWorksheet *worksheet, GError **error)
{
    g_autofree char *text = sqf_worksheet_format(worksheet);
    for (guint copy = 1;; copy++) {
        g_autofree char *path = copy == 1
                                    ? g_strconcat(stem, SQF_WORKSHEET_SUFFIX, NULL)
                                    : g_strdup_printf("%s-%u" SQF_WORKSHEET_SUFFIX, stem, copy);
        g_autoptr(GError) failure = NULL;
        if (sqf_create_contents(path, text, strlen(text), &failure))
            return g_steal_pointer(&path);
        if (failure->code != G_IO_ERROR_EXISTS) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return NULL;
        }
    }
}

/* All of them or none. Their numbers are those of the sheet, all of one width. */
static bool write_worksheets(const SqfOptions *options, const GPtrArray *exercises,
                             SqfOutput *output, GError **error)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    const int width = g_snprintf(NULL, 0, "%u", exercises->len);
    bool written = sqf_make_folder(options->output, error);
    for (guint i = 0; written && i < exercises->len; i++) {
        g_autofree char *name = g_strdup_printf("exercise-%0*u", width, i + 1);
        g_autofree char *stem = g_build_filename(options->output, name, NULL);
        g_autoptr(SqfWorksheet) worksheet =
            sqf_exercise_worksheet(exercises->pdata[i], options->exercises.level);
        char *path = create_worksheet(stem, worksheet, error);
        if ((written = path != NULL))
            g_ptr_array_add(paths, path);
    }
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *shown = g_filename_display_name(paths->pdata[i]);
        g_autofree char *line = g_strconcat(shown, "\n", NULL);
        if (written)
            sqf_output_write(output, line);
        else
            g_remove(paths->pdata[i]);
    }
    if (!written) {
        g_autofree char *folder = g_filename_display_name(options->output);
        g_autofree char *news = g_strdup_printf(_("No worksheets were written to “%s”."), folder);
        g_prefix_error(error, "%s ", news);
    }
    return written;
}

static bool write_list(const SqfOptions *options, SqfOutput *output, GError **error)
{
    g_autoptr(GPtrArray) exercises = sqf_exercises(&options->exercises, NULL, error);
    if (exercises != NULL && options->format == SQF_FORMAT_WORKSHEET)
        return write_worksheets(options, exercises, output, error);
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

static SqfFormat format_of_answers(const SqfOptions *options)
{
    g_autofree char *name = g_ascii_strdown(options->answers, -1);
    if (g_str_has_suffix(name, ".pdf"))
        return SQF_FORMAT_PDF;
    if (g_str_has_suffix(name, ".tex"))
        return SQF_FORMAT_LATEX;
    return g_str_has_suffix(name, ".txt") || options->format == SQF_FORMAT_WORKSHEET
               ? SQF_FORMAT_TEXT
               : options->format;
}

/* Takes the answers off the sheet. */
static bool write_answers(const SqfOptions *options, GPtrArray *sheet, GError **error)
{
    g_autoptr(SqfOutput) output = sqf_output_new(options->answers, format_of_answers(options));
    SqfSection *questions = g_ptr_array_steal_index(sheet, 0);
    sqf_output_add_document(output, sheet);
    g_ptr_array_set_size(sheet, 0);
    g_ptr_array_add(sheet, questions);
    return sqf_output_finish(output, error);
}

static bool write_exercises(const SqfOptions *options, SqfOutput *output, GError **error)
{
    const bool as_sheet =
        sqf_format_is_paper(options->format) || (options->working && options->answers == NULL);
    if (!as_sheet && !write_list(options, output, error))
        return false;
    if (!as_sheet && options->answers == NULL)
        return true;

    g_autoptr(GPtrArray) sheet = sqf_exercise_sheet(&options->exercises, NULL, error);
    if (sheet == NULL || (options->answers != NULL && !write_answers(options, sheet, error)))
        return false;
    if (as_sheet)
        sqf_output_add_document(output, sheet);
    return true;
}

SqfExit sqf_cli_exercises(const SqfOptions *options, SqfOutput *output)
{
    g_autoptr(GError) error = NULL;
    if (write_exercises(options, output, &error))
        return SQF_EXIT_DONE;
    sqf_cli_print_error("%s", error->message);
    return SQF_EXIT_BAD_INPUT;
}
