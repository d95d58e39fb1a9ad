/* Products of powers. */
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>

static SqfFormula *typeset_factor(const SqfComponent *component, bool alone, const SqfStyle *style)
{
    SqfFormula *base = sqf_typeset_poly(component->poly, style);
    if (component->exponent > 1)
        base = sqf_formula_as_base(base);
    else if (!alone)
        base = sqf_formula_as_factor(base);
    return sqf_formula_tag(component->multiplicity, sqf_formula_power(base, component->exponent));
}

static SqfFormula *typeset_whole(gconstpointer components, const SqfStyle *style)
{
    return sqf_typeset_product(NULL, components, style);
}

static SqfFormula *typeset_factors(const SqfComponents *components, bool alone,
                                   const SqfStyle *style)
{
    const guint count = components->count;
    if (count == 0)
        return sqf_formula_count(1);
    SqfFormula *product = sqf_formula_row();
    guint hidden = 0;
    for (guint i = 0; i < count; i++) {
        if (!sqf_is_left_out(i, count, style->max_terms)) {
            const SqfComponent *component = &components->at[i];
            sqf_product_append(product, typeset_factor(component, alone && count == 1, style));
            continue;
        }
        hidden++;
        if (!sqf_is_left_out(i + 1, count, style->max_terms)) {
            const char *words = g_dngettext(GETTEXT_PACKAGE, "#1 factor", "#1 factors", hidden);
            sqf_product_append(product, sqf_omission(words, hidden));
        }
    }
    if (hidden == 0)
        return product;
    return sqf_style_abridge(style, product, typeset_whole, sqf_components_ref(components),
                             (GDestroyNotify) sqf_components_unref);
}

SqfFormula *sqf_typeset_product(const SqfValue *unit, const SqfComponents *components,
                                const SqfStyle *style)
{
    if (unit == NULL || sqf_value_is_one(unit))
        return typeset_factors(components, true, style);

    return sqf_typeset_multiple(unit, typeset_factors(components, false, style), style);
}

SqfFormula *sqf_typeset_multiple(const SqfValue *scale, SqfFormula *factors, const SqfStyle *style)
{
    bool negative;
    g_autoptr(SqfFormula) magnitude = sqf_typeset_term(scale, 0, true, style, &negative);
    g_autoptr(SqfValue) negated = sqf_value_negate(scale);
    SqfFormula *product = sqf_formula_row();
    if (!sqf_value_is_one(scale) && !sqf_value_is_one(negated))
        sqf_product_append(product, g_steal_pointer(&magnitude));
    sqf_product_append(product, factors);

    SqfFormula *signed_product = sqf_formula_row();
    sqf_sum_append(signed_product, negative, product);
    return signed_product;
}
