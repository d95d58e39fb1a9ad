/* From text to a problem: tokens, statement, tree, variable, field, value. */
#include "notation/read/problem.h"

#include "core/guard.h"
#include "notation/read/evaluate/clause.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/fraction.h"
#include "notation/read/limits.h"
#include "notation/read/parse/integral.h"
#include "notation/read/parse/variable.h"
#include "notation/read/scan/label.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_TRIAL_BYTES 40000
/* For a letter in an exponent: enough to show a pattern, and few enough to work by hand. */
#define OFFERED_DEGREE 5

static void clear_reading(SqfReading *self)
{
    g_free(self->text);
    g_free(self->clause);
    g_clear_error(&self->warning);
    g_clear_pointer(&self->poly, sqf_poly_unref);
    g_clear_pointer(&self->numerator, sqf_poly_unref);
    g_clear_pointer(&self->cancelled, sqf_poly_unref);
    g_ptr_array_unref(self->divisors);
}

SQF_DEFINE_SHARED(SqfReading, sqf_reading, clear_reading)

/* In a file, numbering is taken off. Anywhere else "2. x^2" could as well be 2x². */
static bool check_unlabelled(const char *text, GError **error)
{
    const char *label = sqf_skip_blanks(text);
    const char *end = label + sqf_label_length(label);
    if (end == label || sqf_bullet_length(label) > 0)
        return true;

    const SqfSpan span = {(guint32) (label - text), (guint32) (end - text)};
    g_autofree char *excerpt = sqf_input_excerpt(text, span);
    if (sqf_label_point(label) != SQF_POINT_NUMBERS) {
        sqf_input_fail_at(error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
                          _("“%s” could be a coefficient or the number of an exercise."), excerpt);
        return sqf_input_suggest_replacing(error, text, (SqfSpan){span.end - 1, span.end}, "");
    }
    sqf_input_fail_at(
        error, SQF_INPUT_ERROR_AMBIGUOUS, text, span,
        _("“%s” looks like the number of an exercise, not like part of the polynomial."), excerpt);
    return sqf_input_suggest(error, g_strdup(sqf_skip_blanks(end)));
}

/* The letters of a `where` clause come in a product out of alphabetical order, and so may make it
 * look like a word until they are known. */
SqfTokens *sqf_tokenize_problem(const char *text)
{
    const char *start = sqf_skip_blanks(text);
    const gsize bullet = sqf_bullet_length(start);
    const SqfSpan span = {bullet > 0 ? (guint32) (start + bullet - text) : 0,
                          (guint32) strlen(text)};
    g_autoptr(SqfTokens) tokens = sqf_tokenize(text, span, (SqfDialect){.subscripts = true});
    const SqfRange all = sqf_tokens_all(tokens);
    const SqfRange body = {0, sqf_tokens_find(tokens, all, SQF_TOKEN_WHERE)};
    if (body.end == all.end || sqf_tokens_find(tokens, body, SQF_TOKEN_WORD) == body.end)
        return g_steal_pointer(&tokens);

    g_autoptr(GString) known = g_string_new(NULL);
    for (guint i = body.end; i < all.end; i++)
        if (sqf_kind_at(tokens, all, i) == SQF_TOKEN_LETTER &&
            sqf_token_is_operator(sqf_token(tokens, i + 1)) &&
            !sqf_is_letter_among(tokens, all, i, known->str))
            g_string_append_unichar(known, sqf_letter_base(sqf_token(tokens, i)->value));
    g_clear_pointer(&tokens, sqf_tokens_free);
    return sqf_tokenize(text, span, (SqfDialect){.subscripts = true, .known = known->str});
}

char *sqf_text_add_item(const char *text, const char *item)
{
    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    const SqfRange all = sqf_tokens_all(tokens);
    SqfStatement statement;
    /* A clause may stand in brackets, or before a closing dollar sign. */
    if (sqf_statement_find(tokens, SQF_ROLE_PROBLEM, &statement, NULL) &&
        statement.clause.first < statement.clause.end) {
        const guint32 end = sqf_tokens_span(tokens, statement.clause).end;
        return g_strdup_printf("%.*s, %s%s", (int) end, text, item, text + end);
    }
    g_autofree char *head = g_strchomp(g_strdup(text));
    const gsize length = strlen(head);
    if (length > 0 && strchr(".,;", head[length - 1]) != NULL)
        head[length - 1] = '\0';
    const bool has_where = sqf_tokens_find(tokens, all, SQF_TOKEN_WHERE) < all.end;
    return g_strconcat(head, has_where ? ", " : " where ", item, NULL);
}

