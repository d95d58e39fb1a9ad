#include "notation/read/evaluate/evaluate.h"
#include "notation/read/evaluate/field-spec.h"
#include "notation/read/evaluate/numeral.h"
#include "notation/read/limits.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const SqfTree *tree;
    const SqfField *field;
    SqfFieldShape shape;
    double held; /* the bytes of the unfinished sums and products around the current node */
    GError **error;
} Estimator;

static bool estimate(const Estimator *self, const SqfNode *node, SqfExtent *extent);

static bool check(const Estimator *self, const SqfNode *node, SqfExtent extent)
{
    return sqf_extent_check(extent, self->error) ||
           sqf_input_locate(self->error, self->tree->text, node->span);
}

/* Estimates a child while its parent holds on to `bytes`, which nesting must not pile up. */
static bool estimate_holding(const Estimator *self, double bytes, const SqfNode *child,
                             SqfExtent *extent)
{
    Estimator inner = *self;
    inner.held += bytes;
    if (inner.held <= (double) SQF_MAX_VALUE_MEGABYTES * SQF_MEGABYTE)
        return estimate(&inner, child, extent);
    sqf_input_fail_on_size(self->error);
    return sqf_input_locate(self->error, self->tree->text, child->span);
}

/* Fractions in the parameters that are added up multiply their denominators. `common` is what that
 * comes to for the latest terms of one degree. */
static bool check_poles(const Estimator *self, const SqfNode *sum, SqfExtent term,
                        SqfExtent *common)
{
    if (term.pole_degree == 0)
        return true;
    if (term.degree != common->degree)
        *common = (SqfExtent){.degree = term.degree};
    common->parameter_degree += term.pole_degree;
    common->height += term.height;
    const SqfExtent dense = {.parameter_degree = common->parameter_degree,
                             .terms = HUGE_VAL,
                             .height = common->height,
                             .bits = HUGE_VAL};
    const SqfFieldShape shape = {.dimension = 1, .n_parameters = self->shape.n_parameters};
    return common->parameter_degree == term.pole_degree ||
           check(self, sum, sqf_extent_collect(dense, shape));
}

static bool estimate_sum(const Estimator *self, const SqfNode *sum, SqfExtent *extent)
{
    SqfExtent total = {0};
    SqfExtent common = {0};
    *extent = total;
    for (const SqfNode *term = sqf_node_child(self->tree, sum); term != NULL;
         term = sqf_node_next(self->tree, term)) {
        SqfExtent next = {0};
        if (!estimate_holding(self, sqf_extent_bytes(*extent), term, &next) ||
            !check_poles(self, sum, next, &common))
            return false;
        total = sqf_extent_add(total, next);
        *extent = sqf_extent_collect(total, self->shape);
        if (!check(self, sum, *extent))
            return false;
    }
    return true;
}

static bool estimate_product(const Estimator *self, const SqfNode *product, SqfExtent *extent)
{
    SqfExtent above = sqf_extent_of_number(0);
    SqfExtent below = above;
    for (const SqfNode *factor = sqf_node_child(self->tree, product); factor != NULL;
         factor = sqf_node_next(self->tree, factor)) {
        SqfExtent next = {0};
        if (!estimate_holding(self, (above.bits + below.bits) / CHAR_BIT, factor, &next))
            return false;
        SqfExtent *side = factor->flags & SQF_NODE_DIVISOR ? &below : &above;
        *side = sqf_extent_multiply(*side, next, self->shape);
        if (!check(self, product, *side))
            return false;
    }

    /* What a division really takes is estimated when its operands are known. */
    *extent = above;
    extent->degree = fmax(above.degree - below.degree, 0);
    if (below.degree == 0) {
        extent->parameter_degree = fmax(above.parameter_degree, below.parameter_degree);
        extent->pole_degree += below.terms > 1 ? below.parameter_degree : 0;
        extent->height += below.height;
        extent->bits += below.height * above.terms;
    }
    return true;
}

static bool estimate_power(const Estimator *self, const SqfNode *power, SqfExtent *extent)
{
    if (!estimate(self, sqf_node_child(self->tree, power), extent))
        return false;
    const gint32 exponent = sqf_node_exponent(self->tree, power)->exponent;
    if (exponent < 0 && extent->terms > 1)
        extent->pole_degree = extent->parameter_degree;
    *extent = sqf_extent_power(*extent, abs(exponent), self->shape);
    return true;
}

/* From n! <= n^n, and the bounds n^k and 2^n on a binomial coefficient. */
static double height_of_count(const SqfTree *tree, const SqfNode *node)
{
    const double n = sqf_node_child(tree, node)->exponent;
    if (node->kind == SQF_NODE_FACTORIAL)
        return n * log2(fmax(n, 1));
    const double k = sqf_node_exponent(tree, node)->exponent;
    return fmin(n, fmax(fmin(k, n - k), 0) * log2(fmax(n, 1)));
}

static SqfExtent estimate_leaf(const Estimator *self, const SqfNode *leaf)
{
    guint index;
    switch ((SqfNodeKind) leaf->kind) {
    case SQF_NODE_NUMBER:
        return sqf_extent_of_number(sqf_numeral_height(self->tree->numerals + leaf->numeral));
    case SQF_NODE_FACTORIAL:
    case SQF_NODE_BINOMIAL:
        return sqf_extent_of_number(height_of_count(self->tree, leaf));
    case SQF_NODE_VARIABLE:
        return (SqfExtent){.degree = 1, .terms = 1};
    case SQF_NODE_RADICAL: {
        /* Each of its two integers has at least one bit. */
        const SqfSize size = sqf_value_size(self->tree->radicands->pdata[leaf->radicand]);
        return sqf_extent_of_number(size.largest_bits > 1 ? (double) size.total_bits / 2 : 0);
    }
    default:
        if (!sqf_field_find_letter(self->field, leaf->letter, &index))
            g_assert_not_reached();
        return sqf_extent_of_generator(sqf_field_generator(self->field, index));
    }
}

static bool estimate(const Estimator *self, const SqfNode *node, SqfExtent *extent)
{
    bool done = true;
    if (node->kind == SQF_NODE_SUM || node->kind == SQF_NODE_CHAIN)
        done = estimate_sum(self, node, extent);
    else if (node->kind == SQF_NODE_PRODUCT)
        done = estimate_product(self, node, extent);
    else if (node->kind == SQF_NODE_POWER)
        done = estimate_power(self, node, extent);
    else
        *extent = estimate_leaf(self, node);
    return done && check(self, node, *extent);
}

bool sqf_estimate(const SqfTree *tree, const SqfNode *node, const SqfField *field,
                  SqfExtent *extent, GError **error)
{
    const Estimator estimator = {tree, field, sqf_field_shape(field), 0, error};
    return estimate(&estimator, node, extent);
}
