/* Reading an answer, whose variable and field are those of its problem. */
#include "notation/formula/write.h"
#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/field-spec.h"
#include "notation/read/limits.h"
#include "notation/read/parse/cells.h"
#include "notation/read/parse/variable.h"
#include "notation/read/read.h"
#include "notation/typeset/typeset.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SqfField *field;
    gunichar variable;
    GString *letters;   /* the variable and the generators */
    SqfFieldSpec *spec; /* of the field, and of the answer's own `where` clause */
} Context;

static Context context_of(const SqfReading *problem)
{
    const gunichar written = g_utf8_get_char(problem->variable);
    const Context self = {
        .field = sqf_poly_field(problem->poly),
        .variable = written == 'X' ? 'x' : written,
        .letters = g_string_new(problem->variable),
        .spec = sqf_field_spec_new(),
    };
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
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Context, context_clear)

static bool refuse_foreign(const Context *self, GError **error)
{
    g_autoptr(SqfFormula) formula = sqf_typeset_field(self->field);
    g_autofree char *field = sqf_formula_to_plain(formula);
    char variable[8] = {0};
    g_utf8_strncpy(variable, self->letters->str, 1);
    return sqf_input_fail(
        error, SQF_INPUT_ERROR_FOREIGN,
        _("This has a number or a letter that cannot occur here: the variable is %s, "
          "and the coefficients lie in %s."),
        variable, field);
}

/* A clause may repeat the problem's, or bring in a letter where the problem has no clause. */
static bool take_clause(Context *self, const SqfTokens *tokens, SqfRange clause, GError **error)
{
    g_autoptr(SqfFieldSpec) own = sqf_field_spec_new();
    if (!sqf_clause_read(tokens, clause, own, error))
        return false;
    if (own->relation == NULL)
        return true;

    SqfFieldSpec *spec = self->spec;
    if (spec->relation == NULL && !g_utf8_strchr(self->letters->str, -1, own->algebraic) &&
        own->algebraic != self->variable) {
        spec->algebraic = own->algebraic;
        spec->relation = sqf_poly_ref(own->relation);
    }
    if (spec->algebraic == own->algebraic && sqf_poly_equal(spec->relation, own->relation))
        return true;
    refuse_foreign(self, error);
    return sqf_input_locate(error, tokens->text, sqf_tokens_span(tokens, clause));
}

/* Without the problem's variable, an answer may be in a letter of its own naming, or in x. */
static gunichar choose_variable(const Context *self, const SqfTokens *tokens,
                                const SqfStatement *statement)
{
    const gunichar other = statement->variable != NULL ? statement->variable->value : 'x';
    const bool taken =
        other == self->spec->algebraic || g_utf8_strchr(self->letters->str, -1, other);
    return taken || sqf_tokens_have_letter(tokens, statement->body, self->variable) ? self->variable
                                                                                    : other;
}

static SqfPoly *narrow(const Context *self, const SqfPoly *wide, GError **error)
{
    g_autoptr(GPtrArray) coefficients = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(wide) && !sqf_halted(); i++) {
        SqfValue *coefficient = sqf_value_narrow(sqf_poly_coefficient(wide, i), self->field);
        if (coefficient == NULL) {
            refuse_foreign(self, error);
            return NULL;
        }
        g_ptr_array_add(coefficients, coefficient);
    }
    return sqf_poly_new(self->field, g_steal_pointer(&coefficients));
}

/* (x - i)(x + i) is over Q, but shows it only once it is multiplied out over Q(i). */
static SqfPoly *evaluate_in_wider_field(const Context *self, const SqfTree *tree, GError **error)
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

    g_autoptr(SqfField) field = sqf_field_spec_build(spec, error);
    g_autoptr(SqfPoly) wide = field != NULL ? sqf_evaluate(tree, field, NULL, error) : NULL;
    return wide != NULL ? narrow(self, wide, error) : NULL;
}

static SqfPoly *read_body(const Context *self, const SqfTokens *tokens,
                          const SqfStatement *statement, GError **error)
{
    g_autoptr(SqfTree) tree = sqf_parse(tokens, statement->body, statement->named, error);
    if (tree == NULL || !sqf_check_scientific(tokens, statement->body, self->letters->str, error) ||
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
    g_autoptr(SqfTokens) tokens = sqf_tokenize_answer(
        text, (SqfDialect){.known = context.letters->str}, &statement, &failure);

    g_autoptr(SqfPoly) poly = NULL;
    if (tokens != NULL && take_clause(&context, tokens, statement.clause, &failure))
        poly = read_body(&context, tokens, &statement, &failure);
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&poly) : NULL;
}

static SqfValue *read_entry(const Context *self, const char *text, SqfSpan span, GError **error)
{
    g_autoptr(SqfTokens) tokens =
        sqf_tokenize(text, span, (SqfDialect){.known = self->letters->str});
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
    const SqfDialect dialect = {.matrix = true, .known = context.letters->str};
    g_autoptr(SqfTokens) tokens = sqf_tokenize_answer(text, dialect, &statement, &failure);

    g_autoptr(SqfCells) cells = NULL;
    if (tokens != NULL && take_clause(&context, tokens, statement.clause, &failure))
        cells = sqf_cells_find(tokens, statement.body, &failure);
    g_autoptr(SqfMatrix) matrix =
        cells != NULL ? read_entries(&context, text, cells, &failure) : NULL;
    return sqf_input_conclude(guard, failure, error) ? g_steal_pointer(&matrix) : NULL;
}
