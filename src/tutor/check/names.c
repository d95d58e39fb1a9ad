#include "tutor/check/names.h"

#include "core/algebra/division.h"
#include "core/guard.h"
#include "tutor/check/feedback.h"
#include "tutor/check/follow.h"

#include <string.h>

/* As the lessons on a fraction have them. */
#define FRACTION_NAMES "AQRHBL"

typedef struct {
    SqfAmount *value;
    SqfFormula *source;
    guint stretch;
} OwnName;

SqfVocabulary sqf_method_vocabulary(const SqfReading *problem)
{
    g_autofree char *names = sqf_letters_replace_names(SQF_PAPER_NAMES);
    g_autofree char *letters =
        g_strconcat(SQF_PAPER_NAMES "qruvλ", names,
                    problem != NULL && problem->numerator != NULL ? FRACTION_NAMES : "", NULL);
    g_autofree char *mf = sqf_letters_replace_names("Mf");
    return (SqfVocabulary){problem,
                           g_intern_string(letters),
                           {"Mf", g_intern_string(mf), "df", "PC", "MC", "Char", "charpoly"}};
}

/* As the table of quantities spells it. `variable` may be NULL. */
static char *simplify(const char *spelling, const char *variable)
{
    GString *name = g_string_new(spelling);
    const char *const variables[] = {"λ", "t", "x", variable != NULL ? variable : "x"};
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++) {
        g_autofree char *argument = g_strconcat("(", variables[i], ")", NULL);
        g_string_replace(name, argument, "", 0);
    }
    g_autofree char *restored = sqf_letters_restore_names(name->str);
    g_string_replace(g_string_assign(name, restored), "*I", "I", 1);
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++) {
        g_autofree char *times_identity = g_strconcat(variables[i], "I-", NULL);
        g_string_replace(name, times_identity, "xI-", 1);
    }
    g_string_replace(name, "Cf0", "C", 0);
    g_string_replace(name, "χ", "Char", 1);
    if (name->len > 2 && name->str[0] == '[' && name->str[name->len - 1] == ']')
        g_string_erase(g_string_truncate(name, name->len - 1), 0, 1);
    if (g_str_has_prefix(name->str, "deg(P") && name->str[name->len - 1] == ')')
        g_string_erase(g_string_truncate(name, name->len - 1), strlen("deg"), strlen("(P"));
    g_string_replace(name, "degP", "deg", 1);
    return g_string_free(name, FALSE);
}

static bool find_question(const char *spelling, const char *variable, SqfQuestion *question)
{
    g_autofree char *name = simplify(spelling, variable);
    g_autofree char *padded = g_strconcat(" ", name, " ", NULL);
    SQF_FOR_EACH (quantity, SQF_ALL_QUANTITIES) {
        const char *spellings = sqf_quantity_guide(quantity)->spellings;
        *question = sqf_question(quantity, 0);
        if ((spellings != NULL && strstr(spellings, padded) != NULL) ||
            (quantity == SQF_F && g_str_equal(name, "f")))
            return true;
    }
    return sqf_question_from_key(name, question);
}

bool sqf_name_of_question(const SqfExpression *expression, const SqfReading *problem,
                          SqfQuestion *question)
{
    return expression->has_names &&
           find_question(expression->spelling, problem != NULL ? problem->variable : NULL,
                         question);
}

static bool is_identity(const char *spelling)
{
    return spelling[0] == 'I' && (g_str_equal(spelling + 1, "s") ||
                                  spelling[1 + strspn(spelling + 1, "0123456789")] == '\0');
}

/* None, a number or a letter. Anything more was meant for one of the method's names. */
static bool has_plain_subscript(const char *spelling)
{
    const char *subscript = g_utf8_next_char(spelling);
    return subscript[strspn(subscript, "0123456789")] == '\0' ||
           (g_ascii_isalpha(subscript[0]) && subscript[1] == '\0');
}

const SqfExpression *sqf_own_name(const SqfExpression *expression, const SqfReading *problem)
{
    const SqfExpression *name = expression->kind == SQF_EXPRESSION_PRODUCT
                                    ? sqf_expression_child(expression, 0)
                                    : expression;
    g_autofree char *simple = simplify(expression->spelling, problem->variable);
    SqfQuestion question;
    const bool own = name->kind == SQF_EXPRESSION_LETTER && name->has_names &&
                     g_str_equal(simple, name->spelling) && !is_identity(simple) &&
                     has_plain_subscript(simple) && !find_question(simple, NULL, &question);
    return own ? name : NULL;
}

const SqfExpression *sqf_find_unknown(const GPtrArray *expressions, const char *letters)
{
    for (guint i = 0; i < expressions->len; i++) {
        const SqfExpression *part = expressions->pdata[i];
        if (part->kind == SQF_EXPRESSION_LETTER && !part->is_problems &&
            strchr(letters, part->spelling[0]) != NULL &&
            (has_plain_subscript(part->spelling) || part->spelling[1] == '\''))
            return part;
        const SqfExpression *unknown =
            g_str_equal(part->spelling, "A/f") ? NULL : sqf_find_unknown(part->children, letters);
        if (unknown != NULL)
            return unknown;
    }
    return NULL;
}

