#include "tutor/results/cases.h"

#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "notation/formula/write.h"
#include "tutor/results/conditions.h"
#include "tutor/results/roots.h"

#include <glib/gi18n-lib.h>

#define MAX_DECIMALS 8

static const SqfField *field_of(const SqfCase *self)
{
    return sqf_value_field(self->zero->polynomial);
}

static bool takes_a_value(const SqfCase *self, const SqfInstance *instance, guint index)
{
    const SqfGenerator *generator = sqf_field_generator(field_of(self), index);
    guint place;
    return sqf_generator_is_free(generator) &&
           !sqf_field_find_letter(sqf_value_field(instance->images->pdata[index]),
                                  sqf_letter_from_name(generator->name), &place);
}

SqfFormula *sqf_typeset_where(const SqfCase *self, const SqfInstance *instance,
                              const SqfStyle *style)
{
    if (instance == NULL || instance->images == NULL)
        return sqf_math("#1 = 0", sqf_typeset_value(self->zero->polynomial, style));

    SqfFormula *list = sqf_formula_row();
    for (guint i = 0; i < instance->images->len; i++) {
        if (!takes_a_value(self, instance, i))
            continue;
        if (list->n_children > 0)
            sqf_formula_append(list, sqf_formula_operator(SQF_OP_COMMA));
        sqf_formula_append(list, sqf_math("#1 = #2", sqf_typeset_parameter(field_of(self), i),
                                          sqf_typeset_value(instance->images->pdata[i], style)));
    }
    return list;
}

/* A clause has at most one equation, and its coefficients have no letter in them. */
static bool has_readable_equation(const SqfCase *self)
{
    g_autoptr(SqfPoly) numeric =
        sqf_poly_narrow(self->zero->equation, sqf_field_of_numbers(field_of(self)));
    return numeric != NULL && !sqf_field_has_generator(field_of(self), SQF_GENERATOR_ALGEBRAIC);
}

char *sqf_case_clause(const SqfCase *self, const SqfInstance *instance)
{
    if (instance->outcome != SQF_OUTCOME_FACTORED ||
        (instance->images == NULL && !has_readable_equation(self)))
        return NULL;
    g_autoptr(SqfFormula) where = sqf_typeset_where(self, instance, &(SqfStyle){0});
    return sqf_formula_to_plain(where);
}

GPtrArray *sqf_case_shown_instances(const SqfCase *self)
{
    GPtrArray *shown = g_ptr_array_new();
    g_ptr_array_extend(shown, self->instances, NULL, NULL);
    if (shown->len == 0 && self->any_root != NULL)
        g_ptr_array_add(shown, self->any_root);
    return shown;
}

SqfFormula *sqf_typeset_cases(const SqfCases *cases, const SqfStyle *style)
{
    g_autoptr(GPtrArray) polynomials = g_ptr_array_new();
    for (guint i = 0; i < cases->list->len; i++)
        g_ptr_array_add(polynomials, ((const SqfCase *) cases->list->pdata[i])->zero->polynomial);
    /* Translators: the list of special values where there is none. */
    return polynomials->len == 0 ? sqf_prose(C_("special values", "none"))
                                 : sqf_typeset_conditions(polynomials, SQF_OP_EQUALS, style);
}

SqfFormula *sqf_explain_instance(const SqfCase *self, const SqfInstance *instance,
                                 const SqfStyle *style)
{
    SqfFormula *where = sqf_typeset_where(self, instance, style);
    if (self->zero->roots->len == 0 && instance->images != NULL)
        /* Translators: #1 is an equation, and #2 its solutions, such as "p = −3t², q = 2t³". */
        where = sqf_prose(_("#1 (that is, #2)"), sqf_typeset_where(self, NULL, style), where);
    switch (instance->outcome) {
    case SQF_OUTCOME_FACTORED:
        /* Translators: in this and the next three, #1 is such as "a = 2" or "a³ − 2 = 0". */
        return sqf_prose(
            _("At #1, $f = #2$."), where,
            sqf_typeset_product(sqf_poly_leading(instance->poly), instance->factors, style));
    case SQF_OUTCOME_CONSTANT:
        return sqf_prose(_("At #1, $f$ is the constant #2."), where,
                         sqf_typeset_poly(instance->poly, style));
    case SQF_OUTCOME_UNDEFINED:
        return sqf_prose(_("At #1, $f$ is not defined."), where);
    case SQF_OUTCOME_UNKNOWN:
        break;
    }
    return sqf_prose(_("What happens at #1 was not worked out."), where);
}

static void add_decimals(SqfSection *section, const SqfCase *self, const SqfStyle *style)
{
    const GArray *decimals = self->decimals;
    const guint count = style->max_terms > 0 ? MIN(decimals->len, MAX_DECIMALS) : decimals->len;
    SqfFormula *list = sqf_formula_paragraph();
    for (guint i = 0; i < count; i++)
        sqf_formula_append(list,
                           sqf_prose(i == 0 ? "$#1 \\approx #2$" : ", #2",
                                     sqf_typeset_parameter(field_of(self), self->zero->parameter),
                                     sqf_typeset_rounded(&g_array_index(decimals, SqfDecimal, i))));
    if (count < decimals->len)
        sqf_formula_append(list, sqf_prose(", $\\cdots$"));
    sqf_section_add(section, sqf_prose(_("That equation has #1 roots: #2."),
                                       sqf_formula_count(decimals->len), list))
        ->minor = true;
    sqf_section_add_numeric_choice(section, self->numbers);
}

static void add_case(SqfSection *section, const SqfCase *self, const SqfStyle *style)
{
    g_autoptr(GPtrArray) shown = sqf_case_shown_instances(self);
    for (guint i = 0; i < shown->len; i++)
        sqf_section_add(section, sqf_explain_instance(self, shown->pdata[i], style))->clause =
            sqf_case_clause(self, shown->pdata[i]);
    if (self->instances->len == 0 && sqf_poly_degree(self->zero->equation) == 2 &&
        self->zero->n_parameters == 1)
        sqf_section_add_note(section,
                             sqf_prose(_("In radicals, $#1 = #2$."),
                                       sqf_typeset_parameter(field_of(self), self->zero->parameter),
                                       sqf_typeset_quadratic_formula(self->zero->equation, style)));
    if (self->instances->len == 0 && self->decimals != NULL)
        add_decimals(section, self, style);
    if (shown->len == 0)
        sqf_section_add(section, sqf_prose(_("There remains #1, for which no formula was found."),
                                           sqf_typeset_where(self, NULL, style)));
}

void sqf_section_add_cases(SqfSection *section, const SqfSolution *solution, const SqfStyle *style)
{
    const GPtrArray *list = sqf_solution_get(solution, SQF_CASES)->cases->list;
    const guint n_parameters = sqf_field_n_free_parameters(sqf_solution_field(solution));
    for (guint i = 0; i < list->len && !sqf_halted(); i++)
        add_case(section, list->pdata[i], style);

    if (n_parameters == 0)
        sqf_section_add(section, sqf_prose(_("There is no parameter, and so no special value.")));
    else if (list->len == 0)
        sqf_section_add(section, sqf_prose(_("There is none: the degree and the multiplicities are "
                                             "the same for every value.")));
    else if (n_parameters > 1)
        sqf_section_add(section,
                        sqf_prose(_("Each case is for generic values of the parameters "
                                    "that remain, and may have special values of its own.")))
            ->minor = true;
}
