#include "notation/read/evaluate/evaluate.h"

#include "core/algebra/integer/integer.h"
#include "notation/read/evaluate/field-spec.h"
#include "notation/read/evaluate/numeral.h"
#include "notation/read/evaluate/operand.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

/* An exponent or a radicand that is estimated above this is too large without being computed. */
#define MAX_RATIONAL_BITS 100000
/* Past this many, looking for repeats would make reading quadratic. */
#define MAX_COMPARED_DIVISORS 64
#define MAX_DIRECT_FACTORIAL 50000

typedef struct {
    const SqfTree *tree;
    const SqfField *field;
    GPtrArray *radicals; /* the root of each of the tree's radicands */
    GPtrArray *divisors;
    SqfSpan blamed;
    GError **error;
} Evaluator;

/* `result` starts out as 1, and is the caller's to clear even after a failure. */
static bool evaluate(Evaluator *self, const SqfNode *node, SqfOperand *result);

/* After arithmetic for `node`: if it was refused or halted the guard, blames the node. */
static bool settle(Evaluator *self, const SqfNode *node, bool done)
{
    if (done && !sqf_halted())
        return true;
    self->blamed = node->span;
    return false;
}

static bool add_terms(Evaluator *self, const SqfNode *sum, bool negated,
                      SqfAccumulator *accumulator)
{
    for (const SqfNode *node = sqf_node_child(self->tree, sum); node != NULL;
         node = sqf_node_next(self->tree, node)) {
        if (node->kind == SQF_NODE_SUM) {
            if (!add_terms(self, node, negated != (bool) (node->flags & SQF_NODE_NEGATED),
                           accumulator))
                return false;
            continue;
        }
        g_auto(SqfOperand) term = {0};
        if (!evaluate(self, node, &term))
            return false;
        if (negated)
            sqf_operand_negate(&term, self->field);
        sqf_accumulator_add(accumulator, &term);
        if (!settle(self, sum, true))
            return false;
    }
    return true;
}

static bool evaluate_sum(Evaluator *self, const SqfNode *sum, SqfOperand *result)
{
    g_autoptr(SqfAccumulator) accumulator = sqf_accumulator_new(self->field);
    if (!add_terms(self, sum, false, accumulator))
        return false;
    *result = sqf_accumulator_total(accumulator);
    return settle(self, sum, true);
}

void sqf_note_divisor(GPtrArray *divisors, const SqfValue *leading)
{
    if (divisors == NULL || leading == NULL || sqf_value_is_rational(leading))
        return;
    if (divisors->len < MAX_COMPARED_DIVISORS)
        sqf_values_include(divisors, leading);
    else
        g_ptr_array_add(divisors, sqf_value_ref(leading));
}

static bool divide(Evaluator *self, const SqfNode *node, SqfOperand *result,
                   const SqfOperand *divisor)
{
    sqf_note_divisor(self->divisors, sqf_operand_leading(divisor));
    return settle(self, node, sqf_operand_divide(result, divisor, self->field, self->error));
}

/* Walks through the factors of a product that are on one side of the fraction bar. */
typedef struct {
    const SqfNode *product;
    const SqfNode *next;
    guint side; /* SQF_NODE_DIVISOR or 0 */
} Factors;

/* Multiplies the next `count` factors by halves, so that the operands are alike in size. */
static bool multiply_factors(Evaluator *self, Factors *factors, guint count, SqfOperand *result)
{
    if (count > 1) {
        g_auto(SqfOperand) rest = {0};
        return multiply_factors(self, factors, count / 2, result) &&
               multiply_factors(self, factors, count - count / 2, &rest) &&
               settle(self, factors->product, sqf_operand_multiply(result, &rest, self->error));
    }
    const SqfNode *factor = factors->next;
    g_assert(factor != NULL);
    while ((factor->flags & SQF_NODE_DIVISOR) != factors->side)
        factor = sqf_node_next(self->tree, factor);
    factors->next = sqf_node_next(self->tree, factor);
    return evaluate(self, factor, result) && settle(self, factor, true);
}

