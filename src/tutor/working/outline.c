/* The machine's ways of factoring, in outline and with their real values. */
#include "core/algebra/factoring/factoring.h"
#include "tutor/working/splitting.h"

#define MAX_DEGREE 40
#define MAX_NORM_DEGREE 8

static void write_lifts(const SqfWriter *writer, const SqfLiftingRecord *record)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Hensel lifting refines these to factors modulo #1, which is large "
                    "enough to tell the coefficients of any true factor of up to half the degree."),
                  sqf_formula_power(sqf_formula_count(record->prime), record->exponent)));
    sqf_section_add_cells(
        writer->section, SQF_LINE_HEADER, sqf_prose(_("Number")),
        sqf_prose(_("Modulo #1"), sqf_formula_count(record->prime)),
        sqf_prose(_("Modulo #1"),
                  sqf_formula_power(sqf_formula_count(record->prime), record->exponent)));
    for (guint i = 0; i < record->modular->len; i++)
        sqf_section_add_cells(writer->section, SQF_LINE_ROW, sqf_formula_count(i + 1),
                              sqf_writer_show(writer, record->modular->pdata[i]),
                              sqf_writer_show(writer, record->lifted->pdata[i]));
}

static void write_combinations(const SqfWriter *writer, const SqfLiftingRecord *record)
{
    sqf_writer_add(
        writer, NULL,
        sqf_prose(_("Every true factor comes from the product of some of them, times the "
                    "leading coefficient. Try the combinations, smallest first, by "
                    "division. The number that had to be tried is #1."),
                  sqf_formula_count(record->n_tried)));
    if (record->factors->len == 1) {
        sqf_writer_add(writer, NULL, sqf_prose(_("None gives a factor, so it is irreducible.")));
        return;
    }
    sqf_section_add_cells(writer->section, SQF_LINE_HEADER, sqf_prose(_("Combination")),
                          sqf_prose(_("Irreducible factor")));
    for (guint i = 0; i < record->factors->len; i++) {
        SqfFormula *numbers = NULL;
        for (guint j = 0; j < record->owners->len; j++)
            if (g_array_index(record->owners, guint, j) == i)
                numbers = numbers == NULL ? sqf_formula_count(j + 1)
                                          : sqf_math("#1, #2", numbers, sqf_formula_count(j + 1));
        sqf_section_add_cells(writer->section, SQF_LINE_ROW,
                              numbers != NULL ? numbers : sqf_formula_row(),
                              sqf_writer_show(writer, record->factors->pdata[i]));
    }
}

bool sqf_writer_add_lifting(const SqfWriter *writer, const SqfPoly *poly)
{
    g_autoptr(SqfLiftingRecord) record =
        sqf_poly_degree(poly) <= MAX_DEGREE ? sqf_lifting_record_new(poly) : NULL;
    if (record == NULL || sqf_halted())
        return false;
    const bool splits = record->modular->len > 1;
    sqf_writer_add(
        writer, NULL,
        sqf_prose(splits
                      ? _("Here the machine takes over. Modulo the prime #2, #1 has #3 distinct "
                          "irreducible factors.")
                      : _("Here the machine takes over. It finds #1 irreducible modulo the prime "
                          "#2, and so also over $ℚ$."),
                  sqf_writer_show(writer, record->primitive), sqf_formula_count(record->prime),
                  sqf_formula_count(record->modular->len)));
    if (splits) {
        write_lifts(writer, record);
        write_combinations(writer, record);
    }
    return true;
}

bool sqf_writer_add_norm(const SqfWriter *writer, const SqfPoly *poly)
{
    g_autoptr(SqfNormRecord) record =
        sqf_poly_degree(poly) <= MAX_NORM_DEGREE ? sqf_norm_record_new(poly) : NULL;
    if (record == NULL || sqf_halted())
        return false;
    g_autoptr(SqfValue) back = sqf_value_negate(record->shift);
    g_autoptr(SqfPoly) moved = sqf_poly_from_root(record->shift);
    g_autoptr(SqfPoly) moved_back = sqf_poly_from_root(back);
    g_autoptr(SqfPoly) x = sqf_poly_power_of_x(sqf_poly_field(poly), 1);
    const bool shifted = !sqf_value_is_zero(back);
    sqf_writer_add(
        writer, NULL,
        sqf_prose(shifted ? _("Here the machine takes over. It puts #2 for #3 in #1 and multiplies "
                              "that by its conjugates. This norm is rational and square-free:")
                          : _("Here the machine takes over. It multiplies #1 by its conjugates. "
                              "This norm is rational and square-free:"),
                  sqf_writer_show(writer, poly), sqf_writer_show(writer, moved),
                  sqf_writer_show(writer, x)));
    if (record->factors->len == 1) {
        sqf_writer_add(writer, NULL, sqf_writer_show(writer, record->norm));
        sqf_writer_add(writer, NULL,
                       sqf_prose(_("The norm is irreducible over $ℚ$, so #1 is irreducible too."),
                                 sqf_writer_show(writer, poly)));
        return true;
    }
    const SqfLine *norm = sqf_writer_add_product(writer, record->norm, record->norm_factors);
    sqf_writer_add(
        writer, norm,
        sqf_prose(shifted ? _("Put #2 for #3 in each of its factors over $ℚ$. The gcd of that with "
                              "#1 is an irreducible factor.")
                          : _("The gcd of #1 with each of its factors over $ℚ$ is an irreducible "
                              "factor."),
                  sqf_writer_show(writer, poly), sqf_writer_show(writer, moved_back),
                  sqf_writer_show(writer, x)));
    sqf_writer_add_product(writer, poly, record->factors);
    return true;
}
