#include "tutor/lesson/summary.h"

#include "core/method/conditions.h"
#include "notation/formula/write.h"

#include <glib/gi18n-lib.h>

const char *sqf_step_title(guint step)
{
    static const char *const titles[SQF_N_STEPS] = {
        N_("Square-free part"),        N_("Bézout identity"), N_("Companion matrix"),
        N_("Multiplicity polynomial"), N_("Degree forecast"), N_("Square-free components"),
    };
    g_assert(step >= 1 && step <= SQF_N_STEPS);
    return _(titles[step - 1]);
}

SqfQuantitySet sqf_step_quantities(guint step)
{
    SqfQuantitySet set = 0;
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if (sqf_quantity_info(quantity)->step <= step)
            set |= SQF_SET(quantity);
    return set;
}

SqfFormula *sqf_summary_reading(const SqfReading *reading, const SqfStyle *style)
{
    const SqfPoly *poly = sqf_reading_poly(reading);
    /* Translators: #1 is a polynomial, #2 a field and #3 a number. Here and elsewhere, keep each
     * #1, #2, ... and keep what stands between dollar signs, which is typeset, as it is. */
    return sqf_prose(_("Read as #1 over #2, degree #3"), sqf_typeset_poly(poly, style),
                     sqf_typeset_field(sqf_poly_field(poly)),
                     sqf_formula_count(sqf_poly_degree(poly)));
}

GPtrArray *sqf_summary_conditions(const SqfReading *reading, const SqfSolution *solution)
{
    if (!sqf_field_has_generator(sqf_solution_field(solution), SQF_GENERATOR_PARAMETER))
        return sqf_value_array_new();

    /* A classical method has no f0, and a cancelled solution has nothing to say. */
    g_autoptr(SqfSolution) extended =
        sqf_solution_extend(solution, sqf_step_quantities(1), NULL, NULL);
    return extended != NULL ? sqf_generic_conditions(extended, sqf_reading_divisors(reading))
                            : sqf_value_array_new();
}

static void add_conditions(SqfSection *section, const SqfReading *reading,
                           const SqfSolution *solution, const SqfStyle *style)
{
    g_autoptr(GPtrArray) conditions = sqf_summary_conditions(reading, solution);
    if (conditions->len == 0)
        return;

    SqfFormula *list = sqf_formula_paragraph();
    for (guint i = 0; i < conditions->len; i++)
        sqf_formula_append(list, sqf_prose(i == 0 ? "$#1 \\neq 0$" : ", $#1 \\neq 0$",
                                           sqf_typeset_value(conditions->pdata[i], style)));
    sqf_section_add(
        section,
        sqf_prose(_("This holds for generic values of the parameters: those with #1."), list))
        ->minor = true;
}

SqfFormula *sqf_summary_fallback(const SqfSolution *solution)
{
    switch (sqf_solution_fallback(solution)) {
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

static void add_fallback(SqfSection *section, const SqfSolution *solution)
{
    SqfFormula *note = sqf_summary_fallback(solution);
    if (note != NULL)
        sqf_section_add(section, note)->minor = true;
}

SqfSection *sqf_summary_result(const SqfReading *reading, const SqfSolution *solution,
                               const SqfStyle *style)
{
    SqfSection *section = sqf_section_new(0, NULL);
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    sqf_section_add(section, sqf_math("f = #1", sqf_typeset_product(sqf_solution_unit(solution),
                                                                    factors, style)));
    add_conditions(section, reading, solution, style);
    add_fallback(section, solution);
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
    for (guint i = 0; i < sqf_components_count(forecast); i++) {
        const SqfComponent *component = sqf_components_at(forecast, i);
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

static void add_components(SqfSection *section, const SqfSolution *solution, bool with_rule,
                           const SqfStyle *style)
{
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    for (guint i = 0; i < sqf_components_count(factors); i++) {
        const SqfComponent *component = sqf_components_at(factors, i);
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

static void add_monic(SqfSection *section, const SqfSolution *solution, const SqfStyle *style)
{
    const SqfValue *unit = sqf_solution_unit(solution);
    if (sqf_value_is_one(unit))
        return;
    sqf_section_add(section, sqf_prose(_("Made monic, by taking out the unit #1:"),
                                       sqf_typeset_value(unit, style)))
        ->minor = true;
    sqf_section_add_quantity(section, solution, SQF_F, style)->minor = true;
}

static void add_product(SqfSection *section, const SqfSolution *solution, const SqfStyle *style)
{
    const guint s = sqf_poly_degree(sqf_solution_poly(solution, SQF_F0));
    sqf_section_add(section,
                    sqf_math("[M_f] = P(\\C) #1 = #2",
                             sqf_typeset_vector(sqf_solution_poly(solution, SQF_G), s, style),
                             sqf_typeset_vector(sqf_solution_poly(solution, SQF_MF), s, style)));
}

static void add_forecast(SqfSection *section, const SqfSolution *solution, const SqfStyle *style)
{
    const SqfComponents *forecast = sqf_solution_components(solution, SQF_DEGREES);
    sqf_section_add(section, sqf_math("\\Char = #1", sqf_typeset_product(NULL, forecast, style)));
    sqf_section_add(section, sqf_summary_degrees(forecast));
}

static void add_to_panel(SqfSection *section, const SqfSolution *solution, SqfQuantity quantity,
                         const SqfStyle *style)
{
    const SqfQuantitySet supporting = SQF_SET(SQF_DF) | SQF_SET(SQF_GCD) | SQF_SET(SQF_DF0);
    if (quantity == SQF_DF)
        add_monic(section, solution, style);
    else if (quantity == SQF_G)
        sqf_section_add(section, sqf_math("f_0' g + f_0 h = 1"))->minor = true;
    else if (quantity == SQF_MF)
        add_product(section, solution, style);

    if (quantity == SQF_DEGREES)
        add_forecast(section, solution, style);
    else if (quantity == SQF_FACTORS)
        add_components(section, solution, sqf_solution_has(solution, SQF_SET(SQF_MF)), style);
    else
        sqf_section_add_quantity(section, solution, quantity, style)->minor =
            supporting & SQF_SET(quantity);
}

SqfSection *sqf_summary_step(const SqfSolution *solution, guint step, const SqfStyle *style)
{
    SqfSection *section = sqf_section_new(step, sqf_step_title(step));
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++)
        if (sqf_quantity_info(quantity)->step == step &&
            sqf_solution_has(solution, SQF_SET(quantity)))
            add_to_panel(section, solution, quantity, style);
    return section;
}

SqfSection *sqf_summary_values(const SqfSolution *solution, SqfQuantitySet set,
                               const SqfStyle *style)
{
    SqfSection *section = sqf_section_new(0, NULL);
    for (SqfQuantity quantity = 0; quantity < SQF_N_QUANTITIES; quantity++) {
        if (!(set & SQF_SET(quantity)) || !sqf_solution_has(solution, SQF_SET(quantity)))
            continue;
        if (quantity == SQF_DEGREES)
            sqf_section_add(section,
                            sqf_summary_degrees(sqf_solution_components(solution, quantity)));
        else if (quantity == SQF_FACTORS)
            add_components(section, solution, false, style);
        else
            sqf_section_add_quantity(section, solution, quantity, style);
    }
    if (!sqf_solution_has(solution, set))
        add_fallback(section, solution);
    return section;
}
