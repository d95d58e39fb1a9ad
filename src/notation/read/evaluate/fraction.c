#include "notation/read/evaluate/fraction.h"

#include "core/algebra/euclid.h"
#include "notation/read/evaluate/evaluate.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

typedef struct {
    const SqfTree *tree;
    const SqfField *field;
    GPtrArray *divisors;
    GError **error;
} Evaluator;

/* Takes `other` into `result`, for `node`. */
typedef bool (*Operation)(const Evaluator *self, const SqfNode *node, SqfRatio *result,
                          const SqfRatio *other);

/* `result` starts out empty, and is the caller's to clear even after a failure. */
static bool evaluate(const Evaluator *self, const SqfNode *node, SqfRatio *result);

static bool fits(const Evaluator *self, const SqfNode *node, SqfExtent extent)
{
    return !sqf_halted() && (sqf_extent_check(extent, self->error) ||
                             sqf_input_locate(self->error, self->tree->text, node->span));
}

static bool scale(const Evaluator *self, const SqfNode *node, SqfPoly **poly, const SqfPoly *factor)
{
    if (!fits(self, node,
              sqf_extent_multiply(sqf_extent_of_poly(*poly), sqf_extent_of_poly(factor),
                                  sqf_field_shape(self->field))))
        return false;
    sqf_poly_replace(poly, sqf_poly_multiply(*poly, factor));
    return true;
}

static bool raise_to(const Evaluator *self, const SqfNode *node, SqfPoly **poly, guint exponent)
{
    if (!fits(self, node,
              sqf_extent_power(sqf_extent_of_poly(*poly), exponent, sqf_field_shape(self->field))))
        return false;
    sqf_poly_replace(poly, sqf_poly_power(*poly, exponent));
    return true;
}

static bool multiply(const Evaluator *self, const SqfNode *node, SqfRatio *result,
                     const SqfRatio *other)
{
    return scale(self, node, &result->above, other->above) &&
           scale(self, node, &result->below, other->below);
}

static bool add(const Evaluator *self, const SqfNode *node, SqfRatio *result, const SqfRatio *other)
{
    g_autoptr(SqfPoly) term = NULL;
    g_autoptr(SqfPoly) lacking = NULL;
    sqf_poly_unref(sqf_poly_gcd_with_cofactors(result->below, other->below, &term, &lacking));
    if (!scale(self, node, &term, other->above) ||
        !multiply(self, node, result, &(SqfRatio){lacking, lacking}))
        return false;
    sqf_poly_replace(&result->above, sqf_poly_add(result->above, term));
    return true;
}

static bool invert(const Evaluator *self, const SqfNode *node, SqfRatio *result)
{
    if (sqf_poly_is_zero(result->above))
        return sqf_input_fail_at(self->error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, self->tree->text,
                                 node->span, _("This divides by zero."));
    sqf_note_divisor(self->divisors, sqf_poly_leading(result->above));
    *result = (SqfRatio){result->below, result->above};
    return true;
}

/* Takes the `count` children from `*next` on by halves, so that the operands are alike in size. */
static bool combine(const Evaluator *self, const SqfNode *parent, Operation operation,
                    const SqfNode **next, guint count, SqfRatio *result)
{
    if (count > 1) {
        g_auto(SqfRatio) rest = {0};
        return combine(self, parent, operation, next, count / 2, result) &&
               combine(self, parent, operation, next, count - count / 2, &rest) &&
               operation(self, parent, result, &rest);
    }
    const SqfNode *child = *next;
    g_assert(child != NULL);
    *next = sqf_node_next(self->tree, child);
    return evaluate(self, child, result) &&
           (!(child->flags & SQF_NODE_DIVISOR) || invert(self, child, result));
}

static bool evaluate_all(const Evaluator *self, const SqfNode *parent, Operation operation,
                         SqfRatio *result)
{
    const SqfNode *first = sqf_node_child(self->tree, parent);
    guint count = 0;
    for (const SqfNode *node = first; node != NULL; node = sqf_node_next(self->tree, node))
        count++;
    return combine(self, parent, operation, &first, count, result);
}

static bool evaluate_power(const Evaluator *self, const SqfNode *power, SqfRatio *result)
{
    const gint32 exponent = sqf_node_exponent(self->tree, power)->exponent;
    if (!evaluate(self, sqf_node_child(self->tree, power), result))
        return false;
    if (exponent == 0 && sqf_poly_is_zero(result->above))
        return sqf_input_fail_at(self->error, SQF_INPUT_ERROR_NOT_POLYNOMIAL, self->tree->text,
                                 power->span, _("Zero to the power zero is not defined."));
    return (exponent >= 0 || invert(self, power, result)) &&
           raise_to(self, power, &result->above, (guint) abs(exponent)) &&
           raise_to(self, power, &result->below, (guint) abs(exponent));
}

static bool evaluate_chain(const Evaluator *self, const SqfNode *chain, SqfRatio *result)
{
    const SqfNode *member = sqf_node_child(self->tree, chain);
    if (!evaluate(self, member, result))
        return false;
    while ((member = sqf_node_next(self->tree, member)) != NULL) {
        g_auto(SqfRatio) next = {0};
        if (!evaluate(self, member, &next) ||
            !multiply(self, member, &next, &(SqfRatio){result->below, result->above}))
            return false;
        if (!sqf_poly_equal(next.above, next.below))
            return sqf_input_fail_at(
                self->error, SQF_INPUT_ERROR_SYNTAX, self->tree->text, member->span,
                _("This is not the same fraction as the one before the equals sign."));
    }
    return true;
}

static bool evaluate(const Evaluator *self, const SqfNode *node, SqfRatio *result)
{
    if (node->kind == SQF_NODE_CHAIN)
        return evaluate_chain(self, node, result);
    if (!(node->flags & SQF_NODE_FRACTIONAL)) {
        result->below = sqf_poly_from_int(self->field, 1);
        result->above =
            sqf_evaluate_node(self->tree, node, self->field, self->divisors, self->error);
        return result->above != NULL;
    }

    const bool done =
        node->kind == SQF_NODE_POWER
            ? evaluate_power(self, node, result)
            : evaluate_all(self, node, node->kind == SQF_NODE_SUM ? add : multiply, result);
    if (done && node->flags & SQF_NODE_NEGATED)
        sqf_poly_replace(&result->above, sqf_poly_negate(result->above));
    return done;
}

bool sqf_evaluate_fraction(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                           GPtrArray *divisors, SqfRatio *result, GError **error)
{
    return evaluate(&(Evaluator){tree, field, divisors, error}, node, result) && !sqf_halted();
}