static bool evaluate_product(Evaluator *self, const SqfNode *product, SqfOperand *result)
{
    const SqfNode *first = sqf_node_child(self->tree, product);
    guint n_factors = 0;
    guint n_divisors = 0;
    for (const SqfNode *node = first; node != NULL; node = sqf_node_next(self->tree, node))
        ++*(node->flags & SQF_NODE_DIVISOR ? &n_divisors : &n_factors);

    if (!multiply_factors(self, &(Factors){product, first, 0}, n_factors, result))
        return false;
    g_auto(SqfOperand) divisor = {0};
    return n_divisors == 0 || (multiply_factors(self, &(Factors){product, first, SQF_NODE_DIVISOR},
                                                n_divisors, &divisor) &&
                               divide(self, product, result, &divisor));
}

static bool evaluate_power(Evaluator *self, const SqfNode *power, SqfOperand *result)
{
    const gint32 exponent = sqf_node_exponent(self->tree, power)->exponent;
    const SqfNode *base = sqf_node_child(self->tree, power);
    if (exponent < 0) {
        g_auto(SqfOperand) divisor = {0};
        if (!evaluate(self, base, &divisor) || !divide(self, power, result, &divisor))
            return false;
    } else if (!evaluate(self, base, result)) {
        return false;
    }

    if (exponent == 0 && sqf_operand_is_zero(result))
        return settle(self, power,
                      sqf_input_fail(self->error, SQF_INPUT_ERROR_NOT_POLYNOMIAL,
                                     _("Zero to the power zero is not defined.")));
    return settle(self, power, sqf_operand_raise(result, (guint) abs(exponent), self->error));
}

static SqfPoly *evaluate_member(Evaluator *self, const SqfNode *member)
{
    g_auto(SqfOperand) operand = {0};
    return evaluate(self, member, &operand) ? sqf_operand_to_poly(&operand, self->field) : NULL;
}

static bool evaluate_chain(Evaluator *self, const SqfNode *chain, SqfOperand *result)
{
    const SqfNode *member = sqf_node_child(self->tree, chain);
    result->poly = evaluate_member(self, member);
    while (result->poly != NULL && (member = sqf_node_next(self->tree, member)) != NULL) {
        g_autoptr(SqfPoly) next = evaluate_member(self, member);
        if (next == NULL)
            return false;
        if (sqf_poly_equal(result->poly, next))
            continue;
        if (!(chain->flags & SQF_NODE_EQUATION))
            return settle(self, member,
                          sqf_input_fail(self->error, SQF_INPUT_ERROR_SYNTAX,
                                         _("This is not the same polynomial as the one before the "
                                           "equals sign.")));
        sqf_poly_replace(&result->poly, sqf_poly_subtract(result->poly, next));
    }
    return result->poly != NULL;
}

/* A large one is taken by halves, as GMP does too, so that it can be cancelled on the way. */
static void take_factorial(mpz_ptr result, gulong n)
{
    if (n <= MAX_DIRECT_FACTORIAL) {
        mpz_fac_ui(result, n);
        return;
    }
    take_factorial(result, n / 2);
    if (sqf_halted())
        return;
    SQF_LOCAL_INTEGER(middle);
    mpz_bin_uiui(middle, n, n / 2);
    mpz_mul_ui(middle, middle, n % 2 == 1 ? n / 2 + 1 : 1);
    mpz_mul(result, result, result);
    mpz_mul(result, result, middle);
}

/* Of a factorial or a binomial coefficient. */
static SqfValue *evaluate_count(const Evaluator *self, const SqfNode *node)
{
    SQF_LOCAL_INTEGER(integer);
    const gulong n = (gulong) sqf_node_child(self->tree, node)->exponent;
    if (node->kind == SQF_NODE_FACTORIAL)
        take_factorial(integer, n);
    else if (sqf_node_exponent(self->tree, node)->exponent >= 0)
        mpz_bin_uiui(integer, n, (gulong) sqf_node_exponent(self->tree, node)->exponent);
    return sqf_value_from_integer(self->field, integer);
}

