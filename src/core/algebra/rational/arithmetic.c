/* The ring operations and division over Q, on the packed form. */
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/packed.h"
#include "core/algebra/rational/rationals.h"
#include "core/guard.h"

static SqfPoly *zero(void)
{
    return sqf_poly_from_int(sqf_field_rationals(), 0);
}

static SqfPoly *add_with_sign(const SqfPoly *a, const SqfPoly *b, int sign)
{
    SQF_LOCAL_INTEGER(denominator);
    SQF_LOCAL_INTEGER(factor);
    mpz_lcm(denominator, sqf_packed_denominator(a), sqf_packed_denominator(b));

    SqfIntPoly *sum = sqf_int_poly_new(MAX(sqf_poly_length(a), sqf_poly_length(b)));
    mpz_divexact(factor, denominator, sqf_packed_denominator(a));
    sqf_int_poly_add_multiple(sum, sqf_packed_numerator(a), factor);
    mpz_divexact(factor, denominator, sqf_packed_denominator(b));
    mpz_mul_si(factor, factor, sign);
    sqf_int_poly_add_multiple(sum, sqf_packed_numerator(b), factor);
    sqf_int_poly_trim(sum);
    return sqf_packed_new(sum, denominator);
}

SqfPoly *sqf_rational_add(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_is_zero(a) || sqf_poly_is_zero(b))
        return sqf_poly_ref(sqf_poly_is_zero(a) ? b : a);
    return add_with_sign(a, b, 1);
}

SqfPoly *sqf_rational_subtract(const SqfPoly *a, const SqfPoly *b)
{
    return sqf_poly_is_zero(b) ? sqf_poly_ref(a) : add_with_sign(a, b, -1);
}

SqfPoly *sqf_rational_scale(const SqfPoly *self, const SqfValue *factor)
{
    mpq_srcptr number = sqf_rational_number(factor);
    if (mpq_sgn(number) == 0)
        return zero();

    SQF_LOCAL_INTEGER(denominator);
    mpz_mul(denominator, sqf_packed_denominator(self), mpq_denref(number));
    return sqf_packed_new_scaled(sqf_int_poly_copy(sqf_packed_numerator(self)), mpq_numref(number),
                                 denominator);
}

SqfPoly *sqf_rational_shift(const SqfPoly *self, guint places)
{
    if (places == 0)
        return sqf_poly_ref(self);
    return sqf_packed_new_canonical(sqf_int_poly_shifted(sqf_packed_numerator(self), places),
                                    sqf_packed_denominator(self));
}

SqfPoly *sqf_rational_multiply(const SqfPoly *a, const SqfPoly *b)
{
    SQF_LOCAL_INTEGER(denominator);
    mpz_mul(denominator, sqf_packed_denominator(a), sqf_packed_denominator(b));
    return sqf_packed_new(sqf_int_poly_multiply(sqf_packed_numerator(a), sqf_packed_numerator(b)),
                          denominator);
}

/* By Gauss's lemma the content of a power is the power of the content, so nothing cancels. */
SqfPoly *sqf_rational_power(const SqfPoly *self, guint exponent)
{
    if (sqf_halted())
        return sqf_poly_ref(self);

    SQF_LOCAL_INTEGER(denominator);
    mpz_pow_ui(denominator, sqf_packed_denominator(self), exponent);
    return sqf_packed_new_canonical(sqf_int_poly_power(sqf_packed_numerator(self), exponent),
                                    denominator);
}

SqfPoly *sqf_rational_derivative(const SqfPoly *self)
{
    SqfIntPoly *derivative = sqf_int_poly_derivative(sqf_packed_numerator(self));
    return sqf_packed_new(derivative, sqf_packed_denominator(self));
}

static SqfIntPoly *primitive_part(const SqfPoly *nonzero, mpz_ptr content)
{
    SqfIntPoly *part = sqf_int_poly_copy(sqf_packed_numerator(nonzero));
    sqf_int_poly_make_primitive(part, content);
    return part;
}

void sqf_rational_divide(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                         SqfPoly **remainder)
{
    if (sqf_poly_length(dividend) < sqf_poly_length(divisor)) {
        if (quotient != NULL)
            *quotient = zero();
        if (remainder != NULL)
            *remainder = sqf_poly_ref(dividend);
        return;
    }

    SQF_LOCAL_INTEGER(content);
    SQF_LOCAL_INTEGER(denominator);
    g_autoptr(SqfIntPoly) primitive = primitive_part(divisor, content);
    g_autoptr(SqfIntPoly) row =
        sqf_int_poly_pseudo_divide(sqf_packed_numerator(dividend), primitive, denominator);
    mpz_mul(denominator, denominator, sqf_packed_denominator(dividend));

    const guint degree = sqf_poly_degree(divisor);
    if (remainder != NULL)
        *remainder = sqf_packed_new(sqf_int_poly_extract(row, 0, degree), denominator);
    if (quotient != NULL) {
        mpz_mul(denominator, denominator, content);
        *quotient = sqf_packed_new_scaled(sqf_int_poly_extract(row, degree, row->length),
                                          sqf_packed_denominator(divisor), denominator);
    }
}

/* By Gauss's lemma, a primitive polynomial that divides over Q divides over the integers. */
SqfPoly *sqf_rational_divide_exactly(const SqfPoly *dividend, const SqfPoly *divisor)
{
    SQF_LOCAL_INTEGER(denominator);
    g_autoptr(SqfIntPoly) primitive = primitive_part(divisor, denominator);
    SqfIntPoly *quotient = sqf_int_poly_divide_exactly(sqf_packed_numerator(dividend), primitive);
    if (quotient == NULL) {
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
        return zero();
    }
    mpz_mul(denominator, denominator, sqf_packed_denominator(dividend));
    return sqf_packed_new_scaled(quotient, sqf_packed_denominator(divisor), denominator);
}
