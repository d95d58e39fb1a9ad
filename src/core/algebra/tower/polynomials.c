/* Routines for polynomials over a tower. Each clears denominators, works in the ring, and brings
 * only its result to lowest terms. */
#include "core/algebra/tower/polynomials.h"

#include "core/algebra/euclid.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

SqfMpoly *sqf_tower_clear_denominators(const SqfPoly *poly, SqfMpoly **denominator)
{
    g_autoptr(SqfMpoly) multiple = sqf_mpoly_one();
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        const SqfMpoly *below = sqf_quotient(sqf_poly_coefficient(poly, i))->denominator;
        if (sqf_mpoly_is_one(below))
            continue;
        g_autoptr(SqfMpoly) common = sqf_mpoly_gcd(multiple, below);
        g_autoptr(SqfMpoly) missing = sqf_mpoly_divide(below, common);
        sqf_mpoly_replace(&multiple, sqf_mpoly_multiply(multiple, missing));
    }

    g_autoptr(GPtrArray) numerators = sqf_mpoly_array_new();
    gsize bytes = 0;
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        const SqfQuotient *coefficient = sqf_quotient(sqf_poly_coefficient(poly, i));
        g_autoptr(SqfMpoly) missing = sqf_mpoly_divide(multiple, coefficient->denominator);
        g_ptr_array_add(numerators, sqf_mpoly_multiply(coefficient->numerator, missing));
        sqf_mpoly_spend(&bytes, sqf_mpoly_footprint(numerators->pdata[i]));
    }
    if (denominator != NULL)
        *denominator = g_steal_pointer(&multiple);
    return sqf_mpoly_join(numerators, 0, numerators->len, SQF_VARIABLE_X);
}

/* The reverse. */
static SqfPoly *poly_over(const SqfField *field, const SqfMpoly *numerator,
                          const SqfMpoly *denominator)
{
    g_autoptr(GPtrArray) numerators = sqf_mpoly_split(numerator, SQF_VARIABLE_X);
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < numerators->len && !sqf_halted(); i++)
        g_ptr_array_add(values, sqf_quotient_new(field, numerators->pdata[i], denominator));
    return sqf_poly_new(field, values);
}

static SqfPoly *gcd(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_is_zero(a) || sqf_poly_is_zero(b))
        return sqf_poly_monic(sqf_poly_is_zero(a) ? b : a);

    const SqfField *field = sqf_poly_field(a);
    g_autoptr(SqfMpoly) above_a = sqf_tower_clear_denominators(a, NULL);
    g_autoptr(SqfMpoly) above_b = sqf_tower_clear_denominators(b, NULL);
    g_autoptr(SqfMpoly) common =
        sqf_ring_gcd(sqf_field_ring(field), above_a, above_b, SQF_VARIABLE_X);
    g_autoptr(SqfMpoly) leading = sqf_mpoly_leading(common, SQF_VARIABLE_X);
    return poly_over(field, common, leading);
}

/* Neither is zero. */
static SqfPoly *invert_modulo(const SqfPoly *a, const SqfPoly *b)
{
    const SqfField *field = sqf_poly_field(a);
    const SqfRing *ring = sqf_field_ring(field);
    g_autoptr(SqfMpoly) below_a = NULL;
    g_autoptr(SqfMpoly) above_a = sqf_tower_clear_denominators(a, &below_a);
    g_autoptr(SqfMpoly) above_b = sqf_tower_clear_denominators(b, NULL);

    g_autoptr(SqfMpoly) u = NULL;
    g_autoptr(SqfMpoly) last =
        sqf_ring_last_subresultant(ring, above_a, above_b, SQF_VARIABLE_X, &u);
    if (sqf_mpoly_degree(last, SQF_VARIABLE_X) > 0)
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_COPRIME);

    g_autoptr(SqfValue) divisor = sqf_quotient_new(field, last, below_a);
    g_autoptr(SqfValue) inverse = sqf_value_invert(divisor);
    g_autoptr(SqfMpoly) numerator = sqf_ring_multiply(ring, u, sqf_quotient(inverse)->numerator);
    return poly_over(field, numerator, sqf_quotient(inverse)->denominator);
}

