#include "tutor/results/summary.h"

#include "notation/formula/write.h"
#include "notation/typeset/fraction.h"
#include "tutor/results/cases.h"
#include "tutor/results/conditions.h"
#include "tutor/results/integral.h"
#include "tutor/results/roots.h"

#include <glib/gi18n-lib.h>

static SqfFormula *describe_fraction(const SqfReading *reading, const SqfStyle *style)
{
    g_autoptr(SqfComponents) below = sqf_components_new();
    /* Its multiplicities are not known yet, so it has no colour. */
    if (sqf_poly_degree(reading->poly) > 0)
        sqf_components_take(below, (SqfComponent){.degree = sqf_poly_degree(reading->poly),
                                                  .poly = sqf_poly_ref(reading->poly),
                                                  .exponent = 1});
    SqfFormula *integral =
        sqf_typeset_integral_of(sqf_typeset_fraction(reading->numerator, below, style), style);
    SqfFormula *field = sqf_typeset_field(sqf_poly_field(reading->poly));
    if (reading->cancelled == NULL)
        /* Translators: #1 is an integral, and #2 a field. */
        return sqf_prose(_("Read as #1 over #2"), integral, field);
    return sqf_prose(_("Read as #1 over #2, after cancelling #3"), integral, field,
                     sqf_typeset_poly(reading->cancelled, style));
}

SqfFormula *sqf_summary_reading(const SqfReading *reading, const SqfStyle *style)
{
    if (reading->numerator != NULL)
        return describe_fraction(reading, style);
    const SqfPoly *poly = reading->poly;
    /* Translators: #1 is a polynomial, #2 a field and #3 a number. Here and elsewhere, keep each
     * #1, #2, ... and keep what stands between dollar signs, which is typeset, as it is. */
    return sqf_prose(_("Read as #1 over #2, degree #3"), sqf_typeset_poly(poly, style),
                     sqf_typeset_field(sqf_poly_field(poly)),
                     sqf_formula_count(sqf_poly_degree(poly)));
}

SqfSolution *sqf_solution_of(const SqfReading *reading)
{
    SqfSolution *solution = sqf_solution_new(reading->poly);
    solution->numerator = reading->numerator != NULL ? sqf_poly_ref(reading->numerator) : NULL;
    solution->divisors = g_ptr_array_ref(reading->divisors);
    solution->spare = reading->spare;
    return solution;
}

SqfFormula *sqf_summary_fallback(const SqfSolution *solution)
{
    switch (solution->fallback) {
    case SQF_FALLBACK_ORDER:
        return sqf_prose(_("There are #1 distinct roots, and matrices are computed for at most #2. "
                           "The factorization comes from Yun’s algorithm, and the values that need "
                           "$g$ or a matrix are left out."),
                         sqf_formula_count(sqf_poly_degree(sqf_solution_poly(solution, SQF_F0))),
                         sqf_formula_count(SQF_MAX_MATRIX_ORDER));
    case SQF_FALLBACK_MEMORY:
        return sqf_prose(
            _("The method’s values would take more than 1 GB. The factorization comes from Yun’s "
              "algorithm, and the values that need $g$ or a matrix are left out."));
    case SQF_FALLBACK_NONE:
        break;
    }
    return NULL;
}

SqfSection *sqf_summary_result(const SqfSolution *solution, const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    SqfSection *section = sqf_section_new(0, NULL);
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    if (sqf_solution_has(solution, SQF_SET(SQF_INTEGRAL)))
        sqf_section_add_whole_integral(section, solution, style);
    else
        sqf_section_add(section, sqf_math("f = #1", sqf_typeset_product(sqf_solution_unit(solution),
                                                                        factors, style)));
    sqf_section_add_note(section, sqf_explain_conditions(solution, SQF_ALL_QUANTITIES, style));
    sqf_section_add_note(section, sqf_summary_fallback(solution));
    sqf_section_add_note(section, sqf_explain_names());
    return section;
}

