/* Reading a problem: tokens, statement, tree, variable, field, value. */
#include "notation/read/read.h"

#include "core/guard.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/field-spec.h"
#include "notation/read/limits.h"
#include "notation/read/parse/variable.h"
#include "notation/read/scan/label.h"

#include <glib/gi18n-lib.h>

static void clear_reading(SqfReading *self)
{
    g_free(self->text);
    g_clear_pointer(&self->poly, sqf_poly_unref);
    g_ptr_array_unref(self->divisors);
}

SQF_DEFINE_SHARED(SqfReading, sqf_reading, clear_reading)

/* In a file, numbering is taken off. Anywhere else "2. x^2" could as well be 2x². */
static bool check_unlabelled(const char *text, GError **error)
{
    const char *label = sqf_skip_blanks(text);
    const char *end = label + sqf_label_length(label);
    if (end == label)
        return true;

    const SqfSpan span = {(guint32) (label - text), (guint32) (end - text)};
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    sqf_input_fail_at(
        error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
        _("“%s” looks like the number of an exercise, not like part of the polynomial."), excerpt);
    return sqf_input_suggest(error, g_strdup(sqf_skip_blanks(end)));
}

/* The letter of a `where` clause is written first in a product, out of alphabetical order, and so
 * may make the product look like a word until it is known. */
static SqfTokens *tokenize_problem(const char *text, SqfSpan span)
{
    g_autoptr(SqfTokens) tokens = sqf_tokenize(text, span, (SqfDialect){0});
    const SqfRange all = sqf_tokens_all(tokens);
    const SqfRange clause = {sqf_tokens_find(tokens, all, SQF_TOKEN_WHERE), all.end};
    const guint letter = sqf_tokens_find(tokens, clause, SQF_TOKEN_LETTER);
    if (letter == all.end || sqf_tokens_find(tokens, all, SQF_TOKEN_WORD) == all.end)
        return g_steal_pointer(&tokens);

    char known[8] = {0};
    g_unichar_to_utf8(sqf_token(tokens, letter)->value, known);
    g_clear_pointer(&tokens, sqf_tokens_free);
    return sqf_tokenize(text, span, (SqfDialect){.known = known});
}

static bool check_parameters(const SqfFieldSpec *spec, GError **error)
{
    if (spec->parameters->len <= SQF_MAX_PARAMETERS)
        return true;

    g_autoptr(GString) letters = g_string_new(NULL);
    for (guint i = 0; i < spec->parameters->len; i++) {
        g_string_append(letters, i > 0 ? ", " : "");
        g_string_append_unichar(letters, g_array_index(spec->parameters, gunichar, i));
    }
    return sqf_input_fail(error, SQF_INPUT_ERROR_FIELD,
                          _("Each of the letters %s would be a parameter, and the limit is %d."),
                          letters->str, SQF_MAX_PARAMETERS);
}

static bool read_tokens(SqfReading *self, const SqfTokens *tokens, GError **error)
{
    SqfStatement statement;
    if (!sqf_statement_find(tokens, SQF_ROLE_PROBLEM, &statement, error))
        return false;
    g_autoptr(SqfTree) tree = sqf_parse(tokens, statement.body, statement.named, error);
    g_autoptr(SqfFieldSpec) spec = sqf_field_spec_new();
    if (tree == NULL || !sqf_clause_read(tokens, statement.clause, spec, error))
        return false;

    SqfVariableLetter variable;
    if (!sqf_variable_find(tokens, &statement, spec->algebraic, &variable, error) ||
        !sqf_tree_resolve(tree, variable.letter, error))
        return false;
    g_unichar_to_utf8(variable.written, self->variable);

    sqf_field_spec_add_tree(spec, tree);
    g_autoptr(SqfField) field =
        check_parameters(spec, error) ? sqf_field_spec_build(spec, error) : NULL;
    self->poly = field != NULL ? sqf_evaluate(tree, field, self->divisors, error) : NULL;
    if (self->poly == NULL)
        return false;
    return sqf_poly_degree(self->poly) > 0 ||
           sqf_input_fail(
               error, SQF_INPUT_ERROR_CONSTANT,
               _("This comes to a constant, which has no factors to find. The degree in %s "
                 "must be at least 1."),
               self->variable);
}

SqfReading *sqf_read(const char *text, GCancellable *cancellable, GError **error)
{
    SqfSpan whole;
    if (!sqf_text_check(text, &whole, error) || !check_unlabelled(text, error))
        return NULL;

    SqfGuard *guard = sqf_guard_enter(cancellable);
    g_autoptr(SqfReading) self = g_atomic_rc_box_new0(SqfReading);
    self->text = g_strdup(text);
    self->divisors = sqf_value_array_new();

    g_autoptr(SqfTokens) tokens = tokenize_problem(text, whole);
    GError *failure = NULL;
    read_tokens(self, tokens, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&self) : NULL;
}
