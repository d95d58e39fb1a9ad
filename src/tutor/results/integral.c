#include "tutor/results/integral.h"

#include "core/algebra/expansion.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/hand-euclid.h"
#include "core/algebra/tower/functions.h"
#include "core/guard.h"
#include "tutor/results/fractions.h"
#include "tutor/results/letters.h"
#include "tutor/results/log-terms.h"
#include "tutor/results/pictures.h"

#include <glib/gi18n-lib.h>

SqfStyle sqf_style_in_letter(const SqfStyle *style, const char *letter)
{
    g_autoptr(SqfFormula) symbol = sqf_method_name(letter);
    SqfStyle other = *style;
    g_strlcpy(other.variable, sqf_formula_content(symbol)->text, sizeof other.variable);
    return other;
}

static void append_groups(SqfFormula *sum, const SqfLogarithms *logarithms, const SqfStyle *style)
{
    for (guint arctangents = 0; arctangents < 2; arctangents++)
        for (guint i = 0; i < logarithms->groups->len && !sqf_halted(); i++)
            sqf_sum_append_log_terms(sum, logarithms->groups->pdata[i], arctangents, style);
}

static SqfFormula *name_factor(const SqfLogarithms *logarithms, guint index)
{
    return logarithms->root_sums->len > 1 ? sqf_math("p_#1", sqf_formula_count(index + 1))
                                          : sqf_math("p");
}

static SqfFormula *typeset_sum_sign(const SqfLogarithms *logarithms, guint index)
{
    SqfFormula *value = sqf_formula_row(name_factor(logarithms, index), sqf_math("(α)"));
    return sqf_math("\\sum_{#1 = 0}", value);
}

/* With its sign above the bar, where it needs no brackets. */
static SqfFormula *typeset_over_one_bar(const SqfPoly *poly, const SqfStyle *style)
{
    g_autoptr(SqfValue) below = sqf_poly_denominator(poly);
    g_autoptr(SqfPoly) above = sqf_poly_scale(poly, below);
    if (sqf_value_is_one(below))
        return sqf_typeset_poly(poly, style);
    return sqf_formula_fraction(
        sqf_typeset_poly(above, style),
        (style->factored ? sqf_typeset_factored : sqf_typeset_value)(below, style));
}

SqfFormula *sqf_typeset_summed_factor(const SqfLogarithms *logarithms, guint index,
                                      const SqfStyle *style)
{
    const SqfRootSum *root_sum = logarithms->root_sums->pdata[index];
    return sqf_math("#1 = #2", name_factor(logarithms, index),
                    sqf_typeset_poly(root_sum->factor, style));
}

SqfFormula *sqf_typeset_root_sum(const SqfLogarithms *logarithms, guint index,
                                 const SqfStyle *style)
{
    const SqfRootSum *root_sum = logarithms->root_sums->pdata[index];
    const SqfStyle at_root = sqf_style_in_letter(style, "α");
    SqfFormula *residue = typeset_over_one_bar(root_sum->residue, &at_root);
    return sqf_formula_row(typeset_sum_sign(logarithms, index), sqf_formula_text(" "),
                           sqf_math("#1 \\ln(#2 - α)", sqf_formula_as_factor(residue),
                                    sqf_formula_symbol(style->variable)));
}

static void append_root_sums(SqfFormula *sum, const SqfLogarithms *logarithms,
                             const SqfStyle *style)
{
    for (guint i = 0; i < logarithms->root_sums->len && !sqf_halted(); i++)
        sqf_sum_append(sum, false, sqf_typeset_root_sum(logarithms, i, style));
}

SqfFormula *sqf_typeset_logarithms(const SqfLogarithms *logarithms, const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    append_groups(sum, logarithms, style);
    append_root_sums(sum, logarithms, style);
    return sqf_sum_abridge(sqf_sum_finish(sum), style);
}

static SqfFormula *list_closed_terms(const SqfIntegral *integral, const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    if (!sqf_poly_is_zero(integral->polynomial))
        sqf_formula_append(sum, sqf_typeset_poly(integral->polynomial, style));
    sqf_sum_append_fractions(sum, integral->rational, style);
    append_groups(sum, integral->logarithms, style);
    return sum;
}

SqfFormula *sqf_typeset_closed_part(const SqfIntegral *integral, const SqfStyle *style)
{
    return sqf_sum_abridge(sqf_sum_finish(list_closed_terms(integral, style)), style);
}

