#include "core/guard.h"
#include "notation/typeset/style.h"

#define GAP G_MAXUINT

/* The rows or columns that are shown, with GAP in place of those that are not. */
static GArray *choose_indices(guint count, guint limit)
{
    GArray *indices = g_array_new(FALSE, FALSE, sizeof(guint));
    const bool all = limit == 0 || count <= limit;
    if (all)
        for (guint i = 0; i < count; i++)
            g_array_append_val(indices, i);
    else
        g_array_append_vals(indices, (const guint[]){0, 1, GAP, count - 1}, 4);
    return indices;
}

static SqfFormula *typeset_entry(const SqfMatrix *matrix, guint row, guint column,
                                 const SqfStyle *style)
{
    if (row == GAP)
        return sqf_formula_operator(column == GAP ? SQF_OP_DIAGONAL_ELLIPSIS
                                                  : SQF_OP_VERTICAL_ELLIPSIS);
    if (column == GAP || sqf_halted())
        return sqf_formula_operator(SQF_OP_ELLIPSIS);

    g_autoptr(SqfValue) entry = sqf_matrix_entry(matrix, row, column);
    return sqf_typeset_value(entry, style);
}

/* Entries stand side by side and never wrap, so any limits on them are tight ones. */
static SqfStyle style_of_entries(const SqfStyle *style)
{
    const SqfStyle tight = sqf_style_abridged(style->variable);
    SqfStyle in_entries = *style;
    in_entries.max_digits = MIN(style->max_digits, tight.max_digits);
    in_entries.max_terms = MIN(style->max_terms, tight.max_terms);
    return in_entries;
}

SqfFormula *sqf_typeset_matrix(const SqfMatrix *matrix, const SqfStyle *style)
{
    const guint n_rows = sqf_matrix_n_rows(matrix);
    const guint n_columns = sqf_matrix_n_columns(matrix);
    g_autoptr(GArray) rows = choose_indices(n_rows, style->max_order);
    g_autoptr(GArray) columns = choose_indices(n_columns, style->max_order);

    /* A table is filled row by row, but a matrix is computed column by column. */
    const SqfStyle in_entries = style_of_entries(style);
    g_auto(SqfSharingStyle) sharing = sqf_style_sharing(&in_entries, sqf_matrix_field(matrix));
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (guint j = 0; j < columns->len; j++)
        for (guint i = 0; i < rows->len; i++)
            g_ptr_array_add(cells, typeset_entry(matrix, g_array_index(rows, guint, i),
                                                 g_array_index(columns, guint, j), &sharing));
    SqfFormula *table = sqf_formula_table(columns->len);
    for (guint i = 0; i < rows->len; i++)
        for (guint j = 0; j < columns->len; j++)
            sqf_formula_append(table, cells->pdata[j * rows->len + i]);

    SqfFormula *shown = sqf_formula_fence(SQF_FENCE_ROUND, table);
    if (rows->len == n_rows && columns->len == n_columns)
        return shown;
    return sqf_style_abridge(style, shown, (SqfTypesetFunc) sqf_typeset_matrix,
                             sqf_matrix_ref(matrix), (GDestroyNotify) sqf_matrix_unref);
}

SqfFormula *sqf_typeset_vector(const SqfPoly *vector, guint n_rows, const SqfStyle *style)
{
    GPtrArray *columns = sqf_poly_array_new();
    g_ptr_array_add(columns, sqf_poly_ref(vector));
    g_autoptr(SqfMatrix) matrix = sqf_matrix_from_columns(n_rows, columns);
    return sqf_typeset_matrix(matrix, style);
}

SqfFormula *sqf_typeset_entries(const SqfPoly *row, guint count)
{
    g_auto(SqfSharingStyle) sharing = sqf_style_sharing(&(SqfStyle){0}, sqf_poly_field(row));
    SqfFormula *table = sqf_formula_table(count);
    for (guint j = 0; j < count; j++)
        sqf_formula_append(table, sqf_typeset_value(sqf_poly_coefficient(row, j), &sharing));
    return table;
}
