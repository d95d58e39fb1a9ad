/* By Gerschgorin's theorem the discs of radius n |w_i| about the nodes hold all the roots of a
 * polynomial of degree n, and a disc apart from the others holds exactly one. Each round measures
 * these discs, and then either moves the nodes or, where rounding hides the way, adds precision. */
#include "core/numeric/isolate.h"

#include "core/guard.h"
#include "core/numeric/aberth.h"
#include "core/numeric/float-poly.h"

#define MAX_ROUNDS 2000
#define WEIGHT_BITS 48 /* that must be right in a weight for a move to be worth making */

/* A component without its root at 0, which is known exactly. */
typedef struct {
    const SqfPoly *exact;
    guint lowest; /* 1 if 0 is a root */
    guint first;  /* among the nodes */
    guint degree;
    SqfFloatPoly *poly;
} Factor;

typedef struct {
    SqfWide value;
    SqfWide error;
    bool is_current;
} Evaluation;

typedef struct {
    SqfEmbedding *embedding;
    gulong accuracy;
    gulong precision;
    GArray *factors; /* of Factor */
    GArray *nodes;   /* of SqfRoot */
    SqfWide *gaps;   /* between each two nodes */
    /* For each node: */
    Evaluation *evaluations;
    SqfWide *weights;
    bool *fixed;
} Search;

/* In ascending order of need. */
typedef enum {
    NEED_NOTHING,
    NEED_ROOM, /* it lies on a node of another factor: precision helps only if that cannot move */
    NEED_MOVE,
    NEED_PRECISION,
} Need;

static SqfRoot *node_at(const Search *self, guint index)
{
    return &g_array_index(self->nodes, SqfRoot, index);
}

static void clear_root(gpointer root)
{
    sqf_complex_clear(&((SqfRoot *) root)->value);
}

static void clear_factor(gpointer factor)
{
    g_clear_pointer(&((Factor *) factor)->poly, sqf_float_poly_free);
}

/* All but the nodes, which are the result. */
static void search_clear(Search *self)
{
    g_array_unref(self->factors);
    g_free(self->gaps);
    g_free(self->evaluations);
    g_free(self->weights);
    g_free(self->fixed);
}

static void add_component(Search *self, const SqfComponent *component)
{
    Factor factor = {.exact = component->poly, .first = self->nodes->len};
    factor.lowest = sqf_value_is_zero(sqf_poly_coefficient(component->poly, 0)) ? 1 : 0;
    factor.degree = component->degree - factor.lowest;
    factor.poly = sqf_float_poly_new(factor.exact, factor.lowest, self->embedding, self->precision);
    g_array_append_val(self->factors, factor);

    /* Off every axis of symmetry, which the iteration could not leave. */
    g_autofree SqfWide *guesses = g_new0(SqfWide, component->degree);
    sqf_float_poly_guess_roots(factor.poly, 0.7 * self->factors->len, guesses);
    for (guint i = 0; i < component->degree; i++) {
        SqfRoot root = {.multiplicity = component->multiplicity,
                        .component = self->factors->len - 1};
        sqf_complex_init(&root.value, self->precision);
        sqf_complex_add_wide(&root.value, guesses[i]);
        g_array_append_val(self->nodes, root);
    }
}

static void search_init(Search *self, const SqfComponents *components)
{
    self->factors = g_array_new(FALSE, FALSE, sizeof(Factor));
    g_array_set_clear_func(self->factors, clear_factor);
    self->nodes = g_array_new(FALSE, FALSE, sizeof(SqfRoot));
    g_array_set_clear_func(self->nodes, clear_root);
    for (guint i = 0; i < components->count; i++)
        add_component(self, &components->at[i]);

    const gsize count = self->nodes->len;
    self->gaps = g_new0(SqfWide, count * count);
    self->evaluations = g_new0(Evaluation, count);
    self->weights = g_new0(SqfWide, count);
    self->fixed = g_new0(bool, count);
}

static void double_precision(Search *self)
{
    self->precision *= 2;
    for (guint i = 0; i < self->factors->len; i++) {
        Factor *factor = &g_array_index(self->factors, Factor, i);
        clear_factor(factor);
        factor->poly =
            sqf_float_poly_new(factor->exact, factor->lowest, self->embedding, self->precision);
    }
    for (guint i = 0; i < self->nodes->len; i++) {
        sqf_complex_set_precision(&node_at(self, i)->value, self->precision);
        self->evaluations[i].is_current = self->fixed[i];
    }
}

