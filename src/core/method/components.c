#include "core/method/components.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"

struct SqfComponents {
    GArray *list; /* of SqfComponent */
    guint total_degree;
};

static void clear_components(SqfComponents *self)
{
    for (guint i = 0; i < self->list->len; i++)
        g_clear_pointer(&g_array_index(self->list, SqfComponent, i).poly, sqf_poly_unref);
    g_array_unref(self->list);
}

SQF_DEFINE_SHARED(SqfComponents, sqf_components, clear_components)

SqfComponents *sqf_components_new(void)
{
    SqfComponents *self = g_atomic_rc_box_new0(SqfComponents);
    self->list = g_array_new(FALSE, FALSE, sizeof(SqfComponent));
    return self;
}

static void append(SqfComponents *self, guint multiplicity, guint degree, const SqfPoly *poly)
{
    if (degree == 0)
        return;
    const SqfComponent component = {multiplicity, degree, poly ? sqf_poly_ref(poly) : NULL};
    g_array_append_vals(self->list, &component, 1);
    self->total_degree += multiplicity * degree;
}

void sqf_components_append(SqfComponents *self, guint multiplicity, const SqfPoly *poly)
{
    append(self, multiplicity, sqf_poly_degree(poly), poly);
}

void sqf_components_append_forecast(SqfComponents *self, guint multiplicity, guint degree)
{
    append(self, multiplicity, degree, NULL);
}

guint sqf_components_count(const SqfComponents *self)
{
    return self->list->len;
}

const SqfComponent *sqf_components_at(const SqfComponents *self, guint index)
{
    g_assert(index < self->list->len);
    return &g_array_index(self->list, SqfComponent, index);
}

const SqfComponent *sqf_components_find(const SqfComponents *self, guint multiplicity)
{
    for (guint i = 0; i < self->list->len; i++)
        if (sqf_components_at(self, i)->multiplicity == multiplicity)
            return sqf_components_at(self, i);
    return NULL;
}

guint sqf_components_total_degree(const SqfComponents *self)
{
    return self->total_degree;
}

static bool component_equal(const SqfComponent *a, const SqfComponent *b)
{
    if (a->multiplicity != b->multiplicity || a->degree != b->degree)
        return false;
    return a->poly != NULL && b->poly != NULL ? sqf_poly_equal(a->poly, b->poly)
                                              : a->poly == b->poly;
}

bool sqf_components_equal(const SqfComponents *a, const SqfComponents *b)
{
    if (a->list->len != b->list->len)
        return false;
    for (guint i = 0; i < a->list->len; i++)
        if (!component_equal(sqf_components_at(a, i), sqf_components_at(b, i)))
            return false;
    return true;
}

SqfPoly *sqf_component_rule(const SqfPoly *mf, const SqfPoly *f0, guint multiplicity)
{
    g_autoptr(SqfPoly) k = sqf_poly_from_int(sqf_poly_field(mf), multiplicity);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(mf, k);
    return sqf_poly_gcd(f0, difference);
}

SqfComponents *sqf_components_by_rule(const SqfPoly *mf, const SqfPoly *f0, guint n)
{
    SqfComponents *self = sqf_components_new();
    for (guint k = 1; k <= n && self->total_degree < n && !sqf_halted(); k++) {
        g_autoptr(SqfPoly) component = sqf_component_rule(mf, f0, k);
        sqf_components_append(self, k, component);
    }
    return self;
}

/* Divides X - k out of `*poly` as often as it goes, and returns how often. */
static guint remove_root(SqfPoly **poly, guint k)
{
    const SqfField *field = sqf_poly_field(*poly);
    g_autoptr(SqfPoly) factor = sqf_poly_from_ints(field, (const long[]){-(long) k, 1}, 2);
    guint count = 0;
    for (; sqf_poly_degree(*poly) > 0 && !sqf_halted(); count++) {
        g_autoptr(SqfPoly) quotient = NULL;
        g_autoptr(SqfPoly) remainder = NULL;
        sqf_poly_divide(*poly, factor, &quotient, &remainder);
        if (!sqf_poly_is_zero(remainder))
            break;
        sqf_poly_replace(poly, g_steal_pointer(&quotient));
    }
    return count;
}

SqfComponents *sqf_components_forecast(const SqfPoly *charpoly, guint n)
{
    SqfComponents *self = sqf_components_new();
    g_autoptr(SqfPoly) rest = sqf_poly_ref(charpoly);
    for (guint k = 1; k <= n && sqf_poly_degree(rest) > 0 && !sqf_halted(); k++)
        sqf_components_append_forecast(self, k, remove_root(&rest, k));
    return self;
}
