#include "notation/working/evaluate.h"

#include "core/algebra/euclid.h"
#include "notation/read/error-private.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Up to this power, C^k [R] is worked as it is by hand: one multiplication by C at a time. */
#define MAX_STEPWISE_POWER SQF_MAX_AMOUNT_ORDER

/* Like arithmetic, it always returns some value. A failure halts the guard. */
typedef struct {
    const SqfScope *scope;
    GError *failure;
    GHashTable *previewed; /* the values of nodes that are about to be evaluated */
} Evaluator;

static SqfAmount *evaluate(Evaluator *self, const SqfExpression *node);

/* Evaluates a node ahead of its turn, and only once, or nesting would double the work. */
static SqfAmount *preview(Evaluator *self, const SqfExpression *node)
{
    SqfAmount *value = evaluate(self, node);
    g_hash_table_insert(self->previewed, sqf_unconst(node), sqf_amount_ref(value));
    return value;
}

static const SqfField *field_of(const Evaluator *self)
{
    return sqf_poly_field(self->scope->problem->poly);
}

static SqfAmount *integer(const Evaluator *self, long value)
{
    return sqf_amount_new(sqf_poly_from_int(field_of(self), value));
}

/* Consumes `failure`, which is NULL where values do not fit together. */
static SqfAmount *fail(Evaluator *self, GError *failure)
{
    if (sqf_halted())
        g_clear_error(&failure);
    else
        self->failure = failure;
    sqf_halt(SQF_ALGEBRA_ERROR_SHAPE);
    return integer(self, 0);
}

/* Consumes the value. */
static SqfAmount *amend(const Evaluator *self, SqfAmount *value)
{
    if (self->scope->amend != NULL && !sqf_halted())
        sqf_amount_replace(&value, self->scope->amend(value, self->scope->data));
    return value;
}

static SqfAmount *look_up(const Evaluator *self, const char *spelling)
{
    return *spelling != '\0' ? self->scope->look_up(spelling, self->scope->data) : NULL;
}

static bool is_whole_number(const SqfExpression *node)
{
    return node->kind == SQF_EXPRESSION_NUMBER &&
           node->spelling[strspn(node->spelling, "0123456789")] == '\0';
}

/* NULL for a quotient that is no polynomial, which the reader refuses and working may have. */
static SqfAmount *ask_reader(Evaluator *self, const SqfExpression *node)
{
    /* A number may have been typed in raised digits, which mean nothing alone. */
    g_autofree char *text =
        is_whole_number(node) ? g_strdup(node->spelling) : sqf_expression_text(node);
    GError *failure = NULL;
    SqfPoly *poly = sqf_read_answer(self->scope->problem, text, NULL, &failure);
    if (poly != NULL)
        return sqf_amount_new(poly);
    if (!g_error_matches(failure, SQF_INPUT_ERROR, SQF_INPUT_ERROR_NOT_POLYNOMIAL) ||
        node->children->len == 0 || node->kind == SQF_EXPRESSION_ROOT)
        return fail(self, failure);
    g_error_free(failure);
    return NULL;
}

static SqfAmount *derivative(Evaluator *self, const SqfAmount *value)
{
    return value->n_rows == 0 ? amend(self, sqf_amount_derivative(value)) : fail(self, NULL);
}

static SqfAmount *evaluate_letter(Evaluator *self, const SqfExpression *node)
{
    SqfAmount *value = NULL;
    g_autofree char *stem = g_strdup(node->spelling);
    gsize length = strlen(stem);
    if (self->scope->names_win || !node->is_problems)
        while ((value = look_up(self, stem)) == NULL && stem[length - 1] == '\'')
            stem[--length] = '\0';
    if (value == NULL && node->is_problems)
        return ask_reader(self, node);
    /* The problem itself may have given it one. */
    SqfPoly *given =
        value == NULL ? sqf_read_answer(self->scope->problem, node->spelling, NULL, NULL) : NULL;
    if (given != NULL)
        return sqf_amount_new(given);
    if (value == NULL) {
        GError *failure = NULL;
        g_autofree char *name = sqf_input_excerpt(stem, (SqfSpan){0, (guint32) length});
        sqf_input_fail(&failure, SQF_INPUT_ERROR_FOREIGN, _("“%s” has not been given a value."),
                       name);
        return fail(self, failure);
    }
    for (; node->spelling[length] != '\0' && !sqf_halted(); length++)
        sqf_amount_replace(&value, derivative(self, value));
    return value;
}

static SqfAmount *evaluate_sum(Evaluator *self, const SqfExpression *node)
{
    SqfAmount *sum = NULL;
    for (guint i = 0; i < node->children->len; i++) {
        const SqfExpression *child = sqf_expression_child(node, i);
        g_autoptr(SqfAmount) term = evaluate(self, child);
        if (child->negated)
            sqf_amount_replace(&term, sqf_amount_negate(term));
        sqf_amount_replace(&sum, sum != NULL ? sqf_amount_add(sum, term) : sqf_amount_ref(term));
    }
    return amend(self, sum);
}

