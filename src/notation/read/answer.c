/* Reading an answer, whose variable and field are those of its problem. */
#include "notation/formula/write.h"
#include "notation/read/evaluate/clause.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/summands.h"
#include "notation/read/limits.h"
#include "notation/read/parse/cells.h"
#include "notation/read/parse/variable.h"
#include "notation/read/read.h"
#include "notation/typeset/typeset.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SqfReading *problem;
    const SqfField *field;
    SqfLetter variable;
    GString *letters;   /* the variable, the generators and those with values */
    SqfFieldSpec *spec; /* of the field, and of the answer's own `where` clause */
    SqfTokens *clause;  /* the problem's */
    GArray *bindings;   /* of that clause, after those of the answer's */
} Context;

static void recall_values(Context *self)
{
    g_autoptr(SqfFieldSpec) spec = sqf_field_spec_new();
    self->clause = sqf_tokenize_all(self->problem->clause, (SqfDialect){.subscripts = true});
    sqf_clause_read(self->clause, sqf_tokens_all(self->clause), spec, self->bindings, NULL);
    for (guint i = 0; i < self->bindings->len; i++)
        g_string_append(self->letters,
                        sqf_letter_name(g_array_index(self->bindings, SqfBinding, i).letter).text);
}

static Context context_of(const SqfReading *problem)
{
    const SqfLetter written = sqf_letter_from_name(problem->variable);
    Context self = {
        .problem = problem,
        .field = sqf_poly_field(problem->poly),
        .variable = sqf_letter_base(written) == 'X' ? written - 'X' + 'x' : written,
        .letters = g_string_new(problem->variable),
        .spec = sqf_field_spec_new(),
        .bindings = sqf_bindings_new(),
    };
    if (problem->clause != NULL)
        recall_values(&self);
    for (guint i = 0; i < sqf_field_n_generators(self.field); i++)
        if (sqf_field_generator(self.field, i)->name != NULL)
            g_string_append(self.letters, sqf_field_generator(self.field, i)->name);
    sqf_field_spec_add_field(self.spec, self.field);
    return self;
}