static void measure_gaps(Search *self)
{
    g_auto(SqfComplex) scratch;
    sqf_complex_init(&scratch, self->precision);
    const guint count = self->nodes->len;
    for (guint i = 0; i < count && !sqf_halted(); i++) {
        SqfRoot *node = node_at(self, i);
        node->gap = sqf_wide_abs(sqf_complex_round(&node->value));
        for (guint j = 0; j < i; j++) {
            SqfRoot *other = node_at(self, j);
            SqfWide *gap = &self->gaps[i * count + j];
            if (!self->evaluations[i].is_current || !self->evaluations[j].is_current)
                *gap = sqf_complex_difference(&node->value, &other->value, &scratch);
            self->gaps[j * count + i] = sqf_wide_scale(*gap, -1, 0);
            if (sqf_wide_at_most(*gap, node->gap))
                node->gap = sqf_wide_abs(*gap);
            if (sqf_wide_at_most(*gap, other->gap))
                other->gap = sqf_wide_abs(*gap);
        }
    }
}

static SqfWide product_of_gaps(const Search *self, const Factor *factor, guint index)
{
    SqfWide product = sqf_wide_real(1);
    for (guint j = factor->first; j < factor->first + factor->degree; j++)
        if (j != index)
            product = sqf_wide_multiply(product, self->gaps[index * self->nodes->len + j]);
    return product;
}

/* Two nodes that have fallen together would never part by themselves. */
static void nudge(Search *self, guint index)
{
    SqfComplex *value = &node_at(self, index)->value;
    const SqfWide direction = sqf_wide(cos(index + 1), sin(index + 1), -(long) self->precision);
    sqf_complex_add_wide(value, sqf_wide_multiply(sqf_complex_round(value), direction));
    self->fixed[index] = false;
}

static Need measure_disc(Search *self, const Factor *factor, guint index)
{
    SqfRoot *node = node_at(self, index);
    Evaluation *at = &self->evaluations[index];
    if (!at->is_current)
        at->value = sqf_float_poly_evaluate(factor->poly, &node->value, &at->error);
    at->is_current = true;

    const SqfWide product = product_of_gaps(self, factor, index);
    if (sqf_wide_is_zero(product)) {
        nudge(self, index);
        return NEED_PRECISION;
    }
    const SqfWide weight = sqf_wide_divide(at->value, product);
    const SqfWide noise = sqf_wide_abs(sqf_wide_divide(at->error, product));
    const SqfWide goal = sqf_wide_scale(node->gap, 1, -(long) self->accuracy);
    /* The extra 1 covers the rounding in the weight itself. */
    node->radius = sqf_wide_scale(sqf_wide_add(sqf_wide_abs(weight), noise), factor->degree + 1, 0);
    self->weights[index] = weight;
    self->fixed[index] = sqf_wide_at_most(node->radius, goal);
    if (self->fixed[index])
        return NEED_NOTHING;
    const bool is_clear = sqf_wide_at_most(sqf_wide_scale(noise, 1, WEIGHT_BITS), weight) ||
                          sqf_wide_at_most(sqf_wide_scale(noise, factor->degree + 1, 2), goal);
    if (is_clear)
        return NEED_MOVE;
    return sqf_wide_is_zero(goal) ? NEED_ROOM : NEED_PRECISION;
}

static Need measure(Search *self)
{
    measure_gaps(self);
    Need need = NEED_NOTHING;
    for (guint i = 0; i < self->factors->len; i++) {
        const Factor *factor = &g_array_index(self->factors, Factor, i);
        for (guint j = 0; j < factor->degree && !sqf_halted(); j++) {
            const Need own = measure_disc(self, factor, factor->first + j);
            need = MAX(need, own);
        }
    }
    return need;
}

static void move_nodes(Search *self, const Factor *factor)
{
    const gsize first = factor->first;
    const SqfSecular secular = {
        .degree = factor->degree,
        .gaps = self->gaps + first * self->nodes->len + first,
        .stride = self->nodes->len,
        .weights = self->weights + first,
        .fixed = self->fixed + first,
    };
    g_autofree SqfWide *moves = g_new(SqfWide, factor->degree);
    sqf_secular_solve(&secular, moves);
    for (guint i = 0; i < factor->degree; i++) {
        sqf_complex_add_wide(&node_at(self, factor->first + i)->value, moves[i]);
        self->evaluations[first + i].is_current = secular.fixed[i];
    }
}

GArray *sqf_isolate_roots(const SqfComponents *components, SqfEmbedding *embedding, gulong accuracy)
{
    Search search = {
        .embedding = embedding,
        .accuracy = accuracy,
        .precision = SQF_FIRST_PRECISION,
    };
    search_init(&search, components);
    for (guint round = 0; !sqf_halted(); round++) {
        const Need need = measure(&search);
        if (need == NEED_NOTHING)
            break;
        if (round > MAX_ROUNDS + accuracy || search.precision > SQF_MAX_PRECISION + 2 * accuracy)
            sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
        else if (need != NEED_MOVE)
            double_precision(&search);
        else
            for (guint i = 0; i < search.factors->len; i++)
                move_nodes(&search, &g_array_index(search.factors, Factor, i));
    }
    search_clear(&search);
    return search.nodes;
}
