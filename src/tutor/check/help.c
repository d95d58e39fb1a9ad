#include "tutor/check/help.h"

#include "tutor/steps/steps.h"
#include "tutor/working/long-division.h"

/* The table goes as far as the cell's row. If it has no such row, all of it shows why. */
static void stop_at_cell(SqfSection *section, SqfQuestion cell, const SqfStyle *style)
{
    guint n_divisions = 0;
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        if (line->divisions->len == 0 || ++n_divisions < cell.index)
            continue;
        g_ptr_array_set_size(section->lines, (int) i + 1);
        sqf_lesson_add_divisions(section, line->divisions, style);
        return;
    }
}

static void make_plain(SqfSection *section)
{
    for (guint i = section->lines->len; i-- > 0;) {
        SqfLine *line = section->lines->pdata[i];
        g_ptr_array_set_size(line->sources, 0);
        g_ptr_array_set_size(line->divisions, 0);
        g_clear_pointer(&line->matrix, sqf_matrix_unref);
        /* A later heading may say which factor or residue comes next. */
        if (line->kind == SQF_LINE_HEADING && i == 0)
            g_ptr_array_remove_index(section->lines, i);
        else if (line->kind == SQF_LINE_HEADING)
            line->kind = SQF_LINE_PROSE;
    }
}

SqfSection *sqf_working_for(const SqfReading *problem, const SqfSolution *solution,
                            SqfQuestion question, GError **error)
{
    const SqfSteps steps = sqf_steps_for(solution);
    const guint number = sqf_steps_find(&steps, question.quantity);
    if (number == 0)
        return NULL;
    const SqfStep *step = steps.at[number - 1];
    g_autoptr(SqfSolution) solved = sqf_solution_extend(
        solution,
        SQF_INPUT_QUANTITIES | SQF_SET(SQF_F0) | sqf_quantities_with_inputs(step->quantities), NULL,
        error);
    if (solved == NULL)
        return NULL;

    const SqfStyle style = sqf_style_for(problem);
    SQF_USE_LETTERS(style.letters);
    const bool is_cell = sqf_question_is_cell(question);
    SqfSection *section =
        sqf_step_working(solved, question.quantity, is_cell ? 0 : question.index, &style);
    if (is_cell)
        stop_at_cell(section, question, &style);
    make_plain(section);
    return section;
}