SqfLine *sqf_section_add_quantity(SqfSection *section, const SqfSolution *solution,
                                  SqfQuantity quantity, const SqfStyle *style)
{
    const SqfDatum *value = sqf_solution_get(solution, quantity);
    SqfFormula *equation = sqf_typeset_equation(solution, quantity, style);
    const bool abridged = sqf_formula_contains(equation, SQF_FORMULA_ABRIDGED);
    SqfLine *line = sqf_section_add(section, equation);
    if (value->kind == SQF_KIND_MATRIX && abridged)
        line->matrix = sqf_matrix_ref(value->matrix);
    return line;
}

SqfFormula *sqf_summary_degrees(const SqfComponents *forecast)
{
    SqfFormula *list = sqf_formula_row();
    for (guint i = 0; i < forecast->count; i++) {
        const SqfComponent *component = &forecast->at[i];
        if (i > 0)
            sqf_formula_append(list, sqf_math(",#1", sqf_formula_text(" ")));
        sqf_formula_append(
            list,
            sqf_formula_tag(component->multiplicity,
                            sqf_math("\\deg P_#1 = #2", sqf_formula_count(component->multiplicity),
                                     sqf_formula_count(component->degree))));
    }
    return list;
}

void sqf_section_add_components(SqfSection *section, const SqfSolution *solution, bool with_rule,
                                const SqfStyle *style)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *component = &factors->at[i];
        const guint k = component->multiplicity;
        SqfFormula *name = sqf_formula_tag(k, sqf_math("P_#1", sqf_formula_count(k)));
        if (with_rule) {
            g_autofree char *plain = sqf_formula_to_plain(name);
            name = sqf_formula_alias(
                plain, sqf_math("#1 = \\gcd(M_f - #2, f_0)", name, sqf_formula_count(k)));
        }
        sqf_section_add(section,
                        sqf_math("#1 = #2", name,
                                 sqf_formula_tag(k, sqf_typeset_poly(component->poly, style))));
    }
}

/* The letter for a part of a fraction means nothing without its lesson, so text has its key. */
static void add_by_key(SqfSection *section, const SqfSolution *solution, SqfQuantity quantity,
                       const SqfStyle *style)
{
    SqfFormula *name =
        sqf_formula_alias(sqf_quantity_info(quantity)->key, sqf_typeset_symbol(quantity));
    sqf_section_add(
        section,
        sqf_math("#1 = #2", name, sqf_typeset_datum(sqf_solution_get(solution, quantity), style)));
}

SqfSection *sqf_summary_values(const SqfSolution *solution, SqfQuantitySet set,
                               const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    SqfSection *section = sqf_section_new(0, NULL);
    SQF_FOR_EACH (quantity, set) {
        if (!sqf_solution_has(solution, SQF_SET(quantity)))
            continue;
        if (quantity == SQF_DEGREES)
            sqf_section_add(section,
                            sqf_summary_degrees(sqf_solution_components(solution, quantity)));
        else if (quantity == SQF_FACTORS)
            sqf_section_add_components(section, solution, false, style);
        else if (quantity == SQF_IRREDUCIBLE)
            sqf_section_add_irreducible(section, solution, style);
        else if (quantity == SQF_ROOTS)
            sqf_section_add_roots(section, solution, style);
        else if (quantity == SQF_CASES)
            sqf_section_add_cases(section, solution, style);
        else if (quantity == SQF_INTEGRAL)
            sqf_section_add_whole_integral(section, solution, style);
        else if (quantity == SQF_ROOT_SUMS)
            continue; /* they are written with the integral */
        else if (SQF_SET(quantity) & SQF_FRACTION_QUANTITIES)
            add_by_key(section, solution, quantity, style);
        else
            sqf_section_add_quantity(section, solution, quantity, style);
    }
    if (!sqf_solution_has(solution, set))
        sqf_section_add_note(section, sqf_summary_fallback(solution));
    return section;
}
