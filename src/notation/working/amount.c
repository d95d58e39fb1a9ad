#include "notation/working/amount.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "notation/read/evaluate/extent.h"
#include "notation/read/limits.h"

#define AT(self, row, column)                                                                      \
    ((SqfPoly *) (self)->entries->pdata[(row) * (self)->n_columns + (column)])
#define FIRST(self) AT(self, 0, 0)

static void clear_amount(SqfAmount *self)
{
    g_ptr_array_unref(self->entries);
    g_clear_pointer(&self->below, sqf_poly_unref);
}

SQF_DEFINE_SHARED(SqfAmount, sqf_amount, clear_amount)

static SqfAmount *halt(const SqfAmount *stand_in, SqfAlgebraError code)
{
    sqf_halt(code);
    return sqf_amount_ref(stand_in);
}

static const SqfField *field_of(const SqfAmount *self)
{
    return sqf_poly_field(FIRST(self));
}

static bool admits(SqfExtent extent)
{
    if (!sqf_extent_check(extent, NULL))
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    return !sqf_halted();
}

/* NULL stands for 1, as it does in a denominator. */
static SqfPoly *times(const SqfPoly *a, const SqfPoly *b)
{
    if (a == NULL || b == NULL)
        return a == b ? NULL : sqf_poly_ref(a != NULL ? a : b);
    if (sqf_poly_is_zero(a) || sqf_poly_is_one(b))
        return sqf_poly_ref(a);
    if (sqf_poly_is_zero(b) || sqf_poly_is_one(a))
        return sqf_poly_ref(b);
    const SqfExtent product = sqf_extent_multiply(sqf_extent_of_poly(a), sqf_extent_of_poly(b),
                                                  sqf_field_shape(sqf_poly_field(a)));
    return admits(product) ? sqf_poly_multiply(a, b) : sqf_poly_ref(a);
}

/* Returns the quotient. */
static SqfPoly *divide(const SqfPoly *a, const SqfPoly *b, SqfPoly **remainder)
{
    const SqfFieldShape shape = sqf_field_shape(sqf_poly_field(a));
    SqfPoly *quotient = NULL;
    if (sqf_poly_is_zero(b))
        sqf_halt(SQF_ALGEBRA_ERROR_DIVISION_BY_ZERO);
    else if (admits(sqf_poly_degree(b) == 0 ? sqf_extent_invert(sqf_extent_of_poly(b), shape)
                                            : sqf_extent_of_division(a, b, shape)))
        sqf_poly_divide(a, b, &quotient, remainder);
    if (quotient == NULL && remainder != NULL)
        *remainder = sqf_poly_ref(a);
    return quotient != NULL ? quotient : sqf_poly_ref(a);
}

SqfAmount *sqf_amount_new(SqfPoly *poly)
{
    SqfAmount *self = g_atomic_rc_box_new0(SqfAmount);
    self->entries = sqf_poly_array_new();
    g_ptr_array_add(self->entries, poly);
    return self;
}

/* Consumes both. */
static SqfAmount *new_fraction(SqfPoly *above, SqfPoly *below)
{
    SqfAmount *self = sqf_amount_new(above);
    self->below = below;
    if (below == NULL)
        return self;
    g_autoptr(SqfPoly) remainder = NULL;
    g_autoptr(SqfPoly) quotient = divide(above, below, &remainder);
    if (sqf_poly_is_zero(remainder))
        sqf_amount_replace(&self, sqf_amount_new(g_steal_pointer(&quotient)));
    return self;
}

gsize sqf_amount_footprint(const SqfAmount *self)
{
    gsize bytes = self->below != NULL ? sqf_poly_footprint(self->below) : 0;
    for (guint i = 0; i < self->entries->len; i++)
        bytes += sqf_poly_footprint(self->entries->pdata[i]);
    return bytes;
}

/* Adds the consumed entry to a matrix that is being filled, and keeps it within the limit. */
static void add_entry(GPtrArray *entries, SqfPoly *entry, guint count)
{
    if (sqf_poly_footprint(entry) > SQF_MAX_VALUE_MEGABYTES * SQF_MEGABYTE / count)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    g_ptr_array_add(entries, entry);
}

