#include "tutor/results/log-terms.h"

#include "core/algebra/expansion.h"
#include "core/algebra/hand-euclid.h"
#include "core/algebra/tower/subfield.h"
#include "core/numeric/poles.h"
#include "document/decimal.h"
#include "notation/typeset/fraction.h"

#define MATH(...) sqf_markup_math(NULL, __VA_ARGS__)

/* Consumes both, and leaves out a factor that is NULL. */
static SqfFormula *times(SqfFormula *factor, SqfFormula *other)
{
    SqfFormula *product = sqf_formula_row();
    if (factor != NULL)
        sqf_product_append(product, sqf_formula_as_factor(factor));
    sqf_product_append(product, other);
    return product;
}

static SqfFormula *unless_one(const SqfPoly *poly, const SqfStyle *style)
{
    return sqf_poly_is_one(poly) ? NULL : sqf_typeset_poly(poly, style);
}

/* Appends poly times the square root, or over it, with one bar for the whole. */
static void append_with_root(SqfFormula *sum, const SqfPoly *poly, const SqfValue *radicand,
                             bool over, const SqfStyle *style)
{
    g_autoptr(SqfValue) denominator = sqf_poly_denominator(poly);
    g_autoptr(SqfPoly) below = sqf_poly_monomial(denominator, 0);
    g_autoptr(SqfPoly) above = sqf_poly_scale(poly, denominator);
    const bool negative = sqf_value_has_minus_sign(sqf_poly_leading(above));
    if (negative)
        sqf_poly_replace(&above, sqf_poly_negate(above));

    SqfFormula *root = sqf_formula_radical(sqf_typeset_value(radicand, style));
    SqfFormula *top = over ? sqf_typeset_poly(above, style) : times(unless_one(above, style), root);
    SqfFormula *bottom = over ? times(unless_one(below, style), root) : unless_one(below, style);
    sqf_sum_append(sum, negative, bottom != NULL ? sqf_formula_fraction(top, bottom) : top);
}

/* The denominator of `poly` over that of `other`. */
static SqfValue *compare_denominators(const SqfPoly *poly, const SqfPoly *other)
{
    g_autoptr(SqfValue) first = sqf_poly_denominator(poly);
    g_autoptr(SqfValue) second = sqf_poly_denominator(other);
    return sqf_value_divide(first, second);
}

SqfFormula *sqf_typeset_group_poly(const SqfPoleGroup *group, const SqfPoly *poly,
                                   const SqfStyle *style)
{
    if (group->radicand == NULL)
        return sqf_typeset_poly(poly, style);
    g_autoptr(SqfPoly) odd = NULL;
    g_autoptr(SqfPoly) even = sqf_poly_split_surd(group, poly, &odd);
    SqfFormula *sum = sqf_formula_row();
    if (!sqf_poly_is_zero(even))
        sqf_formula_append(sum, sqf_typeset_poly(even, style));
    if (sqf_poly_is_zero(odd))
        return sqf_sum_finish(sum);

    /* x sqrt(a)/a is x/sqrt(a). */
    g_autoptr(SqfPoly) multiple = sqf_poly_scale(odd, group->radicand);
    g_autoptr(SqfValue) saved = compare_denominators(odd, multiple);
    const bool over = !sqf_value_is_rational(saved);
    append_with_root(sum, over ? multiple : odd, group->radicand, over, style);
    return sum;
}

SqfFormula *sqf_typeset_group_value(const SqfPoleGroup *group, const SqfValue *value,
                                    const SqfStyle *style)
{
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(value, 0);
    return sqf_typeset_group_poly(group, constant, style);
}

/* The integer under the square root of a value that is one term, or else 1. */
static SqfValue *find_radicand(const SqfValue *value)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    sqf_expansion_merge_radicals(expansion, sqf_value_field(value));
    const GPtrArray *terms = expansion->numerator;
    return terms->len == 1 ? sqf_value_from_integer(sqf_value_field(value),
                                                    ((const SqfTerm *) terms->pdata[0])->radicand)
                           : sqf_value_from_int(sqf_value_field(value), 1);
}

/* As one fraction, such as (2x - 1)/sqrt(3). */
static SqfFormula *typeset_tangent(const SqfPoly *argument, const SqfStyle *style)
{
    g_autoptr(SqfValue) radicand = find_radicand(sqf_poly_leading(argument));
    g_autoptr(SqfValue) root = sqf_field_sqrt_of(sqf_poly_field(argument), radicand);
    g_autoptr(SqfPoly) multiple =
        root != NULL ? sqf_poly_scale(argument, root) : sqf_poly_ref(argument);
    g_autoptr(SqfValue) saved = compare_denominators(argument, multiple);
    g_autoptr(SqfComponents) none = sqf_components_new();
    SqfFormula *sum = sqf_formula_row();
    if (sqf_value_is_one(saved))
        sqf_sum_append_fraction(sum, argument, none, style);
    else
        append_with_root(sum, multiple, radicand, true, style);
    return sum;
}

/* Consumes the argument. */
static SqfFormula *apply(SqfLogKind kind, SqfFormula *argument)
{
    return sqf_formula_row(
        kind == SQF_ARCTAN ? sqf_formula_alias("atan", sqf_formula_word("arctan"))
                           : sqf_formula_word("ln"),
        sqf_formula_fence(kind == SQF_LOG_ABS ? SQF_FENCE_BARS : SQF_FENCE_ROUND, argument));
}