static void context_clear(Context *self)
{
    g_string_free(self->letters, TRUE);
    sqf_field_spec_free(self->spec);
    g_array_unref(self->bindings);
    g_clear_pointer(&self->clause, sqf_tokens_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Context, context_clear)

static bool refuse_foreign(const Context *self, GError **error)
{
    g_autoptr(SqfFormula) formula = sqf_typeset_field(self->field);
    g_autofree char *field = sqf_formula_to_plain(formula);
    return sqf_input_fail(
        error, SQF_INPUT_ERROR_FOREIGN,
        _("This has a number or a letter that cannot occur here: the variable is %s, "
          "and the coefficients lie in %s."),
        self->problem->variable, field);
}

static SqfDialect dialect_of(const Context *self, bool matrix)
{
    return (SqfDialect){.matrix = matrix, .subscripts = true, .known = self->letters->str};
}

static bool is_in_use(const Context *self, SqfLetter letter)
{
    guint index;
    return letter == self->variable || sqf_field_find_letter(self->field, letter, &index);
}

static bool take_relation(Context *self, const SqfFieldSpec *own)
{
    SqfFieldSpec *spec = self->spec;
    if (spec->relation == NULL && !is_in_use(self, own->algebraic) &&
        sqf_bindings_find(self->bindings, own->algebraic) == NULL) {
        spec->algebraic = own->algebraic;
        spec->relation = sqf_poly_ref(own->relation);
    }
    return spec->algebraic == own->algebraic && sqf_relations_equal(spec->relation, own->relation);
}

/* Consumes the bindings, which come before the problem's. */
static bool take_values(Context *self, GArray *own)
{
    bool are_free = true;
    for (guint i = 0; i < own->len; i++)
        are_free = are_free && !is_in_use(self, g_array_index(own, SqfBinding, i).letter);
    g_array_prepend_vals(self->bindings, own->data, own->len);
    g_free(g_array_steal(own, NULL));
    return are_free;
}

/* A clause may repeat the problem's, or bring in letters that the problem's field lacks. */
static bool take_clause(Context *self, const SqfTokens *tokens, SqfRange clause, GError **error)
{
    g_autoptr(SqfFieldSpec) own = sqf_field_spec_new();
    g_autoptr(GArray) bindings = sqf_bindings_new();
    if (!sqf_clause_read(tokens, clause, own, bindings, error))
        return false;
    if (take_values(self, bindings) && (own->relation == NULL || take_relation(self, own)))
        return true;
    refuse_foreign(self, error);
    return sqf_input_locate(error, tokens->text, sqf_tokens_span(tokens, clause));
}

/* Without the problem's variable, an answer may be in a letter of its own naming, or in x. */
static SqfLetter choose_variable(const Context *self, const SqfTokens *tokens,
                                 const SqfStatement *statement)
{
    const SqfLetter other = statement->variable != NULL ? statement->variable->value : 'x';
    const bool taken = other == self->spec->algebraic || is_in_use(self, other);
    return taken || sqf_tokens_have_letter(tokens, statement->body, self->variable) ? self->variable
                                                                                    : other;
}

/* The problem's field, with the other letters and roots of the tree. */
static SqfField *widen_field(const Context *self, const SqfTree *tree, GError **error)
{
    g_autoptr(SqfFieldSpec) spec = sqf_field_spec_new();
    sqf_field_spec_add_field(spec, self->field);
    if (self->spec->relation != NULL) {
        spec->algebraic = self->spec->algebraic;
        sqf_poly_replace(&spec->relation, sqf_poly_ref(self->spec->relation));
    }
    sqf_field_spec_add_tree(spec, tree);
    if (spec->parameters->len > SQF_MAX_PARAMETERS) {
        refuse_foreign(self, error);
        return NULL;
    }
    return sqf_field_spec_build(spec, error);
}

/* (x - i)(x + i) is over Q, but shows it only once it is multiplied out over Q(i). */
static SqfPoly *evaluate_in_wider_field(const Context *self, const SqfTree *tree, GError **error)
{
    g_autoptr(SqfField) field = widen_field(self, tree, error);
    g_autoptr(SqfPoly) wide = field != NULL ? sqf_evaluate(tree, field, NULL, error) : NULL;
    SqfPoly *narrowed = wide != NULL ? sqf_poly_narrow(wide, self->field) : NULL;
    if (wide != NULL && narrowed == NULL)
        refuse_foreign(self, error);
    return narrowed;
}

static SqfPoly *read_body(const Context *self, const SqfTokens *tokens,
                          const SqfStatement *statement, GError **error)
{
    g_autoptr(SqfTree) tree = sqf_parse(tokens, statement->body, statement->named, error);
    if (tree == NULL || !sqf_check_scientific(tokens, statement->body, self->letters->str, error) ||
        !sqf_tree_expand(tree, self->bindings, error) ||
        !sqf_tree_resolve(tree, choose_variable(self, tokens, statement), error))
        return NULL;
    return sqf_field_suffices(self->field, tree) ? sqf_evaluate(tree, self->field, NULL, error)
                                                 : evaluate_in_wider_field(self, tree, error);
}

SqfPoly *sqf_read_answer(const SqfReading *problem, const char *text, GCancellable *cancellable,
                         GError **error)
{
    SqfGuard *guard = sqf_guard_enter(cancellable);
    g_auto(Context) context = context_of(problem);
    GError *failure = NULL;
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens =
        sqf_tokenize_answer(text, dialect_of(&context, false), &statement, &failure);

    g_autoptr(SqfPoly) poly = NULL;
    if (tokens != NULL && take_clause(&context, tokens, statement.clause, &failure))
        poly = read_body(&context, tokens, &statement, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&poly) : NULL;
}

/* Without all up to the last equals sign. */
static SqfRange find_last_member(const SqfTokens *tokens, SqfRange body)
{
    for (guint equals; (equals = sqf_tokens_find(tokens, body, SQF_TOKEN_EQUALS)) < body.end;)
        body.first = equals + 1;
    return body;
}

/* "+ C" or "+ constant", which would otherwise take the field beyond numbers. */
static bool ends_in_constant(const Context *self, const SqfTokens *tokens, SqfRange body)
{
    const guint last = body.end - 1;
    return body.end - body.first > 2 && sqf_kind_at(tokens, body, last - 1) == SQF_TOKEN_PLUS &&
           (sqf_kind_at(tokens, body, last) == SQF_TOKEN_WORD ||
            (sqf_is_letter_among(tokens, body, last, "CcKk") &&
             !is_in_use(self, sqf_token(tokens, last)->value)));
}

static SqfSummands *read_summands(Context *self, const char *text, bool is_integral, GError **error)
{
    SqfDialect dialect = dialect_of(self, false);
    dialect.calls = is_integral;
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens = sqf_tokenize_answer(text, dialect, &statement, error);
    if (tokens == NULL || !take_clause(self, tokens, statement.clause, error))
        return NULL;
    statement.body = find_last_member(tokens, statement.body);
    if (is_integral && ends_in_constant(self, tokens, statement.body))
        statement.body.end -= 2;
    g_autoptr(SqfTree) tree = sqf_parse_expression(tokens, statement.body, error);
    if (tree == NULL || !sqf_tree_expand(tree, self->bindings, error))
        return NULL;
    tree->is_fraction = true;
    tree->has_calls = is_integral;
    if (!sqf_tree_resolve(tree, choose_variable(self, tokens, &statement), error))
        return NULL;
    g_autoptr(SqfField) field = sqf_field_suffices(self->field, tree)
                                    ? sqf_field_ref(self->field)
                                    : widen_field(self, tree, error);
    return field != NULL ? sqf_evaluate_summands(tree, field, error) : NULL;
}

SqfSummands *sqf_read_summands(const SqfReading *problem, const char *text, bool is_integral,
                               GError **error)
{
    SqfGuard *guard = sqf_guard_enter(NULL);
    g_auto(Context) context = context_of(problem);
    GError *failure = NULL;
    g_autoptr(SqfSummands) summands = read_summands(&context, text, is_integral, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&summands) : NULL;
}

static SqfValue *read_entry(const Context *self, const char *text, SqfSpan span, GError **error)
{
    g_autoptr(SqfTokens) tokens = sqf_tokenize(text, span, dialect_of(self, false));
    const SqfStatement statement = {.body = sqf_tokens_all(tokens), .named = true};
    g_autoptr(SqfPoly) poly = read_body(self, tokens, &statement, error);
    if (poly == NULL)
        return NULL;
    if (sqf_poly_degree(poly) == 0)
        return sqf_value_ref(sqf_poly_leading(poly));
    sqf_input_fail_at(
        error, SQF_INPUT_ERROR_FOREIGN, text, span,
        _("The entries of this matrix are constants, so they cannot hold the variable."));
    return NULL;
}

static SqfMatrix *read_entries(const Context *self, const char *text, const SqfCells *cells,
                               GError **error)
{
    g_autoptr(GPtrArray) entries = sqf_value_array_new();
    SqfExtent extent = {0};
    for (guint i = 0; i < cells->spans->len; i++) {
        SqfValue *entry = read_entry(self, text, g_array_index(cells->spans, SqfSpan, i), error);
        if (entry == NULL)
            return NULL;
        g_ptr_array_add(entries, entry);
        extent.terms++;
        extent.bits += (double) sqf_value_size(entry).total_bits;
        if (!sqf_extent_check(extent, error))
            return NULL;
    }
    return sqf_matrix_from_entries(entries->len / cells->n_columns, cells->n_columns, entries);
}

SqfMatrix *sqf_read_matrix(const SqfReading *problem, const char *text, GCancellable *cancellable,
                           GError **error)
{
    SqfGuard *guard = sqf_guard_enter(cancellable);
    g_auto(Context) context = context_of(problem);
    GError *failure = NULL;
    SqfStatement statement;
    g_autoptr(SqfTokens) tokens =
        sqf_tokenize_answer(text, dialect_of(&context, true), &statement, &failure);

    g_autoptr(SqfCells) cells = NULL;
    if (tokens != NULL && take_clause(&context, tokens, statement.clause, &failure))
        cells = sqf_cells_find(tokens, statement.body, &failure);
    g_autoptr(SqfMatrix) matrix =
        cells != NULL ? read_entries(&context, text, cells, &failure) : NULL;
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&matrix) : NULL;
}
