/* The step that splits a fraction into its polynomial part and its partial fractions. */
#include "core/method/fractions/rules.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/fractions.h"
#include "tutor/results/roots.h"
#include "tutor/steps/steps.h"
#include "tutor/working/coefficients.h"

static void write_result(const SqfWriter *writer)
{
    sqf_writer_add_two_forms(
        writer, sqf_math("\\frac{A}{f}"),
        sqf_typeset_given_fraction(writer->solution, SQF_IRREDUCIBLE, writer->style),
        sqf_typeset_decomposition(writer->solution, writer->style));
}

static void write_unproved(const SqfWriter *writer)
{
    sqf_section_add_note(
        writer->section,
        sqf_summary_unproved(sqf_solution_components(writer->solution, SQF_IRREDUCIBLE),
                             writer->style));
}

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_NUMERATOR, true);
    if (!sqf_poly_is_zero(sqf_writer_poly(writer, SQF_POLYNOMIAL_PART)))
        sqf_writer_add_result(writer, SQF_POLYNOMIAL_PART, true);
    write_result(writer);
    write_unproved(writer);
}

static void write_division(const SqfWriter *writer, const SqfPoly *r)
{
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("In lowest terms the fraction is $A/f$, with the monic denominator "
                               "$f$ that the earlier steps have factored.")));
    const SqfLine *given = sqf_writer_add_quantity(writer, NULL, SQF_NUMERATOR);
    sqf_writer_add_quantity(writer, NULL, SQF_F);

    sqf_writer_add_heading(writer, _("The polynomial part"));
    if (sqf_poly_is_zero(sqf_writer_poly(writer, SQF_POLYNOMIAL_PART))) {
        sqf_writer_add(writer, given,
                       sqf_prose(_("$A$ has a lower degree than $f$, so the fraction is proper and "
                                   "there is nothing to divide: the quotient is $Q = 0$, and the "
                                   "remainder is $R = A$.")));
        return;
    }
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The degree of $A$ is not below that of $f$, so divide first. The "
                               "quotient $Q$ is the polynomial part, and the remainder $R$ leaves "
                               "a proper fraction: $A/f = Q + R/f$.")));
    SqfLine *quotient = sqf_writer_add_quantity(writer, given, SQF_POLYNOMIAL_PART);
    sqf_line_divides(quotient, sqf_writer_poly(writer, SQF_NUMERATOR),
                     sqf_writer_poly(writer, SQF_F));
    sqf_writer_add(writer, quotient, sqf_math("R = #1", sqf_writer_show(writer, r)));
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_IRREDUCIBLE);
    g_autoptr(SqfPoly) r = sqf_proper_numerator(writer->solution);
    write_division(writer, r);
    if (factors->count == 1 && sqf_poly_degree(r) < factors->at[0].degree)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("The denominator has just one factor, and $R$ has a lower degree "
                        "than that. So $R/f$ is a partial fraction already.")));
    else
        sqf_writer_add_undetermined_coefficients(writer, r, factors);
    write_unproved(writer);
    sqf_writer_add_heading(writer, _("Put together"));
    write_result(writer);
}

static void write_lesson(const SqfWriter *writer)
{
    write_working(writer, SQF_PARTIAL_FRACTIONS, 0);
}

const SqfStep sqf_step_partial_fractions = {N_("Partial fractions"),
                                            SQF_SET(SQF_NUMERATOR) | SQF_SET(SQF_POLYNOMIAL_PART) |
                                                SQF_SET(SQF_PARTIAL_FRACTIONS),
                                            .panel = write_panel,
                                            .lesson = write_lesson,
                                            .working = write_working,
                                            .why = sqf_prove_partial_fractions,
                                            .applies = sqf_has_denominator};