/* The polynomial or its opposite, whichever is written with no minus sign in front. For the
 * opposite it turns `*negative`. */
static SqfPoly *take_out_sign(const SqfPoleGroup *group, const SqfPoly *poly, const SqfStyle *style,
                              bool *negative)
{
    g_autoptr(SqfFormula) leading = sqf_typeset_group_value(group, sqf_poly_leading(poly), style);
    const bool turn =
        leading->n_children > 0 && sqf_formula_is_operator(leading->children[0], SQF_OP_MINUS);
    *negative = *negative != turn;
    return turn ? sqf_poly_negate(poly) : sqf_poly_ref(poly);
}

/* The arctangent is odd, and the argument of a logarithm is monic. */
void sqf_sum_append_log_term(SqfFormula *sum, const SqfPoleGroup *group, const SqfLogTerm *term,
                             const SqfStyle *style)
{
    bool negative = false;
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(term->coefficient, 0);
    g_autoptr(SqfPoly) factor = take_out_sign(group, constant, style, &negative);
    g_autoptr(SqfPoly) argument = take_out_sign(group, term->argument, style, &negative);
    SqfFormula *function = apply(term->kind, term->kind == SQF_ARCTAN && group->radicand == NULL
                                                 ? typeset_tangent(argument, style)
                                                 : sqf_typeset_group_poly(group, argument, style));
    sqf_sum_append(
        sum, negative,
        times(sqf_poly_is_one(factor) ? NULL : sqf_typeset_group_poly(group, factor, style),
              function));
}

void sqf_sum_append_log_terms(SqfFormula *sum, const SqfPoleGroup *group, bool arctangents,
                              const SqfStyle *style)
{
    for (guint i = 0; i < group->terms->len; i++) {
        const SqfLogTerm *term = &g_array_index(group->terms, SqfLogTerm, i);
        if ((term->kind == SQF_ARCTAN) == arctangents)
            sqf_sum_append_log_term(sum, group, term, style);
    }
}

SqfFormula *sqf_typeset_group(const SqfPoleGroup *group, const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    sqf_sum_append_log_terms(sum, group, false, style);
    sqf_sum_append_log_terms(sum, group, true, style);
    return sqf_sum_abridge(sqf_sum_finish(sum), style);
}

/* Of part 2^exponent, which is not zero, without its sign. */
static SqfFormula *typeset_digits(double part, long exponent, bool imaginary)
{
    const double logarithm = log10(fabs(part)) + (double) exponent * log10(2);
    const double last = floor(logarithm) - (SQF_SHOWN_DIGITS - 1);
    return sqf_typeset_decimal(llround(pow(10, logarithm - last)), (long) last, imaginary);
}

static SqfFormula *append_number(SqfFormula *sum, SqfWide number)
{
    if (number.re != 0)
        sqf_sum_append(sum, number.re < 0, typeset_digits(number.re, number.exponent, false));
    if (number.im != 0)
        sqf_sum_append(sum, number.im < 0, typeset_digits(number.im, number.exponent, true));
    return sum;
}

static SqfFormula *typeset_offset(SqfWide root, const SqfStyle *style)
{
    return append_number(sqf_formula_row(sqf_formula_symbol(style->variable)),
                         sqf_wide_scale(root, -1, 0));
}

/* Consumes the argument. */
static void append_decimal_term(SqfFormula *sum, SqfWide coefficient, SqfLogKind kind,
                                SqfFormula *argument)
{
    g_autoptr(SqfFormula) function = apply(kind, argument);
    if (sqf_wide_is_zero(coefficient))
        return;
    const bool negative = coefficient.re != 0 ? coefficient.re < 0 : coefficient.im < 0;
    SqfFormula *magnitude =
        append_number(sqf_formula_row(), sqf_wide_scale(coefficient, negative ? -1 : 1, 0));
    sqf_sum_append(sum, negative, times(magnitude, g_steal_pointer(&function)));
}

/* With its conjugate, the pole a + bi of residue u + vi gives
 * u ln((x - a)^2 + b^2) - 2v arctan((x - a)/b). */
static void append_decimal_pair(SqfFormula *sum, const SqfPole *pole, const SqfStyle *style)
{
    const SqfWide c = pole->residue;
    const SqfWide b = sqf_wide(pole->root.im, 0, pole->root.exponent);
    g_autoptr(SqfFormula) offset =
        typeset_offset(sqf_wide(pole->root.re, 0, pole->root.exponent), style);
    append_decimal_term(sum, sqf_wide(c.re, 0, c.exponent), SQF_LOG,
                        append_number(MATH("#1^2", sqf_formula_as_base(sqf_formula_ref(offset))),
                                      sqf_wide_multiply(b, b)));
    append_decimal_term(
        sum, sqf_wide(-2 * c.im, 0, c.exponent), SQF_ARCTAN,
        sqf_formula_fraction(sqf_formula_ref(offset), append_number(sqf_formula_row(), b)));
}

void sqf_sum_append_decimals(SqfFormula *sum, const SqfRootSum *root_sum, bool real,
                             const SqfStyle *style)
{
    for (guint i = 0; i < root_sum->decimals->len; i++) {
        const SqfPole *pole = &g_array_index(root_sum->decimals, SqfPole, i);
        if (!real || pole->is_real)
            append_decimal_term(sum, pole->residue, real ? SQF_LOG_ABS : SQF_LOG,
                                typeset_offset(pole->root, style));
        else if (pole->root.im > 0)
            append_decimal_pair(sum, pole, style);
    }
}
