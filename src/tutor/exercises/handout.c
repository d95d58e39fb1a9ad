#include "core/guard.h"
#include "tutor/exercises/exercises.h"
#include "tutor/steps/report.h"

#include <glib/gi18n-lib.h>

/* Those of one kind in the answer key, `per_line` side by side. */
static void add_values(SqfSection *answers, const SqfSolution *solution, SqfKind kind,
                       guint per_line, const SqfStyle *style)
{
    SqfFormula *line = NULL;
    guint count = 0;
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
        if (!sqf_quantity_guide(quantity)->in_answer_key ||
            sqf_quantity_info(quantity)->kind != kind)
            continue;
        if (count++ % per_line == 0)
            sqf_section_add(answers, line = sqf_formula_row());
        else
            sqf_formula_append(line, sqf_math(",#1", sqf_formula_text("\u2003")));
        sqf_formula_append(line, sqf_typeset_equation(solution, quantity, style));
    }
}

static void add_answer(SqfSection *answers, guint number, const SqfSolution *solution,
                       const SqfStyle *style)
{
    g_autofree char *heading = g_strdup_printf(_("Exercise %u"), number);
    sqf_section_add_heading(answers, sqf_prose(heading));
    sqf_section_add(answers,
                    sqf_math("f = #1", sqf_typeset_product(
                                           sqf_solution_unit(solution),
                                           sqf_solution_components(solution, SQF_FACTORS), style)));

    add_values(answers, solution, SQF_KIND_POLY, 2, style);
    add_values(answers, solution, SQF_KIND_MATRIX, 3, style);
}

/* From a new page, so that each can be handed out by itself. */
static bool add_worked_answer(GPtrArray *document, guint number, const SqfSolution *solution,
                              GError **error)
{
    g_autofree char *text = sqf_exercise_text(solution->input);
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, error);
    if (reading == NULL)
        return false;
    g_autofree char *title = g_strdup_printf(_("Exercise %u"), number);
    const SqfReportPlan plan = {.title = title, .working = true, .on_paper = true};
    GPtrArray *report = sqf_report(reading, solution, &plan);
    ((SqfSection *) report->pdata[0])->starts_page = true;
    g_ptr_array_extend_and_steal(document, report);
    return true;
}

GPtrArray *sqf_exercise_sheet(const SqfExerciseOrder *order, GCancellable *cancellable,
                              GError **error)
{
    g_autoptr(GPtrArray) exercises = sqf_exercises(order, cancellable, error);
    if (exercises == NULL)
        return NULL;

    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(GPtrArray) document = sqf_document_new();
    SqfSection *questions = sqf_section_new(0, _("Exercises"));
    SqfSection *answers = sqf_section_new(0, _("Answers"));
    g_ptr_array_add(document, questions);
    g_ptr_array_add(document, answers);
    answers->starts_page = !order->worked;

    sqf_section_add(questions,
                    sqf_prose(_("Find the square-free factorization of each polynomial by the "
                                "companion-matrix method. Give $f_0$, $P$, $g$, $\\C$, $M_f$, the "
                                "characteristic polynomial of $M_f(\\C)$, and each $P_k$.")));
    sqf_section_add(
        questions,
        sqf_prose(order->small ? _("Level #1, small numbers, seed #2.") : _("Level #1, seed #2."),
                  sqf_formula_count(order->level), sqf_formula_count(order->seed)))
        ->minor = true;
    for (guint i = 0; i < order->count; i++) {
        g_autoptr(SqfSolution) solution =
            sqf_solve(exercises->pdata[i], SQF_METHOD_QUANTITIES, cancellable, error);
        if (solution == NULL)
            return NULL;
        sqf_section_add(questions, sqf_prose("#1.\u2003$f = #2$", sqf_formula_count(i + 1),
                                             sqf_typeset_poly(exercises->pdata[i], &style)));
        if (!order->worked)
            add_answer(answers, i + 1, solution, &style);
        else if (!add_worked_answer(document, i + 1, solution, error))
            return NULL;
    }
    return sqf_guard_check(guard, error) ? g_steal_pointer(&document) : NULL;
}
