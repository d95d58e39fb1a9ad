/* The step that finds the companion matrix. */
#include "tutor/proofs/proofs.h"
#include "tutor/steps/steps.h"

#define MAX_ROWS 12

static void write_coefficients(const SqfWriter *writer, const SqfLine *f0, GPtrArray *rows)
{
    const SqfMatrix *c = sqf_solution_matrix(writer->solution, SQF_C);
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Power")),
                          sqf_prose(_("Coefficient in $f_0$")), sqf_prose(_("Goes to row")),
                          sqf_prose(_("Entry in the last column")));
    for (guint i = 0; i < MIN(writer->s, MAX_ROWS); i++) {
        g_autoptr(SqfValue) entry = sqf_matrix_entry(c, i, writer->s - 1);
        SqfLine *row = sqf_section_add_cells(
            writer->section, SQF_LINE_ROW,
            i == 0 ? sqf_formula_count(1)
                   : sqf_formula_power(sqf_formula_symbol(writer->style->variable), i),
            sqf_writer_show_value(writer, sqf_poly_coefficient(sqf_writer_poly(writer, SQF_F0), i)),
            sqf_formula_count(i + 1), sqf_writer_show_value(writer, entry));
        g_ptr_array_add(rows, sqf_line_from(row, f0));
    }
    if (writer->s > MAX_ROWS)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("The rows from #1 to #2 are found in the same way, and are left out."),
                      sqf_formula_count(MAX_ROWS + 1), sqf_formula_count(writer->s)));
}

static const SqfLine *write_matrix(const SqfWriter *writer)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new();
    write_coefficients(writer, sqf_writer_add_quantity(writer, NULL, SQF_F0), rows);
    SqfLine *matrix = sqf_writer_add_quantity(writer, NULL, SQF_C);
    for (guint i = 0; i < rows->len; i++)
        sqf_line_from(matrix, rows->pdata[i]);
    return matrix;
}

static void write_lesson(const SqfWriter *writer)
{
    SqfFormula *x = sqf_formula_symbol(writer->style->variable);
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The companion matrix $\\C$ does to coordinates what multiplying by #1 does to "
                    "a polynomial, modulo $f_0$. Each power moves up by one, which puts ones below "
                    "the diagonal. The top power becomes #2, which $f_0 = 0$ trades for the lower "
                    "terms with their signs changed: they fill the last column."),
                  x, sqf_formula_power(sqf_formula_ref(x), writer->s)));
    const SqfLine *matrix = write_matrix(writer);
    sqf_writer_add(
        writer, matrix,
        sqf_prose(writer->s == 1
                      ? _("With a single root the matrix has one entry: that root.")
                      : _("The eigenvalues of this matrix are the roots of $f_0$, so it lets "
                          "us compute with all of them at once without finding any.")));
}

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_C, false);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    write_matrix(writer);
}

const SqfStep sqf_step_companion = {N_("Companion matrix"),   SQF_SET(SQF_C),
                                    .panel = write_panel,     .lesson = write_lesson,
                                    .working = write_working, .why = sqf_prove_companion};