static bool read_exponent(Evaluator *self, const SqfExpression *node, long *exponent)
{
    g_autoptr(SqfAmount) value = evaluate(self, sqf_expression_content(node));
    const SqfPoly *poly = sqf_amount_poly(value);
    mpq_t rational;
    mpq_init(rational);
    const bool whole = poly != NULL && sqf_poly_degree(poly) == 0 &&
                       sqf_value_to_rational(sqf_poly_coefficient(poly, 0), rational) &&
                       mpz_cmp_ui(mpq_denref(rational), 1) == 0;
    const bool small = mpz_cmpabs_ui(mpq_numref(rational), G_MAXINT32) <= 0;
    *exponent = whole && small ? mpz_get_si(mpq_numref(rational)) : 0;
    mpq_clear(rational);
    if (whole && !small)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    return whole;
}

/* `power` is the node whose base has the value `base`. */
static SqfAmount *raise_to(Evaluator *self, const SqfAmount *base, const SqfExpression *power)
{
    const SqfExpression *raised = sqf_expression_child(power, 1);
    const SqfExpression *written = sqf_expression_child(power, 0);
    /* A list in brackets is a column already. */
    if (sqf_expression_is_transpose(power) && base->n_rows > 0)
        return written->kind == SQF_EXPRESSION_GROUP && written->children->len > 1 &&
                       base->n_columns == 1
                   ? sqf_amount_ref(base)
                   : sqf_amount_transpose(base);
    long exponent;
    if (!read_exponent(self, raised, &exponent)) {
        GError *failure = NULL;
        sqf_input_fail(
            &failure, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
            _("In a polynomial, an exponent must be a whole number: 0, 1, 2 and so on."));
        return fail(self, failure);
    }
    g_autoptr(SqfAmount) value = sqf_amount_power(base, (guint) ABS(exponent));
    g_autoptr(SqfAmount) one = integer(self, 1);
    return amend(self, exponent < 0 ? sqf_amount_divide(one, value) : g_steal_pointer(&value));
}

static SqfAmount *evaluate_power(Evaluator *self, const SqfExpression *node)
{
    g_autoptr(SqfAmount) base = evaluate(self, sqf_expression_child(node, 0));
    return raise_to(self, base, node);
}

static bool is_name(const Evaluator *self, const SqfExpression *node)
{
    return node->kind == SQF_EXPRESSION_LETTER && node->has_names &&
           (self->scope->names_win || !node->is_problems);
}

static bool is_variable(const SqfPoly *poly)
{
    return sqf_poly_degree(poly) == 1 && !sqf_poly_has_term(poly, 0) &&
           sqf_value_is_one(sqf_poly_leading(poly));
}

/* R(C), R(2) and R(x) substitute, where R(x + 2) multiplies. Returns NULL for a product. */
static SqfAmount *apply(Evaluator *self, const SqfExpression *function, const SqfExpression *group,
                        bool touches)
{
    const bool named = is_name(self, function);
    const SqfExpression *argument = sqf_expression_content(group);
    if (group->kind != SQF_EXPRESSION_GROUP || group->bracket != '(' || argument == group ||
        !(named || (function->kind == SQF_EXPRESSION_GROUP && is_name(self, argument))))
        return NULL;
    g_autofree char *spelling = g_strconcat(function->spelling, "(", argument->spelling, ")", NULL);
    SqfAmount *whole = named ? look_up(self, spelling) : NULL;
    if (whole != NULL)
        return whole;

    g_autoptr(SqfAmount) value = preview(self, function);
    g_autoptr(SqfAmount) point = preview(self, argument);
    const SqfPoly *at = sqf_amount_poly(point);
    const bool substitutes = at == NULL ? point->n_rows > 0 && point->n_rows == point->n_columns
                                        : named && touches && !point->coordinates &&
                                              (sqf_poly_degree(at) == 0 || is_variable(at));
    if (sqf_amount_poly(value) != NULL && !value->coordinates && substitutes)
        return amend(self, sqf_amount_substitute(value, point));
    return NULL;
}

/* C^k [R], or NULL if the two factors are anything else. */
static SqfAmount *apply_stepwise(Evaluator *self, const SqfExpression *power,
                                 const SqfExpression *column)
{
    long exponent;
    if (self->scope->amend == NULL || power->kind != SQF_EXPRESSION_POWER ||
        !is_name(self, sqf_expression_child(power, 0)) ||
        !is_whole_number(sqf_expression_content(sqf_expression_child(power, 1))) ||
        !read_exponent(self, sqf_expression_child(power, 1), &exponent) ||
        exponent > MAX_STEPWISE_POWER)
        return NULL;
    g_autoptr(SqfAmount) matrix = evaluate(self, sqf_expression_child(power, 0));
    g_autoptr(SqfAmount) value = preview(self, column);
    if (matrix->n_rows == 0 || !sqf_amount_is_column(value))
        return NULL;
    while (exponent-- > 0)
        sqf_amount_replace(&value, amend(self, sqf_amount_multiply(matrix, value)));
    return g_steal_pointer(&value);
}

