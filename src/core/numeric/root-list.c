#include "core/numeric/root-list.h"

#include "core/algebra/factoring/radicals.h"
#include "core/guard.h"
#include "core/numeric/roots.h"

static void clear_root_list(SqfRootList *self)
{
    for (guint i = 0; i < self->factors->count; i++) {
        g_clear_pointer(&self->at[i].exact, g_ptr_array_unref);
        g_clear_pointer(&self->at[i].decimals, g_array_unref);
    }
    g_free(self->at);
    sqf_components_unref(self->factors);
}

SQF_DEFINE_SHARED(SqfRootList, sqf_root_list, clear_root_list)

/* Going by the exact roots, where there are any, keeps both lists in one order. */
static GArray *approximate(const SqfFactorRoots *roots)
{
    if (roots->exact == NULL)
        return sqf_decimal_roots(roots->factor->poly);
    GArray *all = NULL;
    for (guint i = 0; i < roots->exact->len; i++) {
        g_autoptr(SqfPoly) linear = sqf_poly_from_root(roots->exact->pdata[i]);
        g_autoptr(GArray) one = sqf_decimal_roots(linear);
        gsize count;
        g_autofree SqfDecimal *decimals = g_array_steal(one, &count);
        all =
            g_array_append_vals(all != NULL ? all : g_steal_pointer(&one), decimals, (guint) count);
    }
    return all;
}

static GArray *try_to_approximate(const SqfFactorRoots *roots)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(
        roots->factor->degree > SQF_QUICK_ROOTS_DEGREE ? sqf_search_stopper() : NULL);
    g_autoptr(GArray) decimals = approximate(roots);
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&decimals) : NULL;
}

SqfRootList *sqf_root_list_new(const SqfComponents *irreducible)
{
    SqfRootList *self = g_atomic_rc_box_new0(SqfRootList);
    self->factors = sqf_components_ref(irreducible);
    self->at = g_new0(SqfFactorRoots, irreducible->count);
    for (guint i = 0; i < irreducible->count; i++) {
        SqfFactorRoots *roots = &self->at[i];
        roots->factor = &irreducible->at[i];
        roots->exact = sqf_roots_in_radicals(roots->factor->poly);
        if (!sqf_halted() && sqf_field_is_numeric(sqf_poly_field(roots->factor->poly)))
            roots->decimals = try_to_approximate(roots);
    }
    return self;
}

bool sqf_root_list_equal(const SqfRootList *a, const SqfRootList *b)
{
    return sqf_components_equal(a->factors, b->factors);
}

SqfComponents *sqf_root_list_over_complexes(const SqfRootList *self)
{
    g_autoptr(SqfComponents) product = sqf_components_new();
    for (guint i = 0; i < self->factors->count; i++) {
        const SqfFactorRoots *roots = &self->at[i];
        const SqfField *field = sqf_poly_field(roots->factor->poly);
        if (roots->exact == NULL || !sqf_field_is_numeric(field) ||
            sqf_field_has_generator(field, SQF_GENERATOR_ALGEBRAIC))
            return NULL;
        for (guint j = 0; j < roots->exact->len; j++) {
            g_autoptr(SqfPoly) linear = sqf_poly_from_root(roots->exact->pdata[j]);
            sqf_components_append(product, roots->factor->multiplicity, linear);
        }
    }
    return g_steal_pointer(&product);
}

static bool is_real(const SqfPoly *poly)
{
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(poly));
    return sqf_embedding_is_real(embedding, poly);
}

/* The product of a factor and its conjugate, whose place is put in `partner`; or NULL. */
static SqfPoly *pair_up(const SqfComponents *linear, const SqfComponent *factor, guint *partner)
{
    for (*partner = 0; *partner < linear->count; (*partner)++) {
        const SqfComponent *other = &linear->at[*partner];
        if (other->multiplicity != factor->multiplicity ||
            sqf_poly_field(other->poly) != sqf_poly_field(factor->poly))
            continue;
        g_autoptr(SqfPoly) product = sqf_poly_multiply(factor->poly, other->poly);
        if (is_real(product))
            return g_steal_pointer(&product);
    }
    return NULL;
}

SqfComponents *sqf_root_list_over_reals(const SqfRootList *self)
{
    g_autoptr(SqfComponents) linear = sqf_root_list_over_complexes(self);
    g_autoptr(SqfComponents) product = linear != NULL ? sqf_components_new() : NULL;
    for (guint i = 0; linear != NULL && i < linear->count; i++) {
        const SqfComponent *factor = &linear->at[i];
        guint partner = i;
        g_autoptr(SqfPoly) real =
            is_real(factor->poly) ? sqf_poly_ref(factor->poly) : pair_up(linear, factor, &partner);
        if (real == NULL)
            return NULL;
        if (partner >= i)
            sqf_components_append(product, factor->multiplicity, real);
    }
    return g_steal_pointer(&product);
}
