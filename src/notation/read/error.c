#include "notation/formula/write.h"
#include "notation/read/error-private.h"
#include "notation/read/limits.h"
#include "notation/typeset/typeset.h"

#include <glib/gi18n-lib.h>

#define MAX_EXCERPT 24

typedef struct {
    guint column;
    guint length;
    char *suggestion;
} SqfInputErrorPrivate;

static void sqf_input_error_private_init(SqfInputErrorPrivate *self)
{
    *self = (SqfInputErrorPrivate){0};
}

static void sqf_input_error_private_copy(const SqfInputErrorPrivate *source,
                                         SqfInputErrorPrivate *copy)
{
    *copy = (SqfInputErrorPrivate){source->column, source->length, g_strdup(source->suggestion)};
}

static void sqf_input_error_private_clear(SqfInputErrorPrivate *self)
{
    g_free(self->suggestion);
}

G_DEFINE_EXTENDED_ERROR(SqfInputError, sqf_input_error)

static const SqfInputErrorPrivate *details_of(const GError *error)
{
    static const SqfInputErrorPrivate none;
    return error->domain == SQF_INPUT_ERROR ? sqf_input_error_get_private(error) : &none;
}

const char *sqf_input_error_code(const GError *error)
{
    static const char *const codes[] = {
        [SQF_INPUT_ERROR_SYNTAX] = "syntax",
        [SQF_INPUT_ERROR_AMBIGUOUS] = "ambiguous",
        [SQF_INPUT_ERROR_NOT_POLYNOMIAL] = "not-polynomial",
        [SQF_INPUT_ERROR_CONSTANT] = "constant",
        [SQF_INPUT_ERROR_FIELD] = "field",
        [SQF_INPUT_ERROR_TOO_LARGE] = "too-large",
        [SQF_INPUT_ERROR_FOREIGN] = "foreign",
    };
    g_assert(error->domain == SQF_INPUT_ERROR);
    return codes[error->code];
}

guint sqf_input_error_column(const GError *error)
{
    return details_of(error)->column;
}

guint sqf_input_error_length(const GError *error)
{
    return details_of(error)->length;
}

const char *sqf_input_error_suggestion(const GError *error)
{
    return details_of(error)->suggestion;
}

bool sqf_input_fail(GError **error, SqfInputError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(SQF_INPUT_ERROR, (int) code, format, arguments));
    va_end(arguments);
    return false;
}

bool sqf_input_fail_at(GError **error, SqfInputError code, const char *text, SqfSpan span,
                       const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(SQF_INPUT_ERROR, (int) code, format, arguments));
    va_end(arguments);
    return sqf_input_locate(error, text, span);
}

bool sqf_input_locate(GError **error, const char *text, SqfSpan span)
{
    if (error != NULL && (*error)->domain == SQF_INPUT_ERROR) {
        SqfInputErrorPrivate *details = sqf_input_error_get_private(*error);
        details->column = (guint) g_utf8_strlen(text, (gssize) span.start) + 1;
        details->length =
            (guint) g_utf8_strlen(text + span.start, (gssize) (span.end - span.start));
    }
    return false;
}

bool sqf_input_suggest(GError **error, char *suggestion)
{
    if (error != NULL)
        sqf_replace(&sqf_input_error_get_private(*error)->suggestion, suggestion, g_free);
    else
        g_free(suggestion);
    return false;
}

bool sqf_input_suggest_replacing(GError **error, const char *text, SqfSpan span,
                                 const char *replacement)
{
    g_autofree char *head = g_strndup(text, span.start);
    return sqf_input_suggest(error, g_strconcat(head, replacement, text + span.end, NULL));
}

bool sqf_input_suggest_around(GError **error, const char *text, SqfSpan span, const char *before,
                              const char *after)
{
    g_autofree char *inside = g_strndup(text + span.start, span.end - span.start);
    g_autofree char *replacement = g_strconcat(before, inside, after, NULL);
    return sqf_input_suggest_replacing(error, text, span, replacement);
}

char *sqf_input_excerpt(const char *text, SqfSpan span)
{
    GString *excerpt = g_string_new(NULL);
    const char *p = text + span.start;
    for (guint i = 0; i < MAX_EXCERPT && p < text + span.end; i++, p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        if (g_unichar_isspace(c))
            g_string_append_c(excerpt, ' ');
        else if (g_unichar_isgraph(c) && !g_unichar_ismark(c))
            g_string_append_unichar(excerpt, c);
        else
            g_string_append_printf(excerpt, "U+%04X", c);
    }
    if (p < text + span.end)
        g_string_append(excerpt, "…");
    return g_string_free(excerpt, FALSE);
}

bool sqf_input_fail_on_degree(GError **error)
{
    return sqf_input_fail(error, SQF_INPUT_ERROR_TOO_LARGE,
                          _("The degree would be over %d, which is the limit."), SQF_MAX_DEGREE);
}

bool sqf_input_fail_on_size(GError **error)
{
    return sqf_input_fail(error, SQF_INPUT_ERROR_TOO_LARGE,
                          _("Multiplied out, this could take over %d MB, which is the limit."),
                          SQF_MAX_VALUE_MEGABYTES);
}

bool sqf_input_fail_on_field_degree(GError **error)
{
    return sqf_input_fail(
        error, SQF_INPUT_ERROR_TOO_LARGE,
        _("The roots among the coefficients make a field of degree over %d, which is the limit."),
        SQF_MAX_FIELD_DEGREE);
}

static void explain_zero_divisor(const GError *cause, GError **error)
{
    const SqfField *extension = sqf_algebra_error_extension(cause);
    const char *name = sqf_field_generator(extension, sqf_field_n_generators(extension) - 1)->name;
    const SqfStyle style = sqf_style_abridged(name);
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(sqf_algebra_error_factor(cause), &style);
    g_autofree char *factor = sqf_formula_to_plain(formula);
    sqf_input_fail(
        error, SQF_INPUT_ERROR_FIELD,
        _("The equation after “where” has the factor %s, and the result may depend on which "
          "root is meant. Use an equation that does not factor."),
        factor);
}

void sqf_input_error_explain(GError **error)
{
    if (error == NULL || *error == NULL || (*error)->domain != SQF_ALGEBRA_ERROR)
        return;

    g_autoptr(GError) cause = g_steal_pointer(error);
    switch ((SqfAlgebraError) cause->code) {
    case SQF_ALGEBRA_ERROR_ZERO_DIVISOR:
        explain_zero_divisor(cause, error);
        break;
    case SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO:
        sqf_input_fail(error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, _("This divides by zero."));
        break;
    case SQF_ALGEBRA_ERROR_NOT_EXACT:
        sqf_input_fail(error, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
                       _("This division leaves a remainder, so the result is not a polynomial."));
        break;
    case SQF_ALGEBRA_ERROR_TOO_LARGE:
        sqf_input_fail_on_size(error);
        break;
    case SQF_ALGEBRA_ERROR_NOT_COPRIME:
    case SQF_ALGEBRA_ERROR_SHAPE:
        sqf_input_fail(error, SQF_INPUT_ERROR_FIELD,
                       _("The method cannot be carried out with these coefficients."));
        break;
    }
}

bool sqf_input_conclude(SqfGuard *guard, GError *failure, GError **error)
{
    const bool halted = !sqf_guard_check(guard, error);
    sqf_guard_leave(guard);
    if (halted) {
        g_clear_error(&failure);
        sqf_input_error_explain(error);
        return false;
    }
    if (failure != NULL)
        g_propagate_error(error, failure);
    return failure == NULL;
}
