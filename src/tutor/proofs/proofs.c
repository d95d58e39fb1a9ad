#include "tutor/proofs/proofs.h"

#include "core/algebra/division.h"

void sqf_writer_argue(const SqfWriter *writer, const char *markup)
{
    sqf_writer_add(writer, NULL, sqf_prose(markup, sqf_formula_symbol(writer->style->variable)));
}

void sqf_writer_display(const SqfWriter *writer, const char *markup)
{
    sqf_writer_add(writer, NULL, sqf_math(markup, sqf_formula_symbol(writer->style->variable)));
}

bool sqf_writer_can_show(const SqfWriter *writer, SqfQuantitySet set)
{
    const bool can = sqf_solution_has(writer->solution, set);
    if (!can)
        sqf_section_add_note(
            writer->section,
            sqf_prose(_("This polynomial is too large for its values to be shown.")));
    return can;
}

void sqf_writer_for_components(const SqfWriter *writer,
                               void (*write)(const SqfWriter *, const SqfComponent *))
{
    const SqfComponents *components = sqf_solution_components(writer->solution, SQF_FACTORS);
    for (guint i = 0; i < MIN(components->count, SQF_MAX_PROVED_LINES) && !sqf_halted(); i++)
        write(writer, &components->at[i]);
    if (components->count > SQF_MAX_PROVED_LINES)
        sqf_section_add_note(writer->section,
                             sqf_prose(_("The working for the other $P_k$ is left out.")));
}

void sqf_writer_add_multiple(const SqfWriter *writer, SqfFormula *name, const SqfPoly *multiple,
                             const SqfComponent *component)
{
    g_autoptr(SqfPoly) quotient = sqf_poly_divide_exactly(multiple, component->poly);
    SqfFormula *factor = sqf_formula_tag(
        component->multiplicity, sqf_formula_as_factor(sqf_writer_show(writer, component->poly)));
    SqfLine *line = sqf_writer_add_two_forms(
        writer, name, sqf_writer_show(writer, multiple),
        sqf_math(sqf_poly_is_zero(quotient) ? "#2" : "#1 \\cdot #2", factor,
                 sqf_formula_as_factor(sqf_writer_show(writer, quotient))));
    if (sqf_poly_degree(quotient) > 0)
        sqf_line_divides(line, multiple, component->poly);
}

void sqf_writer_add_values_at_roots(const SqfWriter *writer, const SqfExactRoots *roots,
                                    SqfQuantitySet quantities)
{
    SqfLine *header = sqf_section_add_cells(writer->section, SQF_LINE_HEADER,
                                            sqf_prose(_("Root $α$")), sqf_prose(_("Multiplicity")));
    SQF_FOR_EACH (quantity, quantities)
        g_ptr_array_add(header->cells,
                        sqf_formula_row(sqf_typeset_symbol(quantity), sqf_math("(α)")));

    for (guint i = 0; i < roots->count; i++) {
        const guint k = roots->at[i].multiplicity;
        SqfLine *row = sqf_section_add_cells(writer->section, SQF_LINE_ROW,
                                             sqf_writer_show_value(writer, roots->at[i].value),
                                             sqf_formula_tag(k, sqf_formula_count(k)));
        SQF_FOR_EACH (quantity, quantities) {
            g_autoptr(SqfValue) value =
                sqf_exact_roots_evaluate(roots, sqf_writer_poly(writer, quantity), i);
            g_ptr_array_add(row->cells, sqf_writer_show_value(writer, value));
        }
    }
    if (roots->count < writer->s)
        sqf_section_add_note(writer->section,
                             sqf_prose(_("The table has #1 of the #2 distinct roots."),
                                       sqf_formula_count(roots->count),
                                       sqf_formula_count(writer->s)));
}
