#include "tutor/steps/overview.h"

#include "notation/typeset/fraction.h"

#include <math.h>

static void clear_overview(SqfOverview *self)
{
    for (guint i = 0; i < self->n_steps_done; i++)
        sqf_section_unref(self->panels[i]);
    g_clear_pointer(&self->factorization, sqf_section_unref);
    g_clear_pointer(&self->integral, sqf_section_unref);
    sqf_search_unref(self->search);
    sqf_formula_unref(self->read_as);
    sqf_solution_unref(self->solution);
    sqf_reading_unref(self->reading);
}

SQF_DEFINE_SHARED(SqfOverview, sqf_overview, clear_overview)

/* Consumes the solution. */
static SqfOverview *overview_new(const SqfReading *reading, SqfSolution *solution)
{
    SqfOverview *self = g_atomic_rc_box_new0(SqfOverview);
    self->reading = sqf_reading_ref(reading);
    self->solution = solution;
    self->steps = sqf_steps_for(solution);
    self->style = sqf_style_for(reading);
    return self;
}

SqfOverview *sqf_overview_read(const char *text, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfReading) reading = sqf_read_as(SQF_READ_EITHER, text, cancellable, error);
    if (reading == NULL)
        return NULL;

    SqfOverview *self = overview_new(reading, sqf_solution_of(reading));
    self->search = sqf_search_new();
    SqfStyle brief = self->style;
    brief.max_terms = 14;
    self->read_as = sqf_summary_reading(reading, &brief);
    return self;
}

/* The same as `self` but for a solution that also has `wanted`. */
static SqfOverview *extend(const SqfOverview *self, SqfQuantitySet wanted, GError **error)
{
    SqfSolution *solution = sqf_solution_extend(self->solution, wanted, NULL, error);
    if (solution == NULL)
        return NULL;

    SqfOverview *next = overview_new(self->reading, solution);
    next->read_as = sqf_formula_ref(self->read_as);
    next->search = sqf_search_ref(self->search);
    for (; next->n_steps_done < self->n_steps_done; next->n_steps_done++)
        next->panels[next->n_steps_done] = sqf_section_ref(self->panels[next->n_steps_done]);
    if (self->factorization != NULL)
        next->factorization = sqf_section_ref(self->factorization);
    return next;
}

SqfOverview *sqf_overview_advance(const SqfOverview *self, GCancellable *cancellable,
                                  GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    sqf_guard_watch(guard, self->search);
    const guint step = self->n_steps_done + 1;
    const SqfQuantitySet wanted = self->factorization == NULL
                                      ? SQF_INPUT_QUANTITIES | SQF_SET(SQF_FACTORS)
                                      : self->steps.at[step - 1]->quantities;
    g_autoptr(SqfOverview) next = extend(self, wanted, error);
    if (next == NULL)
        return NULL;

    if (self->factorization == NULL) {
        next->factorization = sqf_summary_result(next->solution, &next->style);
        next->solved = self->steps.count == 0;
    } else {
        next->panels[step - 1] = sqf_step_panel(next->solution, step, &next->style);
        next->n_steps_done = step;
        next->solved = step >= sqf_steps_find(&self->steps, SQF_FACTORS);
    }
    if (sqf_solution_has(next->solution, SQF_SET(SQF_INTEGRAL)))
        next->integral = sqf_summary_result(next->solution, &next->style);
    return sqf_guard_check(guard, error) ? g_steal_pointer(&next) : NULL;
}

SqfSection *sqf_overview_result(const SqfOverview *self)
{
    const bool is_fraction = self->reading->numerator != NULL;
    const SqfSection *result = is_fraction ? self->integral : self->factorization;
    if (result != NULL)
        return sqf_section_ref(result);

    SQF_USE_LETTERS(self->style.letters);
    SqfSection *awaited = sqf_section_new(0, NULL);
    SqfFormula *name = is_fraction ? sqf_typeset_integral_of(sqf_math("\\frac{A}{f}"), &self->style)
                                   : sqf_math("f");
    sqf_section_add(awaited, sqf_math("#1 = \\cdots", name))->minor = true;
    return awaited;
}

double sqf_overview_progress(const SqfOverview *self)
{
    if (self->solved)
        return fmax(sqf_search_progress(self->search), 0);
    return (self->n_steps_done + 1.0) / (sqf_steps_find(&self->steps, SQF_FACTORS) + 1);
}