static SqfOperand evaluate_leaf(const Evaluator *self, const SqfNode *leaf)
{
    guint index;
    switch ((SqfNodeKind) leaf->kind) {
    case SQF_NODE_NUMBER:
        return (SqfOperand){
            .value = sqf_numeral_value(self->tree->numerals + leaf->numeral, self->field)};
    case SQF_NODE_FACTORIAL:
    case SQF_NODE_BINOMIAL:
        return (SqfOperand){.value = evaluate_count(self, leaf)};
    case SQF_NODE_VARIABLE:
        return (SqfOperand){.shift = 1};
    case SQF_NODE_RADICAL:
        g_assert(self->radicals != NULL);
        return (SqfOperand){.value = sqf_value_ref(self->radicals->pdata[leaf->radicand])};
    default:
        if (!sqf_field_find_letter(self->field, leaf->letter, &index))
            g_assert_not_reached();
        return (SqfOperand){.value = sqf_field_generator_value(self->field, index)};
    }
}

static bool evaluate(Evaluator *self, const SqfNode *node, SqfOperand *result)
{
    bool done = true;
    if (node->kind == SQF_NODE_SUM)
        done = evaluate_sum(self, node, result);
    else if (node->kind == SQF_NODE_PRODUCT)
        done = evaluate_product(self, node, result);
    else if (node->kind == SQF_NODE_POWER)
        done = evaluate_power(self, node, result);
    else if (node->kind == SQF_NODE_CHAIN)
        done = evaluate_chain(self, node, result);
    else
        *result = evaluate_leaf(self, node);

    if (done && node->flags & SQF_NODE_NEGATED)
        sqf_operand_negate(result, self->field);
    return done;
}

static SqfPoly *evaluate_guarded(Evaluator evaluator, const SqfNode *node, GError **error)
{
    SqfGuard *guard = sqf_guard_enter(NULL);
    GError *failure = NULL;
    evaluator.error = &failure;
    evaluator.blamed = node->span;

    g_auto(SqfOperand) result = {0};
    g_autoptr(SqfPoly) poly =
        evaluate(&evaluator, node, &result) ? sqf_operand_to_poly(&result, evaluator.field) : NULL;
    if (sqf_input_conclude(guard, failure, error))
        return g_steal_pointer(&poly);
    sqf_input_locate(error, evaluator.tree->text, evaluator.blamed);
    return NULL;
}

SqfPoly *sqf_evaluate(const SqfTree *tree, const SqfField *field, GPtrArray *divisors,
                      GError **error)
{
    return sqf_evaluate_node(tree, sqf_node(tree, tree->root), field, divisors, error);
}

SqfPoly *sqf_evaluate_node(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                           GPtrArray *divisors, GError **error)
{
    SqfExtent extent;
    if (!sqf_estimate(tree, node, field, &extent, error))
        return NULL;

    g_autoptr(GPtrArray) radicals = sqf_value_array_new();
    for (guint i = 0; i < tree->radicands->len; i++) {
        SqfValue *radical = sqf_field_sqrt_of(field, tree->radicands->pdata[i]);
        g_ptr_array_add(radicals, radical != NULL ? radical : sqf_value_from_int(field, 0));
        g_assert(radical != NULL || sqf_halted());
    }
    return evaluate_guarded(
        (Evaluator){.tree = tree, .field = field, .radicals = radicals, .divisors = divisors}, node,
        error);
}

SqfValue *sqf_evaluate_rational(const SqfTree *tree, const SqfNode *node, GError **error)
{
    const SqfField *field = sqf_field_rationals();
    SqfExtent extent;
    if (!sqf_estimate(tree, node, field, &extent, error))
        return NULL;
    if (extent.height > MAX_RATIONAL_BITS) {
        sqf_input_fail_on_size(error);
        sqf_input_locate(error, tree->text, node->span);
        return NULL;
    }

    g_autoptr(SqfPoly) constant =
        evaluate_guarded((Evaluator){.tree = tree, .field = field}, node, error);
    return constant != NULL ? sqf_value_ref(sqf_poly_leading(constant)) : NULL;
}
