#include "core/numeric/arrangement.h"

#include "core/algebra/factoring/factoring.h"

/* Factoring is quick while the number of roots, times the degree of the field, is at most this. */
#define MAX_SPLIT_SIZE 64
/* In steps. It is just beyond the furthest that a point can be from the grid, so that nothing comes
 * down on a root unnoticed, and short of the next point of the grid. */
#define CATCH 0.75
#define NO_FACTOR G_MAXUINT

static void clear_arrangement(SqfArrangement *self)
{
    sqf_value_unref(self->unit);
    sqf_components_unref(self->factors);
    sqf_roots_unref(self->roots);
}

SQF_DEFINE_SHARED(SqfArrangement, sqf_arrangement, clear_arrangement)

static const SqfField *field_of(const SqfArrangement *self)
{
    return sqf_value_field(self->unit);
}

/* NULL if the field has none. */
static SqfValue *imaginary_unit(const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        if (sqf_field_generator(field, i)->kind == SQF_GENERATOR_IMAGINARY)
            return sqf_field_generator_value(field, i);
    return NULL;
}

/* Multiplies a product that is being built by factor^power. A negative power cancels. */
static void multiply(SqfComponents *product, const SqfPoly *factor, int power)
{
    for (guint i = 0; i < product->count; i++) {
        if (sqf_poly_equal(product->at[i].poly, factor)) {
            product->at[i].multiplicity += (guint) power;
            return;
        }
    }
    sqf_components_append(product, (guint) power, factor);
}

static SqfComponents *copy_factors(const SqfComponents *factors)
{
    SqfComponents *copy = sqf_components_new();
    for (guint i = 0; i < factors->count; i++)
        sqf_components_append(copy, factors->at[i].multiplicity, factors->at[i].poly);
    return copy;
}

/* By multiplicity, and without those that have cancelled. */
static SqfComponents *tidy(const SqfComponents *product)
{
    SqfComponents *sorted = sqf_components_new();
    for (guint k = 1, next = G_MAXUINT; k < G_MAXUINT; k = next, next = G_MAXUINT) {
        for (guint i = 0; i < product->count; i++) {
            const SqfComponent *factor = &product->at[i];
            if (factor->multiplicity == k)
                sqf_components_append(sorted, k, factor->poly);
            else if (factor->multiplicity > k)
                next = MIN(next, factor->multiplicity);
        }
    }
    return sorted;
}

/* The factor at `index` times the first one that makes it real, which is cancelled. Failing that,
 * times all the later ones of its multiplicity that are not real. */
static SqfPoly *join_conjugate(SqfComponents *factors, guint index, const SqfEmbedding *embedding)
{
    const SqfComponent *factor = &factors->at[index];
    SqfPoly *joined = sqf_poly_ref(factor->poly);
    for (guint round = 0; round < 2; round++) {
        for (guint i = index + 1; i < factors->count && !sqf_embedding_is_real(embedding, joined);
             i++) {
            SqfComponent *other = &factors->at[i];
            if (other->multiplicity != factor->multiplicity)
                continue;
            g_autoptr(SqfPoly) product = sqf_poly_multiply(joined, other->poly);
            if (sqf_embedding_is_real(embedding, round == 0 ? product : other->poly) ==
                (round == 0)) {
                sqf_poly_replace(&joined, g_steal_pointer(&product));
                other->multiplicity = 0;
            }
        }
    }
    return joined;
}

static SqfComponents *make_real(const SqfComponents *factors, const SqfEmbedding *embedding)
{
    g_autoptr(SqfComponents) rest = copy_factors(factors);
    SqfComponents *real = sqf_components_new();
    for (guint i = 0; i < rest->count; i++) {
        if (rest->at[i].multiplicity > 0) {
            g_autoptr(SqfPoly) joined = join_conjugate(rest, i, embedding);
            sqf_components_append(real, rest->at[i].multiplicity, joined);
        }
    }
    return real;
}

