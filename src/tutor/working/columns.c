#include "tutor/working/columns.h"

#include "document/product-marks.h"
#include "notation/formula/write.h"
#include "tutor/working/length.h"

/* Of a matrix too large to work in full. */
#define FIRST_COLUMNS 3

static SqfFormula *show_marked_vector(const SqfWriter *writer, const SqfPoly *vector,
                                      SqfProductRole role)
{
    SqfFormula *table = sqf_formula_table(1);
    for (guint i = 0; i < writer->s; i++)
        sqf_formula_append(table, sqf_formula_mark(sqf_product_mark(role, i),
                                                   sqf_writer_show_value(
                                                       writer, sqf_poly_coefficient(vector, i))));
    return sqf_formula_fence(SQF_FENCE_ROUND, table);
}

static SqfFormula *show_marked_matrix(const SqfWriter *writer, const SqfMatrix *matrix)
{
    SqfFormula *table = sqf_formula_table(writer->s);
    for (guint i = 0; i < writer->s; i++) {
        for (guint j = 0; j < writer->s; j++) {
            g_autoptr(SqfValue) entry = sqf_matrix_entry(matrix, i, j);
            sqf_formula_append(table, sqf_formula_mark(sqf_product_mark(SQF_PRODUCT_MATRIX, i),
                                                       sqf_writer_show_value(writer, entry)));
        }
    }
    return sqf_formula_fence(SQF_FENCE_ROUND, table);
}

SqfFormula *sqf_writer_show_product(const SqfWriter *writer, const SqfMatrix *a, const SqfPoly *v,
                                    const SqfPoly *w)
{
    if (writer->s > SQF_MAX_WORKED_ORDER || sqf_has_long_coefficient(v))
        return sqf_typeset_vector(w, writer->s, writer->style);
    return sqf_math("#1 #2 = #3", show_marked_matrix(writer, a),
                    show_marked_vector(writer, v, SQF_PRODUCT_VECTOR),
                    show_marked_vector(writer, w, SQF_PRODUCT_RESULT));
}

SqfFormula *sqf_typeset_power_of_c(SqfFormula *exponent)
{
    g_autofree char *c = sqf_letters_replace_names("C");
    g_autofree char *raised = sqf_formula_to_plain(exponent);
    g_autofree char *plain = g_strconcat(c, "^", raised, NULL);
    return sqf_formula_alias(plain, sqf_math("C_{f_0}^#1", exponent));
}

const SqfLine *sqf_writer_add_columns(const SqfWriter *writer, SqfQuantity r, SqfQuantity matrix)
{
    const SqfMatrix *c = sqf_solution_matrix(writer->solution, SQF_C);
    const guint n_shown = writer->s > SQF_MAX_WORKED_ORDER ? FIRST_COLUMNS : writer->s;
    g_autoptr(SqfPoly) column = sqf_poly_ref(sqf_writer_poly(writer, r));
    g_autoptr(GPtrArray) lines = g_ptr_array_new();
    const SqfLine *previous = sqf_writer_add_quantity(writer, NULL, r);

    for (guint j = 0; j < n_shown; j++) {
        SqfFormula *formula;
        if (j == 0) {
            formula = sqf_math("[#1] = #2", sqf_typeset_symbol(r),
                               sqf_typeset_vector(column, writer->s, writer->style));
        } else {
            SqfPoly *next = sqf_matrix_apply(c, column);

            formula =
                sqf_math("#1 [#2] = #3",
                         j == 1 ? sqf_math("\\C") : sqf_typeset_power_of_c(sqf_formula_count(j)),
                         sqf_typeset_symbol(r), sqf_writer_show_product(writer, c, column, next));
            sqf_poly_replace(&column, next);
        }
        previous = sqf_writer_add(writer, previous, formula);
        g_ptr_array_add(lines, sqf_unconst(previous));
    }
    if (n_shown < writer->s)
        sqf_writer_add(
            writer, NULL,
            sqf_prose(_("The columns from #1 to #2 are found in the same way, and are left out."),
                      sqf_formula_count(n_shown + 1), sqf_formula_count(writer->s)));

    SqfLine *whole = sqf_writer_add_quantity(writer, NULL, matrix);
    for (guint j = 0; j < lines->len; j++)
        sqf_line_from(whole, lines->pdata[j]);
    return whole;
}
