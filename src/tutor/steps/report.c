#include "tutor/steps/report.h"

#include "core/algebra/division.h"
#include "core/guard.h"
#include "tutor/proofs/idea.h"
#include "tutor/results/conditions.h"
#include "tutor/results/pictures.h"
#include "tutor/steps/steps.h"
#include "tutor/working/compare.h"
#include "tutor/working/length.h"
#include "tutor/working/long-division.h"
#include "tutor/working/root-test.h"

#include <glib/gi18n-lib.h>

#define MAX_DIVISIONS 20
#define MAX_DIVISION_BITS 150

SqfSolution *sqf_solve_by(SqfMethod method, const SqfReading *reading, SqfQuantitySet wanted,
                          GError **error)
{
    g_autoptr(SqfSolution) empty = sqf_solution_of(reading);
    if (method == SQF_METHOD_COMPANION)
        return sqf_solution_extend(empty, wanted, NULL, error);

    g_autoptr(SqfSolution) monic = sqf_solution_extend(empty, SQF_INPUT_QUANTITIES, NULL, error);
    if (monic == NULL)
        return NULL;
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfComponents *factors = sqf_classical(method, sqf_solution_poly(monic, SQF_F), NULL);
    g_autoptr(SqfSolution) solution =
        sqf_solution_with(monic, SQF_FACTORS, sqf_datum_components(factors));
    const SqfQuantitySet further = wanted & SQF_FURTHER_QUANTITIES;
    return sqf_solution_extend(solution, further != 0 ? further | SQF_SET(SQF_F0) : 0, NULL, error);
}

static SqfSection *open_report(const SqfReading *reading, const SqfSolution *solution,
                               const SqfStyle *style)
{
    const SqfStyle brief = sqf_style_abridged(style->variable);
    SqfSection *section = sqf_summary_result(solution, style);
    sqf_section_add(section, sqf_summary_reading(reading, &brief));
    g_ptr_array_insert(section->lines, 0,
                       g_ptr_array_steal_index(section->lines, section->lines->len - 1));
    return section;
}

static bool fits_a_page(const GPtrArray *polys)
{
    for (guint i = 0; i < polys->len; i++)
        if (sqf_poly_size(polys->pdata[i]).total_bits > MAX_DIVISION_BITS)
            return false;

    /* With letters, short operands may leave long remainders. */
    for (guint i = 0; i < polys->len; i += 2) {
        g_autoptr(SqfPoly) remainder = sqf_poly_remainder(polys->pdata[i], polys->pdata[i + 1]);
        if (sqf_has_long_coefficient(remainder))
            return false;
    }
    return true;
}

/* What the window opens on demand, gathered at the end. */
static SqfSection *gather_divisions(const GPtrArray *document, const SqfStyle *style)
{
    SqfSection *appendix = sqf_section_new(0, _("The long divisions"));
    guint count = 0;
    bool complete = true;
    for (guint i = 0; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        const guint before = count;
        for (guint j = 0; j < section->lines->len; j++) {
            const SqfLine *line = sqf_section_line(section, j);
            if (line->divisions->len == 0)
                continue;
            if (count == MAX_DIVISIONS || !fits_a_page(line->divisions)) {
                complete = false;
                continue;
            }
            count++;
            if (count == before + 1)
                sqf_section_add_heading(appendix, sqf_plain_prose(section->title));
            sqf_lesson_add_divisions(appendix, line->divisions, style);
        }
    }
    if (!complete)
        sqf_section_add(appendix, sqf_prose(_("The other divisions are left out.")))->minor = true;
    return appendix;
}

/* Those that the idea, which may be NULL, has not shown. */
static SqfSection *picture_section(const SqfSolution *solution, const char *variable,
                                   const SqfSection *idea)
{
    SqfSection *section = sqf_section_new(0, NULL);
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++) {
        if (kind == SQF_PICTURE_LEVELS && idea != NULL && idea->pictures->len > 0)
            continue;
        const SqfPicture *earlier = section->pictures->len > 0 ? section->pictures->pdata[0] : NULL;
        SqfPicture *picture = sqf_picture_of(solution, kind, variable, earlier, NULL);
        if (picture != NULL)
            g_ptr_array_add(section->pictures, picture);
    }
    return section;
}

