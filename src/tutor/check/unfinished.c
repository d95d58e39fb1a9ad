#include "tutor/check/unfinished.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SqfAttempt *attempt;
    SqfQuestion question;
    guint n_matrices;
} Survey;

static bool has_variable(const SqfExpression *expression, const char *variable)
{
    if (expression->kind == SQF_EXPRESSION_LETTER)
        return g_ascii_strcasecmp(expression->spelling, variable) == 0;
    for (guint i = 0; i < expression->children->len; i++)
        if (has_variable(sqf_expression_child(expression, i), variable))
            return true;
    return false;
}

/* The factorization may name the P_k that the student has written out, and a characteristic
 * polynomial may be in a letter of its own. */
static bool may_stand(const Survey *self, const SqfExpression *name)
{
    SqfQuestion named;
    if (!sqf_name_of_question(name, self->attempt->problem, &named))
        return (g_str_equal(name->spelling, "λ") || g_str_equal(name->spelling, "t")) &&
               sqf_own_name_is_free(self->attempt, name->spelling);
    return sqf_question_is_product(self->question) && named.quantity == SQF_FACTORS &&
           sqf_marks_find(self->attempt->marks, named) != NULL;
}

static bool is_written_out(Survey *self, const SqfExpression *part)
{
    if (part->divides && has_variable(part, self->attempt->problem->variable))
        return false;
    const guint n_matrices = self->n_matrices;
    switch (part->kind) {
    case SQF_EXPRESSION_CALL:
    case SQF_EXPRESSION_DERIVATIVE:
    case SQF_EXPRESSION_MODULO:
        return false;
    case SQF_EXPRESSION_LETTER:
        return part->is_problems || !part->has_names || may_stand(self, part);
    case SQF_EXPRESSION_POWER:
        return is_written_out(self, sqf_expression_child(part, 0)) &&
               (sqf_expression_is_transpose(part) ||
                (self->n_matrices == n_matrices &&
                 is_written_out(self, sqf_expression_child(part, 1))));
    default:
        break;
    }
    /* Two in round brackets are a gcd. */
    if (part->kind == SQF_EXPRESSION_GROUP && part->children->len > 1 &&
        has_variable(part, self->attempt->problem->variable))
        return false;
    self->n_matrices += part->kind == SQF_EXPRESSION_MATRIX;
    bool written = self->n_matrices <= 1;
    for (guint i = 0; written && i < part->children->len; i++)
        written = is_written_out(self, sqf_expression_child(part, i));
    return written;
}

bool sqf_leaves_work(const SqfAttempt *attempt, SqfQuestion question, SqfMembers members)
{
    bool leaves = attempt->worksheet->level > 0 && members.count > 0;
    for (guint i = 0; leaves && i < members.count; i++)
        leaves = !is_written_out(&(Survey){attempt, question, 0}, members.at[i]);
    return leaves;
}

bool sqf_mark_unfinished(SqfMark *mark)
{
    if (mark->verdict != SQF_VERDICT_CORRECT && mark->verdict != SQF_VERDICT_FOLLOWS)
        return false;
    sqf_replace(&mark->message,
                sqf_prose(mark->verdict == SQF_VERDICT_CORRECT
                              ? _("This is true, but it leaves the work to the program. Work it "
                                  "out, and write down the result.")
                              : _("This follows from your earlier work, but it leaves the rest to "
                                  "the program. Work it out, and write down the result.")),
                sqf_formula_unref);
    mark->verdict = SQF_VERDICT_UNFINISHED;
    sqf_datum_clear(&mark->given);
    return true;
}
