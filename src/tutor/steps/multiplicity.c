/* The step that finds M_f, with the matrix and without. */
#include "core/algebra/division.h"
#include "tutor/proofs/proofs.h"
#include "tutor/steps/steps.h"
#include "tutor/working/columns.h"
#include "tutor/working/length.h"

static SqfFormula *show_column(const SqfWriter *writer, SqfQuantity quantity)
{
    return sqf_typeset_vector(sqf_writer_poly(writer, quantity), writer->s, writer->style);
}

static SqfFormula *show_row_times_g(const SqfWriter *writer, guint row)
{
    const SqfMatrix *pc = sqf_solution_matrix(writer->solution, SQF_PC);
    g_autoptr(SqfValue) total = sqf_value_from_int(sqf_matrix_field(pc), 0);
    SqfFormula *sum = sqf_formula_row();
    for (guint j = 0; j < writer->s; j++) {
        g_autoptr(SqfValue) entry = sqf_matrix_entry(pc, row, j);
        const SqfValue *coordinate = sqf_poly_coefficient(sqf_writer_poly(writer, SQF_G), j);
        sqf_value_add_product(&total, entry, coordinate);
        sqf_formula_append(
            sum, sqf_math(j == 0 ? "#1 \\cdot #2" : "+ #1 \\cdot #2",
                          sqf_formula_as_factor(sqf_writer_show_value(writer, entry)),
                          sqf_formula_as_factor(sqf_writer_show_value(writer, coordinate))));
    }
    return sqf_math("#1 = #2", sum, sqf_writer_show_value(writer, total));
}

static void write_product(const SqfWriter *writer, const SqfLine *matrix)
{
    const SqfPoly *g = sqf_writer_poly(writer, SQF_G);
    sqf_writer_add_heading(writer, _("The product, row by row"));
    const SqfLine *vector =
        sqf_writer_add(writer, NULL, sqf_math("[g] = #1", show_column(writer, SQF_G)));
    if (writer->s > SQF_MAX_WORKED_ORDER || sqf_has_long_coefficient(g))
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("Each row gives a sum of #1 products. They are too long to read, and "
                        "are left out."),
                      sqf_formula_count(writer->s)));
    else
        for (guint i = 0; i < writer->s; i++)
            sqf_line_from(sqf_writer_add(writer, matrix,
                                         sqf_prose(_("Row #1: #2"), sqf_formula_count(i + 1),
                                                   show_row_times_g(writer, i))),
                          vector);

    const SqfMatrix *pc = sqf_solution_matrix(writer->solution, SQF_PC);
    SqfLine *product = sqf_writer_add(
        writer, matrix,
        sqf_math("[M_f] = #1",
                 sqf_writer_show_product(writer, pc, g, sqf_writer_poly(writer, SQF_MF))));
    sqf_writer_add_quantity(writer, sqf_line_from(product, vector), SQF_MF);
}

static void write_remainder(const SqfWriter *writer)
{
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    g_autoptr(SqfPoly) product =
        sqf_poly_multiply(sqf_writer_poly(writer, SQF_P), sqf_writer_poly(writer, SQF_G));
    g_autoptr(SqfPoly) remainder = sqf_poly_remainder(product, f0);

    sqf_writer_add_heading(writer, _("The same without a matrix"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Multiplying by $P(\\C)$ is multiplying by $P$ and taking the remainder "
                    "modulo $f_0$.")));
    const SqfLine *line =
        sqf_writer_add(writer, NULL, sqf_math("P g = #1", sqf_writer_show(writer, product)));
    sqf_line_divides(
        sqf_writer_add(writer, line,
                       sqf_math("M_f = P g \\bmod f_0 = #1", sqf_writer_show(writer, remainder))),
        product, f0);
}

static void write_lesson(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("We want the polynomial $M_f$, of degree below #1, whose value at each "
                    "root of $f$ is that root’s multiplicity. At a root, $P$ equals the "
                    "multiplicity times $f_0'$, and multiplying by $g$ cancels the $f_0'$. "
                    "In coordinates, constant term first, this says $[M_f] = P(\\C) [g]$."),
                  sqf_formula_count(writer->s)));
    sqf_writer_add_heading(writer, _("The matrix, column by column"));
    write_product(writer, sqf_writer_add_columns(writer, SQF_P, SQF_PC));
    if (sqf_poly_degree(sqf_writer_poly(writer, SQF_MF)) == 0)
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("Here $M_f$ is constant, so every root has multiplicity #1."),
                                 sqf_writer_show(writer, sqf_writer_poly(writer, SQF_MF))));
    if (!sqf_has_long_coefficient(sqf_writer_poly(writer, SQF_G)))
        write_remainder(writer);
}

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_PC, false);
    if (sqf_solution_has(writer->solution, SQF_SET(SQF_MF)))
        sqf_writer_add(writer, NULL,
                       sqf_math("[M_f] = P(\\C) #1 = #2", show_column(writer, SQF_G),
                                show_column(writer, SQF_MF)));
    sqf_writer_add_result(writer, SQF_MF, false);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    if (quantity == SQF_PC)
        sqf_writer_add_columns(writer, SQF_P, SQF_PC);
    else
        write_product(writer, sqf_writer_add_quantity(writer, NULL, SQF_PC));
}

const SqfStep sqf_step_multiplicity = {
    N_("Multiplicity polynomial"), SQF_SET(SQF_PC) | SQF_SET(SQF_MF),
    .panel = write_panel,          .lesson = write_lesson,
    .working = write_working,      .why = sqf_prove_multiplicity};