static SqfStyle choose_style(const SqfReportPlan *plan, const char *variable)
{
    /* In the working, a row of a table has to fit on a page. */
    if (plan->on_paper)
        return plan->working ? sqf_style_abridged(variable) : sqf_style_printed(variable);

    /* Text has every value whole, but writes a large matrix out only as it goes. */
    SqfStyle style = sqf_style_whole(variable);
    style.max_order = sqf_style_abridged(variable).max_order;
    return style;
}

/* Consumes the section. */
static void add_numbered(GPtrArray *document, SqfSection *section, guint number)
{
    section->number = number;
    g_ptr_array_add(document, section);
}

/* A further step that was not asked for leaves no gap in the numbers. */
static void add_steps(GPtrArray *document, const SqfSolution *solution, const SqfReportPlan *plan,
                      const SqfStyle *style)
{
    const SqfSteps steps = sqf_steps_for(solution);
    guint n_skipped = 0;
    for (guint number = 1; number <= steps.count; number++) {
        const SqfStep *step = steps.at[number - 1];
        const bool further = sqf_step_is_further(step);
        if (further ? !sqf_solution_has(solution, step->quantities)
                    : plan->method != SQF_METHOD_COMPANION) {
            n_skipped += further;
            continue;
        }
        add_numbered(document,
                     (plan->working ? sqf_step_lesson : sqf_step_panel)(solution, number, style),
                     number - n_skipped);
        if (plan->why && step->why != NULL)
            add_numbered(document, sqf_step_why(solution, number, style), number - n_skipped);
    }
    const SqfQuantitySet in_no_step = SQF_SET(SQF_CASES) & ~sqf_steps_quantities(&steps);
    if (in_no_step != 0 && sqf_solution_has(solution, in_no_step))
        g_ptr_array_add(document, sqf_summary_values(solution, in_no_step, style));
}

GPtrArray *sqf_report(const SqfReading *reading, const SqfSolution *solution,
                      const SqfReportPlan *plan)
{
    const char *variable = reading->variable;
    SqfStyle style = choose_style(plan, variable);
    /* Values that are asked for by their keys keep those names. A fraction's keys are words. */
    style.letters = sqf_letters_for(plan->only & ~SQF_FRACTION_QUANTITIES ? NULL : reading);
    SQF_USE_LETTERS(style.letters);
    GPtrArray *document = sqf_document_new();
    SqfSection *opening = plan->only != 0 ? sqf_summary_values(solution, plan->only, &style)
                                          : open_report(reading, solution, &style);
    const char *subject = reading->numerator != NULL ? _("Integral of a rational function")
                                                     : _("Square-free factorization");
    opening->title = g_strdup(plan->title == NULL && plan->on_paper ? subject : plan->title);
    g_ptr_array_add(document, opening);
    if (plan->only != 0) {
        if (plan->on_paper)
            sqf_section_add_note(opening, sqf_explain_conditions(solution, plan->only, &style));
        return document;
    }

    const bool has_roots = !sqf_poly_is_one(solution->input);
    const bool classical = has_roots && plan->method != SQF_METHOD_COMPANION;
    if (classical)
        g_ptr_array_add(document, sqf_summary_values(solution, SQF_SET(SQF_FACTORS), &style));
    if (classical && plan->working)
        g_ptr_array_add(document, sqf_lesson_method(solution, plan->method, &style));
    SqfSection *idea = plan->why ? sqf_idea(solution, &style, plan->pictures) : NULL;
    if (idea != NULL)
        g_ptr_array_add(document, idea);
    else if (plan->working && has_roots && !classical)
        sqf_section_add_note(opening, sqf_cite_paper());
    add_steps(document, solution, plan, &style);
    if (plan->number != NULL)
        g_ptr_array_add(document, sqf_lesson_root_test(solution, plan->number, &style));
    if (!classical && plan->pictures)
        g_ptr_array_add(document, picture_section(solution, variable, idea));
    if (plan->working)
        g_ptr_array_add(document, gather_divisions(document, &style));
    return document;
}
