/* The step that finds the characteristic polynomial of M_f(C), and its forecast. */
#include "core/algebra/charpoly.h"
#include "tutor/proofs/proofs.h"
#include "tutor/steps/steps.h"
#include "tutor/working/columns.h"
#include "tutor/working/determinant.h"
#include "tutor/working/length.h"

#define MAX_COFACTOR_ORDER 4
/* Of a matrix too large to work in full. */
#define FIRST_TRACES 4

/* -(t_k + c_1 t_(k-1) + ... + c_(k-1) t_1) / k, in numbers. */
static SqfFormula *show_newton(const SqfWriter *writer, const GPtrArray *traces,
                               const SqfPoly *found, guint k)
{
    SqfFormula *sum = sqf_formula_row(sqf_writer_show_value(writer, traces->pdata[k - 1]));
    for (guint i = 1; i < k; i++)
        sqf_formula_append(sum, sqf_math("+ #1 \\cdot #2",
                                         sqf_formula_as_factor(sqf_writer_show_value(
                                             writer, sqf_poly_coefficient(found, traces->len - i))),
                                         sqf_writer_show_value(writer, traces->pdata[k - 1 - i])));

    SqfFormula *result =
        sqf_writer_show_value(writer, sqf_poly_coefficient(found, traces->len - k));
    if (k > 1)
        return sqf_math("-\\frac{1}{#1} (#2) = #3", sqf_formula_count(k), sum, result);
    sqf_formula_unref(sum);
    return result;
}

static const SqfLine *write_traces(const SqfWriter *writer, const SqfLine *source,
                                   const SqfMatrix *matrix)
{
    const guint count = writer->s > SQF_MAX_WORKED_ORDER ? FIRST_TRACES : writer->s;
    g_autoptr(GPtrArray) traces = sqf_matrix_power_traces(matrix, count);
    g_autoptr(SqfPoly) found = sqf_poly_from_power_sums(sqf_matrix_field(matrix), traces);

    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Let $t_k$ be the trace of the $k$th power of this matrix, and $c_k$ the "
                    "coefficient of $#1^{#2 - k}$ in $\\Char$. Newton’s identities give each "
                    "in turn: $-k c_k = t_k + c_1 t_{k-1} + \\cdots + c_{k-1} t_1$."),
                  sqf_formula_symbol(writer->style->variable), sqf_formula_count(writer->s)));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_math("k"), sqf_math("t_k"),
                          sqf_math("c_k"));
    for (guint k = 1; k <= count; k++)
        source =
            sqf_line_from(sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_formula_count(k),
                                                sqf_writer_show_value(writer, traces->pdata[k - 1]),
                                                show_newton(writer, traces, found, k)),
                          source);
    if (count == writer->s)
        return sqf_writer_add(writer, source,
                              sqf_math("\\Char = #1", sqf_writer_show(writer, found)));

    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The rows from #1 to #2 are found in the same way, and are left out."),
                  sqf_formula_count(count + 1), sqf_formula_count(writer->s)));
    return sqf_writer_add_quantity(writer, NULL, SQF_CHARPOLY);
}

static void write_forecast(const SqfWriter *writer, const SqfLine *source)
{
    const SqfComponents *forecast = sqf_solution_components(writer->solution, SQF_DEGREES);
    SqfFormula *factored =
        sqf_math("\\Char = #1", sqf_typeset_product(NULL, forecast, writer->style));
    sqf_writer_add(writer, sqf_writer_add(writer, source, factored), sqf_summary_degrees(forecast));
}

static void write_degrees(const SqfWriter *writer, const SqfLine *charpoly)
{
    sqf_writer_add_heading(writer, _("The forecast"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Every root of $\\Char$ is a whole number from 1 to #1, so factor it by "
                    "trying those in turn. The exponent of $#2 - k$ is the degree of $P_k$."),
                  sqf_formula_count(writer->n), sqf_formula_symbol(writer->style->variable)));
    write_forecast(writer, charpoly);
}

static const SqfLine *write_charpoly(const SqfWriter *writer, const SqfLine *source)
{
    const SqfMatrix *matrix = sqf_solution_matrix(writer->solution, SQF_MC);
    const bool by_cofactors = writer->s <= MAX_COFACTOR_ORDER &&
                              !sqf_has_long_coefficient(sqf_writer_poly(writer, SQF_MF));
    sqf_writer_add_heading(writer, by_cofactors
                                       ? _("The determinant, by cofactors along the first row")
                                       : _("The characteristic polynomial, by traces"));
    return by_cofactors ? sqf_writer_add_determinant(writer, source, matrix)
                        : write_traces(writer, source, matrix);
}

static void write_lesson(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(
            _("The eigenvalues of $\\C$ are the roots of $f$, so those of the #1 matrix $M_f(\\C)$ "
              "are their multiplicities. Its characteristic polynomial thus tells how "
              "many roots have each multiplicity, before any $P_k$ is computed."),
            sqf_math("#1 \\times #1", sqf_formula_count(writer->s))));
    sqf_writer_add_heading(writer, _("The matrix, column by column"));
    const SqfLine *line = sqf_writer_add_columns(writer, SQF_MF, SQF_MC);

    write_degrees(writer, write_charpoly(writer, line));
}

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_MC, false);
    sqf_writer_add_result(writer, SQF_CHARPOLY, false);
    if (sqf_solution_has(writer->solution, SQF_SET(SQF_DEGREES)))
        write_forecast(writer, NULL);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    if (quantity == SQF_MC)
        sqf_writer_add_columns(writer, SQF_MF, SQF_MC);
    else if (quantity == SQF_CHARPOLY)
        write_charpoly(writer, sqf_writer_add_quantity(writer, NULL, SQF_MC));
    else
        write_degrees(writer, sqf_writer_add_quantity(writer, NULL, SQF_CHARPOLY));
}

const SqfStep sqf_step_forecast = {
    N_("Degree forecast"),    SQF_SET(SQF_MC) | SQF_SET(SQF_CHARPOLY) | SQF_SET(SQF_DEGREES),
    .panel = write_panel,     .lesson = write_lesson,
    .working = write_working, .why = sqf_prove_forecast};