SqfAmount *sqf_amount_new_matrix(guint n_columns, GPtrArray *entries)
{
    g_assert(n_columns > 0);
    SqfAmount *self = g_atomic_rc_box_new0(SqfAmount);
    *self = (SqfAmount){entries->len / n_columns, n_columns, .entries = entries};
    if (MAX(self->n_rows, n_columns) > SQF_MAX_AMOUNT_ORDER)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    return self;
}

static SqfAmount *too_large(const SqfField *field)
{
    sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    return sqf_amount_new(sqf_poly_from_int(field, 0));
}

SqfAmount *sqf_amount_from_matrix(const SqfMatrix *matrix)
{
    const guint width = sqf_matrix_n_columns(matrix);
    if (MAX(width, sqf_matrix_n_rows(matrix)) > SQF_MAX_AMOUNT_ORDER)
        return too_large(sqf_matrix_field(matrix));
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < sqf_matrix_n_rows(matrix) * width; i++) {
        g_autoptr(SqfValue) entry = sqf_matrix_entry(matrix, i / width, i % width);
        g_ptr_array_add(entries, sqf_poly_monomial(entry, 0));
    }
    return sqf_amount_new_matrix(width, entries);
}

static SqfAmount *new_diagonal(const SqfPoly *entry, guint order)
{
    if (order > SQF_MAX_AMOUNT_ORDER)
        return too_large(sqf_poly_field(entry));
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < order * order; i++)
        g_ptr_array_add(entries, i % (order + 1) == 0
                                     ? sqf_poly_ref(entry)
                                     : sqf_poly_from_int(sqf_poly_field(entry), 0));
    return sqf_amount_new_matrix(order, entries);
}

SqfAmount *sqf_amount_identity(const SqfField *field, guint order)
{
    g_autoptr(SqfPoly) one = sqf_poly_from_int(field, 1);
    return new_diagonal(one, MAX(order, 1));
}

static SqfAmount *new_column(const SqfPoly *poly, guint height)
{
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < height; i++)
        g_ptr_array_add(entries, sqf_poly_monomial(sqf_poly_coefficient(poly, i), 0));
    return sqf_amount_new_matrix(1, entries);
}

const SqfPoly *sqf_amount_poly(const SqfAmount *self)
{
    return self->n_rows == 0 && self->below == NULL ? FIRST(self) : NULL;
}

SqfAmount *sqf_amount_coordinates(const SqfAmount *self)
{
    if (sqf_amount_poly(self) == NULL)
        return sqf_amount_ref(self);
    SqfAmount *marked = sqf_amount_new(sqf_poly_ref(FIRST(self)));
    marked->coordinates = true;
    return marked;
}

bool sqf_amount_is_column(const SqfAmount *self)
{
    return self->coordinates || (self->n_columns == 1 && self->n_rows > 1);
}

static bool is_square(const SqfAmount *self)
{
    return self->n_rows > 0 && self->n_rows == self->n_columns;
}

SqfMatrix *sqf_amount_to_matrix(const SqfAmount *self)
{
    g_autoptr(GPtrArray) values = sqf_value_array_new();
    for (guint i = 0; i < self->entries->len; i++) {
        if (self->below != NULL || sqf_poly_degree(self->entries->pdata[i]) > 0)
            return NULL;
        g_ptr_array_add(values, sqf_value_ref(sqf_poly_coefficient(self->entries->pdata[i], 0)));
    }
    return sqf_matrix_from_entries(MAX(self->n_rows, 1), MAX(self->n_columns, 1), values);
}

SqfPoly *sqf_amount_to_poly(const SqfAmount *self)
{
    if (self->entries->len == 1)
        return self->below != NULL ? divide(FIRST(self), self->below, NULL)
                                   : sqf_poly_ref(FIRST(self));
    g_autoptr(SqfMatrix) column = self->n_columns == 1 ? sqf_amount_to_matrix(self) : NULL;
    return column != NULL ? sqf_matrix_column(column, 0) : NULL;
}

