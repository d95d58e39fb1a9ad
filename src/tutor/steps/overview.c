#include "tutor/steps/overview.h"

#include <math.h>

static void clear_overview(SqfOverview *self)
{
    for (guint i = 0; i < self->n_steps_done; i++)
        sqf_section_unref(self->panels[i]);
    g_clear_pointer(&self->result, sqf_section_unref);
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
    self->style = sqf_style_abridged(reading->variable);
    return self;
}

SqfOverview *sqf_overview_read(const char *text, GCancellable *cancellable, GError **error)
{
    g_autoptr(SqfReading) reading = sqf_read(text, cancellable, error);
    if (reading == NULL)
        return NULL;

    SqfOverview *self = overview_new(reading, sqf_solution_new(reading->poly));
    self->search = sqf_search_new();
    SqfStyle brief = self->style;
    brief.max_terms = 14;
    self->read_as = sqf_summary_reading(reading, &brief);
    return self;
}

SqfOverview *sqf_overview_advance(const SqfOverview *self, GCancellable *cancellable,
                                  GError **error)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    sqf_guard_watch(guard, self->search);
    const guint step = self->n_steps_done + 1;
    const SqfQuantitySet wanted = SQF_INPUT_QUANTITIES | self->steps.at[step - 1]->quantities;
    SqfSolution *solution = sqf_solution_extend(self->solution, wanted, cancellable, error);
    if (solution == NULL)
        return NULL;

    g_autoptr(SqfOverview) next = overview_new(self->reading, solution);
    next->read_as = sqf_formula_ref(self->read_as);
    next->search = sqf_search_ref(self->search);
    for (guint i = 0; i < self->n_steps_done; i++)
        next->panels[i] = sqf_section_ref(self->panels[i]);
    next->panels[step - 1] = sqf_step_panel(solution, step, &next->style);
    next->n_steps_done = step;
    if (self->result != NULL)
        next->result = sqf_section_ref(self->result);
    else if (step == sqf_steps_find(&self->steps, SQF_FACTORS))
        next->result = sqf_summary_result(next->reading, solution, &next->style);
    return sqf_guard_check(guard, error) ? g_steal_pointer(&next) : NULL;
}

double sqf_overview_progress(const SqfOverview *self)
{
    if (self->result != NULL)
        return fmax(sqf_search_progress(self->search), 0);
    return (self->n_steps_done + 1.0) / (sqf_steps_find(&self->steps, SQF_FACTORS) + 1);
}