static SqfArrangement *arrange(const SqfValue *unit, const SqfComponents *factors,
                               SqfEmbedding *embedding)
{
    SqfArrangement *self = g_atomic_rc_box_new0(SqfArrangement);
    g_autoptr(SqfPoly) monic = sqf_components_expand(factors, sqf_value_field(unit));
    self->unit = sqf_value_ref(unit);
    self->is_real = sqf_embedding_is_real(embedding, monic);
    self->factors = self->is_real ? make_real(factors, embedding) : sqf_components_ref(factors);
    self->roots = sqf_roots_find(self->factors, embedding);
    return self;
}

static bool is_quick_to_split(const SqfComponents *squarefree, const SqfField *field)
{
    double size = squarefree->n_roots;
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfPoly *relation = sqf_field_generator(field, i)->relation;
        size *= relation != NULL ? sqf_poly_degree(relation) : 2;
    }
    return size <= MAX_SPLIT_SIZE;
}

SqfArrangement *sqf_arrangement_new(const SqfValue *unit, const SqfComponents *squarefree,
                                    SqfEmbedding *embedding)
{
    g_autoptr(SqfComponents) factors = is_quick_to_split(squarefree, sqf_value_field(unit))
                                           ? sqf_components_split(squarefree)
                                           : sqf_components_ref(squarefree);
    return arrange(unit, factors, embedding);
}

SqfPoly *sqf_arrangement_expand(const SqfArrangement *self)
{
    g_autoptr(SqfPoly) monic = sqf_components_expand(self->factors, field_of(self));
    return sqf_poly_scale(monic, self->unit);
}

bool sqf_arrangement_equal(const SqfArrangement *a, const SqfArrangement *b)
{
    return field_of(a) == field_of(b) && sqf_value_equal(a->unit, b->unit) &&
           sqf_components_equal(a->factors, b->factors);
}

bool sqf_arrangement_is_editable(const SqfArrangement *self)
{
    g_autoptr(SqfValue) i = imaginary_unit(field_of(self));
    return self->is_real || i != NULL;
}

static bool is_paired(const SqfArrangement *self, const SqfRoot *root)
{
    return self->is_real && !root->is_real;
}

bool sqf_arrangement_is_tied(const SqfArrangement *self, const SqfRoot *root)
{
    return sqf_arrangement_factor(self, root)->degree > (is_paired(self, root) ? 2U : 1U);
}

void sqf_arrangement_find_room(const SqfArrangement *self, SqfEdit *edit, guint n_steps)
{
    const double distance = n_steps * sqf_snap_step(edit->snap);
    edit->x = round(edit->x / distance) * distance;
    /* Right, left, further right, and so on. No root is in the way of more than two places. */
    for (guint i = 1; i <= 2 * self->roots->count; i++) {
        const SqfRoot *nearest = sqf_roots_nearest(self->roots, edit->x, edit->y);
        if (sqf_root_distance(nearest, edit->x, edit->y) > CATCH * distance)
            return;
        edit->x += distance * i * (i % 2 == 1 ? 1 : -1);
    }
}

/* The least factor with the root re + im i. Consumes both. */
static SqfPoly *factor_at(const SqfArrangement *self, SqfValue *re, SqfValue *im)
{
    g_autoptr(SqfValue) root = re;
    g_autoptr(SqfValue) height = im;
    if (!self->is_real) {
        g_autoptr(SqfValue) i = imaginary_unit(field_of(self));
        sqf_value_add_product(&root, height, i);
    }
    g_autoptr(SqfPoly) linear = sqf_poly_from_root(root);
    if (!self->is_real || sqf_value_is_zero(height))
        return g_steal_pointer(&linear);
    g_autoptr(SqfPoly) square = sqf_poly_power(linear, 2);
    g_autoptr(SqfValue) height_squared = sqf_value_power(height, 2);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(height_squared, 0);
    return sqf_poly_add(square, constant);
}

