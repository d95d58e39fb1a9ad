#include "tutor/lesson/writer.h"

SqfSection *sqf_lesson_step(const SqfSolution *solution, guint step, const SqfStyle *style)
{
    static void (*const steps[SQF_N_STEPS])(const SqfWriter *) = {
        sqf_write_squarefree_part, sqf_write_bezout,   sqf_write_companion,
        sqf_write_multiplicity,    sqf_write_forecast, sqf_write_components,
    };
    const SqfWriter writer = {
        .section = sqf_section_new(step, sqf_step_title(step)),
        .solution = solution,
        .style = style,
        .n = sqf_poly_degree(sqf_solution_poly(solution, SQF_F)),
        .s = sqf_poly_degree(sqf_solution_poly(solution, SQF_F0)),
    };
    if (step > 1 && sqf_solution_fallback(solution) != SQF_FALLBACK_NONE)
        sqf_write(&writer, NULL, sqf_summary_fallback(solution));
    else
        steps[step - 1](&writer);
    return writer.section;
}
