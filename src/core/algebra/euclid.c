#include "core/algebra/euclid.h"

#include "core/algebra/division.h"
#include "core/algebra/routines.h"
#include "core/guard.h"

/* The last two entries in a column of the table. */
typedef struct {
    SqfPoly *older;
    SqfPoly *newer;
} Column;

static void clear_column(Column *column)
{
    g_clear_pointer(&column->older, sqf_poly_unref);
    g_clear_pointer(&column->newer, sqf_poly_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Column, clear_column)

static void push(Column *column, SqfPoly *entry)
{
    sqf_poly_replace(&column->older, column->newer);
    column->newer = entry;
}

/* A cofactor follows the remainders' own recurrence. Its column is empty if it is not wanted. */
static void advance(Column *cofactor, const SqfPoly *quotient)
{
    if (cofactor->newer == NULL)
        return;
    g_autoptr(SqfPoly) product = sqf_poly_multiply(quotient, cofactor->newer);
    push(cofactor, sqf_poly_subtract(cofactor->older, product));
}

/* Returns the last remainder that is not zero. Its cofactors are left as the older entries. */
static SqfPoly *run(const SqfPoly *a, const SqfPoly *b, Column *u, Column *v)
{
    g_auto(Column) r = {sqf_poly_ref(a), sqf_poly_ref(b)};
    while (!sqf_poly_is_zero(r.newer) && !sqf_halted()) {
        g_autoptr(SqfPoly) quotient = NULL;
        SqfPoly *remainder;
        sqf_poly_divide(r.older, r.newer, &quotient, &remainder);
        advance(u, quotient);
        advance(v, quotient);
        push(&r, remainder);
    }
    return g_steal_pointer(&r.older);
}

SqfPoly *sqf_poly_euclid(const SqfPoly *a, const SqfPoly *b)
{
    Column unwanted = {0};
    g_autoptr(SqfPoly) last = run(a, b, &unwanted, &unwanted);
    return sqf_poly_monic(last);
}

SqfPoly *sqf_poly_extended_euclid(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v)
{
    const SqfField *field = sqf_poly_field(a);
    g_auto(Column) us = {sqf_poly_from_int(field, 1), sqf_poly_from_int(field, 0)};
    g_auto(Column) vs = {sqf_poly_from_int(field, 0), sqf_poly_from_int(field, 1)};
    g_autoptr(SqfPoly) last = run(a, b, &us, &vs);

    g_autoptr(SqfValue) inverse = sqf_poly_is_zero(last) ? sqf_value_from_int(field, 0)
                                                         : sqf_value_invert(sqf_poly_leading(last));
    *u = sqf_poly_scale(us.older, inverse);
    *v = sqf_poly_scale(vs.older, inverse);
    return sqf_poly_scale(last, inverse);
}

SqfPoly *sqf_poly_gcd(const SqfPoly *a, const SqfPoly *b)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_poly_field(a));
    return routines->gcd != NULL ? routines->gcd(a, b) : sqf_poly_euclid(a, b);
}

SqfPoly *sqf_poly_gcd_with_cofactors(const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                                     SqfPoly **b_cofactor)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_poly_field(a));
    if (routines->gcd_with_cofactors != NULL && sqf_poly_degree(a) > 0 && sqf_poly_degree(b) > 0)
        return routines->gcd_with_cofactors(a, b, a_cofactor, b_cofactor);

    SqfPoly *gcd = sqf_poly_gcd(a, b);
    if (a_cofactor != NULL)
        *a_cofactor = sqf_poly_divide_exactly(a, gcd);
    if (b_cofactor != NULL)
        *b_cofactor = sqf_poly_divide_exactly(b, gcd);
    return gcd;
}

SqfPoly *sqf_poly_without_repeats(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(poly);
    g_autoptr(SqfPoly) repeated = sqf_poly_gcd(poly, derivative);
    return sqf_poly_divide_exactly(poly, repeated);
}

void sqf_poly_bezout(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v)
{
    const SqfRoutines *routines = sqf_field_routines(sqf_poly_field(a));
    (routines->bezout != NULL ? routines->bezout : sqf_poly_bezout_by_euclid)(a, b, u, v);
}

void sqf_poly_bezout_by_euclid(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v)
{
    g_autoptr(SqfPoly) unwanted = NULL;
    g_autoptr(SqfPoly) gcd = sqf_poly_extended_euclid(a, b, u, v ? v : &unwanted);
    if (!sqf_poly_is_one(gcd))
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_COPRIME);
}
