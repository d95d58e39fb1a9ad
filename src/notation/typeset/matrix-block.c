#include "notation/typeset/matrix-block.h"

#include "core/guard.h"

#define MAX_DIGITS 18
#define MAX_TERMS 5

bool sqf_matrix_range_contains(const SqfMatrixRange *self, guint row, guint column)
{
    return row >= self->row && row - self->row < self->n_rows && column >= self->column &&
           column - self->column < self->n_columns;
}

const SqfFormula *sqf_matrix_block_entry(const GPtrArray *block, const SqfMatrixRange *range,
                                         guint row, guint column)
{
    return block->pdata[(column - range->column) * range->n_rows + row - range->row];
}

GPtrArray *sqf_matrix_block_new(const SqfMatrix *matrix, const char *variable,
                                const SqfMatrixRange *range, const GPtrArray *known,
                                const SqfMatrixRange *known_range)
{
    SqfStyle style = sqf_style_whole(variable);
    style.max_digits = MAX_DIGITS;
    style.max_terms = MAX_TERMS;

    GPtrArray *block = g_ptr_array_new_with_free_func((GDestroyNotify) sqf_formula_unref);
    for (guint j = range->column; j < range->column + range->n_columns; j++) {
        g_autoptr(SqfPoly) column = NULL;
        for (guint i = range->row; i < range->row + range->n_rows && !sqf_halted(); i++) {
            if (known != NULL && sqf_matrix_range_contains(known_range, i, j)) {
                g_ptr_array_add(block,
                                sqf_formula_ref(sqf_matrix_block_entry(known, known_range, i, j)));
                continue;
            }
            if (column == NULL)
                column = sqf_matrix_column(matrix, j);
            g_ptr_array_add(block, sqf_typeset_value(sqf_poly_coefficient(column, i), &style));
        }
    }
    return block;
}
