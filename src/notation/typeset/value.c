/* Field elements, written from their expansions. */
#include "core/algebra/expansion.h"
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define KEPT_DIGITS 4

static SqfFormula *expand_digits(gconstpointer digits)
{
    return sqf_formula_number(digits);
}

static SqfFormula *typeset_magnitude(mpz_srcptr integer, const SqfStyle *style)
{
    g_autofree char *buffer = g_malloc(mpz_sizeinbase(integer, 10) + 2);
    const char *digits = mpz_get_str(buffer, 10, integer) + (mpz_sgn(integer) < 0);
    const gsize length = strlen(digits);
    if (style->max_digits == 0 || length <= style->max_digits)
        return sqf_formula_number(digits);

    const gsize hidden = length - (gsize) 2 * KEPT_DIGITS;
    g_autofree char *head = g_strndup(digits, KEPT_DIGITS);
    SqfFormula *shown = sqf_formula_row(
        sqf_formula_number(head),
        sqf_omission(g_dngettext(GETTEXT_PACKAGE, "#1 digit", "#1 digits", hidden), hidden),
        sqf_formula_number(digits + KEPT_DIGITS + hidden));
    return sqf_formula_abridged(shown, expand_digits, g_strdup(digits), g_free);
}

/* The product of a term's generators and its coefficient's magnitude; empty if that is 1. */
static SqfFormula *typeset_monomial(const SqfTerm *term, const SqfField *field,
                                    const SqfStyle *style)
{
    SqfFormula *product = sqf_formula_row();
    if (mpz_cmpabs_ui(term->coefficient, 1) != 0)
        sqf_product_append(product, typeset_magnitude(term->coefficient, style));

    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (term->exponents[i] == 0)
            continue;
        SqfFormula *base = generator->kind == SQF_GENERATOR_RADICAL
                               ? sqf_formula_radical(typeset_magnitude(generator->radicand, style))
                               : sqf_formula_symbol(generator->name);
        sqf_product_append(product, sqf_formula_power(base, term->exponents[i]));
    }
    return product;
}

static bool is_negative(const SqfTerm *term)
{
    return mpz_sgn(term->coefficient) < 0;
}

static SqfFormula *typeset_sum(const GPtrArray *terms, bool negated, const SqfField *field,
                               const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    for (guint i = 0; i < terms->len; i++) {
        SqfFormula *monomial = typeset_monomial(terms->pdata[i], field, style);
        if (monomial->n_children == 0)
            sqf_formula_append(monomial, sqf_formula_count(1));
        sqf_sum_append(sum, is_negative(terms->pdata[i]) != negated, monomial);
    }
    return sum;
}

static bool is_one(const SqfFormula *formula)
{
    const SqfFormula *content = sqf_formula_content(formula);
    return content->kind == SQF_FORMULA_NUMBER && g_str_equal(content->text, "1");
}

/* A sum that goes on the line as it is, less the sign of its first term. */
static SqfFormula *typeset_spliced(const GPtrArray *terms, const SqfField *field,
                                   const SqfStyle *style)
{
    g_autoptr(SqfFormula) sum = typeset_sum(terms, false, field, style);
    SqfFormula *rest = sqf_formula_row();
    for (guint i = is_negative(terms->pdata[0]) ? 1 : 0; i < sum->n_children; i++)
        sqf_formula_append(rest, sqf_formula_ref(sum->children[i]));
    return rest;
}

static SqfFormula *typeset_unsigned(const SqfValue *value, bool bracket, const SqfStyle *style,
                                    bool *negative)
{
    const SqfField *field = sqf_value_field(value);
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    *negative = expansion->numerator->len > 0 && is_negative(expansion->numerator->pdata[0]);
    if (expansion->numerator->len == 0)
        return sqf_formula_count(0);

    g_autoptr(SqfFormula) denominator = typeset_sum(expansion->denominator, false, field, style);
    if (is_one(denominator) && !bracket)
        return typeset_spliced(expansion->numerator, field, style);

    SqfFormula *numerator = typeset_sum(expansion->numerator, *negative, field, style);
    return is_one(denominator) ? sqf_formula_as_factor(numerator)
                               : sqf_formula_fraction(numerator, g_steal_pointer(&denominator));
}

SqfFormula *sqf_typeset_term(const SqfValue *coefficient, guint power, bool bracket_constant,
                             const SqfStyle *style, bool *negative)
{
    g_autoptr(SqfFormula) factor =
        typeset_unsigned(coefficient, power > 0 || bracket_constant, style, negative);
    if (power == 0)
        return g_steal_pointer(&factor);

    SqfFormula *product =
        is_one(factor) ? sqf_formula_row() : sqf_formula_row(sqf_formula_ref(factor));
    sqf_product_append(product, sqf_formula_power(sqf_formula_symbol(style->variable), power));
    return product;
}

SqfFormula *sqf_typeset_value(const SqfValue *value, const SqfStyle *style)
{
    bool negative;
    SqfFormula *term = sqf_typeset_term(value, 0, false, style, &negative);
    SqfFormula *sum = sqf_formula_row();
    sqf_sum_append(sum, negative, term);
    return sum;
}
