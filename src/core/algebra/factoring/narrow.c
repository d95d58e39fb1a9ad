/* Where the field is too large for a norm, the square roots that a polynomial needs may be few. */
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/construct.h"
#include "core/algebra/tower/subfield.h"

static SqfField *field_of_radicals(const SqfPoly *poly)
{
    g_autoptr(GPtrArray) radicands = sqf_value_array_new();
    for (guint power = 0; power < sqf_poly_length(poly); power++) {
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, power));
        sqf_expansion_merge_radicals(expansion, sqf_poly_field(poly));
        for (guint i = 0; i < expansion->numerator->len; i++) {
            const SqfTerm *term = expansion->numerator->pdata[i];
            g_ptr_array_add(radicands,
                            sqf_value_from_integer(sqf_field_rationals(), term->radicand));
        }
    }
    return sqf_field_new_radicals(radicands);
}

/* The generators of `subfield` as values of `field`. NULL if the guard is halted. */
static GPtrArray *generators_in(const SqfField *field, const SqfField *subfield)
{
    g_autoptr(GPtrArray) images = sqf_value_array_new();
    for (guint i = 0; i < sqf_field_n_generators(subfield); i++) {
        g_autoptr(SqfValue) radicand = sqf_generator_radicand(sqf_field_generator(subfield, i));
        SqfValue *root = sqf_field_sqrt_of(field, radicand);
        if (root == NULL)
            return NULL;
        g_ptr_array_add(images, root);
    }
    return g_steal_pointer(&images);
}

void sqf_split_in_subfield(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    const SqfField *field = sqf_poly_field(poly);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfField) subfield = field_of_radicals(poly);
    const guint n_generators = sqf_field_n_generators(subfield);
    const bool is_between = n_generators > 0 && n_generators < sqf_field_n_generators(field);
    g_autoptr(GPtrArray) images = is_between ? generators_in(field, subfield) : NULL;
    g_autoptr(SqfPoly) narrowed = images != NULL ? sqf_poly_narrow(poly, subfield) : NULL;
    if (narrowed == NULL || !sqf_guard_check(guard, NULL)) {
        sqf_factors_add(factors, poly, false);
        return;
    }

    g_autoptr(SqfComponents) parts = sqf_factors_of(narrowed, stage);
    for (guint i = 0; i < parts->count; i++) {
        g_autoptr(SqfPoly) part = sqf_poly_substitute(parts->at[i].poly, images);
        sqf_factors_add(factors, part, false);
    }
}
