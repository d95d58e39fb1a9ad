#include "core/algebra/matrix.h"

#include "core/algebra/division.h"
#include "core/algebra/matrix-cache.h"
#include "core/guard.h"

struct SqfMatrix {
    guint n_rows;
    guint n_columns;
    GPtrArray *columns; /* all of a matrix given in full; of R(C), the first */
    /* For R(C) only: */
    SqfPoly *modulus;
    SqfColumnCache *cache;
};

static void clear_matrix(SqfMatrix *self)
{
    g_ptr_array_unref(self->columns);
    g_clear_pointer(&self->modulus, sqf_poly_unref);
    g_clear_pointer(&self->cache, sqf_column_cache_free);
}

SQF_DEFINE_SHARED(SqfMatrix, sqf_matrix, clear_matrix)

SqfMatrix *sqf_matrix_from_columns(guint n_rows, GPtrArray *columns)
{
    SqfMatrix *self = g_atomic_rc_box_new0(SqfMatrix);
    self->n_rows = n_rows;
    self->n_columns = columns->len;
    self->columns = columns;
    return self;
}

SqfMatrix *sqf_matrix_from_entries(guint n_rows, guint n_columns, const GPtrArray *entries)
{
    GPtrArray *columns = sqf_poly_array_new();
    for (guint j = 0; j < n_columns; j++) {
        GPtrArray *values = sqf_value_array_new();
        for (guint i = 0; i < n_rows; i++)
            g_ptr_array_add(values, sqf_value_ref(entries->pdata[i * n_columns + j]));
        g_ptr_array_add(columns, sqf_poly_new(sqf_value_field(entries->pdata[0]), values));
    }
    return sqf_matrix_from_columns(n_rows, columns);
}

SqfMatrix *sqf_matrix_at_companion(const SqfPoly *r, const SqfPoly *modulus)
{
    if (sqf_poly_degree(modulus) == 0)
        sqf_halt(SQF_ALGEBRA_ERROR_SHAPE);

    SqfMatrix *self = g_atomic_rc_box_new0(SqfMatrix);
    self->n_rows = self->n_columns = MAX(sqf_poly_degree(modulus), 1);
    self->modulus = sqf_poly_monic(modulus);
    self->cache = sqf_column_cache_new();
    self->columns = sqf_poly_array_new();
    g_ptr_array_add(self->columns, sqf_poly_remainder(r, self->modulus));
    return self;
}

SqfMatrix *sqf_matrix_companion(const SqfPoly *modulus)
{
    g_autoptr(SqfPoly) x = sqf_poly_power_of_x(sqf_poly_field(modulus), 1);
    return sqf_matrix_at_companion(x, modulus);
}

bool sqf_matrix_is_at_companion(const SqfMatrix *self, const SqfPoly **r, const SqfPoly **modulus)
{
    *r = self->columns->pdata[0];
    *modulus = self->modulus;
    return self->modulus != NULL;
}

const SqfField *sqf_matrix_field(const SqfMatrix *self)
{
    return sqf_poly_field(self->columns->pdata[0]);
}

guint sqf_matrix_n_rows(const SqfMatrix *self)
{
    return self->n_rows;
}

guint sqf_matrix_n_columns(const SqfMatrix *self)
{
    return self->n_columns;
}

SqfPoly *sqf_matrix_column(const SqfMatrix *self, guint column)
{
    g_assert(column < self->n_columns);
    if (column < self->columns->len)
        return sqf_poly_ref(self->columns->pdata[column]);

    guint known = column;
    g_autoptr(SqfPoly) start = sqf_column_cache_find(self->cache, &known);
    if (start == NULL) {
        known = 0;
        start = sqf_poly_ref(self->columns->pdata[0]);
    }
    if (known == column)
        return g_steal_pointer(&start);

    /* Multiplying a vector by C is multiplying its polynomial by X, modulo the modulus. */
    g_autoptr(SqfPoly) shifted = sqf_poly_shift(start, column - known);
    SqfPoly *result = sqf_poly_remainder(shifted, self->modulus);
    if (!sqf_halted())
        sqf_column_cache_add(self->cache, column, result);
    return result;
}

SqfValue *sqf_matrix_entry(const SqfMatrix *self, guint row, guint column)
{
    g_autoptr(SqfPoly) vector = sqf_matrix_column(self, column);
    return sqf_value_ref(sqf_poly_coefficient(vector, row));
}

bool sqf_matrix_equal(const SqfMatrix *a, const SqfMatrix *b)
{
    if (a->n_rows != b->n_rows || a->n_columns != b->n_columns)
        return false;

    /* With one modulus, the first column decides the others. */
    const bool alike =
        a->modulus != NULL && b->modulus != NULL && sqf_poly_equal(a->modulus, b->modulus);
    for (guint j = 0; j < (alike ? 1 : a->n_columns) && !sqf_halted(); j++) {
        g_autoptr(SqfPoly) in_a = sqf_matrix_column(a, j);
        g_autoptr(SqfPoly) in_b = sqf_matrix_column(b, j);
        if (!sqf_poly_equal(in_a, in_b))
            return false;
    }
    return true;
}

SqfPoly *sqf_matrix_apply(const SqfMatrix *self, const SqfPoly *vector)
{
    if (sqf_poly_length(vector) > self->n_columns)
        sqf_halt(SQF_ALGEBRA_ERROR_SHAPE);
    if (self->modulus != NULL)
        return sqf_poly_multiply_mod(self->columns->pdata[0], vector, self->modulus);

    SqfPoly *sum = sqf_poly_from_int(sqf_poly_field(vector), 0);
    for (guint j = 0; j < self->n_columns && !sqf_halted(); j++) {
        g_autoptr(SqfPoly) part =
            sqf_poly_scale(self->columns->pdata[j], sqf_poly_coefficient(vector, j));
        sqf_poly_replace(&sum, sqf_poly_add(sum, part));
    }
    return sum;
}
