#include "notation/typeset/fraction.h"

#include "core/algebra/hand-euclid.h"
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>

static SqfFormula *typeset_below(const SqfValue *scale, const SqfComponents *factors,
                                 const SqfStyle *style)
{
    if (sqf_value_is_one(scale))
        return sqf_typeset_product(NULL, factors, style);
    SqfFormula *first = (style->factored ? sqf_typeset_factored : sqf_typeset_value)(scale, style);
    if (factors->count == 0)
        return first;
    /* Brackets that are added have the colour of their factor. */
    SqfFormula *product = sqf_formula_as_factor(sqf_typeset_product(NULL, factors, style));
    if (product->kind == SQF_FORMULA_FENCE)
        product = sqf_formula_tag(factors->at[0].multiplicity, product);
    return sqf_markup_math(NULL, "#1 #2", sqf_formula_as_factor(first), product);
}

SqfFormula *sqf_typeset_unsigned_fraction(const SqfPoly *numerator,
                                          const SqfComponents *denominator, const SqfStyle *style,
                                          bool *negative)
{
    g_autoptr(SqfPoly) above = sqf_poly_ref(numerator);
    g_autoptr(SqfComponents) factors = sqf_components_clear_fractions(denominator, &above);
    g_autoptr(SqfValue) scale = sqf_poly_denominator(above);
    sqf_poly_replace(&above, sqf_poly_scale(above, scale));
    sqf_formula_unref(sqf_typeset_term(sqf_poly_coefficient(above, sqf_poly_degree(above)), 0, true,
                                       style, negative));
    if (*negative)
        sqf_poly_replace(&above, sqf_poly_negate(above));

    SqfFormula *top = sqf_typeset_poly(above, style);
    if (factors->count == 0 && sqf_value_is_one(scale))
        return *negative ? sqf_formula_as_factor(top) : top;
    return sqf_formula_fraction(top, typeset_below(scale, factors, style));
}

void sqf_sum_append_fraction(SqfFormula *sum, const SqfPoly *numerator,
                             const SqfComponents *denominator, const SqfStyle *style)
{
    if (sqf_poly_is_zero(numerator))
        return;
    bool negative;
    SqfFormula *term = sqf_typeset_unsigned_fraction(numerator, denominator, style, &negative);
    sqf_sum_append(sum, negative, term);
}

SqfFormula *sqf_typeset_fraction(const SqfPoly *numerator, const SqfComponents *denominator,
                                 const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    sqf_sum_append_fraction(sum, numerator, denominator, style);
    return sqf_sum_finish(sum);
}

SqfFormula *sqf_sum_finish(SqfFormula *sum)
{
    if (sum->n_children == 0)
        sqf_formula_append(sum, sqf_formula_count(0));
    return sum;
}

static bool begins_term(const SqfFormula *sum, guint index)
{
    return index > 0 && (sqf_formula_is_operator(sum->children[index], SQF_OP_PLUS) ||
                         sqf_formula_is_operator(sum->children[index], SQF_OP_MINUS));
}

SqfFormula *sqf_sum_abridge(SqfFormula *sum, const SqfStyle *style)
{
    guint count = 1;
    for (guint i = 0; i < sum->n_children; i++)
        count += begins_term(sum, i);
    g_autoptr(SqfFormula) shown = sqf_formula_row();
    guint hidden = 0;
    for (guint i = 0, term = 0; i < sum->n_children; i++) {
        term += begins_term(sum, i);
        if (!sqf_is_left_out(term, count, style->max_terms)) {
            sqf_formula_append(shown, sqf_formula_ref(sum->children[i]));
        } else if (begins_term(sum, i)) {
            hidden++;
            const char *words = g_dngettext(GETTEXT_PACKAGE, "#1 term", "#1 terms", hidden);
            if (!sqf_is_left_out(term + 1, count, style->max_terms))
                sqf_sum_append(shown, false, sqf_omission(words, hidden));
        }
    }
    return hidden == 0 ? sum
                       : sqf_formula_abridged(g_steal_pointer(&shown),
                                              (SqfExpandFunc) sqf_formula_unabridged, sum,
                                              (GDestroyNotify) sqf_formula_unref);
}

SqfFormula *sqf_typeset_integral_of(SqfFormula *integrand, const SqfStyle *style)
{
    return sqf_formula_row(sqf_formula_operator(SQF_OP_INTEGRAL), sqf_formula_as_factor(integrand),
                           sqf_formula_operator(SQF_OP_DIFFERENTIAL),
                           sqf_formula_symbol(style->variable));
}
