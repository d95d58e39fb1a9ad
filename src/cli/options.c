#include "cli/options.h"

#include "notation/language.h"
#include "storage/replace.h"
#include "tutor/worksheet/file.h"

#include <glib/gi18n-lib.h>
#include <unistd.h>

#define CLASSICAL_QUANTITIES (SQF_SET(SQF_UNIT) | SQF_SET(SQF_F) | SQF_SET(SQF_FACTORS))

static bool refuse(GError **error, const char *message)
{
    g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, message);
    return false;
}

static bool refuse_value(GError **error, const char *option, const char *value,
                         const char *const *choices)
{
    g_autofree char *shown = g_utf8_make_valid(value, -1);
    g_autofree char *list = g_strjoinv(", ", sqf_unconst(choices));
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("“%s” is not a value of %s. The values are: %s."), shown, option, list);
    return false;
}

/* The first choice is the default. */
static bool choose(const char *option, const char *value, const char *const *choices, guint *index,
                   GError **error)
{
    for (*index = 0; choices[*index] != NULL; (*index)++)
        if (value == NULL || g_str_equal(value, choices[*index]))
            return true;
    return refuse_value(error, option, value, choices);
}

static bool choose_quantities(SqfOptions *self, const char *list, GError **error)
{
    const SqfQuantitySet available = self->method == SQF_METHOD_COMPANION
                                         ? SQF_ALL_QUANTITIES
                                         : CLASSICAL_QUANTITIES | SQF_FURTHER_QUANTITIES;
    self->only = list != NULL;
    /* The working for partial fractions begins with that for the irreducible factors. */
    const bool factor = self->factor || (self->integrate && (self->working || self->why));
    const SqfQuantitySet asked = SQF_METHOD_QUANTITIES | (factor ? SQF_FACTORING_QUANTITIES : 0) |
                                 (self->integrate ? SQF_FRACTION_QUANTITIES : 0) |
                                 (self->cases ? SQF_SET(SQF_CASES) : 0);
    self->wanted = self->only ? 0 : available & asked;
    if (!self->only)
        return true;

    const char *keys[SQF_N_QUANTITIES + 1] = {NULL};
    guint n = 0;
    SQF_FOR_EACH (quantity, available)
        keys[n++] = sqf_quantity_info(quantity)->key;

    g_auto(GStrv) given = g_strsplit(list, ",", -1);
    for (char **key = given; *key != NULL; key++) {
        SqfQuantity quantity;
        if (!sqf_quantity_from_key(g_strstrip(*key), &quantity) || !(available & SQF_SET(quantity)))
            return refuse_value(error, "--only", *key, keys);
        self->wanted |= SQF_SET(quantity);
    }
    /* Either of these alone would pass for the whole integral. */
    const SqfQuantitySet halves = SQF_SET(SQF_INTEGRAL) | SQF_SET(SQF_ROOT_SUMS);
    if (self->wanted & halves)
        self->wanted |= halves;
    self->integrate = self->integrate || (self->wanted & SQF_FRACTION_QUANTITIES) != 0;
    return self->wanted != 0 || refuse_value(error, "--only", list, keys);
}

static bool read_number(const char *option, const char *text, guint64 min, guint64 max,
                        guint64 *number, GError **error)
{
    if (text == NULL || g_ascii_string_to_unsigned(text, 10, min, max, number, NULL))
        return true;
    g_autofree char *range = g_strdup_printf("%" G_GUINT64_FORMAT "–%" G_GUINT64_FORMAT, min, max);
    return refuse_value(error, option, text, (const char *[]){range, NULL});
}

static bool choose_exercises(SqfOptions *self, const char *count_text, const char *level_text,
                             const char *seed_text, bool small, GError **error)
{
    if (count_text == NULL)
        return (level_text == NULL && seed_text == NULL && !small) ||
               refuse(error, _("--level, --seed and --small go with --exercises."));
    guint64 count = 0;
    guint64 level = 1;
    guint64 seed = g_random_int();
    const bool read = read_number("--exercises", count_text, 1, G_MAXUINT, &count, error) &&
                      read_number("--level", level_text, 1, SQF_N_LEVELS, &level, error) &&
                      read_number("--seed", seed_text, 0, G_MAXUINT64, &seed, error);
    self->exercises = (SqfExerciseOrder){(guint) level, seed, (guint) count, small, self->working};
    return read;
}

static bool takes_value(const char *argument, const GOptionEntry *entries)
{
    for (const GOptionEntry *entry = entries; entry->long_name != NULL; entry++)
        if (g_str_equal(argument + 2, entry->long_name))
            return entry->arg != G_OPTION_ARG_NONE;
    return false;
}

static bool is_option(const char *argument)
{
    return g_str_equal(argument, "-h") || g_str_equal(argument, "-?") ||
           (g_str_has_prefix(argument, "--") && g_ascii_isalpha(argument[2]) &&
            g_ascii_isalpha(argument[3]));
}

