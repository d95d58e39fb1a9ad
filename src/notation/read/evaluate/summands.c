#include "notation/read/evaluate/summands.h"

#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/fraction.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SqfTree *tree;
    const SqfField *field;
    SqfSummands *result;
    GError **error;
} Collector;

/* Each takes in `node` times `scale`. */
static bool collect(const Collector *self, const SqfNode *node, const SqfRatio *scale);

static void clear_summand(gpointer data)
{
    SqfSummand *self = data;
    sqf_ratio_clear(&self->factor);
    sqf_ratio_clear(&self->argument);
}

void sqf_summands_free(SqfSummands *self)
{
    g_array_unref(self->summands);
    sqf_ratio_clear(&self->total);
    g_free(self);
}

static bool refuse(const Collector *self, const SqfNode *node)
{
    g_autofree char *excerpt = sqf_input_excerpt(self->tree->text, node->span);
    return sqf_input_fail_at(
        self->error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, self->tree->text, node->span,
        _("“%s” is neither a fraction, nor a constant times a logarithm or an arctangent of one."),
        excerpt);
}

static bool fits(const Collector *self, const SqfRatio *ratio)
{
    return !sqf_halted() && sqf_extent_check(sqf_extent_of_poly(ratio->above), self->error) &&
           sqf_extent_check(sqf_extent_of_poly(ratio->below), self->error);
}

static bool evaluate(const Collector *self, const SqfNode *node, SqfRatio *value)
{
    if (node->flags & SQF_NODE_CALLS)
        return refuse(self, node);
    if (!sqf_evaluate_fraction(self->tree, node, self->field, NULL, value, self->error))
        return false;
    sqf_poly_unref(sqf_ratio_reduce(value));
    return true;
}

static SqfRatio times(const SqfRatio *ratio, long numerator, long denominator)
{
    const SqfField *field = sqf_poly_field(ratio->above);
    SqfRatio product = {sqf_poly_from_int(field, numerator), sqf_poly_from_int(field, denominator)};
    sqf_ratio_multiply(&product, ratio);
    return product;
}

/* The derivative of the function at u is 1 over this. */
static SqfRatio find_divisor(SqfCall call, const SqfRatio *u)
{
    if (call == SQF_CALL_LN)
        return sqf_ratio_copy(u);
    SqfRatio divisor = times(u, call == SQF_CALL_ATAN ? 1 : -1, 1);
    g_auto(SqfRatio) one =
        sqf_ratio_from_int(sqf_poly_field(u->above), call == SQF_CALL_ACOT ? -1 : 1);
    sqf_ratio_multiply(&divisor, u);
    sqf_ratio_add(&divisor, &one);
    return divisor;
}

static SqfRatio differentiate(const SqfSummand *summand)
{
    const bool calls = summand->call != SQF_CALL_NONE;
    SqfRatio derivative = sqf_ratio_copy(calls ? &summand->argument : &summand->factor);
    sqf_ratio_differentiate(&derivative);
    if (calls) {
        g_auto(SqfRatio) divisor = find_divisor(summand->call, &summand->argument);
        sqf_ratio_divide(&derivative, &divisor);
        sqf_ratio_multiply(&derivative, &summand->factor);
    }
    return derivative;
}

/* `node` is the argument of the function, if there is one. */
static bool add_summand(const Collector *self, const SqfNode *node, const SqfRatio *scale,
                        SqfCall call, bool absolute)
{
    g_auto(SqfRatio) value = {0};
    if (!evaluate(self, node, &value))
        return false;
    SqfSummand summand = {.factor = sqf_ratio_copy(scale), .call = call, .absolute = absolute};
    if (call == SQF_CALL_NONE)
        sqf_ratio_multiply(&summand.factor, &value);
    else
        summand.argument = sqf_ratio_copy(&value);
    g_array_append_val(self->result->summands, summand);

    g_auto(SqfRatio) term =
        self->tree->has_calls ? differentiate(&summand) : sqf_ratio_copy(&summand.factor);
    sqf_ratio_add(&self->result->total, &term);
    return fits(self, &self->result->total);
}

static SqfCall function_of(const Collector *self, const SqfNode *call)
{
    return sqf_node_exponent(self->tree, call)->call;
}

static bool multiply_by_exponent(const Collector *self, const SqfNode *exponent, SqfRatio *scale)
{
    g_auto(SqfRatio) factor = sqf_ratio_from_int(self->field, 1);
    if (exponent->kind == SQF_NODE_EXPONENT) {
        sqf_poly_replace(&factor.above, sqf_poly_from_int(self->field, exponent->exponent));
    } else {
        sqf_poly_replace(&factor.above,
                         sqf_evaluate_node(self->tree, exponent, self->field, NULL, self->error));
        if (factor.above == NULL)
            return false;
    }
    sqf_ratio_multiply(scale, &factor);
    return true;
}

