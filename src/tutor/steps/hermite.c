/* The step that finds the rational part of the integral, by Hermite's reduction. */
#include "tutor/results/fractions.h"
#include "tutor/steps/steps.h"

static void write_panel(const SqfWriter *writer)
{
    sqf_writer_add_result(writer, SQF_RATIONAL_PART, false);
    sqf_writer_add_result(writer, SQF_REMAINING, false);
}

const SqfStep sqf_step_hermite = {
    N_("Hermite’s reduction"), SQF_SET(SQF_RATIONAL_PART) | SQF_SET(SQF_REMAINING),
    .panel = write_panel, .lesson = write_panel, .applies = sqf_is_fraction};