static void bezout(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v)
{
    if (sqf_poly_is_zero(a) || sqf_poly_degree(b) == 0) {
        sqf_poly_bezout_by_euclid(a, b, u, v);
        return;
    }

    *u = invert_modulo(a, b);
    if (v != NULL)
        *v = sqf_tower_complete_bezout(a, *u, b);
}

/* A polynomial with its denominators cleared. */
typedef struct {
    SqfMpoly *numerator;
    SqfMpoly *denominator;
} Cleared;

static void clear_cleared(Cleared *self)
{
    sqf_mpoly_unref(self->numerator);
    sqf_mpoly_unref(self->denominator);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cleared, clear_cleared)

static Cleared cleared(const SqfPoly *poly)
{
    Cleared self;
    self.numerator = sqf_tower_clear_denominators(poly, &self.denominator);
    return self;
}

static Cleared cleared_product(const SqfPoly *a, const SqfPoly *b)
{
    g_auto(Cleared) left = cleared(a);
    g_auto(Cleared) right = cleared(b);
    return (Cleared){
        sqf_ring_multiply(sqf_field_ring(sqf_poly_field(a)), left.numerator, right.numerator),
        sqf_mpoly_multiply(left.denominator, right.denominator),
    };
}

static SqfPoly *multiply(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_degree(a) == 0)
        return sqf_poly_scale(b, sqf_poly_leading(a));
    if (sqf_poly_degree(b) == 0)
        return sqf_poly_scale(a, sqf_poly_leading(b));

    g_auto(Cleared) product = cleared_product(a, b);
    return poly_over(sqf_poly_field(a), product.numerator, product.denominator);
}

/* Either output may be NULL. */
static void divide_cleared(const Cleared *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                           SqfPoly **remainder)
{
    const SqfField *field = sqf_poly_field(divisor);
    const SqfRing *ring = sqf_field_ring(field);
    g_autoptr(SqfValue) inverse = sqf_value_invert(sqf_poly_leading(divisor));
    g_autoptr(SqfPoly) monic = sqf_poly_scale(divisor, inverse);
    g_auto(Cleared) by = cleared(monic);

    g_autoptr(SqfMpoly) multiple = NULL;
    g_autoptr(SqfMpoly) rest = sqf_ring_pseudo_divide(ring, dividend->numerator, by.numerator,
                                                      SQF_VARIABLE_X, quotient ? &multiple : NULL);
    const guint length = sqf_mpoly_degree(dividend->numerator, SQF_VARIABLE_X) + 1;
    const guint rounds = length - MIN(length, sqf_poly_degree(monic));
    g_autoptr(SqfMpoly) power = sqf_ring_power(ring, by.denominator, MAX(rounds, 1) - 1);
    g_autoptr(SqfMpoly) below = sqf_mpoly_multiply(power, dividend->denominator);
    if (quotient != NULL) {
        g_autoptr(SqfPoly) unscaled = poly_over(field, multiple, below);
        *quotient = sqf_poly_scale(unscaled, inverse);
    }
    if (remainder != NULL) {
        if (rounds > 0)
            sqf_mpoly_replace(&below, sqf_mpoly_multiply(below, by.denominator));
        *remainder = poly_over(field, rest, below);
    }
    /* Callers go by whether the division is exact, so that must be the same at every root. */
    if (quotient != NULL && remainder != NULL)
        sqf_ring_require_regular(ring, rest);
}

static void divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                   SqfPoly **remainder)
{
    g_auto(Cleared) whole = cleared(dividend);
    divide_cleared(&whole, divisor, quotient, remainder);
}

/* Cleared, a monic divisor is primitive. So if it is free of the root and the radicals, Gauss's
 * lemma spares the powers of its leading coefficient that a pseudo-division brings in. */
