#include "core/algebra/division.h"

#include "core/algebra/routines.h"
#include "core/guard.h"

void sqf_poly_long_divide(const SqfPoly *dividend, const SqfPoly *divisor,
                          SqfDivisionObserver observer, gpointer data, SqfPoly **quotient,
                          SqfPoly **remainder)
{
    g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(divisor));
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_poly_field(dividend), 0);
    g_autoptr(SqfPoly) rest = sqf_poly_ref(dividend);

    while (!sqf_halted() && sqf_poly_length(rest) >= sqf_poly_length(divisor)) {
        const guint power = sqf_poly_length(rest) - sqf_poly_length(divisor);
        g_autoptr(SqfValue) coefficient = sqf_value_multiply(sqf_poly_leading(rest), inverse);
        g_autoptr(SqfPoly) term = sqf_poly_monomial(coefficient, power);
        g_autoptr(SqfPoly) subtrahend = sqf_poly_multiply(term, divisor);
        sqf_poly_replace(&rest, sqf_poly_subtract(rest, subtrahend));
        sqf_poly_replace(&sum, sqf_poly_add(sum, term));
        if (observer != NULL && !observer(&(SqfDivisionRound){term, subtrahend, rest}, data))
            break;
    }

    if (quotient != NULL)
        *quotient = g_steal_pointer(&sum);
    if (remainder != NULL)
        *remainder = g_steal_pointer(&rest);
}

/* Long division on one row of coefficients. Each round leaves the quotient's new term in the place
 * of the term that it cancels, so the row ends as the remainder followed by the quotient. */
static GPtrArray *divide_in_place(const SqfPoly *dividend, const SqfPoly *divisor)
{
    GPtrArray *row = sqf_value_array_new();
    for (guint i = 0; i < MAX(sqf_poly_length(dividend), sqf_poly_degree(divisor)); i++)
        g_ptr_array_add(row, sqf_value_ref(sqf_poly_coefficient(dividend, i)));

    const guint degree = sqf_poly_degree(divisor);
    const bool monic = sqf_value_is_one(sqf_poly_leading(divisor));
    g_autoptr(SqfValue) inverse = monic ? NULL : sqf_value_invert(sqf_poly_leading(divisor));
    for (guint top = row->len; top-- > degree && !sqf_halted();) {
        SqfValue **window = (SqfValue **) &row->pdata[top - degree];
        if (sqf_value_is_zero(window[degree]))
            continue;
        if (!monic)
            sqf_value_replace(&window[degree], sqf_value_multiply(window[degree], inverse));
        g_autoptr(SqfValue) negated = sqf_value_negate(window[degree]);
        for (guint i = 0; i < degree && !sqf_halted(); i++)
            sqf_value_add_product(&window[i], negated, sqf_poly_coefficient(divisor, i));
    }
    return row;
}

static SqfPoly *part_of(const SqfField *field, const GPtrArray *row, guint start, guint end)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = start; i < end; i++)
        g_ptr_array_add(values, sqf_value_ref(row->pdata[i]));
    return sqf_poly_new(field, values);
}

void sqf_poly_divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                     SqfPoly **remainder)
{
    const SqfField *field = sqf_poly_field(dividend);
    const SqfRoutines *routines = sqf_field_routines(field);
    if (routines->divide != NULL && !sqf_poly_is_zero(divisor)) {
        routines->divide(dividend, divisor, quotient, remainder);
        return;
    }

    g_autoptr(GPtrArray) row = divide_in_place(dividend, divisor);
    if (quotient != NULL)
        *quotient = part_of(field, row, sqf_poly_degree(divisor), row->len);
    if (remainder != NULL)
        *remainder = part_of(field, row, 0, sqf_poly_degree(divisor));
}

SqfPoly *sqf_poly_remainder(const SqfPoly *dividend, const SqfPoly *divisor)
{
    SqfPoly *remainder;
    sqf_poly_divide(dividend, divisor, NULL, &remainder);
    return remainder;
}

SqfPoly *sqf_poly_divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_poly_field(dividend));
    if (routines->divide_exactly != NULL && !sqf_poly_is_zero(divisor))
        return routines->divide_exactly(dividend, divisor);

    SqfPoly *quotient;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(dividend, divisor, &quotient, &remainder);
    if (!sqf_poly_is_zero(remainder))
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return quotient;
}

SqfPoly *sqf_poly_multiply_mod(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_poly_field(a));
    if (routines->multiply_mod != NULL)
        return routines->multiply_mod(a, b, modulus);

    g_autoptr(SqfPoly) product = sqf_poly_multiply(a, b);
    return sqf_poly_remainder(product, modulus);
}

SqfPoly *sqf_poly_compose_mod(const SqfPoly *outer, const SqfPoly *inner, const SqfPoly *modulus)
{
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_poly_field(outer), 0);
    for (guint power = sqf_poly_length(outer); power-- > 0 && !sqf_halted();) {
        g_autoptr(SqfPoly) product = sqf_poly_multiply_mod(sum, inner, modulus);
        g_autoptr(SqfPoly) constant = sqf_poly_monomial(sqf_poly_coefficient(outer, power), 0);
        sqf_poly_replace(&sum, sqf_poly_add(product, constant));
    }
    return sqf_poly_remainder(sum, modulus);
}
