#include "core/algebra/components.h"

static void clear_components(SqfComponents *self)
{
    for (guint i = 0; i < self->count; i++)
        sqf_poly_unref(self->at[i].poly);
    g_free(self->at);
}

SQF_DEFINE_SHARED(SqfComponents, sqf_components, clear_components)

SqfComponents *sqf_components_new(void)
{
    return g_atomic_rc_box_new0(SqfComponents);
}

void sqf_components_take(SqfComponents *self, SqfComponent component)
{
    self->at = g_renew(SqfComponent, self->at, self->count + 1);
    self->at[self->count++] = component;
    self->n_roots += component.degree;
    self->total_degree += component.multiplicity * component.degree;
}

void sqf_components_append(SqfComponents *self, guint multiplicity, const SqfPoly *poly)
{
    if (sqf_poly_degree(poly) > 0)
        sqf_components_take(self, (SqfComponent){multiplicity, sqf_poly_degree(poly),
                                                 sqf_poly_ref(poly), multiplicity, false});
}

void sqf_components_append_power(SqfComponents *self, const SqfComponent *component, guint exponent)
{
    if (exponent > 0)
        sqf_components_take(self, (SqfComponent){component->multiplicity, component->degree,
                                                 sqf_poly_ref(component->poly), exponent,
                                                 component->unproved});
}

const SqfComponent *sqf_components_find(const SqfComponents *self, guint multiplicity)
{
    for (guint i = 0; i < self->count; i++)
        if (self->at[i].multiplicity == multiplicity)
            return &self->at[i];
    return NULL;
}

static bool component_equal(const SqfComponent *a, const SqfComponent *b)
{
    return a->multiplicity == b->multiplicity && a->exponent == b->exponent &&
           a->unproved == b->unproved && sqf_poly_equal(a->poly, b->poly);
}

bool sqf_components_equal(const SqfComponents *a, const SqfComponents *b)
{
    if (a->count != b->count)
        return false;
    for (guint i = 0; i < a->count; i++)
        if (!component_equal(&a->at[i], &b->at[i]))
            return false;
    return true;
}

SqfPoly *sqf_components_expand(const SqfComponents *self, const SqfField *field)
{
    SqfPoly *product = sqf_poly_from_int(field, 1);
    for (guint i = 0; i < self->count; i++) {
        const SqfComponent *component = &self->at[i];
        g_autoptr(SqfPoly) power = sqf_poly_power(component->poly, component->exponent);
        sqf_poly_replace(&product, sqf_poly_multiply(product, power));
    }
    return product;
}
