#include "tutor/steps/steps.h"

#include "core/numeric/embedding.h"

static const SqfStep *const table[] = {
    &sqf_step_squarefree_part, &sqf_step_bezout,     &sqf_step_companion,
    &sqf_step_multiplicity,    &sqf_step_forecast,   &sqf_step_components,
    &sqf_step_irreducible,     &sqf_step_cases,      &sqf_step_partial_fractions,
    &sqf_step_hermite,         &sqf_step_logarithms,
};

G_STATIC_ASSERT(G_N_ELEMENTS(table) <= SQF_MAX_STEPS);

SqfSteps sqf_steps_all(void)
{
    SqfSteps all = {.count = G_N_ELEMENTS(table)};
    memcpy(all.at, table, sizeof table);
    return all;
}

/* The denominator 1 has nothing to factor. */
static bool applies(const SqfStep *step, const SqfSolution *problem)
{
    if (problem == NULL)
        return step->applies == NULL;
    if (sqf_poly_is_one(problem->input) && !(step->quantities & SQF_FRACTION_QUANTITIES))
        return false;
    return step->applies == NULL || step->applies(problem);
}

SqfSteps sqf_steps_for(const SqfSolution *problem)
{
    SqfSteps self = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        if (applies(table[i], problem))
            self.at[self.count++] = table[i];
    return self;
}

bool sqf_steps_equal(const SqfSteps *a, const SqfSteps *b)
{
    return memcmp(a->at, b->at, sizeof a->at) == 0;
}

const char *sqf_steps_title(const SqfSteps *self, guint number)
{
    /* One step is all that the denominator 1 has, and it meets no logarithm. */
    return self->count == 1 ? _("Power rule") : _(self->at[number - 1]->title);
}

guint sqf_steps_find(const SqfSteps *self, SqfQuantity quantity)
{
    guint number = self->count;
    while (number > 0 && !(self->at[number - 1]->quantities & SQF_SET(quantity)))
        number--;
    return number;
}

SqfQuantitySet sqf_steps_quantities(const SqfSteps *self)
{
    SqfQuantitySet set = SQF_INPUT_QUANTITIES;
    for (guint i = 0; i < self->count; i++)
        set |= self->at[i]->quantities;
    return set;
}

static const SqfStep *begin(SqfWriter *writer, const SqfSolution *solution, guint number,
                            const SqfStyle *style)
{
    const SqfSteps steps = sqf_steps_for(solution);
    g_assert(number >= 1 && number <= steps.count);
    *writer = (SqfWriter){sqf_section_new(number, sqf_steps_title(&steps, number)), solution, style,
                          .n = sqf_poly_degree(solution->input),
                          .s = sqf_poly_degree(sqf_solution_poly(solution, SQF_F0))};
    return steps.at[number - 1];
}

SqfSection *sqf_step_panel(const SqfSolution *solution, guint number, const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    SqfWriter writer;
    begin(&writer, solution, number, style)->panel(&writer);
    return writer.section;
}

static bool can_be_worked(const SqfStep *step, const SqfSolution *solution)
{
    return sqf_step_is_further(step) ||
           sqf_solution_has(solution, sqf_quantities_with_inputs(step->quantities));
}

SqfSection *sqf_step_working(const SqfSolution *solution, SqfQuantity quantity, guint k,
                             const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    const SqfSteps steps = sqf_steps_for(solution);
    SqfWriter writer;
    const SqfStep *step = begin(&writer, solution, sqf_steps_find(&steps, quantity), style);
    if (!can_be_worked(step, solution)) {
        sqf_writer_add(&writer, NULL, sqf_summary_fallback(solution));
    } else if (step->working == NULL) {
        step->lesson(&writer);
    } else {
        step->working(&writer, quantity, k);
        g_ptr_array_remove_index(writer.section->lines, writer.section->lines->len - 1);
    }
    return writer.section;
}

SqfSection *sqf_step_lesson(const SqfSolution *solution, guint number, const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    SqfWriter writer;
    const SqfStep *step = begin(&writer, solution, number, style);
    if (can_be_worked(step, solution)) {
        step->lesson(&writer);
        return writer.section;
    }
    sqf_writer_add(&writer, NULL, sqf_summary_fallback(solution));
    if (step->short_lesson != NULL)
        step->short_lesson(&writer);
    return writer.section;
}

SqfSection *sqf_step_why(const SqfSolution *solution, guint number, const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    SqfWriter writer;
    const SqfStep *step = begin(&writer, solution, number, style);
    step->why(&writer);
    SqfSection *section = writer.section;
    /* Translators: %s is the title of a step. */
    sqf_replace(&section->title, g_strdup_printf(_("%s: why it works"), section->title), g_free);
    if (!sqf_field_is_numeric(sqf_solution_field(solution)) && step != &sqf_step_cases)
        sqf_section_add_note(section,
                             sqf_prose(_("The parameters count as letters here. At special values "
                                         "of them roots may merge, and the values shown change.")));
    return section;
}