static const OwnName *find_own(const SqfAttempt *attempt, const char *spelling)
{
    return attempt->names != NULL ? g_hash_table_lookup(attempt->names, spelling) : NULL;
}

bool sqf_own_name_is_free(const SqfAttempt *attempt, const char *spelling)
{
    const OwnName *own = find_own(attempt, spelling);
    return own == NULL || own->stretch != attempt->stretch;
}

static void free_own_name(gpointer data)
{
    OwnName *own = data;
    sqf_amount_unref(own->value);
    g_clear_pointer(&own->source, sqf_formula_unref);
    g_free(own);
}

void sqf_own_name_give(SqfAttempt *attempt, const char *spelling, const SqfAmount *value,
                       const SqfFormula *source)
{
    if (attempt->names == NULL)
        attempt->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_own_name);
    const OwnName own = {sqf_amount_ref(value), source != NULL ? sqf_formula_ref(source) : NULL,
                         attempt->stretch};
    g_hash_table_replace(attempt->names, g_strdup(spelling), g_memdup2(&own, sizeof own));
    attempt->bytes += sqf_amount_footprint(value);
}

typedef struct {
    SqfAttempt *attempt;
    SqfSense sense;
    SqfFormula **source;
    bool left_out;
} Lookup;

static void blame(const Lookup *self, SqfFormula *source)
{
    sqf_replace(self->source, source, sqf_formula_unref);
}

/* Of no kind, if that is the true value. */
static SqfDatum own_value(const Lookup *self, SqfQuestion question, const SqfDatum *truth)
{
    const SqfMark *mark = sqf_marks_find(self->attempt->marks, question);
    if (mark != NULL && mark->verdict != SQF_VERDICT_CORRECT)
        blame(self, sqf_source_of(sqf_question_symbol(question)));
    if (mark != NULL)
        return sqf_datum_copy(&mark->given);

    g_autoptr(GArray) consequences = sqf_consequences(self->attempt, question);
    for (guint i = 0; i < consequences->len; i++) {
        const SqfConsequence *own = &g_array_index(consequences, SqfConsequence, i);
        if (own->carried != (self->sense == SQF_SENSE_CARRIED) && i + 1 < consequences->len)
            continue;
        if ((own->carried && self->sense != SQF_SENSE_CARRIED) ||
            sqf_datum_equal(&own->value, truth))
            break;
        blame(self, sqf_formula_ref(own->source));
        return sqf_datum_copy(&own->value);
    }
    return (SqfDatum){0};
}

static SqfAmount *look_up_question(Lookup *self, SqfQuestion question)
{
    g_auto(SqfDatum) truth =
        sqf_attempt_true_value(self->attempt, question, self->attempt->keeps_unit);
    g_auto(SqfDatum) own = self->sense == SQF_SENSE_TRUE || question.quantity == SQF_F
                               ? (SqfDatum){0}
                               : own_value(self, question, &truth);
    const SqfDatum *value = own.kind != SQF_KIND_NONE ? &own : &truth;
    self->left_out |= value->kind == SQF_KIND_NONE;
    if (value->kind == SQF_KIND_MATRIX)
        return sqf_amount_from_matrix(value->matrix);
    return value->kind == SQF_KIND_POLY ? sqf_amount_new(sqf_poly_ref(value->poly)) : NULL;
}

/* With no order of its own, it has that of C. */
static SqfAmount *identity(Lookup *self, const char *spelling)
{
    const guint64 order = g_ascii_strtoull(spelling + 1, NULL, 10);
    const SqfField *field = sqf_poly_field(self->attempt->problem->poly);
    if (order > 0)
        return sqf_amount_identity(field, (guint) MIN(order, G_MAXINT));
    g_autoptr(SqfFormula) source = NULL;
    Lookup quiet = {self->attempt, self->sense, &source, false};
    g_autoptr(SqfAmount) c = look_up_question(&quiet, sqf_question(SQF_C, 0));
    self->left_out |= quiet.left_out;
    return c != NULL ? sqf_amount_identity(field, c->n_rows) : NULL;
}

/* Consumes `above`. */
static SqfAmount *over_f(const SqfAttempt *attempt, SqfPoly *above)
{
    g_autoptr(SqfAmount) numerator = sqf_amount_new(above);
    g_autoptr(SqfAmount) f = sqf_amount_new(sqf_poly_ref(attempt->problem->poly));
    return sqf_amount_divide(numerator, f);
}