/* `node` is its argument. */
static bool collect_logarithm(const Collector *self, const SqfNode *node, const SqfRatio *scale,
                              bool absolute)
{
    if (!(node->flags & SQF_NODE_CALLS))
        return add_summand(self, node, scale, SQF_CALL_LN, absolute);
    const SqfNode *child = sqf_node_child(self->tree, node);
    if (node->kind == SQF_NODE_CALL && function_of(self, node) == SQF_CALL_ABS)
        return collect_logarithm(self, child, scale, true);
    if (node->kind == SQF_NODE_ROOT || node->kind == SQF_NODE_POWER) {
        g_auto(SqfRatio) multiple = times(scale, 1, node->kind == SQF_NODE_ROOT ? 2 : 1);
        return (node->kind == SQF_NODE_ROOT ||
                multiply_by_exponent(self, sqf_node_exponent(self->tree, node), &multiple)) &&
               collect_logarithm(self, child, &multiple, absolute);
    }
    if (node->kind != SQF_NODE_PRODUCT)
        return refuse(self, node);
    for (; child != NULL; child = sqf_node_next(self->tree, child)) {
        g_auto(SqfRatio) multiple = times(scale, child->flags & SQF_NODE_DIVISOR ? -1 : 1, 1);
        if (!collect_logarithm(self, child, &multiple, absolute))
            return false;
    }
    return true;
}

static bool collect_call(const Collector *self, const SqfNode *call, const SqfRatio *scale)
{
    const SqfCall function = function_of(self, call);
    const SqfNode *argument = sqf_node_child(self->tree, call);
    if (function == SQF_CALL_ABS || !sqf_ratio_is_constant(scale))
        return refuse(self,
                      function == SQF_CALL_ABS ? call : sqf_node(self->tree, self->tree->root));
    return function == SQF_CALL_LN ? collect_logarithm(self, argument, scale, false)
                                   : add_summand(self, argument, scale, function, false);
}

/* The factor that the others are multiplied into, or NULL: the only one with a function, or
 * else the only one with the variable. */
static const SqfNode *find_core(const Collector *self, const SqfNode *product)
{
    const guint flag = product->flags & SQF_NODE_CALLS ? SQF_NODE_CALLS : SQF_NODE_VARIES;
    const SqfNode *core = NULL;
    for (const SqfNode *factor = sqf_node_child(self->tree, product); factor != NULL;
         factor = sqf_node_next(self->tree, factor)) {
        if (!(factor->flags & flag))
            continue;
        if (core != NULL || factor->flags & SQF_NODE_DIVISOR)
            return NULL;
        core = factor;
    }
    return core;
}

static bool collect_product(const Collector *self, const SqfNode *product, const SqfNode *core,
                            SqfRatio *scale)
{
    for (const SqfNode *factor = sqf_node_child(self->tree, product); factor != NULL;
         factor = sqf_node_next(self->tree, factor)) {
        g_auto(SqfRatio) value = {0};
        if (factor == core)
            continue;
        if (!evaluate(self, factor, &value))
            return false;
        (factor->flags & SQF_NODE_DIVISOR ? sqf_ratio_divide : sqf_ratio_multiply)(scale, &value);
        if (!fits(self, scale))
            return false;
    }
    return collect(self, core, scale);
}

static bool collect(const Collector *self, const SqfNode *node, const SqfRatio *scale)
{
    const SqfNode *core = node->kind == SQF_NODE_PRODUCT ? find_core(self, node) : NULL;
    if (!(node->flags & (SQF_NODE_CALLS | SQF_NODE_FRACTIONAL)) ||
        (core == NULL && node->kind != SQF_NODE_SUM && node->kind != SQF_NODE_CALL))
        return add_summand(self, node, scale, SQF_CALL_NONE, false);

    g_auto(SqfRatio) multiple = times(scale, node->flags & SQF_NODE_NEGATED ? -1 : 1, 1);
    if (core != NULL)
        return collect_product(self, node, core, &multiple);
    if (node->kind == SQF_NODE_CALL)
        return collect_call(self, node, &multiple);
    for (const SqfNode *term = sqf_node_child(self->tree, node); term != NULL;
         term = sqf_node_next(self->tree, term))
        if (!collect(self, term, &multiple))
            return false;
    return true;
}

SqfSummands *sqf_evaluate_summands(const SqfTree *tree, const SqfField *field, GError **error)
{
    g_autoptr(SqfSummands) result = g_new(SqfSummands, 1);
    *result =
        (SqfSummands){g_array_new(FALSE, FALSE, sizeof(SqfSummand)), sqf_ratio_from_int(field, 0)};
    g_array_set_clear_func(result->summands, clear_summand);
    g_auto(SqfRatio) one = sqf_ratio_from_int(field, 1);
    const Collector collector = {tree, field, result, error};
    return collect(&collector, sqf_node(tree, tree->root), &one) ? g_steal_pointer(&result) : NULL;
}