SqfAmount *sqf_amount_fit(const SqfAmount *self, const SqfAmount *other)
{
    const SqfPoly *poly = sqf_amount_poly(self);
    if (poly != NULL && is_square(other) && (!self->coordinates || other->n_rows == 1))
        return new_diagonal(poly, other->n_rows);
    if (poly != NULL && other->n_columns == 1 && sqf_poly_length(poly) <= other->n_rows)
        return new_column(poly, other->n_rows);
    return sqf_amount_ref(self);
}

static bool have_one_shape(const SqfAmount *a, const SqfAmount *b)
{
    return a->n_rows == b->n_rows && a->n_columns == b->n_columns;
}

bool sqf_amount_equal(const SqfAmount *a, const SqfAmount *b)
{
    g_autoptr(SqfAmount) left = sqf_amount_fit(a, b);
    g_autoptr(SqfAmount) right = sqf_amount_fit(b, a);
    bool equal = have_one_shape(left, right);
    for (guint i = 0; equal && i < left->entries->len; i++) {
        g_autoptr(SqfPoly) one = times(left->entries->pdata[i], right->below);
        g_autoptr(SqfPoly) other = times(right->entries->pdata[i], left->below);
        equal = sqf_poly_equal(one, other);
    }
    return equal;
}

/* Consumes `entries`, and gives them the shape of `model`. */
static SqfAmount *shaped_like(const SqfAmount *model, GPtrArray *entries)
{
    SqfAmount *self = g_atomic_rc_box_new0(SqfAmount);
    *self = (SqfAmount){model->n_rows, model->n_columns, entries, NULL, model->coordinates};
    return self;
}

SqfAmount *sqf_amount_add(const SqfAmount *a, const SqfAmount *b)
{
    g_autoptr(SqfAmount) left = sqf_amount_fit(a, b);
    g_autoptr(SqfAmount) right = sqf_amount_fit(b, a);
    if (!have_one_shape(left, right))
        return halt(a, SQF_ALGEBRA_ERROR_SHAPE);
    if (a->below != NULL || b->below != NULL) {
        g_autoptr(SqfPoly) one = times(FIRST(a), b->below);
        g_autoptr(SqfPoly) other = times(FIRST(b), a->below);
        return new_fraction(sqf_poly_add(one, other), times(a->below, b->below));
    }
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < left->entries->len; i++)
        add_entry(entries, sqf_poly_add(left->entries->pdata[i], right->entries->pdata[i]),
                  left->entries->len);
    return shaped_like(left, entries);
}

static SqfAmount *scale(const SqfAmount *self, const SqfAmount *factor)
{
    if (self->below != NULL || factor->below != NULL)
        return self->n_rows > 0 ? halt(self, SQF_ALGEBRA_ERROR_SHAPE)
                                : new_fraction(times(FIRST(self), FIRST(factor)),
                                               times(self->below, factor->below));
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < self->entries->len; i++)
        add_entry(entries, times(self->entries->pdata[i], FIRST(factor)), self->entries->len);
    return shaped_like(self, entries);
}

SqfAmount *sqf_amount_negate(const SqfAmount *self)
{
    g_autoptr(SqfAmount) minus_one = sqf_amount_new(sqf_poly_from_int(field_of(self), -1));
    return scale(self, minus_one);
}

static SqfAmount *multiply_matrices(const SqfAmount *a, const SqfAmount *b)
{
    if (a->n_columns != b->n_rows)
        return halt(a, SQF_ALGEBRA_ERROR_SHAPE);
    GPtrArray *entries = sqf_poly_array_new();
    const guint count = a->n_rows * b->n_columns;
    for (guint i = 0; i < count; i++) {
        SqfPoly *sum = sqf_poly_from_int(field_of(a), 0);
        for (guint k = 0; k < a->n_columns && !sqf_halted(); k++) {
            g_autoptr(SqfPoly) term = times(AT(a, i / b->n_columns, k), AT(b, k, i % b->n_columns));
            sqf_poly_replace(&sum, sqf_poly_add(sum, term));
        }
        add_entry(entries, sum, count);
    }
    return sqf_amount_new_matrix(b->n_columns, entries);
}

