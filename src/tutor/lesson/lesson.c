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
    if (step == 1 || sqf_solution_fallback(solution) == SQF_FALLBACK_NONE) {
        steps[step - 1](&writer);
        return writer.section;
    }

    sqf_write(&writer, NULL, sqf_summary_fallback(solution));
    if (step == SQF_N_STEPS)
        sqf_write(&writer, NULL,
                  sqf_math("f = #1",
                           sqf_typeset_product(NULL, sqf_solution_components(solution, SQF_FACTORS),
                                               style)));
    return writer.section;
}
