#include "core/algebra/charpoly.h"

#include "core/algebra/division.h"
#include "core/algebra/routines.h"
#include "core/guard.h"

/* The sum of the roots of the monic `modulus`, each put into R, is tr R(C). It is also the
 * coefficient of X^(s-1) in R modulus' reduced by the modulus, by Lagrange's formula. */
static void add_companion_traces(const SqfPoly *r, const SqfPoly *modulus, GPtrArray *traces)
{
    g_autoptr(SqfPoly) product = sqf_poly_derivative(modulus);
    for (guint k = 0; k < traces->len && !sqf_halted(); k++) {
        sqf_poly_replace(&product, sqf_poly_multiply_mod(product, r, modulus));
        const SqfValue *trace = sqf_poly_coefficient(product, sqf_poly_degree(modulus) - 1);
        sqf_value_replace((SqfValue **) &traces->pdata[k], sqf_value_ref(trace));
    }
}

static void add_diagonal_entries(const SqfMatrix *matrix, guint j, GPtrArray *traces)
{
    g_autoptr(SqfPoly) column = sqf_matrix_column(matrix, j);
    for (guint k = 0; k < traces->len && !sqf_halted(); k++) {
        if (k > 0)
            sqf_poly_replace(&column, sqf_matrix_apply(matrix, column));
        SqfValue **trace = (SqfValue **) &traces->pdata[k];
        sqf_value_replace(trace, sqf_value_add(*trace, sqf_poly_coefficient(column, j)));
    }
}

GPtrArray *sqf_matrix_power_traces(const SqfMatrix *self, guint count)
{
    GPtrArray *traces = sqf_value_array_new();
    for (guint k = 0; k < count; k++)
        g_ptr_array_add(traces, sqf_value_from_int(sqf_matrix_field(self), 0));

    const SqfPoly *r;
    const SqfPoly *modulus;
    if (sqf_matrix_n_rows(self) != sqf_matrix_n_columns(self))
        sqf_halt(SQF_ALGEBRA_ERROR_SHAPE);
    else if (sqf_matrix_is_at_companion(self, &r, &modulus))
        add_companion_traces(r, modulus, traces);
    else
        for (guint j = 0; j < sqf_matrix_n_columns(self); j++)
            add_diagonal_entries(self, j, traces);
    return traces;
}

SqfPoly *sqf_poly_from_power_sums(const SqfField *field, const GPtrArray *sums)
{
    /* With c_k the coefficient of X^(n-k):  -k c_k = p_1 c_(k-1) + ... + p_k c_0. */
    GPtrArray *coefficients = sqf_value_array_new();
    g_ptr_array_add(coefficients, sqf_value_from_int(field, 1));
    for (guint k = 1; k <= sums->len && !sqf_halted(); k++) {
        g_autoptr(SqfValue) sum = sqf_value_from_int(field, 0);
        for (guint i = 0; i < k; i++)
            sqf_value_add_product(&sum, sums->pdata[i], coefficients->pdata[i]);
        g_autoptr(SqfValue) minus_k = sqf_value_from_int(field, -(long) k);
        g_ptr_array_insert(coefficients, 0, sqf_value_divide(sum, minus_k));
    }
    return sqf_poly_new(field, coefficients);
}

SqfPoly *sqf_matrix_charpoly(const SqfMatrix *self)
{
    g_autoptr(GPtrArray) traces = sqf_matrix_power_traces(self, sqf_matrix_n_rows(self));
    return sqf_poly_from_power_sums(sqf_matrix_field(self), traces);
}

guint *sqf_matrix_count_eigenvalues(const SqfMatrix *self, guint largest)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_matrix_field(self));
    const SqfPoly *r;
    const SqfPoly *modulus;
    if (routines->count_eigenvalues == NULL || !sqf_matrix_is_at_companion(self, &r, &modulus))
        return NULL;
    return routines->count_eigenvalues(r, modulus, largest);
}
