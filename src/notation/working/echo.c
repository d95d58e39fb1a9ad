/* An expression typeset as it was written. */
#include "notation/read/error-private.h"
#include "notation/working/expression.h"

#include <string.h>

/* In bytes of its text. Nobody reads a longer one back. */
#define MAX_ECHO 2000
#define MAX_DIGITS 40

typedef struct {
    const char *variable;
    SqfFormula *(*symbol)(const char *spelling);
} Setter;

static SqfFormula *set(const Setter *self, const SqfExpression *node);

static SqfFormula *set_child(const Setter *self, const SqfExpression *node, guint index)
{
    return set(self, sqf_expression_child(node, index));
}

/* Where its place shows how far it reaches, as in a fraction. */
static SqfFormula *set_bare(const Setter *self, const SqfExpression *node)
{
    return set(self, sqf_expression_content(node));
}

static SqfFormula *set_typed(const SqfExpression *node)
{
    g_autofree char *excerpt = sqf_input_excerpt(node->source, (SqfSpan){node->start, node->end});
    return sqf_formula_text(excerpt);
}

static SqfFormula *set_number(const SqfExpression *node)
{
    g_autofree char *typed = sqf_expression_text(node);
    const char *digits =
        strspn(node->spelling, "0123456789") == strlen(node->spelling) ? node->spelling : typed;
    return strlen(digits) <= MAX_DIGITS && strspn(digits, "0123456789.,") == strlen(digits)
               ? sqf_formula_number(digits)
               : set_typed(node);
}

static SqfFormula *set_letter(const Setter *self, const SqfExpression *node)
{
    const char *spelling = node->spelling;
    SqfFormula *known = node->is_problems ? NULL : self->symbol(spelling);
    if (known != NULL)
        return known;
    if (g_str_equal(spelling, "x") && g_str_equal(self->variable, "X"))
        return sqf_formula_symbol("X");

    char letter[8] = {0};
    const char *rest = spelling + strlen(g_utf8_strncpy(letter, spelling, 1));
    g_autofree char *subscript = g_strndup(rest, MIN(strcspn(rest, "'"), MAX_DIGITS));
    if (*rest == '\0')
        return sqf_formula_symbol(letter);
    if (!g_utf8_validate(subscript, -1, NULL))
        return set_typed(node);
    SqfFormula *primes = NULL;
    for (const char *p = strchr(rest, '\''); p != NULL && *p == '\''; p++)
        primes = primes == NULL ? sqf_formula_operator(SQF_OP_PRIME)
                                : sqf_formula_row(primes, sqf_formula_operator(SQF_OP_PRIME));
    const SqfFormulaKind kind = g_ascii_isdigit(*rest) ? SQF_FORMULA_NUMBER : SQF_FORMULA_SYMBOL;
    return sqf_formula_script(sqf_formula_symbol(letter),
                              *subscript != '\0' ? sqf_formula_leaf(kind, subscript) : NULL,
                              primes);
}

static SqfFormula *set_sum(const Setter *self, const SqfExpression *node)
{
    SqfFormula *row = sqf_formula_row();
    for (guint i = 0; i < node->children->len; i++) {
        const bool negated = sqf_expression_child(node, i)->negated;
        if (negated || i > 0)
            sqf_formula_append(row, sqf_formula_operator(negated ? SQF_OP_MINUS : SQF_OP_PLUS));
        sqf_formula_append(row, set_child(self, node, i));
    }
    return row;
}

static SqfFormula *set_product(const Setter *self, const SqfExpression *node)
{
    const SqfExpression *first = sqf_expression_child(node, 0);
    SqfFormula *row = sqf_formula_row(sqf_expression_child(node, 1)->divides ? set_bare(self, first)
                                                                             : set(self, first));
    for (guint i = 1; i < node->children->len; i++) {
        const SqfExpression *factor = sqf_expression_child(node, i);
        if (factor->divides) {
            row = sqf_formula_row(sqf_formula_fraction(row, set_bare(self, factor)));
            continue;
        }
        const bool dotted = factor->signed_factor && factor->kind != SQF_EXPRESSION_LETTER &&
                            factor->kind != SQF_EXPRESSION_POWER;
        const bool numeric = g_ascii_isdigit(factor->spelling[0]);
        const SqfExpression *before = sqf_expression_child(node, i - 1);
        const bool applied = factor->touches && factor->kind == SQF_EXPRESSION_GROUP &&
                             before->kind == SQF_EXPRESSION_LETTER && before->has_names;
        if (!applied)
            sqf_formula_append(row,
                               sqf_formula_operator(dotted || numeric ? SQF_OP_DOT : SQF_OP_TIMES));
        sqf_formula_append(row, sqf_formula_as_factor(set(self, factor)));
    }
    return row;
}

