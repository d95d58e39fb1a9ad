/* The step that finds g and h, by the extended Euclidean algorithm. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/steps.h"
#include "tutor/working/derivative.h"
#include "tutor/working/euclid-table.h"
#include "tutor/working/length.h"
#include "tutor/working/long-division.h"

static const SqfLine *write_cofactor(const SqfWriter *writer, SqfQuantity quantity,
                                     const SqfEuclidEnd *end, const SqfPoly *unscaled)
{
    if (end->last == NULL || sqf_poly_is_one(end->last))
        return sqf_writer_add_quantity(writer, end->line, quantity);

    g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(end->last));
    g_autoptr(SqfPoly) scaled = sqf_poly_scale(unscaled, inverse);
    return sqf_writer_add(
        writer, end->line,
        sqf_math("#1 = #2 #3 = #4", sqf_typeset_symbol(quantity),
                 sqf_formula_as_factor(sqf_writer_show_value(writer, inverse)),
                 sqf_formula_fence(SQF_FENCE_ROUND, sqf_writer_show(writer, unscaled)),
                 sqf_writer_show(writer, scaled)));
}

static void write_check(const SqfWriter *writer, const SqfLine *g, const SqfLine *h)
{
    g_autoptr(SqfPoly) left =
        sqf_poly_multiply(sqf_writer_poly(writer, SQF_DF0), sqf_writer_poly(writer, SQF_G));
    g_autoptr(SqfPoly) right =
        sqf_poly_multiply(sqf_writer_poly(writer, SQF_F0), sqf_writer_poly(writer, SQF_H));
    g_autoptr(SqfPoly) sum = sqf_poly_add(left, right);

    sqf_writer_add_heading(writer, _("The check"));
    const SqfLine *first =
        sqf_writer_add(writer, g, sqf_math("f_0' g = #1", sqf_writer_show(writer, left)));
    const SqfLine *second =
        sqf_writer_add(writer, h, sqf_math("f_0 h = #1", sqf_writer_show(writer, right)));
    sqf_line_from(sqf_writer_add(writer, first,
                                 sqf_math("f_0' g + f_0 h = #1", sqf_writer_show(writer, sum))),
                  second);
}

static SqfEuclidEnd write_table(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("The extended algorithm"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Each new row is the one before last, minus $q$ times the last. So every "
                    "row keeps $r = f_0' u + f_0 v$. A row that is scaled keeps it too, if $u$ and "
                    "$v$ are scaled with $r$, and it then takes the place of the row above it.")));
    const SqfEuclidEnd end =
        sqf_writer_add_euclid(writer, sqf_math("f_0"), sqf_writer_poly(writer, SQF_F0),
                              sqf_math("f_0'"), sqf_writer_poly(writer, SQF_DF0), true);
    if (end.last != NULL && sqf_poly_is_one(end.last))
        sqf_writer_add(
            writer, end.line,
            sqf_prose(_("This row has $r = 1$ already, so its $u$ and $v$ are $g$ and $h$.")));
    else if (end.last != NULL)
        sqf_writer_add(
            writer, end.line,
            sqf_with_proviso(
                sqf_prose(_("The remainder #1 is constant, so stop. Divide its row by it to get "
                            "$g$ and $h$."),
                          sqf_writer_show(writer, end.last)),
                sqf_poly_leading(end.last), writer->style));
    return end;
}

static void write_lesson(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Since $f_0$ has no repeated root, it shares no factor with $f_0'$, and "
                    "Euclid’s algorithm on the two ends in a constant. Carrying two more "
                    "columns along gives $g$ and $h$ with $f_0' g + f_0 h = 1$ and $\\deg g "
                    "< #1$. At each root of $f_0$, then, $g$ is the reciprocal of $f_0'$."),
                  sqf_formula_count(writer->s)));
    sqf_writer_add_quantity(writer, NULL, SQF_DF0);

    g_auto(SqfEuclidEnd) end = write_table(writer);
    const SqfLine *g = write_cofactor(writer, SQF_G, &end, end.u);
    const SqfLine *h = write_cofactor(writer, SQF_H, &end, end.v);
    if (!sqf_has_long_coefficient(sqf_writer_poly(writer, SQF_G)))
        write_check(writer, g, h);
    else
        sqf_writer_add(
            writer, NULL,
            sqf_prose(
                _("The check that $f_0' g + f_0 h = 1$ is too long to read, and is left out.")));
}

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_DF0, true);
    if (sqf_solution_has(writer->solution, SQF_SET(SQF_G)))
        sqf_writer_add(writer, NULL, sqf_math("f_0' g + f_0 h = 1"))->minor = true;
    sqf_writer_add_result(writer, SQF_G, false);
    sqf_writer_add_result(writer, SQF_H, false);
}

static void write_h_from_g(const SqfWriter *writer)
{
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    g_autoptr(SqfPoly) rest = sqf_poly_multiply(f0, sqf_writer_poly(writer, SQF_H));
    sqf_writer_add(writer, NULL, sqf_math("1 - f_0' g = #1", sqf_writer_show(writer, rest)));
    sqf_lesson_add_division(writer->section, rest, f0, writer->style);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    if (quantity == SQF_DF0) {
        sqf_writer_add_derivative(writer, SQF_F0, SQF_DF0);
    } else if (quantity == SQF_H) {
        write_h_from_g(writer);
    } else {
        g_auto(SqfEuclidEnd) end = write_table(writer);
        sqf_writer_add_quantity(writer, end.line, SQF_G);
    }
}

const SqfStep sqf_step_bezout = {
    N_("Bézout identity"),    SQF_SET(SQF_DF0) | SQF_SET(SQF_G) | SQF_SET(SQF_H),
    .panel = write_panel,     .lesson = write_lesson,
    .working = write_working, .why = sqf_prove_bezout};
