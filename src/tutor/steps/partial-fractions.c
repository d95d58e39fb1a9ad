/* The step that splits a fraction into its polynomial part and its partial fractions. */
#include "tutor/results/fractions.h"
#include "tutor/steps/steps.h"

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_math("#1 = #2",
                 sqf_typeset_given_fraction(writer->solution, SQF_IRREDUCIBLE, writer->style),
                 sqf_typeset_decomposition(writer->solution, writer->style)));
    sqf_writer_add_result(writer, SQF_NUMERATOR, true);
    sqf_writer_add_result(writer, SQF_POLYNOMIAL_PART, true);
}

const SqfStep sqf_step_partial_fractions = {
    N_("Partial fractions"),
    SQF_SET(SQF_NUMERATOR) | SQF_SET(SQF_POLYNOMIAL_PART) | SQF_SET(SQF_PARTIAL_FRACTIONS),
    .panel = write_panel, .lesson = write_panel, .applies = sqf_is_fraction};
