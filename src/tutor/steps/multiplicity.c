/* The step that finds M_f, in three ways. */
#include "core/algebra/division.h"
#include "core/numeric/rational.h"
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

static guint multiplicity_of(const SqfWriter *writer, const SqfValue *root)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    for (guint i = 0; i < factors->count; i++) {
        g_autoptr(SqfValue) value = sqf_poly_evaluate(factors->at[i].poly, root);
        if (sqf_value_is_zero(value))
            return factors->at[i].multiplicity;
    }
    return 0;
}

/* Adds the term of one root to the table, and to `*sum`. */
static const SqfLine *write_lagrange_term(const SqfWriter *writer, const SqfValue *root,
                                          SqfPoly **sum)
{
    const SqfField *field = sqf_value_field(root);
    const guint k = multiplicity_of(writer, root);
    g_autoptr(SqfPoly) x = sqf_poly_from_ints(field, (const long[]){0, 1}, 2);
    g_autoptr(SqfPoly) constant = sqf_poly_monomial(root, 0);
    g_autoptr(SqfPoly) linear = sqf_poly_subtract(x, constant);
    g_autoptr(SqfPoly) others = sqf_poly_divide_exactly(sqf_writer_poly(writer, SQF_F0), linear);
    g_autoptr(SqfValue) slope = sqf_poly_evaluate(sqf_writer_poly(writer, SQF_DF0), root);
    g_autoptr(SqfValue) multiplicity = sqf_value_from_int(field, (long) k);
    g_autoptr(SqfValue) weight = sqf_value_divide(multiplicity, slope);
    g_autoptr(SqfPoly) term = sqf_poly_scale(others, weight);
    sqf_poly_replace(sum, sqf_poly_add(*sum, term));

    SqfLine *row =
        sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_writer_show_value(writer, root),
                              sqf_formula_tag(k, sqf_formula_count(k)),
                              sqf_writer_show_value(writer, slope), sqf_writer_show(writer, term));
    return sqf_line_divides(row, sqf_writer_poly(writer, SQF_F0), linear);
}

static void write_lagrange(const SqfWriter *writer, const GPtrArray *roots)
{
    sqf_writer_add_heading(writer, _("The same by Lagrange’s formula"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(
            _("Here every root $α$ is rational, so we can also interpolate its multiplicity $m(α)$ "
              "directly. The matrices found the same polynomial without knowing a single root.")));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_math("α"), sqf_math("m(α)"),
                          sqf_math("f_0'(α)"),
                          sqf_math("\\frac{m(α)}{f_0'(α)} \\frac{f_0}{#1 - α}",
                                   sqf_formula_symbol(writer->style->variable)));

    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_solution_field(writer->solution), 0);
    g_autoptr(GPtrArray) rows = g_ptr_array_new();
    for (guint i = 0; i < MIN(roots->len, SQF_MAX_WORKED_ORDER); i++)
        g_ptr_array_add(rows, sqf_unconst(write_lagrange_term(writer, roots->pdata[i], &sum)));
    if (rows->len < roots->len) {
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("The rows from #1 to #2 are found in the same way, and are left out."),
                      sqf_formula_count(rows->len + 1), sqf_formula_count(roots->len)));
        sqf_poly_replace(&sum, sqf_poly_ref(sqf_writer_poly(writer, SQF_MF)));
    }

    SqfLine *total = sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The last column adds up to $M_f = #1$."), sqf_writer_show(writer, sum)));
    for (guint i = 0; i < rows->len; i++)
        sqf_line_from(total, rows->pdata[i]);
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

    g_autoptr(GPtrArray) roots = sqf_rational_roots(sqf_writer_poly(writer, SQF_F0));
    if (roots != NULL)
        write_lagrange(writer, roots);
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

const SqfStep sqf_step_multiplicity = {N_("Multiplicity polynomial"),
                                       SQF_SET(SQF_PC) | SQF_SET(SQF_MF), .panel = write_panel,
                                       .lesson = write_lesson, .working = write_working};
