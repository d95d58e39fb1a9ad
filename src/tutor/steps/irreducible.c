/* The step that splits each P_k into irreducible factors, and lists the roots. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/roots.h"
#include "tutor/steps/steps.h"
#include "tutor/working/splitting.h"

#define MAX_COMPONENTS 12

static void write_panel(const SqfWriter *writer)
{
    sqf_section_add_irreducible(writer->section, writer->solution, writer->style);
    sqf_section_add_roots(writer->section, writer->solution, writer->style);
}

static void write_component(const SqfWriter *writer, const SqfComponent *component,
                            SqfSplitting *so_far)
{
    const guint k = component->multiplicity;
    sqf_section_add_heading(writer->section,
                            sqf_prose(_("Splitting #1"), sqf_math("P_#1", sqf_formula_count(k))));
    const SqfLine *line =
        sqf_writer_add(writer, NULL,
                       sqf_formula_tag(k, sqf_math("P_#1 = #2", sqf_formula_count(k),
                                                   sqf_writer_show(writer, component->poly))));
    if (component->degree == 1)
        sqf_writer_add(writer, line, sqf_prose(_("It has degree 1, so it is irreducible.")));
    sqf_writer_add_splitting(writer, component->poly,
                             sqf_solution_components(writer->solution, SQF_IRREDUCIBLE), so_far);
}

static void write_splittings(const SqfWriter *writer)
{
    const SqfComponents *components = sqf_solution_components(writer->solution, SQF_FACTORS);
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("Every irreducible factor of $f$ divides just one $P_k$, and has "
                               "that multiplicity $k$. So it remains to split each $P_k$ over #1."),
                             sqf_typeset_field(sqf_solution_field(writer->solution))));
    SqfSplitting so_far = {0};
    for (guint i = 0; i < MIN(components->count, MAX_COMPONENTS) && !sqf_halted(); i++)
        write_component(writer, &components->at[i], &so_far);
    if (components->count > MAX_COMPONENTS)
        sqf_writer_add(writer, NULL, sqf_prose(_("The working for the other $P_k$ is left out.")));
}

static void write_lesson(const SqfWriter *writer)
{
    write_splittings(writer);
    sqf_writer_add_heading(writer, _("Put together"));
    sqf_section_add_irreducible(writer->section, writer->solution, writer->style);
    sqf_writer_add_heading(writer, _("The roots"));
    sqf_section_add_roots(writer->section, writer->solution, writer->style);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    write_splittings(writer);
    sqf_writer_add_quantity(writer, NULL, SQF_IRREDUCIBLE);
}

const SqfStep sqf_step_irreducible = {N_("Irreducible factors"), SQF_FACTORING_QUANTITIES,
                                      .panel = write_panel,      .lesson = write_lesson,
                                      .working = write_working,  .why = sqf_prove_irreducible};
