#include "tutor/working/root-test.h"

#include "core/method/multiplicities.h"
#include "core/numeric/embedding.h"
#include "tutor/working/writer.h"

/* Past this, only the last derivative is shown. */
#define MAX_ROWS 6

SqfValue *sqf_read_number(const SqfReading *problem, const char *text, GCancellable *cancellable,
                          GError **error)
{
    g_autoptr(SqfPoly) poly = sqf_read_answer(problem, text, cancellable, error);
    if (poly != NULL && sqf_poly_degree(poly) == 0)
        return sqf_value_ref(sqf_poly_coefficient(poly, 0));
    if (poly != NULL)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA, _("Give a number, without %s."),
                    problem->variable);
    return NULL;
}

static SqfFormula *name_derivative(guint order)
{
    if (order != 2)
        return sqf_math(order == 0   ? "f"
                        : order == 1 ? "f'"
                                     : "f^{(#1)}",
                        sqf_formula_count(order));
    g_autofree char *plain = sqf_letters_replace_names("f''");
    return sqf_formula_alias(plain, sqf_math("f^{\\prime\\prime}"));
}

static void write_derivatives(const SqfWriter *writer, const SqfValue *number,
                              const GPtrArray *values)
{
    const guint k = values->len - 1;
    sqf_writer_add_heading(writer, _("By the derivatives"));
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Polynomial")),
                          sqf_prose(_("Value at #1"), sqf_writer_show_value(writer, number)));
    g_autoptr(SqfPoly) derivative = sqf_poly_ref(writer->solution->input);
    for (guint order = 0; order <= k && !sqf_halted(); order++) {
        if (order < MAX_ROWS || order == k)
            sqf_section_add_cells(
                writer->section, SQF_LINE_ROW,
                sqf_math("#1 = #2", name_derivative(order), sqf_writer_show(writer, derivative)),
                sqf_writer_show_value(writer, values->pdata[order]));
        else if (order == MAX_ROWS)
            sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_math("\\vdots"),
                                  sqf_math("0"));
        sqf_poly_replace(&derivative, sqf_poly_derivative(derivative));
    }
    sqf_writer_add(writer, NULL,
                   sqf_prose(k == 0 ? _("$f$ is not $0$ there, so #1 is not a root.")
                                    : _("The first that is not $0$ there is the derivative of "
                                        "order #2, so #1 has multiplicity #2."),
                             sqf_writer_show_value(writer, number),
                             sqf_formula_tag(MAX(k, 1), sqf_formula_count(k))));
}

static void write_by_mf(const SqfWriter *writer, const SqfValue *number, bool is_root)
{
    g_autoptr(SqfValue) value = sqf_poly_evaluate(sqf_writer_poly(writer, SQF_MF), number);
    sqf_writer_add_heading(writer, _("By $M_f$"));
    sqf_writer_add_quantity(writer, NULL, SQF_MF);
    sqf_writer_add(
        writer, NULL,
        sqf_prose(is_root ? _("At a root, $M_f$ is the multiplicity: $M_f(#1) = #2$.")
                          : _("Here $M_f(#1) = #2$, but $M_f$ tells nothing where $f$ is not $0$."),
                  sqf_writer_show_value(writer, number), sqf_writer_show_value(writer, value)));
}

SqfSection *sqf_lesson_root_test(const SqfSolution *solution, const SqfValue *number,
                                 const SqfStyle *style)
{
    SQF_USE_LETTERS(style->letters);
    const SqfWriter writer = {sqf_section_new(0, _("Multiplicity of a number")), solution,
                              .style = style};
    g_autoptr(GPtrArray) values = sqf_derivatives_at(solution->input, number);
    write_derivatives(&writer, number, values);
    if (sqf_solution_has(solution, SQF_SET(SQF_MF)))
        write_by_mf(&writer, number, values->len > 1);
    if (!sqf_field_is_numeric(sqf_solution_field(solution)))
        sqf_writer_add(&writer, NULL,
                       sqf_prose(_("This holds for generic values of the parameters.")))
            ->minor = true;
    return writer.section;
}