/* With `height` rows, if it is [R] and has no more coefficients than that. */
static SqfAmount *as_column(const SqfAmount *self, guint height)
{
    return self->coordinates && sqf_poly_length(FIRST(self)) <= height && height > 0
               ? new_column(FIRST(self), height)
               : sqf_amount_ref(self);
}

SqfAmount *sqf_amount_multiply(const SqfAmount *a, const SqfAmount *b)
{
    g_autoptr(SqfAmount) right = as_column(b, a->n_columns);
    if (a->n_rows > 0 && (right->n_rows > 0 || right->coordinates))
        return multiply_matrices(a, right);
    return right->n_rows > 0 || right->coordinates ? scale(right, a) : scale(a, right);
}

SqfAmount *sqf_amount_beside(const SqfAmount *a, const SqfAmount *column)
{
    guint height = MAX(a->n_rows, column->n_rows);
    if (height == 0)
        height = MIN(MAX(sqf_poly_length(FIRST(a)), sqf_poly_length(FIRST(column))),
                     SQF_MAX_AMOUNT_ORDER);
    g_autoptr(SqfAmount) left = as_column(a, height);
    g_autoptr(SqfAmount) right = as_column(column, height);
    if (left->n_rows == 0 || left->n_rows != right->n_rows)
        return halt(a, SQF_ALGEBRA_ERROR_SHAPE);
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < height; i++)
        for (guint j = 0; j < left->n_columns + right->n_columns; j++)
            g_ptr_array_add(entries,
                            sqf_poly_ref(j < left->n_columns ? AT(left, i, j)
                                                             : AT(right, i, j - left->n_columns)));
    return sqf_amount_new_matrix(left->n_columns + right->n_columns, entries);
}

SqfAmount *sqf_amount_divide(const SqfAmount *a, const SqfAmount *b)
{
    if (b->n_rows > 0)
        return halt(a, SQF_ALGEBRA_ERROR_SHAPE);
    g_autoptr(SqfAmount) inverse =
        new_fraction(b->below != NULL ? sqf_poly_ref(b->below) : sqf_poly_from_int(field_of(b), 1),
                     sqf_poly_ref(FIRST(b)));
    return scale(a, inverse);
}

SqfAmount *sqf_amount_derivative(const SqfAmount *self)
{
    g_autoptr(SqfAmount) above = sqf_amount_new(sqf_poly_derivative(FIRST(self)));
    if (self->below == NULL)
        return g_steal_pointer(&above);
    /* (a/b)' = (a' - (a/b) b')/b */
    g_autoptr(SqfAmount) below = sqf_amount_new(sqf_poly_ref(self->below));
    g_autoptr(SqfAmount) slope = sqf_amount_derivative(below);
    g_autoptr(SqfAmount) product = sqf_amount_multiply(self, slope);
    g_autoptr(SqfAmount) negated = sqf_amount_negate(product);
    g_autoptr(SqfAmount) difference = sqf_amount_add(above, negated);
    return sqf_amount_divide(difference, below);
}

SqfAmount *sqf_amount_power(const SqfAmount *self, guint exponent)
{
    if (self->n_rows != self->n_columns)
        return halt(self, SQF_ALGEBRA_ERROR_SHAPE);
    const SqfExtent estimate = sqf_extent_power(sqf_extent_of_poly(FIRST(self)), exponent,
                                                sqf_field_shape(field_of(self)));
    if (exponent > SQF_MAX_DEGREE || (!sqf_poly_is_zero(FIRST(self)) && !admits(estimate)))
        return halt(self, SQF_ALGEBRA_ERROR_TOO_LARGE);
    g_autoptr(SqfAmount) one = sqf_amount_new(sqf_poly_from_int(field_of(self), 1));
    SqfAmount *power = sqf_amount_fit(one, self);
    for (guint bit = g_bit_storage(exponent); bit-- > 0 && !sqf_halted();) {
        sqf_amount_replace(&power, sqf_amount_multiply(power, power));
        if (exponent >> bit & 1)
            sqf_amount_replace(&power, sqf_amount_multiply(power, self));
    }
    return power;
}