static SqfPoly *divide_cleared_exactly(const Cleared *dividend, const SqfPoly *divisor)
{
    const SqfField *field = sqf_poly_field(divisor);
    g_auto(Cleared) by = cleared(divisor);
    g_autoptr(SqfMpoly) ratio = sqf_value_is_one(sqf_poly_leading(divisor)) &&
                                        sqf_mpoly_support(by.numerator).algebraic == 0
                                    ? sqf_mpoly_try_divide(dividend->numerator, by.numerator)
                                    : NULL;
    if (ratio != NULL) {
        g_autoptr(SqfMpoly) numerator = sqf_mpoly_multiply(ratio, by.denominator);
        return poly_over(field, numerator, dividend->denominator);
    }

    SqfPoly *quotient;
    g_autoptr(SqfPoly) remainder = NULL;
    divide_cleared(dividend, divisor, &quotient, &remainder);
    if (!sqf_poly_is_zero(remainder))
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return quotient;
}

static SqfPoly *divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor)
{
    g_auto(Cleared) whole = cleared(dividend);
    return divide_cleared_exactly(&whole, divisor);
}

/* The quotient of -a u by b is the top of u times the first terms of the series -a / b. */
static SqfPoly *complete_by_series(const SqfPoly *a, const SqfPoly *u, const SqfPoly *b)
{
    const SqfField *field = sqf_poly_field(a);
    const guint places = sqf_poly_degree(u);
    g_autoptr(SqfPoly) negated = sqf_poly_negate(a);
    g_autoptr(SqfPoly) shifted = sqf_poly_shift(negated, places);
    g_autoptr(SqfPoly) series = NULL;
    divide(shifted, b, &series, NULL);

    g_auto(Cleared) left = cleared(series);
    g_auto(Cleared) right = cleared(u);
    g_autoptr(SqfMpoly) top = sqf_mpoly_multiply_high(left.numerator, right.numerator, places);
    g_autoptr(SqfMpoly) above = sqf_ring_reduce(sqf_field_ring(field), top);
    g_autoptr(SqfMpoly) below = sqf_mpoly_multiply(left.denominator, right.denominator);
    return poly_over(field, above, below);
}

SqfPoly *sqf_tower_complete_bezout(const SqfPoly *a, const SqfPoly *u, const SqfPoly *b)
{
    /* The series has powers of b's leading coefficient in it, so it is short only if that is 1. */
    g_auto(Cleared) by = cleared(b);
    g_autoptr(SqfMpoly) leading = sqf_mpoly_leading(by.numerator, SQF_VARIABLE_X);
    if (sqf_mpoly_is_one(leading))
        return complete_by_series(a, u, b);

    g_auto(Cleared) rest = cleared_product(a, u);
    sqf_mpoly_replace(&rest.numerator, sqf_mpoly_subtract(rest.denominator, rest.numerator));
    return divide_cleared_exactly(&rest, b);
}

static void add_cleared(Cleared *sum, const Cleared *term)
{
    g_autoptr(SqfMpoly) only_sum = NULL;
    g_autoptr(SqfMpoly) only_term = NULL;
    sqf_mpoly_cancel(sum->denominator, term->denominator, &only_sum, &only_term);
    g_autoptr(SqfMpoly) left = sqf_mpoly_multiply(sum->numerator, only_term);
    g_autoptr(SqfMpoly) right = sqf_mpoly_multiply(term->numerator, only_sum);
    sqf_mpoly_replace(&sum->numerator, sqf_mpoly_add(left, right));
    sqf_mpoly_replace(&sum->denominator, sqf_mpoly_multiply(sum->denominator, only_term));
}

SqfPoly *sqf_tower_sum_of_products(const SqfField *field, const GPtrArray *a, const GPtrArray *b)
{
    g_auto(Cleared) sum = {sqf_mpoly_new(), sqf_mpoly_one()};
    for (guint i = 0; i < a->len && !sqf_halted(); i++) {
        g_auto(Cleared) product = cleared_product(a->pdata[i], b->pdata[i]);
        add_cleared(&sum, &product);
    }
    return poly_over(field, sum.numerator, sum.denominator);
}

static SqfPoly *multiply_mod(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus)
{
    g_auto(Cleared) product = cleared_product(a, b);
    SqfPoly *remainder;
    divide_cleared(&product, modulus, NULL, &remainder);
    return remainder;
}

const SqfRoutines sqf_tower_routines = {
    .multiply = multiply,
    .divide = divide,
    .divide_exactly = divide_exactly,
    .multiply_mod = multiply_mod,
    .gcd = gcd,
    .bezout = bezout,
};