/* The factor at `*index`, with the next if that is its argument. Moves `*index` past them. */
static SqfAmount *take_factor(Evaluator *self, const SqfExpression *product, guint *index)
{
    const SqfExpression *factor = sqf_expression_child(product, (*index)++);
    const SqfExpression *next = sqf_expression_child(product, *index);
    if (next == NULL || next->signed_factor || next->divides)
        return evaluate(self, factor);

    const bool raised = next->kind == SQF_EXPRESSION_POWER;
    SqfAmount *value =
        apply(self, factor, raised ? sqf_expression_child(next, 0) : next, next->touches);
    if (value != NULL && raised)
        sqf_amount_replace(&value, raise_to(self, value, next));
    if (value == NULL)
        value = apply_stepwise(self, factor, next);
    *index += value != NULL;
    return value != NULL ? value : evaluate(self, factor);
}

/* `*block` is NULL before the first column. */
static void add_column(SqfAmount **block, const SqfAmount *column)
{
    sqf_amount_replace(block,
                       *block != NULL ? sqf_amount_beside(*block, column) : sqf_amount_ref(column));
}

static SqfAmount *evaluate_product(Evaluator *self, const SqfExpression *node)
{
    guint index = 0;
    SqfAmount *block = NULL;
    g_autoptr(SqfAmount) product = take_factor(self, node, &index);
    while (index < node->children->len && !sqf_halted()) {
        const bool divides = sqf_expression_child(node, index)->divides;
        g_autoptr(SqfAmount) factor = take_factor(self, node, &index);
        const bool starts_column =
            !divides && sqf_amount_is_column(product) &&
            (factor->n_rows > 1 || (factor->coordinates && product->n_rows > 0));
        if (starts_column)
            add_column(&block, product);
        sqf_amount_replace(&product, starts_column ? sqf_amount_ref(factor)
                                     : divides     ? amend(self, sqf_amount_divide(product, factor))
                                               : amend(self, sqf_amount_multiply(product, factor)));
    }
    add_column(&block, product);
    return block;
}

static GPtrArray *evaluate_children(Evaluator *self, const SqfExpression *node)
{
    GPtrArray *values = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_amount_unref);
    for (guint i = 0; i < node->children->len; i++)
        g_ptr_array_add(values, evaluate(self, sqf_expression_child(node, i)));
    return values;
}

static SqfAmount *gcd_of(Evaluator *self, const GPtrArray *values)
{
    SqfPoly *gcd = sqf_poly_from_int(field_of(self), 0);
    for (guint i = 0; i < values->len; i++) {
        const SqfPoly *poly = sqf_amount_poly(values->pdata[i]);
        if (poly == NULL)
            sqf_halt(SQF_ALGEBRA_ERROR_SHAPE);
        else
            sqf_poly_replace(&gcd, sqf_poly_gcd(gcd, poly));
    }
    return amend(self, sqf_amount_new(gcd));
}

static SqfAmount *matrix_of(Evaluator *self, const GPtrArray *values, guint n_columns)
{
    g_autoptr(GPtrArray) entries = sqf_poly_array_new();
    for (guint i = 0; i < values->len; i++) {
        if (sqf_amount_poly(values->pdata[i]) == NULL)
            return fail(self, NULL);
        g_ptr_array_add(entries, sqf_poly_ref(sqf_amount_poly(values->pdata[i])));
    }
    return sqf_amount_new_matrix(n_columns, g_steal_pointer(&entries));
}

/* A list is a matrix by its columns, a column by its constants, or else a gcd: (f, f'). */
static SqfAmount *evaluate_group(Evaluator *self, const SqfExpression *node)
{
    g_autoptr(GPtrArray) values = evaluate_children(self, node);
    const SqfAmount *first = values->pdata[0];
    if (values->len == 1)
        return node->bracket == '[' ? sqf_amount_coordinates(first) : sqf_amount_ref(first);

    bool constant = true;
    SqfAmount *block = NULL;
    for (guint i = 0; i < values->len; i++) {
        const SqfAmount *value = values->pdata[i];
        constant = constant && sqf_poly_degree(value->entries->pdata[0]) == 0;
        if (sqf_amount_is_column(first))
            add_column(&block, value);
    }
    if (block != NULL)
        return block;
    return constant ? matrix_of(self, values, 1) : gcd_of(self, values);
}