/* The true value for one of FRACTION_NAMES, or NULL. */
static SqfAmount *look_up_part(SqfAttempt *attempt, const char *name)
{
    const SqfReading *problem = attempt->problem;
    if (g_str_equal(name, "R"))
        return sqf_amount_new(sqf_poly_remainder(problem->numerator, problem->poly));
    SQF_FOR_EACH (quantity, SQF_FRACTION_QUANTITIES) {
        if (!g_str_equal(sqf_quantity_guide(quantity)->symbol, name))
            continue;
        const SqfSolution *truth = sqf_attempt_solve(attempt, SQF_SET(quantity), false);
        if (truth == NULL || !sqf_solution_has(truth, SQF_SET(quantity)))
            return NULL;
        const SqfDatum *value = sqf_solution_get(truth, quantity);
        return value->kind == SQF_KIND_POLY
                   ? sqf_amount_new(sqf_poly_ref(value->poly))
                   : over_f(attempt, sqf_fraction_sum_times(value->fractions, problem->poly));
    }
    return NULL;
}

static SqfAmount *look_up(const char *spelling, gpointer data)
{
    Lookup *self = data;
    const SqfReading *problem = self->attempt->problem;
    SqfQuestion question;
    const bool is_known = find_question(spelling, problem->variable, &question);
    if (is_known && question.quantity == SQF_F && problem->numerator != NULL &&
        self->sense == SQF_SENSE_OTHER_UNIT)
        return over_f(self->attempt, sqf_poly_ref(problem->numerator));
    if (is_known)
        return look_up_question(self, question);
    g_autofree char *restored = sqf_letters_restore_names(spelling);
    if (is_identity(restored))
        return identity(self, restored);
    const OwnName *own = find_own(self->attempt, spelling);
    if (own != NULL && own->source != NULL)
        blame(self, sqf_formula_ref(own->source));
    if (own != NULL)
        return sqf_amount_ref(own->value);
    if (problem->numerator != NULL && strlen(spelling) == 1 &&
        strchr(FRACTION_NAMES, *spelling) != NULL)
        return look_up_part(self->attempt, spelling);
    /* The usual letters of a characteristic polynomial. */
    if (g_str_equal(spelling, "λ") || g_str_equal(spelling, "t"))
        return sqf_amount_new(sqf_poly_power_of_x(sqf_poly_field(problem->poly), 1));
    return NULL;
}

static SqfAmount *carry(const SqfAmount *value, gpointer data)
{
    const Lookup *self = data;
    return sqf_attempt_carry(self->attempt, value, self->source);
}

typedef struct {
    bool has_variable;
    bool has_sure_name; /* that is not a letter of the problem's, or a matrix */
} Contents;

static void survey(const SqfExpression *expression, const char *variable, Contents *contents)
{
    const bool letter = expression->kind == SQF_EXPRESSION_LETTER;
    const bool matrix = expression->kind == SQF_EXPRESSION_MATRIX;
    contents->has_variable |= letter && (g_str_equal(expression->spelling, "x") ||
                                         g_str_equal(expression->spelling, variable));
    contents->has_sure_name |= matrix || (letter && !expression->is_problems);
    for (guint i = 0; !matrix && i < expression->children->len; i++)
        survey(sqf_expression_child(expression, i), variable, contents);
}

/* With a parameter g, that letter is more likely the method's in P g, and the problem's in (x - g)
 * P. */
static bool do_names_win(const SqfExpression *expression, const SqfReading *problem, SqfSense sense)
{
    Contents contents = {0};
    survey(expression, problem->variable, &contents);
    const bool likely = contents.has_sure_name && !contents.has_variable;
    const bool open = contents.has_sure_name || expression->kind == SQF_EXPRESSION_LETTER;
    return sense == SQF_SENSE_OTHER_LETTERS && open ? !likely : likely;
}

SqfAmount *sqf_evaluate_in_sense(SqfAttempt *attempt, const SqfExpression *expression,
                                 SqfSense sense, SqfFormula **source, GError **error)
{
    const bool flips = sense == SQF_SENSE_OTHER_UNIT && sqf_attempt_has_unit(attempt);
    Lookup lookup = {attempt, sense, source, false};
    const SqfScope scope = {attempt->problem, do_names_win(expression, attempt->problem, sense),
                            look_up, sense == SQF_SENSE_CARRIED ? carry : NULL, &lookup};
    attempt->keeps_unit ^= flips;
    SqfAmount *value = sqf_expression_evaluate(expression, &scope, error);
    attempt->keeps_unit ^= flips;
    if (value == NULL && lookup.left_out) {
        g_clear_error(error);
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                            sqf_why_left_out(attempt->problem));
    }
    return value;
}

static SqfFormula *typeset_name(const char *spelling)
{
    SqfQuestion question;
    if (!find_question(spelling, NULL, &question))
        return NULL;
    return question.quantity == SQF_C && g_utf8_strlen(spelling, -1) == 1
               ? sqf_math("C")
               : sqf_question_symbol(question);
}

SqfFormula *sqf_typeset_member(const SqfExpression *expression, const SqfReading *problem)
{
    /* In a line, f may be monic or not. */
    SQF_USE_LETTERS(sqf_letters_unmarked());
    return sqf_expression_typeset(expression, problem->variable, typeset_name);
}
