#include "tutor/proofs/idea.h"

#include "core/algebra/tower/functions.h"
#include "tutor/explore/assignment.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/results/fractions.h"
#include "tutor/results/pictures.h"

/* With more distinct roots the graph is hard to read, and the page would wait for it. */
#define MAX_PICTURED_ROOTS 16

SqfFormula *sqf_cite_paper(void)
{
    /* Translators: #1 is the English title of a paper. */
    return sqf_prose(_("The method is from the paper “#1”, by N. H. Guersenzvaig and Fernando "
                       "Szechtman."),
                     sqf_formula_text(SQF_PAPER_TITLE));
}

/* A graph with no root on it would show nothing of the idea. The last two may be NULL. */
static void add_picture(SqfSection *section, const SqfPicture *picture,
                        const SqfFormula *assumptions)
{
    if (picture == NULL || picture->spots->len == 0)
        return;
    SqfFormula *caption =
        sqf_prose(_("Over each real root, the graph of $M_f$ is as high as that root’s "
                    "multiplicity."));
    if (assumptions != NULL)
        caption = sqf_join_sentences(
            caption, sqf_prose(_("The picture takes #1."), sqf_formula_ref(assumptions)));
    sqf_section_add(section, caption);
    g_ptr_array_add(section->pictures, sqf_picture_ref(picture));
}

static bool has_few_roots(const SqfSolution *solution)
{
    return sqf_solution_components(solution, SQF_FACTORS)->n_roots <= MAX_PICTURED_ROOTS;
}

SqfSection *sqf_idea(const SqfSolution *solution, const SqfStyle *style, bool picture)
{
    SqfSection *instead = sqf_section_if_nothing_to_factor(solution, _("The idea"));
    if (instead != NULL)
        return instead;
    SQF_USE_LETTERS(style->letters);
    const SqfWriter writer = {sqf_section_new(0, _("The idea")), solution, .style = style};
    sqf_writer_argue(
        &writer,
        _("We want to sort the roots of $f$ by their multiplicity, the number of times that each "
          "occurs. That gives the square-free factorization, in which $P_k$ has the roots of "
          "multiplicity $k$, each once:"));
    sqf_writer_display(&writer, "\\f = P_1 P_2^2 P_3^3 \\cdots");
    sqf_section_add_note(writer.section, sqf_explain_monic());
    sqf_writer_argue(
        &writer,
        _("The idea is one polynomial, $M_f$, whose value at each root is that root’s "
          "multiplicity. If $f_0$ has each root of $f$ once, then $P_k = \\gcd(M_f - k, f_0)$ "
          "picks out those at which $M_f$ is $k$."));
    sqf_writer_argue(
        &writer,
        _("The surprise is that $M_f$ can be found without knowing a single root. Step 1 puts "
          "$\\f' / \\f$ in lowest terms, as $P / f_0$, and at each root the multiplicity turns out "
          "to be $P / f_0'$. Step 2 finds a polynomial $g$ that equals $1 / f_0'$ at every root, "
          "and steps 3 and 4 multiply $P$ by it, with a matrix. Step 5 counts the roots of each "
          "multiplicity, and step 6 takes the gcds."));
    sqf_section_add_note(writer.section, sqf_cite_paper());
    sqf_section_add_note(writer.section, sqf_explain_names());
    if (sqf_solution_has(solution, SQF_SET(SQF_MF))) {
        sqf_writer_add_heading(&writer, _("For this polynomial"));
        sqf_writer_add_quantity(&writer, NULL, SQF_MF);
        sqf_section_add_note(writer.section,
                             sqf_explain_conditions(solution, SQF_SET(SQF_MF), style));
    }
    g_autoptr(SqfPicture) graph =
        picture && has_few_roots(solution)
            ? sqf_picture_of(solution, SQF_PICTURE_LEVELS, style->variable, NULL, NULL)
            : NULL;
    add_picture(writer.section, graph, NULL);
    return writer.section;
}

SqfSection *sqf_idea_on_screen(const SqfOverview *overview)
{
    SqfSection *section = sqf_idea(overview->solution, &overview->style, true);
    if (sqf_field_n_free_parameters(sqf_solution_field(overview->solution)) == 0 ||
        !sqf_solution_has(overview->solution, SQF_SET(SQF_MF)) ||
        !has_few_roots(overview->solution))
        return section;
    SQF_USE_LETTERS(overview->style.letters);
    g_autoptr(GPtrArray) assignments = sqf_assignments_default(overview, NULL);
    g_autoptr(SqfScene) begun = sqf_assignments_scene(assignments, overview);
    g_autoptr(SqfScene) scene = sqf_scene_complete(begun);
    add_picture(section, scene->pictures[SQF_PICTURE_LEVELS], scene->assumptions);
    return section;
}