SqfFormula *sqf_typeset_antiderivative(const SqfIntegral *integral, const SqfStyle *style)
{
    const SqfLogarithms *logarithms = integral->logarithms;
    SqfFormula *sum = list_closed_terms(integral, style);
    append_root_sums(sum, logarithms, style);
    SqfFormula *whole = sqf_formula_row(sqf_sum_abridge(sqf_sum_finish(sum), style));
    for (guint i = 0; i < logarithms->root_sums->len; i++) {
        const SqfRootSum *root_sum = logarithms->root_sums->pdata[i];
        sqf_formula_append(whole, sqf_formula_text(", "));
        sqf_formula_append(whole, sqf_math("#1 = #2", name_factor(logarithms, i),
                                           sqf_typeset_poly(root_sum->factor, style)));
    }
    return whole;
}

void sqf_section_add_integral(SqfSection *section, const SqfSolution *solution,
                              const SqfStyle *style)
{
    const SqfIntegral *integral = sqf_solution_get(solution, SQF_INTEGRAL)->integral;
    SqfFormula *sum = list_closed_terms(integral, style);
    append_root_sums(sum, integral->logarithms, style);
    sqf_sum_append(sum, false, sqf_math("C"));
    SqfFormula *integrand = sqf_typeset_given_fraction(solution, SQF_FACTORS, style);
    sqf_section_add(section, sqf_math("#1 = #2", sqf_typeset_integral_of(integrand, style),
                                      sqf_sum_abridge(sum, style)));
}

SqfFormula *sqf_typeset_sign_condition(const SqfPoleGroup *group, const SqfStyle *style)
{
    const bool turn = sqf_value_has_minus_sign(group->radicand);
    g_autoptr(SqfValue) opposite = sqf_value_negate(group->radicand);
    return sqf_math(turn ? "#1 < 0" : "#1 > 0",
                    sqf_typeset_value(turn ? opposite : group->radicand, style));
}

static void add_root_sum(SqfSection *section, const SqfLogarithms *logarithms, guint index,
                         const SqfStyle *style)
{
    const SqfRootSum *root_sum = logarithms->root_sums->pdata[index];
    const char *sentence =
        root_sum->decimals != NULL ? _("Here $α$ runs over the roots of #1. In decimals, and up to "
                                       "a constant, that sum is")
        : root_sum->by_sign[0] != NULL
            ? _("Here $α$ runs over the roots of #1. The real form of that sum depends on a sign:")
            : _("Here $α$ runs over the roots of #1.");
    sqf_section_add_note(section,
                         sqf_prose(sentence, sqf_typeset_summed_factor(logarithms, index, style)));
    if (root_sum->decimals != NULL) {
        SqfFormula *sum = sqf_formula_row();
        sqf_sum_append_decimals(sum, root_sum, logarithms->real, style);
        sqf_section_add(section, sqf_sum_abridge(sum, style));
    }
    for (guint i = 2; root_sum->by_sign[0] != NULL && i-- > 0;) {
        /* Translators: #1 is a condition such as "a > 0". */
        sqf_section_add_note(section, sqf_prose(_("If #1:"), sqf_typeset_sign_condition(
                                                                 root_sum->by_sign[i], style)));
        sqf_section_add(section, sqf_typeset_group(root_sum->by_sign[i], style));
    }
}

/* May be NULL. */
static SqfFormula *explain_form(const SqfLogarithms *logarithms)
{
    const SqfField *field = sqf_poly_field(logarithms->f0);
    if (sqf_poly_is_zero(logarithms->residue))
        return NULL;
    g_autoptr(SqfFormula) form =
        !logarithms->real
            ? sqf_prose(
                  _("The field has numbers that are not real, so the logarithms are complex."))
        : sqf_field_n_free_parameters(field) > 0 ? sqf_prose(_("The parameters are taken as real."))
                                                 : NULL;
    g_autofree char *choice = sqf_name_numeric_choice(sqf_field_of_numbers(field));
    if (choice == NULL)
        return g_steal_pointer(&form);
    /* Translators: #1 is a value such as "a ≈ 1.70998". */
    SqfFormula *number = sqf_prose(_("Signs and decimals take #1."), sqf_formula_text(choice));
    return sqf_join_sentences(g_steal_pointer(&form), number);
}

void sqf_section_add_whole_integral(SqfSection *section, const SqfSolution *solution,
                                    const SqfStyle *style)
{
    const SqfLogarithms *logarithms =
        sqf_solution_get(solution, SQF_INTEGRAL)->integral->logarithms;
    sqf_section_add_integral(section, solution, style);
    for (guint i = 0; i < logarithms->root_sums->len && !sqf_halted(); i++)
        add_root_sum(section, logarithms, i, style);
    sqf_section_add_note(section, explain_form(logarithms));
}
