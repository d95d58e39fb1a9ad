#include "tutor/lesson/handout.h"

#include "tutor/check/exercises.h"
#include "tutor/lesson/summary.h"

#include <glib/gi18n-lib.h>

static void add_answer(SqfSection *answers, guint number, const SqfSolution *solution,
                       const SqfStyle *style)
{
    static const SqfQuantity shown[] = {SQF_F0, SQF_P, SQF_G, SQF_H, SQF_MF, SQF_CHARPOLY};
    g_autofree char *heading = g_strdup_printf(_("Exercise %u"), number);
    sqf_section_add_heading(answers, sqf_prose(heading));
    sqf_section_add(answers,
                    sqf_math("f = #1", sqf_typeset_product(
                                           sqf_solution_unit(solution),
                                           sqf_solution_components(solution, SQF_FACTORS), style)));

    SqfFormula *values = sqf_formula_row();
    for (gsize i = 0; i < G_N_ELEMENTS(shown); i++) {
        sqf_formula_append(values, sqf_typeset_equation(solution, shown[i], style));
        if (i % 2 == 0) {
            sqf_formula_append(values, sqf_math(",#1", sqf_formula_text("\u2003")));
        } else {
            sqf_section_add(answers, values);
            values = sqf_formula_row();
        }
    }
    for (SqfQuantity quantity = SQF_C; quantity <= SQF_MC; quantity++) {
        if (sqf_quantity_info(quantity)->kind != SQF_KIND_MATRIX)
            continue;
        if (values->n_children > 0)
            sqf_formula_append(values, sqf_math(",#1", sqf_formula_text("\u2003")));
        sqf_formula_append(values, sqf_typeset_equation(solution, quantity, style));
    }
    sqf_section_add(answers, values);
}

GPtrArray *sqf_exercise_sheet(guint level, guint64 seed, guint count, GCancellable *cancellable,
                              GError **error)
{
    g_autoptr(GPtrArray) exercises = sqf_exercises(level, seed, count, cancellable, error);
    if (exercises == NULL)
        return NULL;

    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(GPtrArray) document = sqf_document_new();
    SqfSection *questions = sqf_section_new(0, _("Exercises"));
    SqfSection *answers = sqf_section_new(0, _("Answers"));
    g_ptr_array_add(document, questions);
    g_ptr_array_add(document, answers);
    answers->starts_page = true;

    sqf_section_add(questions,
                    sqf_prose(_("Find the square-free factorization of each polynomial by the "
                                "companion-matrix method. Give $f_0$, $P$, $g$, $\\C$, $M_f$, the "
                                "characteristic polynomial of $M_f(\\C)$, and each $P_k$.")));
    sqf_section_add(questions, sqf_prose(_("Level #1, seed #2."), sqf_formula_count(level),
                                         sqf_formula_count(seed)))
        ->minor = true;
    for (guint i = 0; i < count; i++) {
        g_autoptr(SqfSolution) solution =
            sqf_solve(exercises->pdata[i], SQF_ALL_QUANTITIES, cancellable, error);
        if (solution == NULL)
            return NULL;
        sqf_section_add(questions, sqf_prose("#1.\u2003$f = #2$", sqf_formula_count(i + 1),
                                             sqf_typeset_poly(exercises->pdata[i], &style)));
        add_answer(answers, i + 1, solution, &style);
    }
    return g_steal_pointer(&document);
}
