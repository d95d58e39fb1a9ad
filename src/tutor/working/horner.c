/* Trying the candidates for rational roots in Horner's table. */
#include "core/algebra/division.h"
#include "core/algebra/factoring/reasons.h"
#include "tutor/working/splitting.h"

#define MAX_DEGREE 8
#define MAX_CANDIDATES 32

SqfPoly *sqf_writer_clear_denominators(const SqfWriter *writer, const SqfPoly *poly)
{
    SqfPoly *primitive = sqf_poly_primitive(poly);
    if (!sqf_poly_equal(poly, primitive))
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("Clearing the denominators of #1 gives #2, with the same roots."),
                      sqf_writer_show(writer, poly), sqf_writer_show(writer, primitive)));
    return primitive;
}

static void write_candidates(const SqfWriter *writer, const SqfPoly *primitive,
                             const GPtrArray *candidates)
{
    SqfFormula *list = sqf_formula_paragraph();
    for (guint i = 0; i < candidates->len; i += 2)
        sqf_formula_append(list, sqf_prose(i == 0 ? "$\\pm #1$" : ", $\\pm #1$",
                                           sqf_writer_show_value(writer, candidates->pdata[i])));
    sqf_writer_add(
        writer, NULL,
        sqf_prose(sqf_value_is_one(sqf_poly_leading(primitive))
                      ? _("A rational root of #1 is an integer that divides #2. So try #4.")
                      : _("A rational root of #1 has a numerator that divides #2 and a denominator "
                          "that divides #3. So try #4."),
                  sqf_writer_show(writer, primitive),
                  sqf_writer_show_value(writer, sqf_poly_coefficient(primitive, 0)),
                  sqf_writer_show_value(writer, sqf_poly_leading(primitive)), list));
}

/* The coefficients of `poly` from the top, between two further cells that are consumed. */
static SqfLine *write_row(const SqfWriter *writer, SqfLineKind kind, SqfFormula *first,
                          const SqfPoly *poly, SqfFormula *last)
{
    SqfFormula *cells[MAX_DEGREE + 2] = {first};
    guint count = 1;
    for (guint power = sqf_poly_length(poly); power-- > 0;)
        cells[count++] = sqf_writer_show_value(writer, sqf_poly_coefficient(poly, power));
    if (last != NULL)
        cells[count++] = last;
    return sqf_section_add_line(writer->section, kind, cells, count);
}

/* One table, from the candidate at `*next` up to a root. Returns the quotient by that, or NULL. */
static SqfPoly *write_table(const SqfWriter *writer, const SqfPoly *poly,
                            const GPtrArray *candidates, guint *next)
{
    write_row(writer, SQF_LINE_HEADER, sqf_prose(_("Candidate")), poly, NULL);
    while (*next < candidates->len) {
        const SqfValue *candidate = candidates->pdata[(*next)++];
        g_autoptr(SqfPoly) linear = sqf_poly_from_root(candidate);
        g_autoptr(SqfPoly) quotient = NULL;
        g_autoptr(SqfPoly) value = NULL;
        sqf_poly_divide(poly, linear, &quotient, &value);
        const SqfLine *row =
            write_row(writer, SQF_LINE_ROW, sqf_writer_show_value(writer, candidate), quotient,
                      sqf_writer_show(writer, value));
        if (!sqf_poly_is_zero(value))
            continue;
        sqf_writer_add(writer, row,
                       sqf_prose(_("So #1 is a root, and its row holds the quotient."),
                                 sqf_writer_show_value(writer, candidate)));
        g_autoptr(GPtrArray) parts = g_ptr_array_new();
        g_ptr_array_add(parts, linear);
        g_ptr_array_add(parts, quotient);
        sqf_line_from(sqf_writer_add_product(writer, poly, parts), row);
        return g_steal_pointer(&quotient);
    }
    return NULL;
}

SqfPoly *sqf_writer_add_horner(const SqfWriter *writer, const SqfPoly *poly, SqfSplitting *so_far)
{
    g_autoptr(GPtrArray) candidates =
        sqf_poly_degree(poly) <= MAX_DEGREE ? sqf_root_candidates(poly, MAX_CANDIDATES) : NULL;
    if (candidates == NULL)
        return NULL;
    g_autoptr(SqfPoly) rest = sqf_writer_clear_denominators(writer, poly);
    write_candidates(writer, rest, candidates);
    if (!so_far->horner_explained)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("In Horner’s table each entry is the candidate times the entry to "
                        "its left, plus the coefficient at the top. The last is the value.")))
            ->minor = true;
    so_far->horner_explained = true;
    for (guint next = 0; sqf_poly_degree(rest) > 2 && !sqf_halted();) {
        SqfPoly *quotient =
            next < candidates->len ? write_table(writer, rest, candidates, &next) : NULL;
        if (quotient == NULL) {
            sqf_writer_add(writer, NULL,
                           sqf_prose(_("No candidate is left, so #1 has no rational root."),
                                     sqf_writer_show(writer, rest)));
            break;
        }
        sqf_poly_replace(&rest, quotient);
    }
    return sqf_poly_monic(rest);
}
