/* The step that finds the special values of the parameters, from Euclid's last remainder. */
#include "tutor/results/cases.h"

#include "core/algebra/tower/functions.h"
#include "core/method/conditions.h"
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/steps.h"
#include "tutor/working/euclid-table.h"

#define MAX_WORKED_CASES 12

static const SqfCases *cases_of(const SqfWriter *writer)
{
    return sqf_solution_get(writer->solution, SQF_CASES)->cases;
}

/* The irreducible polynomials that vanish where one of `values` does, or has a pole. */
static GPtrArray *find_zeros(const GPtrArray *values)
{
    g_autoptr(GPtrArray) zeros = sqf_zeros_of(values, false);
    return sqf_zeros_split(zeros, SQF_QUICK_SPLIT_DEGREE);
}

static SqfFormula *typeset_zeros(const SqfWriter *writer, const GPtrArray *zeros)
{
    return sqf_typeset_conditions(zeros, SQF_OP_EQUALS, writer->style);
}

/* Where the numerator of `value` vanishes, as a phrase; or NULL if it cannot. */
static SqfFormula *typeset_zeros_of(const SqfWriter *writer, const SqfValue *value)
{
    g_autoptr(GPtrArray) zeros = sqf_zeros_of_numerator(value, SQF_QUICK_SPLIT_DEGREE);
    return zeros->len > 0 ? typeset_zeros(writer, zeros) : NULL;
}

static void write_degree(const SqfWriter *writer)
{
    const GPtrArray *divisors = writer->solution->divisors;
    g_autoptr(GPtrArray) poles = divisors != NULL ? find_zeros(divisors) : sqf_value_array_new();
    if (poles->len > 0)
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("As $f$ is written, a denominator is $0$ when #1."),
                                 typeset_zeros(writer, poles)));
    const SqfValue *unit = sqf_poly_leading(writer->solution->input);
    SqfFormula *zeros = typeset_zeros_of(writer, unit);
    sqf_writer_add(writer, NULL,
                   zeros != NULL ? sqf_prose(_("The leading coefficient #1 is $0$ when #2."),
                                             sqf_writer_show_value(writer, unit), zeros)
                                 : sqf_prose(_("The leading coefficient never vanishes, so the "
                                               "degree stays #1."),
                                             sqf_formula_count(writer->n)));
    g_autoptr(GPtrArray) cancelling = sqf_cancelling_values(writer->solution);
    if (cancelling->len > 0)
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("But $f$ is the denominator in lowest terms, and loses any "
                                   "factor that cancels. That has to be tried for #1."),
                                 typeset_zeros(writer, cancelling)));
}

/* The table holds only where none of `assumed` vanishes. */
static void write_last_remainder(const SqfWriter *writer, const SqfEuclidEnd *end,
                                 const GPtrArray *assumed)
{
    const SqfValue *last = sqf_poly_leading(end->last);
    g_autoptr(GPtrArray) zeros = sqf_zeros_of_numerator(last, SQF_QUICK_SPLIT_DEGREE);
    for (guint i = zeros->len; i-- > 0;)
        if (sqf_values_contain(assumed, zeros->pdata[i]))
            g_ptr_array_remove_index(zeros, i);
    const char *sentence =
        zeros->len > 0 ? _("The last remainder is #1, which is $0$ when #2.")
        : assumed->len > 0
            ? _("The last remainder is #1, so no roots meet as long as the divisions can be done.")
            : _("The last remainder is #1, which never vanishes.");
    sqf_writer_add(writer, end->line,
                   sqf_prose(sentence, sqf_typeset_factored(last, writer->style),
                             typeset_zeros(writer, zeros)));
}

/* In the place of a last remainder that was left out. */
static void write_discriminant(const SqfWriter *writer, const SqfEuclidEnd *end)
{
    g_autoptr(GPtrArray) zeros = sqf_generic_conditions(writer->solution, SQF_POLES_TRUE);
    if (zeros->len > 0)
        sqf_writer_add(
            writer, end->line,
            sqf_prose(_("The discriminant of $f_0$ tells the same as the last remainder, and needs "
                        "no division. With any values above, it leaves these to be tried: #1."),
                      typeset_zeros(writer, zeros)));
}

/* Where a row loses its leading term, roots may meet, or nothing may happen at all. */
static void write_assumed(const SqfWriter *writer, const GPtrArray *assumed)
{
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The table says nothing about #1, where it would divide by $0$. "
                               "Each such value has to be tried in $f$ itself."),
                             typeset_zeros(writer, assumed)));
    g_autoptr(GPtrArray) harmless = g_ptr_array_new();
    for (guint i = 0; i < assumed->len; i++)
        if (!sqf_cases_meet(cases_of(writer), assumed->pdata[i]))
            g_ptr_array_add(harmless, assumed->pdata[i]);
    if (harmless->len > 0)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(
                sqf_field_n_free_parameters(sqf_solution_field(writer->solution)) > 1
                    ? _("With #1 nothing changes, unless one of the special cases holds as well.")
                    : _("With #1, neither the degree nor the multiplicities change."),
                typeset_zeros(writer, harmless)));
}

