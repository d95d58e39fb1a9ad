/* The step that finds each P_k, and the product multiplied back. */
#include "tutor/proofs/proofs.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/steps.h"
#include "tutor/working/euclid-table.h"

#define MAX_TABLES 10
/* A longer run of components that are 1 is worked once and then folded. */
#define MAX_TRIVIAL_RUN 2

static const SqfLine *write_component(const SqfWriter *writer, guint k, bool with_table)
{
    const SqfComponent *component =
        sqf_components_find(sqf_solution_components(writer->solution, SQF_FACTORS), k);
    const SqfLine *source = NULL;
    if (with_table) {
        g_autoptr(SqfPoly) constant =
            sqf_poly_from_int(sqf_solution_field(writer->solution), (long) k);
        g_autoptr(SqfPoly) difference =
            sqf_poly_subtract(sqf_writer_poly(writer, SQF_MF), constant);
        g_autofree char *heading = g_strdup_printf(_("Roots of multiplicity %u"), k);
        sqf_writer_add_heading(writer, heading);
        if (sqf_poly_is_zero(difference)) {
            source = sqf_writer_add(writer, NULL,
                                    sqf_prose(_("Here $M_f - #1 = 0$, so the gcd is $f_0$ itself."),
                                              sqf_formula_count(k)));
        } else {
            g_auto(SqfEuclidEnd) end = sqf_writer_add_euclid(
                writer, sqf_math("f_0"), sqf_writer_poly(writer, SQF_F0),
                sqf_math("M_f - #1", sqf_formula_count(k)), difference, false);
            source = end.line;
            SqfFormula *proviso =
                end.last != NULL ? sqf_typeset_proviso_of(sqf_poly_leading(end.last), writer->style)
                                 : NULL;
            if (proviso != NULL)
                sqf_writer_add(
                    writer, source,
                    sqf_prose(_("Making the last row that is not zero monic assumes #1."),
                              proviso));
        }
    }

    SqfFormula *value =
        component != NULL ? sqf_writer_show(writer, component->poly) : sqf_formula_count(1);
    return sqf_writer_add(writer, source,
                          sqf_math("#1 = \\gcd(M_f - #2, f_0) = #3",
                                   sqf_formula_tag(k, sqf_math("P_#1", sqf_formula_count(k))),
                                   sqf_formula_count(k), sqf_formula_tag(k, value)));
}

/* Writes the k from `first` up to `end`, for which P_k is 1. Returns how many tables that took. */
static guint write_gap(const SqfWriter *writer, guint first, guint end, bool with_tables)
{
    const guint n_worked = !with_tables ? 0 : end - first > MAX_TRIVIAL_RUN ? 1 : end - first;
    for (guint k = first; k < first + n_worked; k++)
        sqf_writer_add(
            writer, write_component(writer, k, true),
            sqf_prose(_("No root has multiplicity #1, and the count of degrees stays as it is."),
                      sqf_formula_count(k)));
    if (first + n_worked + 1 == end)
        write_component(writer, end - 1, false);
    else if (first + n_worked < end)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("In the same way $P_k = 1$ for each $k$ from #1 to #2. Those tables "
                        "are left out."),
                      sqf_formula_count(first + n_worked), sqf_formula_count(end - 1)));
    return n_worked;
}

static void write_count(const SqfWriter *writer, const SqfLine *source,
                        const SqfComponent *component, guint before)
{
    const guint after = before + component->multiplicity * component->degree;
    SqfFormula *sum =
        sqf_math(before == 0 ? "#2 \\cdot #3 = #4" : "#1 + #2 \\cdot #3 = #4",
                 sqf_formula_count(before), sqf_formula_count(component->multiplicity),
                 sqf_formula_count(component->degree), sqf_formula_count(after));
    sqf_writer_add(
        writer, source,
        sqf_prose(after < writer->n
                      ? _("The count of degrees is now #1, short of $n = #2$, so go on.")
                      : _("The count of degrees is now #1, which is $n = #2$. Every root is "
                          "accounted for, so stop."),
                  sum, sqf_formula_count(writer->n)));
}

static void write_product(const SqfWriter *writer, const GPtrArray *component_lines)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    const SqfValue *unit = sqf_solution_unit(writer->solution);
    g_autoptr(SqfPoly) monic = sqf_components_expand(factors, sqf_value_field(unit));
    g_autoptr(SqfPoly) product = sqf_poly_scale(monic, unit);

    sqf_writer_add_heading(writer, _("Multiplied back"));
    SqfLine *line =
        sqf_writer_add(writer, NULL,
                       sqf_math("#1 = #2", sqf_typeset_product(unit, factors, writer->style),
                                sqf_writer_show(writer, product)));
    for (guint i = 0; i < component_lines->len; i++)
        sqf_line_from(line, component_lines->pdata[i]);
    if (sqf_has_integer_coefficients(sqf_writer_poly(writer, SQF_F)))
        sqf_writer_add(
            writer, line,
            sqf_prose(_("Every $P_k$ has integer coefficients, whatever fractions came up on "
                        "the way. That is always so when the monic $\\f$ has integer "
                        "coefficients (Remark 2.4 of Guersenzvaig and Szechtman).")));
}

static void write_lesson(const SqfWriter *writer)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("The roots of multiplicity $k$ are those roots of $f_0$ at which $M_f$ equals "
                    "$k$. So $P_k = \\gcd(M_f - k, f_0)$ collects them. Take $k = 1, 2, 3$ and so "
                    "on, adding $k \\deg P_k$ to a count of degrees, until that reaches $n = #1$."),
                  sqf_formula_count(writer->n)));

    g_autoptr(GPtrArray) lines = g_ptr_array_new();
    guint n_tables = 0;
    guint counted = 0;
    guint next = 1;
    bool abridged = false;
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        const SqfComponent *component = &factors->at[i];
        if (n_tables >= MAX_TABLES && !abridged) {
            sqf_writer_add(writer, NULL, sqf_prose(_("From here on the tables are left out.")));
            abridged = true;
        }
        n_tables += write_gap(writer, next, component->multiplicity, !abridged) + 1;
        const SqfLine *line = write_component(writer, component->multiplicity, !abridged);
        if (!abridged || i + 1 == factors->count)
            write_count(writer, line, component, counted);
        g_ptr_array_add(lines, sqf_unconst(line));
        counted += component->multiplicity * component->degree;
        next = component->multiplicity + 1;
    }
    write_product(writer, lines);
}

static void write_result(const SqfWriter *writer)
{
    const SqfComponents *factors = sqf_solution_components(writer->solution, SQF_FACTORS);
    sqf_writer_add(writer, NULL,
                   sqf_math("\\f = #1", sqf_typeset_product(NULL, factors, writer->style)));
}

static void write_panel(const SqfWriter *writer)
{
    const bool by_rule = sqf_solution_has(writer->solution, SQF_SET(SQF_MF));
    sqf_section_add_components(writer->section, writer->solution, by_rule, writer->style);
}

static void write_working(const SqfWriter *writer, SqfQuantity quantity, guint k)
{
    if (k > 0) {
        write_component(writer, k, true);
    } else {
        sqf_writer_add(writer, NULL, sqf_math("\\f = P_1 P_2^2 P_3^3 \\cdots"));
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("Put in your $P_k$ from above, and leave out those that are $1$.")));
        write_result(writer);
    }
}

const SqfStep sqf_step_components = {N_("Square-free components"), SQF_SET(SQF_FACTORS),
                                     .panel = write_panel,         .lesson = write_lesson,
                                     .working = write_working,     .why = sqf_prove_components,
                                     .short_lesson = write_result};
