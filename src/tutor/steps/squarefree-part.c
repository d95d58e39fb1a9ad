/* The step that finds f', gcd(f, f'), f0 and P. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/steps.h"
#include "tutor/working/derivative.h"
#include "tutor/working/euclid-table.h"
#include "tutor/working/long-division.h"

static SqfFormula *name_the_denominator(void)
{
    return sqf_prose(_("The method runs on the denominator, $f$."));
}

/* Returns the line that gives the monic f. Where that has a name of its own, it comes first. */
static const SqfLine *write_opening(const SqfWriter *writer)
{
    const SqfValue *unit = sqf_solution_unit(writer->solution);
    const SqfLine *monic = NULL;
    if (writer->solution->numerator != NULL)
        sqf_writer_add(writer, NULL, name_the_denominator());
    if (!sqf_value_is_one(unit)) {
        SqfFormula *note = sqf_prose(
            _("The method is for monic polynomials, and $f$ begins with #1. Divide by that "
              "unit to get $\\f$, and keep it for the final product."),
            sqf_writer_show_value(writer, unit));
        note = sqf_with_proviso(note, unit, writer->style);
        monic = sqf_writer_add_quantity(writer, sqf_writer_add(writer, NULL, note), SQF_F);
    }
    sqf_writer_add(
        writer, NULL,
        sqf_prose(
            _("A root that occurs $k$ times in $\\f$ occurs $k - 1$ times in $\\f'$, and so also "
              "in $\\gcd(\\f, \\f')$. Dividing $\\f$, of degree #1, by that gcd therefore leaves "
              "each root exactly once. The quotient is the square-free part $f_0$."),
            sqf_formula_count(writer->n)));
    return monic != NULL ? monic : sqf_writer_add_quantity(writer, NULL, SQF_F);
}

static SqfFormula *explain_last_row(const SqfWriter *writer, const SqfPoly *last)
{
    if (sqf_poly_degree(last) > 0)
        return sqf_prose(_("The last row that is not zero is #1. Made monic, it is the greatest "
                           "common divisor."),
                         sqf_writer_show(writer, last));
    g_autoptr(GPtrArray) conditions =
        sqf_conditions_for(writer->solution, SQF_SET(SQF_GCD), writer->style);
    SqfFormula *proviso = conditions->len > 0
                              ? sqf_typeset_conditions(conditions, SQF_OP_NOT_EQUALS, writer->style)
                              : NULL;
    return proviso != NULL ? sqf_prose(_("The last row is the constant #1, so $\\f$ and $\\f'$ "
                                         "have no common factor, provided that #2."),
                                       sqf_writer_show(writer, last), proviso)
                           : sqf_prose(_("The last row is the constant #1, so $\\f$ and $\\f'$ "
                                         "have no common factor."),
                                       sqf_writer_show(writer, last));
}

static const SqfLine *write_gcd(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Euclid’s algorithm"));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Divide $\\f$ by $\\f'$, then $\\f'$ by the remainder, and so on. Any two "
                    "neighbouring rows have the same common factors.")));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(
            _("Multiplying by a constant changes none of those. So where a row has fractions or a "
              "common factor, scale it first, and go on with the scaled row in its place.")));
    g_auto(SqfEuclidEnd) end =
        sqf_writer_add_euclid(writer, sqf_math("\\f"), sqf_writer_poly(writer, SQF_F),
                              sqf_math("\\f'"), sqf_writer_poly(writer, SQF_DF), false);

    const SqfLine *reason =
        end.last != NULL ? sqf_writer_add(writer, end.line, explain_last_row(writer, end.last))
                         : end.line;
    return sqf_line_from(sqf_writer_add_quantity(writer, reason, SQF_GCD), end.line);
}

static const SqfLine *write_quotient(const SqfWriter *writer, SqfQuantity quotient,
                                     SqfQuantity dividend, const SqfLine *dividend_line,
                                     const SqfLine *gcd_line)
{
    SqfLine *line =
        sqf_writer_add(writer, gcd_line,
                       sqf_math("#1 = \\frac{#2}{\\gcd(\\f, \\f')} = #3",
                                sqf_typeset_symbol(quotient), sqf_typeset_symbol(dividend),
                                sqf_writer_show(writer, sqf_writer_poly(writer, quotient))));
    if (writer->s < writer->n)
        sqf_line_divides(line, sqf_writer_poly(writer, dividend), sqf_writer_poly(writer, SQF_GCD));
    return sqf_line_from(line, dividend_line);
}

static SqfFormula *conclusion(const SqfWriter *writer)
{
    if (writer->s == writer->n)
        return sqf_prose(_("Here $f_0 = \\f$: this polynomial is already square-free, and the "
                           "remaining steps will confirm it."));
    if (writer->s == 1)
        return sqf_prose(_("Here $f_0$ is linear, so $f$ has a single root, repeated #1 times."),
                         sqf_formula_count(writer->n));
    return sqf_prose(_("So $f$, of degree $n = #1$, has only $s = #2$ distinct roots."),
                     sqf_formula_count(writer->n), sqf_formula_count(writer->s));
}

static void write_lesson(const SqfWriter *writer)
{
    const SqfLine *f = write_opening(writer);
    const SqfLine *df = sqf_writer_add_quantity(writer, f, SQF_DF);
    const SqfLine *gcd = write_gcd(writer);

    sqf_writer_add_heading(writer, _("Two exact divisions"));
    const SqfLine *f0 = write_quotient(writer, SQF_F0, SQF_F, f, gcd);
    write_quotient(writer, SQF_P, SQF_DF, df, gcd);
    SqfFormula *conditions =
        sqf_explain_conditions(writer->solution, SQF_SET(SQF_F0), writer->style);
    sqf_writer_add(writer, f0, sqf_join_sentences(conclusion(writer), conditions));
}

static void write_panel(const SqfWriter *writer)
{
    const SqfValue *unit = sqf_solution_unit(writer->solution);
    if (writer->solution->numerator != NULL) {
        sqf_section_add_note(writer->section, name_the_denominator());
        sqf_writer_add_result(writer, SQF_F, true);
    }
    if (!sqf_value_is_one(unit)) {
        SqfFormula *note = sqf_prose(_("Made monic, by taking out the unit #1:"),
                                     sqf_writer_show_value(writer, unit));
        sqf_writer_add(writer, NULL, note)->minor = true;
        sqf_writer_add_result(writer, SQF_F, true);
    }
    sqf_writer_add_result(writer, SQF_DF, true);
    sqf_writer_add_result(writer, SQF_GCD, true);
    sqf_writer_add_result(writer, SQF_F0, false);
    sqf_writer_add_result(writer, SQF_P, false);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    if (quantity == SQF_DF)
        sqf_writer_add_derivative(writer, SQF_F, SQF_DF);
    else if (quantity == SQF_GCD)
        write_gcd(writer);
    else
        sqf_lesson_add_division(writer->section,
                                sqf_writer_poly(writer, quantity == SQF_F0 ? SQF_F : SQF_DF),
                                sqf_writer_poly(writer, SQF_GCD), writer->style);
}

const SqfStep sqf_step_squarefree_part = {
    N_("Square-free part"),   SQF_SET(SQF_DF) | SQF_SET(SQF_GCD) | SQF_SET(SQF_F0) | SQF_SET(SQF_P),
    .panel = write_panel,     .lesson = write_lesson,
    .working = write_working, .why = sqf_prove_squarefree_part};
