#include "core/numeric/roots.h"

#include "core/numeric/isolate.h"

#define ACCURACY 64

static void roots_clear(SqfRoots *self)
{
    g_array_unref(self->roots);
}

SQF_DEFINE_SHARED(SqfRoots, sqf_roots, roots_clear)

static void drop_if_within(mpf_ptr part, SqfWide radius)
{
    if (sqf_wide_at_most(sqf_float_round(part), radius))
        mpf_set_ui(part, 0);
}

/* With real coefficients the conjugate of a root is a root. If the disc meets the real axis, that
 * conjugate is within three radii, far nearer than any other root: it is the root itself. */
static void settle_on_axes(SqfRoot *root)
{
    drop_if_within(root->value.re, root->radius);
    drop_if_within(root->value.im, root->radius);
    root->radius = sqf_wide_scale(root->radius, 3, 0);
    root->is_real = mpf_sgn(root->value.im) == 0;
}

static int compare_roots(gconstpointer first, gconstpointer second)
{
    const SqfRoot *a = first;
    const SqfRoot *b = second;
    if (a->is_real != b->is_real)
        return a->is_real ? -1 : 1;

    /* Real parts that the discs cannot tell apart, as those of conjugates, count as equal. */
    g_auto(SqfComplex) difference;
    sqf_complex_init(&difference, mpf_get_prec(a->value.re));
    mpf_sub(difference.re, a->value.re, b->value.re);
    drop_if_within(difference.re, sqf_wide_add(a->radius, b->radius));
    const int by_real_part = mpf_sgn(difference.re);
    return by_real_part != 0 ? by_real_part : mpf_cmp(a->value.im, b->value.im);
}

static SqfRoots *find(const SqfComponents *components, SqfEmbedding *embedding, gulong accuracy)
{
    SqfRoots *self = g_atomic_rc_box_new0(SqfRoots);
    self->roots = sqf_isolate_roots(components, embedding, accuracy);
    for (guint i = 0; i < self->roots->len; i++) {
        SqfRoot *root = &g_array_index(self->roots, SqfRoot, i);
        settle_on_axes(root);
        self->n_real += root->is_real ? 1 : 0;
    }
    g_array_sort(self->roots, compare_roots);
    self->count = self->roots->len;
    self->at = (const SqfRoot *) (gpointer) self->roots->data;
    return self;
}

SqfRoots *sqf_roots_find(const SqfComponents *components, SqfEmbedding *embedding)
{
    return find(components, embedding, ACCURACY);
}

SqfRoots *sqf_roots_of_squarefree(const SqfPoly *squarefree, gulong accuracy)
{
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(squarefree));
    g_autoptr(SqfComponents) components = sqf_components_new();
    sqf_components_append(components, 1, squarefree);
    return find(components, embedding, MAX(accuracy, ACCURACY));
}

double sqf_root_x(const SqfRoot *self)
{
    return sqf_wide_to_double(sqf_float_round(self->value.re));
}

double sqf_root_y(const SqfRoot *self)
{
    return sqf_wide_to_double(sqf_float_round(self->value.im));
}

double sqf_root_distance(const SqfRoot *self, double x, double y)
{
    return hypot(sqf_root_x(self) - x, sqf_root_y(self) - y);
}

const SqfRoot *sqf_roots_nearest(const SqfRoots *self, double x, double y)
{
    const SqfRoot *nearest = &self->at[0];
    for (guint i = 1; i < self->count; i++)
        if (sqf_root_distance(&self->at[i], x, y) < sqf_root_distance(nearest, x, y))
            nearest = &self->at[i];
    return nearest;
}
