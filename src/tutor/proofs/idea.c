#include "tutor/proofs/idea.h"

#include "tutor/proofs/proofs.h"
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

/* A graph with no root on it would show nothing of the idea. */
static void add_picture(const SqfWriter *writer)
{
    g_autoptr(SqfPicture) picture =
        sqf_picture_of(writer->solution, SQF_PICTURE_LEVELS, writer->style->variable, NULL, NULL);
    if (picture == NULL || picture->spots->len == 0)
        return;
    sqf_writer_argue(writer, _("Over each real root, the graph of $M_f$ is as high as that root’s "
                               "multiplicity."));
    g_ptr_array_add(writer->section->pictures, g_steal_pointer(&picture));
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
    }
    if (picture && sqf_solution_components(solution, SQF_FACTORS)->n_roots <= MAX_PICTURED_ROOTS)
        add_picture(&writer);
    return writer.section;
}
