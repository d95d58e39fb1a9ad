#include "tutor/check/scales.h"

#include "core/algebra/hand-euclid.h"

SqfValue *sqf_poly_ratio(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_length(a) != sqf_poly_length(b))
        return NULL;
    if (sqf_poly_is_zero(a))
        return sqf_value_from_int(sqf_poly_field(a), 1);
    g_autoptr(SqfValue) ratio = sqf_value_divide(sqf_poly_leading(a), sqf_poly_leading(b));
    g_autoptr(SqfPoly) scaled = sqf_poly_scale(b, ratio);
    return sqf_poly_equal(a, scaled) ? g_steal_pointer(&ratio) : NULL;
}

bool sqf_polys_are_proportional(const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfValue) ratio = sqf_poly_ratio(a, b);
    return ratio != NULL;
}

static guint count_terms(const SqfPoly *self)
{
    guint count = 0;
    for (guint power = 0; power < sqf_poly_length(self); power++)
        count += sqf_poly_has_term(self, power);
    return count;
}

bool sqf_poly_is_term(const SqfPoly *self)
{
    return count_terms(self) == 1;
}

bool sqf_poly_is_nearer(const SqfPoly *self, const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) from_a = sqf_poly_subtract(self, a);
    g_autoptr(SqfPoly) from_b = sqf_poly_subtract(self, b);
    return count_terms(from_a) < count_terms(from_b);
}

void sqf_scales_add(GPtrArray *scales, SqfValue *scale)
{
    if (sqf_values_contain(scales, scale))
        sqf_value_unref(scale);
    else if (scale != NULL)
        g_ptr_array_add(scales, scale);
}

/* The common denominator over the common factor of the rational coefficients. */
static void find_clearing(const SqfPoly *self, mpq_ptr clearing)
{
    mpq_t rational;
    mpq_init(rational);
    mpz_set_ui(mpq_numref(clearing), 1);
    mpz_set_ui(mpq_denref(clearing), 0);
    for (guint power = 0; power < sqf_poly_length(self); power++) {
        if (!sqf_value_to_rational(sqf_poly_coefficient(self, power), rational))
            mpq_set_ui(rational, 1, 1);
        mpz_lcm(mpq_numref(clearing), mpq_numref(clearing), mpq_denref(rational));
        mpz_gcd(mpq_denref(clearing), mpq_denref(clearing), mpq_numref(rational));
    }
    mpq_clear(rational);
}

GPtrArray *sqf_poly_tidy_scales(const SqfPoly *self)
{
    const SqfField *field = sqf_poly_field(self);
    GPtrArray *scales = sqf_value_array_new();
    sqf_scales_add(scales, sqf_value_from_int(field, 1));
    if (sqf_poly_is_zero(self))
        return scales;
    sqf_scales_add(scales, sqf_value_invert(sqf_poly_leading(self)));

    mpq_t rational;
    mpq_init(rational);
    const bool negative =
        sqf_value_to_rational(sqf_poly_leading(self), rational) && mpq_sgn(rational) < 0;
    find_clearing(self, rational);
    sqf_scales_add(scales, sqf_value_from_integer(field, mpq_numref(rational)));
    sqf_scales_add(scales, sqf_value_from_rational(field, rational));
    mpq_neg(rational, rational);
    if (negative)
        sqf_scales_add(scales, sqf_value_from_rational(field, rational));
    mpq_clear(rational);
    sqf_scales_add(scales, sqf_poly_hand_scale(self));
    return scales;
}