SqfAmount *sqf_amount_transpose(const SqfAmount *self)
{
    if (self->n_rows == 0)
        return sqf_amount_ref(self);
    GPtrArray *entries = sqf_poly_array_new();
    for (guint i = 0; i < self->entries->len; i++)
        g_ptr_array_add(entries, sqf_poly_ref(AT(self, i % self->n_rows, i / self->n_rows)));
    return sqf_amount_new_matrix(self->n_rows, entries);
}

SqfAmount *sqf_amount_substitute(const SqfAmount *self, const SqfAmount *point)
{
    const SqfPoly *poly = sqf_amount_poly(self);
    if (poly == NULL || point->n_rows != point->n_columns)
        return halt(self, SQF_ALGEBRA_ERROR_SHAPE);
    g_autoptr(SqfAmount) zero = sqf_amount_new(sqf_poly_from_int(field_of(self), 0));
    SqfAmount *sum = sqf_amount_fit(zero, point);
    for (guint power = sqf_poly_length(poly); power-- > 0 && !sqf_halted();) {
        g_autoptr(SqfAmount) term =
            sqf_amount_new(sqf_poly_monomial(sqf_poly_coefficient(poly, power), 0));
        sqf_amount_replace(&sum, sqf_amount_multiply(sum, point));
        sqf_amount_replace(&sum, sqf_amount_add(sum, term));
    }
    return sum;
}

SqfAmount *sqf_amount_reduce(const SqfAmount *self, const SqfAmount *modulus)
{
    const SqfPoly *divisor = sqf_amount_poly(modulus);
    if (self->n_rows > 0 || divisor == NULL)
        return halt(self, SQF_ALGEBRA_ERROR_SHAPE);
    g_autoptr(SqfPoly) inverse = NULL;
    if (self->below != NULL && sqf_poly_degree(divisor) > 0)
        sqf_poly_bezout(self->below, divisor, &inverse, NULL);
    g_autoptr(SqfPoly) dividend = times(FIRST(self), inverse);
    SqfPoly *remainder = NULL;
    sqf_poly_unref(divide(dividend, divisor, &remainder));
    return sqf_amount_new(remainder);
}

SqfAmount *sqf_amount_trace(const SqfAmount *self)
{
    if (self->n_rows != self->n_columns || self->below != NULL)
        return halt(self, SQF_ALGEBRA_ERROR_SHAPE);
    SqfPoly *sum = sqf_poly_ref(FIRST(self));
    for (guint i = 1; i < self->n_rows; i++)
        sqf_poly_replace(&sum, sqf_poly_add(sum, AT(self, i, i)));
    return sqf_amount_new(sum);
}

/* By Faddeev and LeVerrier, who need no pivot and divide by integers only:
 * M_1 = A, c_k = tr(M_k)/k, M_(k+1) = A (c_k I - M_k), and c_n is the determinant. */
SqfAmount *sqf_amount_determinant(const SqfAmount *self)
{
    g_autoptr(SqfAmount) m = sqf_amount_ref(self);
    for (guint k = 1;; k++) {
        g_autoptr(SqfAmount) trace = sqf_amount_trace(m);
        g_autoptr(SqfAmount) count = sqf_amount_new(sqf_poly_from_int(field_of(self), (long) k));
        g_autoptr(SqfAmount) c = sqf_amount_divide(trace, count);
        if (k >= self->n_rows || sqf_halted())
            return g_steal_pointer(&c);
        sqf_amount_replace(&m, sqf_amount_negate(m));
        sqf_amount_replace(&m, sqf_amount_add(m, c));
        sqf_amount_replace(&m, sqf_amount_multiply(self, m));
    }
}