static bool check_parameters(const SqfFieldSpec *spec, GError **error)
{
    if (spec->parameters->len <= SQF_MAX_PARAMETERS)
        return true;

    g_autoptr(GString) letters = g_string_new(NULL);
    for (guint i = 0; i < spec->parameters->len; i++) {
        g_string_append(letters, i > 0 ? ", " : "");
        g_string_append(letters,
                        sqf_letter_name(g_array_index(spec->parameters, SqfLetter, i)).text);
    }
    return sqf_input_fail(error, SQF_INPUT_ERROR_FIELD,
                          _("Each of the letters %s would be a parameter, and the limit is %d."),
                          letters->str, SQF_MAX_PARAMETERS);
}

/* The letters that cannot be the variable, as a set. */
static GHashTable *find_taken(const SqfTree *tree, const SqfFieldSpec *spec, const GArray *bindings)
{
    GHashTable *taken = g_hash_table_new(NULL, NULL);
    g_hash_table_add(taken, GUINT_TO_POINTER(spec->algebraic));
    for (guint i = 0; i < bindings->len; i++)
        g_hash_table_add(taken, GUINT_TO_POINTER(g_array_index(bindings, SqfBinding, i).letter));
    for (SqfNodeId id = SQF_NO_NODE + 1; tree->indices != NULL && id < tree->nodes->len; id++) {
        const SqfNode *node = sqf_node(tree, id);
        if (node->kind == SQF_NODE_LETTER && sqf_tree_has_index(tree, node->letter))
            g_hash_table_add(taken, GUINT_TO_POINTER(node->letter));
    }
    return taken;
}

/* Rewords the error. Each further letter is offered a smaller value, as x^(n-k) needs. */
static bool ask_for_value(const SqfTree *tree, guint n_given, GError **error)
{
    if (error == NULL)
        return false;
    const SqfLetterName name = sqf_letter_name(tree->unknown);
    g_autofree char *item =
        g_strdup_printf("%s = %d", name.text, MAX(OFFERED_DEGREE - 2 * (int) n_given, 2));
    char *message = g_strdup_printf(
        _("%s stands for a whole number here, so it needs a value, as in “where %s”."), name.text,
        item);
    sqf_replace(&(*error)->message, message, g_free);
    return sqf_input_suggest(error, sqf_text_add_item(tree->text, item));
}

/* Leaves `tree` resolved, and `spec` with all that it needs. */
static bool settle_letters(SqfReading *self, const SqfTokens *tokens, const SqfStatement *statement,
                           SqfTree *tree, SqfFieldSpec *spec, GError **error)
{
    g_autoptr(GArray) bindings = sqf_bindings_new();
    if (!sqf_clause_read(tokens, statement->clause, spec, bindings, error))
        return false;
    g_autoptr(GHashTable) taken = find_taken(tree, spec, bindings);
    SqfVariableLetter variable;
    if (!sqf_variable_find(tokens, statement, taken, &variable, error))
        return false;

    if (!sqf_tree_expand(tree, bindings, error) ||
        !sqf_tree_resolve(tree, variable.letter, error)) {
        const bool can_have_value = tree->unknown != 0 && tree->unknown != variable.letter &&
                                    tree->unknown != spec->algebraic;
        return can_have_value && ask_for_value(tree, bindings->len, error);
    }
    g_strlcpy(self->variable, sqf_letter_name(variable.written).text, sizeof self->variable);
    if (bindings->len > 0) {
        const guint32 start = sqf_token(tokens, statement->clause.first)->span.start;
        const guint32 end = sqf_token(tokens, statement->clause.end - 1)->span.end;
        self->clause = g_strndup(tokens->text + start, end - start);
    }
    sqf_field_spec_add_tree(spec, tree);
    return check_parameters(spec, error);
}

static bool evaluate_fraction(SqfReading *self, const SqfTree *tree, const SqfField *field,
                              GError **error)
{
    g_auto(SqfRatio) fraction = {0};
    if (!sqf_evaluate_fraction(tree, sqf_node(tree, tree->root), field, self->divisors, &fraction,
                               error))
        return false;
    g_autoptr(SqfPoly) common = sqf_ratio_reduce(&fraction);
    self->numerator = g_steal_pointer(&fraction.above);
    self->poly = g_steal_pointer(&fraction.below);
    if (sqf_poly_degree(common) > 0 && !sqf_poly_is_zero(self->numerator))
        self->cancelled = g_steal_pointer(&common);
    return true;
}

