#include "tutor/results/fractions.h"

#include "core/guard.h"
#include "notation/typeset/style.h"

#include <glib/gi18n-lib.h>

bool sqf_is_fraction(const SqfSolution *problem)
{
    return problem->numerator != NULL;
}

bool sqf_has_denominator(const SqfSolution *problem)
{
    return sqf_is_fraction(problem) && !sqf_poly_is_one(problem->input);
}

SqfSection *sqf_section_if_nothing_to_factor(const SqfSolution *problem, const char *title)
{
    if (!sqf_poly_is_one(problem->input))
        return NULL;
    SqfSection *section = sqf_section_new(0, title);
    sqf_section_add(section,
                    sqf_plain_prose(_("In lowest terms this fraction is a polynomial. There is no "
                                      "denominator to factor, so the method is not needed.")));
    return section;
}

static void append_term(SqfFormula *sum, const SqfSimpleFraction *term, const SqfStyle *style)
{
    g_autoptr(SqfComponents) denominator = sqf_components_new();
    sqf_components_append_power(denominator, &term->denominator, term->denominator.exponent);
    sqf_sum_append_fraction(sum, term->numerator, denominator, style);
}

SqfFormula *sqf_typeset_fraction_sum(const SqfFractionSum *terms, const SqfStyle *style)
{
    SqfFormula *sum = sqf_formula_row();
    guint hidden = 0;
    for (guint i = 0; i < terms->count && !sqf_halted(); i++) {
        if (!sqf_is_left_out(i, terms->count, style->max_terms)) {
            append_term(sum, &terms->at[i], style);
            continue;
        }
        hidden++;
        if (!sqf_is_left_out(i + 1, terms->count, style->max_terms)) {
            const char *words = g_dngettext(GETTEXT_PACKAGE, "#1 term", "#1 terms", hidden);
            sqf_sum_append(sum, false, sqf_omission(words, hidden));
        }
    }
    if (hidden == 0)
        return sqf_sum_finish(sum);
    return sqf_style_abridge(style, sum, (SqfTypesetFunc) sqf_typeset_fraction_sum,
                             sqf_fraction_sum_ref(terms), (GDestroyNotify) sqf_fraction_sum_unref);
}

/* An abridged sum is one piece, whose sign cannot be joined to what comes before. */
void sqf_sum_append_fractions(SqfFormula *sum, const SqfFractionSum *terms, const SqfStyle *style)
{
    if (style->max_terms > 0 && terms->count > style->max_terms) {
        SqfFormula *abridged = sqf_typeset_fraction_sum(terms, style);
        sqf_sum_append(sum, false,
                       sum->n_children > 0 ? sqf_formula_as_factor(abridged) : abridged);
        return;
    }
    for (guint i = 0; i < terms->count && !sqf_halted(); i++)
        append_term(sum, &terms->at[i], style);
}

SqfFormula *sqf_typeset_given_fraction(const SqfSolution *solution, SqfQuantity factors,
                                       const SqfStyle *style)
{
    return sqf_typeset_fraction(solution->numerator, sqf_solution_components(solution, factors),
                                style);
}

SqfFormula *sqf_typeset_decomposition(const SqfSolution *solution, const SqfStyle *style)
{
    const SqfPoly *quotient = sqf_solution_poly(solution, SQF_POLYNOMIAL_PART);
    SqfFormula *sum = sqf_formula_row();
    if (!sqf_poly_is_zero(quotient))
        sqf_formula_append(sum, sqf_typeset_poly(quotient, style));
    sqf_sum_append_fractions(sum, sqf_solution_get(solution, SQF_PARTIAL_FRACTIONS)->fractions,
                             style);
    return sqf_sum_finish(sum);
}