/* Sets the operands aside, or GOption would take -x^2+1 for a run of short options. */
static GStrv select_options(char **argv, const GOptionEntry *entries, GPtrArray *operands)
{
    g_autoptr(GStrvBuilder) options = g_strv_builder_new();
    bool ended = false;
    g_strv_builder_add(options, argv[0]);
    for (char **argument = argv + 1; *argument != NULL; argument++) {
        if (!ended && g_str_equal(*argument, "--")) {
            ended = true;
        } else if (ended || !is_option(*argument)) {
            g_ptr_array_add(operands, *argument);
        } else {
            g_strv_builder_add(options, *argument);
            if (takes_value(*argument, entries) && argument[1] != NULL)
                g_strv_builder_add(options, *++argument);
        }
    }
    return g_strv_builder_end(options);
}

static bool check_marking(const SqfOptions *self, guint n_operands, GError **error)
{
    if (n_operands == 0 || self->file != NULL || self->exercises.count > 0 ||
        self->answers != NULL || self->number != NULL || sqf_options_ask_for_checks(self) ||
        self->working || self->why || self->only || self->factor || self->integrate ||
        self->method != SQF_METHOD_COMPANION)
        return refuse(error, _("--mark needs worksheets or folders of them, and goes only with "
                               "--format and --output."));
    return (!sqf_format_is_paper(self->format) && self->format != SQF_FORMAT_WORKSHEET) ||
           refuse(error, _("--mark needs the format text, json or csv."));
}

static bool check_handouts(const SqfOptions *self, GError **error)
{
    const bool as_worksheets = self->format == SQF_FORMAT_WORKSHEET;
    if (self->format == SQF_FORMAT_CSV)
        return refuse(error, _("The format csv goes with --mark."));
    if (as_worksheets &&
        (self->exercises.count == 0 || self->output == NULL || g_str_equal(self->output, "-")))
        return refuse(error,
                      _("The format worksheet needs --exercises, and a folder as --output."));
    if (self->answers == NULL)
        return !(as_worksheets && self->working) ||
               refuse(error,
                      _("Worksheets hold no solutions. Name a file for them with --answers."));
    if (self->exercises.count == 0 || self->format == SQF_FORMAT_JSON)
        return refuse(error, _("--answers goes with --exercises, in any format but json."));
    if (g_str_has_suffix(self->answers, SQF_WORKSHEET_SUFFIX))
        return refuse(error, _("--answers needs a file that is no worksheet."));
    g_autofree char *answers = g_canonicalize_filename(self->answers, NULL);
    g_autofree char *questions =
        g_canonicalize_filename(self->output != NULL ? self->output : "-", NULL);
    return !(g_str_equal(answers, questions) || sqf_is_same_file(answers, questions)) ||
           refuse(error, _("--answers needs another file than the questions go to."));
}

static bool check_combination(const SqfOptions *self, guint n_operands, GError **error)
{
    if (self->to_mark != NULL)
        return check_marking(self, n_operands, error);
    if (n_operands > 1)
        return refuse(error, _("Give one polynomial, in quotes if it has spaces."));
    if (n_operands + (self->file != NULL) + (self->exercises.count > 0) != 1)
        return refuse(error, _("Give either a polynomial, or --file, or --exercises."));
    if (sqf_options_ask_for_checks(self) &&
        (n_operands == 0 || self->working || self->method != SQF_METHOD_COMPANION ||
         sqf_format_is_paper(self->format)))
        return refuse(error, _("--check and --check-working need one polynomial, the companion "
                               "method and the format "
                               "text or json, without --working."));
    if (self->integrate && self->exercises.count > 0)
        return refuse(error, _("--integrate needs a fraction or --file."));
    if (self->working && self->format == SQF_FORMAT_JSON)
        return refuse(error, _("--working needs the format text, latex or pdf."));
    if (self->format == SQF_FORMAT_PDF && self->output == NULL && isatty(STDOUT_FILENO))
        return refuse(error, _("A PDF cannot be shown in a terminal. Name a file with --output."));
    if (self->file != NULL && self->output != NULL && !g_str_equal(self->output, "-") &&
        sqf_is_same_file(self->output, g_str_equal(self->file, "-") ? NULL : self->file))
        return refuse(error, _("--output names the file that is being read, which would be lost."));
    if (self->number != NULL && (n_operands == 0 || self->only || self->checks != NULL))
        return refuse(error,
                      _("--multiplicity-of needs one polynomial, without --only or --check."));
    if (self->why && (self->method != SQF_METHOD_COMPANION || self->format == SQF_FORMAT_JSON ||
                      self->only || self->exercises.count > 0 || sqf_options_ask_for_checks(self)))
        return refuse(error, _("--why needs the companion method and the format text, latex or "
                               "pdf, without --only, --check or --exercises."));
    if (self->working && self->only)
        return refuse(error, _("--working shows every step, so it cannot go with --only."));
    return check_handouts(self, error);
}