static void write_meeting(const SqfWriter *writer)
{
    sqf_writer_add_heading(writer, _("Where roots meet"));
    if (writer->s == 1) {
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("There is only one root, so none can meet another.")));
        return;
    }
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("As long as $f$ keeps its degree, two of its roots meet just where $f_0$ gets "
                    "a repeated root, and so a factor in common with $f_0'$. Euclid’s algorithm on "
                    "the two then ends in $0$ instead of a constant.")));
    const SqfPoly *f0 = sqf_writer_poly(writer, SQF_F0);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(f0);
    g_auto(SqfEuclidEnd) end =
        sqf_writer_add_euclid(writer, sqf_math("f_0"), f0, sqf_math("f_0'"), derivative, false);
    g_autoptr(GPtrArray) assumed = find_zeros(end.divisors);
    if (end.last == NULL) {
        write_discriminant(writer, &end);
        return;
    }
    write_last_remainder(writer, &end, assumed);
    if (assumed->len > 0)
        write_assumed(writer, assumed);
}

/* gcd(f, f') has each factor once less. */
static SqfFormula *typeset_gcd(const SqfWriter *writer, const SqfComponents *factors)
{
    g_autoptr(SqfComponents) gcd = sqf_components_new();
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *factor = &factors->at[i];
        if (factor->multiplicity > 1)
            sqf_components_take(gcd, (SqfComponent){factor->multiplicity, factor->degree,
                                                    sqf_poly_ref(factor->poly),
                                                    .exponent = factor->exponent - 1});
    }
    return gcd->count > 0 ? sqf_typeset_product(NULL, gcd, writer->style) : sqf_formula_count(1);
}

static void write_instance(const SqfWriter *writer, const SqfCase *self,
                           const SqfInstance *instance)
{
    if (instance->outcome != SQF_OUTCOME_FACTORED)
        return;
    SqfFormula *sentence = sqf_prose(
        instance->images != NULL
            ? _("With #1, $f$ becomes #2, and $\\gcd(f, f') = #3$.")
            : _("With every coefficient reduced by #1, $f$ becomes #2, and $\\gcd(f, f') = #3$."),
        sqf_typeset_where(self, instance, writer->style), sqf_writer_show(writer, instance->poly),
        typeset_gcd(writer, instance->factors));
    sqf_writer_add(writer, NULL, sentence);
}

static void write_instances(const SqfWriter *writer)
{
    const GPtrArray *list = cases_of(writer)->list;
    const guint n_lines = writer->section->lines->len;
    sqf_writer_add_heading(writer, _("Each value in turn"));
    for (guint i = 0; i < MIN(list->len, MAX_WORKED_CASES) && !sqf_halted(); i++) {
        g_autoptr(GPtrArray) shown = sqf_case_shown_instances(list->pdata[i]);
        for (guint j = 0; j < shown->len; j++)
            write_instance(writer, list->pdata[i], shown->pdata[j]);
    }
    if (list->len > MAX_WORKED_CASES)
        sqf_writer_add(writer, NULL, sqf_prose(_("The working for the other values is left out.")));
    if (writer->section->lines->len == n_lines + 1)
        g_ptr_array_remove_index(writer->section->lines, n_lines);
}

static void write_panel(const SqfWriter *writer)
{
    sqf_section_add_cases(writer->section, writer->solution, writer->style);
}

static void write_lesson(const SqfWriter *writer)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("A value of a parameter is special if $f$ is not defined there, if "
                    "its degree drops, or if two of its roots meet. At every other value "
                    "the factorization stands as it was found.")));
    write_degree(writer);
    write_meeting(writer);
    write_instances(writer);
    sqf_writer_add_heading(writer, _("The special values"));
    write_panel(writer);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    write_degree(writer);
    write_meeting(writer);
    sqf_writer_add(writer, NULL,
                   sqf_prose(_("The special values are: #1."),
                             sqf_typeset_cases(cases_of(writer), writer->style)));
}

static bool has_parameter(const SqfSolution *problem)
{
    return sqf_field_n_free_parameters(sqf_solution_field(problem)) > 0;
}

const SqfStep sqf_step_cases = {N_("Special values"),     SQF_SET(SQF_CASES),
                                .panel = write_panel,     .lesson = write_lesson,
                                .working = write_working, .why = sqf_prove_cases,
                                .applies = has_parameter};
