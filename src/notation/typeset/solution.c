/* The method's quantities. */
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>

static SqfFormula *typeset_factor(const SqfComponent *component, bool alone, const SqfStyle *style)
{
    const guint k = component->multiplicity;
    const guint exponent = component->poly != NULL ? k : component->degree;
    SqfFormula *base =
        component->poly != NULL
            ? sqf_typeset_poly(component->poly, style)
            : sqf_math("#1 - #2", sqf_formula_symbol(style->variable), sqf_formula_count(k));
    if (exponent > 1)
        base = sqf_formula_as_base(base);
    else if (!alone)
        base = sqf_formula_as_factor(base);
    return sqf_formula_tag(k, sqf_formula_power(base, exponent));
}

static SqfFormula *typeset_factors(const SqfComponents *components, bool alone,
                                   const SqfStyle *style)
{
    const guint count = sqf_components_count(components);
    SqfFormula *product = sqf_formula_row();
    guint hidden = 0;
    for (guint i = 0; i < count; i++) {
        if (!sqf_is_left_out(i, count, style->max_terms)) {
            const SqfComponent *component = sqf_components_at(components, i);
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
    return sqf_abridge(product, sqf_datum_components(sqf_components_ref(components)), style);
}

SqfFormula *sqf_typeset_product(const SqfValue *unit, const SqfComponents *components,
                                const SqfStyle *style)
{
    if (unit == NULL || sqf_value_is_one(unit))
        return typeset_factors(components, true, style);

    bool negative;
    g_autoptr(SqfFormula) magnitude = sqf_typeset_term(unit, 0, true, style, &negative);
    g_autoptr(SqfValue) negated = sqf_value_negate(unit);
    SqfFormula *product = sqf_formula_row();
    if (!sqf_value_is_one(negated))
        sqf_product_append(product, g_steal_pointer(&magnitude));
    sqf_product_append(product, typeset_factors(components, false, style));

    SqfFormula *signed_product = sqf_formula_row();
    sqf_sum_append(signed_product, negative, product);
    return signed_product;
}

SqfFormula *sqf_typeset_symbol(SqfQuantity quantity)
{
    return sqf_math(sqf_quantity_info(quantity)->symbol);
}

SqfFormula *sqf_typeset_datum(const SqfDatum *datum, const SqfStyle *style)
{
    switch (datum->kind) {
    case SQF_KIND_SCALAR:
        return sqf_typeset_value(datum->scalar, style);
    case SQF_KIND_POLY:
        return sqf_typeset_poly(datum->poly, style);
    case SQF_KIND_MATRIX:
        return sqf_typeset_matrix(datum->matrix, style);
    case SQF_KIND_COMPONENTS:
        return sqf_typeset_product(NULL, datum->components, style);
    case SQF_KIND_NONE:
        break;
    }
    g_assert_not_reached();
}

SqfFormula *sqf_typeset_equation(const SqfSolution *solution, SqfQuantity quantity,
                                 const SqfStyle *style)
{
    return sqf_math("#1 = #2", sqf_typeset_symbol(quantity),
                    sqf_typeset_datum(sqf_solution_get(solution, quantity), style));
}