bool sqf_options_parse(SqfOptions *self, char **argv, GError **error)
{
    static const char *const formats[] = {"text", "json", "latex", "pdf", "csv", "worksheet", NULL};
    static const char *const methods[] = {"companion", "tobey-horowitz", "musser", "yun", NULL};
    g_autofree char *format = NULL;
    g_autofree char *method = NULL;
    g_autofree char *only = NULL;
    g_autofree char *exercises = NULL;
    g_autofree char *level = NULL;
    g_autofree char *seed = NULL;
    g_autofree char *number = NULL;
    gboolean small = FALSE;
    gboolean mark = FALSE;
    const GOptionEntry entries[] = {
        {"file", 0, 0, G_OPTION_ARG_FILENAME, &self->file,
         N_("Solve each polynomial in a file; - is standard input"), N_("FILE")},
        {"passed-over", 0, 0, G_OPTION_ARG_NONE, &self->passed_over,
         N_("List the formulas in that file that were passed over"), NULL},
        {"format", 0, 0, G_OPTION_ARG_FILENAME, &format,
         N_("Write text (the default), json, latex or pdf; marks as csv; exercises as worksheet"),
         N_("FORMAT")},
        {"output", 0, 0, G_OPTION_ARG_FILENAME, &self->output, N_("Write to a file"), N_("FILE")},
        {"only", 0, 0, G_OPTION_ARG_FILENAME, &only,
         N_("Compute and print only these values, such as f0,Mf,factors"), N_("KEY,...")},
        {"working", 0, 0, G_OPTION_ARG_NONE, &self->working, N_("Show every step with its working"),
         NULL},
        {"why", 0, 0, G_OPTION_ARG_NONE, &self->why,
         N_("Add the idea of the method, and a proof of each step"), NULL},
        {"factor", 0, 0, G_OPTION_ARG_NONE, &self->factor,
         N_("Go on to the irreducible factors and the roots"), NULL},
        {"cases", 0, 0, G_OPTION_ARG_NONE, &self->cases,
         N_("Find the special values of the parameters"), NULL},
        {"integrate", 0, 0, G_OPTION_ARG_NONE, &self->integrate,
         N_("Read a fraction, and find its partial fractions and its integral"), NULL},
        {"multiplicity-of", 0, 0, G_OPTION_ARG_FILENAME, &number,
         N_("Find the multiplicity of a number, in two ways"), N_("NUMBER")},
        {"method", 0, 0, G_OPTION_ARG_FILENAME, &method,
         N_("Use companion (the default), tobey-horowitz, musser or yun"), N_("METHOD")},
        {"check", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->checks,
         N_("Check an answer, such as 'f0=x^2-1'; may be repeated"), N_("KEY=ANSWER")},
        {"check-working", 0, 0, G_OPTION_ARG_FILENAME, &self->check_working,
         N_("Check the lines of working in a file; - is standard input"), N_("FILE")},
        {"exercises", 0, 0, G_OPTION_ARG_FILENAME, &exercises,
         N_("Make polynomials to work by hand"), N_("N")},
        {"level", 0, 0, G_OPTION_ARG_FILENAME, &level,
         N_("Make exercises of level 1 (the default), 2 or 3"), N_("LEVEL")},
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed,
         N_("Make the same exercises as before with this number"), N_("SEED")},
        {"small", 0, 0, G_OPTION_ARG_NONE, &small,
         N_("Make only exercises whose Euclid tables stay within five digits"), NULL},
        {"answers", 0, 0, G_OPTION_ARG_FILENAME, &self->answers,
         N_("Write the answers to the exercises to a file of their own"), N_("FILE")},
        {"mark", 0, 0, G_OPTION_ARG_NONE, &mark,
         N_("Mark the worksheets or folders that are named in place of a polynomial"), NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &self->version, N_("Print the version"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(N_("POLYNOMIAL"));
    g_option_context_set_translation_domain(context, GETTEXT_PACKAGE);
    g_option_context_set_summary(
        context,
        N_("Find the square-free factorization of a polynomial, such as 'x^4 - 4x + 3', exactly."));
    g_option_context_set_description(
        context,
        N_("Exit status: 0 done, 1 a checked answer is not correct, 2 bad input or usage."));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);

    g_autoptr(GPtrArray) operands = g_ptr_array_new();
    g_auto(GStrv) options = select_options(argv, entries, operands);
    if (!g_option_context_parse_strv(context, &options, error))
        return false;
    if (self->version)
        return true;

    const guint n_operands = operands->len;
    g_ptr_array_add(operands, NULL);
    if (mark)
        self->to_mark = g_strdupv((GStrv) operands->pdata);
    else if (n_operands > 0)
        self->polynomial = sqf_text_from_argument(operands->pdata[0]);
    self->number = number != NULL ? sqf_text_from_argument(number) : NULL;
    for (char **check = self->checks; check != NULL && *check != NULL; check++)
        sqf_replace(check, sqf_text_from_argument(*check), g_free);
    return choose("--format", format, formats, &self->format, error) &&
           choose("--method", method, methods, &self->method, error) &&
           choose_quantities(self, only, error) &&
           choose_exercises(self, exercises, level, seed, small, error) &&
           check_combination(self, n_operands, error);
}

void sqf_options_clear(SqfOptions *self)
{
    g_free(self->polynomial);
    g_free(self->number);
    g_free(self->file);
    g_free(self->output);
    g_free(self->answers);
    g_strfreev(self->to_mark);
    g_strfreev(self->checks);
    g_free(self->check_working);
}