static bool check_not_constant(const SqfReading *self, GError **error)
{
    return sqf_poly_degree(self->poly) > 0 ||
           sqf_input_fail(
               error, SQF_INPUT_ERROR_CONSTANT,
               _("This comes to a constant, which has no factors to find. The degree in %s "
                 "must be at least 1."),
               self->variable);
}

static bool evaluate(SqfReading *self, const SqfTree *tree, const SqfField *field, SqfEffort effort,
                     GError **error)
{
    if (effort == SQF_EFFORT_TRIAL) {
        SqfExtent extent;
        if (!sqf_estimate(tree, sqf_node(tree, tree->root), field, &extent, error))
            return false;
        if (sqf_extent_bytes(extent) > MAX_TRIAL_BYTES)
            return true;
    }
    if (tree->is_fraction)
        return evaluate_fraction(self, tree, field, error);
    self->poly = sqf_evaluate(tree, field, self->divisors, error);
    return self->poly != NULL && check_not_constant(self, error);
}

static SqfLetter find_spare_letter(const SqfTokens *tokens)
{
    for (const char *letter = "tsuvwmcdb"; *letter != '\0'; letter++)
        if (!sqf_tokens_have_letter(tokens, sqf_tokens_all(tokens), (SqfLetter) *letter))
            return (SqfLetter) *letter;
    return 0;
}

/* One way to read a text. */
typedef struct {
    bool as_fraction;
    SqfEffort effort;
    bool divides; /* is set if the variable was met in a denominator */
} Pass;

static bool read_tokens(SqfReading *self, SqfTokens *tokens, Pass *pass, GError **error)
{
    SqfStatement statement;
    if (!sqf_statement_find(tokens, SQF_ROLE_PROBLEM, &statement, error) ||
        (pass->as_fraction && !sqf_statement_take_integral(tokens, &statement, error)))
        return false;
    g_autoptr(SqfTree) tree = sqf_parse_chain(tokens, statement.body, statement.named, error);
    if (tree == NULL)
        return false;
    tree->is_fraction = pass->as_fraction;
    g_autoptr(SqfFieldSpec) spec = sqf_field_spec_new();
    const bool settled = settle_letters(self, tokens, &statement, tree, spec, error);
    pass->divides = tree->divides;
    g_autoptr(SqfField) field = settled ? sqf_field_spec_build(spec, error) : NULL;
    return field != NULL && evaluate(self, tree, field, pass->effort, error);
}

static SqfReading *read_once(SqfTokens *tokens, Pass *pass, GError **error)
{
    SqfGuard *guard = sqf_guard_enter(NULL);
    g_autoptr(SqfReading) self = g_atomic_rc_box_new0(SqfReading);
    self->text = g_strdup(tokens->text);
    self->divisors = sqf_value_array_new();
    self->spare = find_spare_letter(tokens);
    GError *failure = NULL;
    read_tokens(self, tokens, pass, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&self) : NULL;
}

/* A polynomial may divide by its variable too, as (x^2 - 1)/(x - 1) and x^3 x^-1 do. */
static SqfReading *read_either(SqfTokens *tokens, SqfEffort effort, GError **error)
{
    g_autoptr(GError) fault = NULL;
    Pass pass = {.effort = effort};
    g_autoptr(SqfReading) self = read_once(tokens, &pass, &fault);
    if (self == NULL && !pass.divides)
        g_propagate_error(error, g_steal_pointer(&fault));
    if (self != NULL || !pass.divides)
        return g_steal_pointer(&self);

    pass.as_fraction = true;
    self = read_once(tokens, &pass, error);
    if (self == NULL || self->poly == NULL || sqf_poly_degree(self->poly) > 0)
        return g_steal_pointer(&self);
    sqf_poly_replace(&self->poly, g_steal_pointer(&self->numerator));
    g_clear_pointer(&self->cancelled, sqf_poly_unref);
    return check_not_constant(self, error) ? g_steal_pointer(&self) : NULL;
}

SqfReading *sqf_read_literally(SqfReadMode mode, const char *text, SqfEffort effort, GError **error)
{
    SqfSpan whole;
    if (!sqf_text_check(text, &whole, error) || !check_unlabelled(text, error))
        return NULL;

    g_autoptr(SqfTokens) tokens = sqf_tokenize_problem(text);
    const SqfRange all = sqf_tokens_all(tokens);
    if (mode == SQF_READ_EITHER && sqf_tokens_find(tokens, all, SQF_TOKEN_INTEGRAL) == all.end)
        return read_either(tokens, effort, error);
    return read_once(tokens, &(Pass){.as_fraction = mode != SQF_READ_POLYNOMIAL, .effort = effort},
                     error);
}