/* A name's own subscript stays under the exponent. */
static SqfFormula *set_raised(SqfFormula *base, SqfFormula *superscript)
{
    const SqfFormula *content = sqf_formula_content(base);
    if (content->kind != SQF_FORMULA_SCRIPT || content->children[2] != NULL)
        return sqf_formula_script(base, NULL, superscript);
    SqfFormula *raised = sqf_formula_script(sqf_formula_ref(content->children[0]),
                                            sqf_formula_ref(content->children[1]), superscript);
    sqf_formula_unref(base);
    return raised;
}

static SqfFormula *set_group(const Setter *self, const SqfExpression *node)
{
    if (sqf_expression_content(node)->kind == SQF_EXPRESSION_MATRIX)
        return set_bare(self, node);
    SqfFormula *row = sqf_formula_row();
    for (guint i = 0; i < node->children->len; i++) {
        if (i > 0)
            sqf_formula_append(row, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(row, set_bare(self, sqf_expression_child(node, i)));
    }
    if (node->bracket == 0)
        return sqf_formula_as_factor(row);
    return sqf_formula_fence(node->bracket == '[' ? SQF_FENCE_SQUARE : SQF_FENCE_ROUND, row);
}

static SqfFormula *set_call(const Setter *self, const SqfExpression *node)
{
    const SqfExpression *operand = sqf_expression_child(node, 0);
    const bool fenced = operand->kind == SQF_EXPRESSION_MATRIX ||
                        (operand->kind == SQF_EXPRESSION_GROUP && operand->bracket != 0);
    return sqf_formula_row(sqf_formula_function(sqf_function_names[node->function]),
                           fenced ? set(self, operand)
                                  : sqf_formula_fence(SQF_FENCE_ROUND, set_bare(self, operand)));
}

static SqfFormula *set_matrix(const Setter *self, const SqfExpression *node)
{
    SqfFormula *table = sqf_formula_table(node->n_columns);
    for (guint i = 0; i < node->children->len; i++)
        sqf_formula_append(table, set_child(self, node, i));
    return sqf_formula_fence(SQF_FENCE_ROUND, table);
}

static SqfFormula *set(const Setter *self, const SqfExpression *node)
{
    switch (node->kind) {
    case SQF_EXPRESSION_NUMBER:
        return set_number(node);
    case SQF_EXPRESSION_LETTER:
        return set_letter(self, node);
    case SQF_EXPRESSION_SUM:
        return set_sum(self, node);
    case SQF_EXPRESSION_PRODUCT:
        return set_product(self, node);
    case SQF_EXPRESSION_POWER:
        return set_raised(set_child(self, node, 0), set_bare(self, sqf_expression_child(node, 1)));
    case SQF_EXPRESSION_DERIVATIVE:
        return set_raised(set_child(self, node, 0), sqf_formula_operator(SQF_OP_PRIME));
    case SQF_EXPRESSION_ROOT:
        return sqf_formula_radical(set_bare(self, sqf_expression_child(node, 0)));
    case SQF_EXPRESSION_GROUP:
        return set_group(self, node);
    case SQF_EXPRESSION_CALL:
        return set_call(self, node);
    case SQF_EXPRESSION_MODULO:
        return sqf_formula_row(set_child(self, node, 0), sqf_formula_operator(SQF_OP_MOD),
                               set_child(self, node, 1));
    case SQF_EXPRESSION_MATRIX:
        return set_matrix(self, node);
    case SQF_EXPRESSION_OPAQUE:
        return set_typed(node);
    }
    g_assert_not_reached();
}

SqfFormula *sqf_expression_typeset(const SqfExpression *self, const char *variable,
                                   SqfFormula *(*symbol)(const char *spelling))
{
    if (self->end - self->start > MAX_ECHO)
        return sqf_formula_row(set_typed(self));
    return set(&(const Setter){variable, symbol}, self);
}
