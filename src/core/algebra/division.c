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

void sqf_poly_divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                     SqfPoly **remainder)
{
    sqf_poly_long_divide(dividend, divisor, NULL, NULL, quotient, remainder);
}

SqfPoly *sqf_poly_remainder(const SqfPoly *dividend, const SqfPoly *divisor)
{
    SqfPoly *remainder;
    sqf_poly_divide(dividend, divisor, NULL, &remainder);
    return remainder;
}

SqfPoly *sqf_poly_divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor)
{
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
