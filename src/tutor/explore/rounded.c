#include "tutor/explore/rounded.h"

#include "document/decimal.h"

#define N_DIGITS 4

static void append_term(SqfFormula *sum, SqfWide coefficient, guint power, const SqfStyle *style)
{
    const bool negative = coefficient.im == 0 && coefficient.re < 0;
    SqfFormula *number =
        sqf_typeset_wide(sqf_wide_scale(coefficient, negative ? -1 : 1, 0), N_DIGITS);
    SqfFormula *term = sqf_formula_row();
    if (power > 0 && g_strcmp0(sqf_formula_content(number)->text, "1") == 0)
        sqf_formula_unref(number);
    else
        sqf_product_append(term, sqf_formula_as_factor(number));
    if (power > 0)
        sqf_product_append(term, sqf_formula_power(sqf_formula_symbol(style->variable), power));
    sqf_sum_append(sum, negative, term);
}

SqfFormula *sqf_typeset_rounded_poly(const SqfPoly *poly, SqfEmbedding *embedding,
                                     const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    for (guint power = sqf_poly_length(poly); power-- > 0;)
        if (sqf_poly_has_term(poly, power))
            append_term(sum, sqf_embedding_round(embedding, sqf_poly_coefficient(poly, power)),
                        power, style);
    return sum;
}

SqfFormula *sqf_typeset_rounded_product(const SqfValue *unit, const SqfComponents *factors,
                                        SqfEmbedding *embedding, const SqfStyle *style)
{
    SqfFormula *product = sqf_formula_row();
    if (!sqf_value_is_one(unit))
        append_term(product, sqf_embedding_round(embedding, unit), 0, style);
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *factor = &factors->at[i];
        SqfFormula *base = sqf_formula_fence(
            SQF_FENCE_ROUND, sqf_typeset_rounded_poly(factor->poly, embedding, style));
        sqf_product_append(product, sqf_formula_tag(factor->multiplicity,
                                                    sqf_formula_power(base, factor->exponent)));
    }
    return product;
}