static SqfAmount *evaluate_call(Evaluator *self, const SqfExpression *node)
{
    const SqfExpression *operand = sqf_expression_child(node, 0);
    const bool is_gcd = node->function == SQF_FUNCTION_GCD;
    g_autoptr(GPtrArray) values = evaluate_children(self, is_gcd ? operand : node);
    const SqfAmount *value = values->pdata[0];
    if (is_gcd)
        return gcd_of(self, values);
    if (node->function == SQF_FUNCTION_DET)
        return amend(self, sqf_amount_determinant(value));
    if (node->function == SQF_FUNCTION_TRACE)
        return sqf_amount_trace(value);
    return sqf_amount_poly(value) != NULL
               ? integer(self, (long) sqf_poly_degree(sqf_amount_poly(value)))
               : fail(self, NULL);
}

static SqfAmount *evaluate_operands(Evaluator *self, const SqfExpression *node)
{
    g_autoptr(GPtrArray) values = evaluate_children(self, node);
    if (node->kind == SQF_EXPRESSION_MATRIX)
        return matrix_of(self, values, node->n_columns);
    if (node->kind == SQF_EXPRESSION_DERIVATIVE)
        return derivative(self, values->pdata[0]);
    return amend(self, sqf_amount_reduce(values->pdata[0], values->pdata[1]));
}

static SqfAmount *evaluate(Evaluator *self, const SqfExpression *node)
{
    if (sqf_halted())
        return integer(self, 0);
    const bool is_group = node->kind == SQF_EXPRESSION_GROUP;
    SqfAmount *value = NULL;
    if (g_hash_table_steal_extended(self->previewed, node, NULL, (gpointer *) &value))
        return value;
    if (!node->has_names && !is_group)
        value = ask_reader(self, node);
    else if (node->kind == SQF_EXPRESSION_CALL || (is_group && node->has_names))
        value = look_up(self, node->spelling);
    if (value != NULL) {
        if (is_group && node->bracket == '[')
            sqf_amount_replace(&value, sqf_amount_coordinates(value));
        return value;
    }

    switch (node->kind) {
    case SQF_EXPRESSION_LETTER:
        return evaluate_letter(self, node);
    case SQF_EXPRESSION_SUM:
        return evaluate_sum(self, node);
    case SQF_EXPRESSION_PRODUCT:
        return evaluate_product(self, node);
    case SQF_EXPRESSION_POWER:
        return evaluate_power(self, node);
    case SQF_EXPRESSION_GROUP:
        return evaluate_group(self, node);
    case SQF_EXPRESSION_CALL:
        return evaluate_call(self, node);
    case SQF_EXPRESSION_DERIVATIVE:
    case SQF_EXPRESSION_MODULO:
    case SQF_EXPRESSION_MATRIX:
        return evaluate_operands(self, node);
    default:
        return ask_reader(self, node);
    }
}

static void explain(GError **error)
{
    const int code = (*error)->domain == SQF_ALGEBRA_ERROR ? (*error)->code : -1;
    if (code == SQF_ALGEBRA_ERROR_SHAPE || code == SQF_ALGEBRA_ERROR_NOT_COPRIME ||
        code == SQF_ALGEBRA_ERROR_TOO_LARGE)
        g_clear_error(error);
    if (code == SQF_ALGEBRA_ERROR_SHAPE)
        sqf_input_fail(
            error, SQF_INPUT_ERROR_SYNTAX,
            _("The parts of this do not fit together. Look at the sizes of its matrices."));
    else if (code == SQF_ALGEBRA_ERROR_NOT_COPRIME)
        sqf_input_fail(
            error, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
            _("This denominator has no inverse, as it shares a factor with the modulus."));
    else if (code == SQF_ALGEBRA_ERROR_TOO_LARGE)
        sqf_input_fail(
            error, SQF_INPUT_ERROR_TOO_LARGE,
            _("This is too large for a line of working, where a matrix has at most %d rows "
              "and a value the same limits as the polynomial."),
            SQF_MAX_AMOUNT_ORDER);
    else
        sqf_input_error_explain(error);
}

SqfAmount *sqf_expression_evaluate(const SqfExpression *self, const SqfScope *scope, GError **error)
{
    SqfGuard *guard = sqf_guard_enter(NULL);
    g_autoptr(GHashTable) previewed =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify) sqf_amount_unref);
    Evaluator evaluator = {scope, NULL, previewed};
    g_autoptr(SqfAmount) value = evaluate(&evaluator, self);
    const bool sound = evaluator.failure == NULL && sqf_guard_check(guard, &evaluator.failure);
    sqf_guard_leave(guard);
    if (sound)
        return g_steal_pointer(&value);
    explain(&evaluator.failure);
    g_propagate_error(error, evaluator.failure);
    return NULL;
}
