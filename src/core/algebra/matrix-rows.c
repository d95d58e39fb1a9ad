#include "core/algebra/matrix-rows.h"

#include "core/guard.h"

static SqfPoly *gather_row(const SqfMatrix *matrix, guint row)
{
    GPtrArray *entries = sqf_value_array_new();
    for (guint j = 0; j < sqf_matrix_n_columns(matrix); j++)
        g_ptr_array_add(entries, sqf_matrix_entry(matrix, row, j));
    return sqf_poly_new(sqf_matrix_field(matrix), entries);
}

/* Each column is C times the one before, so entry (i, j + 1) is entry (i - 1, j) less the modulus's
 * coefficient i times the last entry of column j. */
static SqfPoly *row_at_companion(SqfMatrixRows *self, const SqfPoly *r, const SqfPoly *modulus)
{
    const guint last = sqf_poly_degree(modulus) - 1;
    if (self->count == 0) {
        self->bottom = gather_row(self->matrix, last);
        self->row = sqf_poly_from_int(sqf_poly_field(r), 0);
    }
    g_autoptr(SqfPoly) multiple =
        sqf_poly_scale(self->bottom, sqf_poly_coefficient(modulus, self->count));
    g_autoptr(SqfPoly) following = sqf_poly_subtract(self->row, multiple);
    g_autoptr(SqfPoly) beyond = sqf_poly_monomial(sqf_poly_coefficient(following, last), last);
    g_autoptr(SqfPoly) kept = sqf_poly_subtract(following, beyond);
    g_autoptr(SqfPoly) shifted = sqf_poly_shift(kept, 1);
    g_autoptr(SqfPoly) first = sqf_poly_monomial(sqf_poly_coefficient(r, self->count), 0);
    return sqf_poly_add(first, shifted);
}

const SqfPoly *sqf_matrix_rows_next(SqfMatrixRows *self)
{
    if (self->count == sqf_matrix_n_rows(self->matrix) || sqf_halted())
        return NULL;
    const SqfPoly *r;
    const SqfPoly *modulus;
    SqfPoly *row = sqf_matrix_is_at_companion(self->matrix, &r, &modulus)
                       ? row_at_companion(self, r, modulus)
                       : gather_row(self->matrix, self->count);
    sqf_poly_replace(&self->row, row);
    self->count++;
    return row;
}

void sqf_matrix_rows_clear(SqfMatrixRows *self)
{
    g_clear_pointer(&self->row, sqf_poly_unref);
    g_clear_pointer(&self->bottom, sqf_poly_unref);
}