/* With a step of at most a third of its gap, a root meets no other on the way. */
static SqfPoly *round_root(const SqfArrangement *self, const SqfRoot *root, SqfSnap snap)
{
    const double room = (sqf_wide_log2(root->gap) - log2(3)) * log10(2);
    if (isfinite(room) && room < log10(sqf_snap_step(snap)))
        snap = (SqfSnap){10, lround(floor(room))};
    return factor_at(self, sqf_snap_float(snap, root->value.re, field_of(self)),
                     sqf_snap_float(snap, root->value.im, field_of(self)));
}

/* The factor that `root` has once the roots of the factor `taken` are free to move. */
static SqfPoly *loose_factor(const SqfArrangement *self, const SqfRoot *root, guint taken,
                             SqfSnap snap)
{
    if (root->component == taken && sqf_arrangement_is_tied(self, root))
        return round_root(self, root, snap);
    return sqf_poly_ref(sqf_arrangement_factor(self, root)->poly);
}

static void loosen(const SqfArrangement *self, SqfComponents *product, const SqfRoot *taken,
                   SqfSnap snap)
{
    const int k = (int) taken->multiplicity;
    multiply(product, sqf_arrangement_factor(self, taken)->poly, -k);
    for (guint i = 0; i < self->roots->count; i++) {
        const SqfRoot *root = &self->roots->at[i];
        if (root->component != taken->component || (self->is_real && mpf_sgn(root->value.im) < 0))
            continue;
        g_autoptr(SqfPoly) factor = loose_factor(self, root, root->component, snap);
        multiply(product, factor, k);
    }
}

/* Where an edit comes down. */
typedef struct {
    SqfPoly *factor;
    bool is_paired;
} Landing;

static Landing land(const SqfArrangement *self, const SqfEdit *edit, guint taken)
{
    const SqfRoot *root = sqf_roots_nearest(self->roots, edit->x, edit->y);
    if (sqf_root_distance(root, edit->x, edit->y) < CATCH * sqf_snap_step(edit->snap))
        return (Landing){loose_factor(self, root, taken, edit->snap), is_paired(self, root)};
    SqfPoly *factor = factor_at(self, sqf_snap_double(edit->snap, edit->x, field_of(self)),
                                sqf_snap_double(edit->snap, edit->y, field_of(self)));
    return (Landing){factor, sqf_poly_degree(factor) == 2};
}

static void move(const SqfArrangement *self, const SqfEdit *edit, SqfComponents *product)
{
    const SqfRoot *root = &self->roots->at[edit->root];
    g_autoptr(SqfPoly) from = loose_factor(self, root, root->component, edit->snap);
    const Landing landing = land(self, edit, root->component);
    g_autoptr(SqfPoly) to = landing.factor;
    if (sqf_poly_equal(from, to))
        return;

    int copies = edit->kind == SQF_EDIT_PULL ? 1 : (int) root->multiplicity;
    loosen(self, product, root, edit->snap);
    multiply(product, from, -copies);
    if (is_paired(self, root) && !landing.is_paired)
        copies *= 2;
    else if (!is_paired(self, root) && landing.is_paired && copies % 2 == 0)
        copies /= 2;
    multiply(product, to, copies);
}

SqfArrangement *sqf_arrangement_edit(const SqfArrangement *self, const SqfEdit *edit)
{
    g_autoptr(SqfComponents) product = copy_factors(self->factors);
    if (edit->kind == SQF_EDIT_MULTIPLY) {
        product->at[self->roots->at[edit->root].component].multiplicity = edit->multiplicity;
    } else if (edit->kind == SQF_EDIT_ADD) {
        g_autoptr(SqfPoly) factor = land(self, edit, NO_FACTOR).factor;
        multiply(product, factor, 1);
    } else {
        move(self, edit, product);
    }
    g_autoptr(SqfComponents) factors = tidy(product);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(field_of(self));
    return arrange(self->unit, factors, embedding);
}
