/* A polynomial in several variables, seen as a polynomial in one of them. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/mpoly.h"
#include "core/guard.h"

static void append_without(SqfMpoly *self, const SqfMpolyTerm *term, SqfVariable variable)
{
    mpz_set(sqf_mpoly_append(self, sqf_monomial_without(term->monomial, variable)),
            term->coefficient);
}

GPtrArray *sqf_mpoly_split(const SqfMpoly *self, SqfVariable variable)
{
    GPtrArray *coefficients = sqf_mpoly_array_new();
    for (guint i = 0; i < self->length; i++) {
        const guint power = sqf_monomial_exponent(self->terms[i].monomial, variable);
        while (coefficients->len <= power)
            g_ptr_array_add(coefficients, sqf_mpoly_new());
        append_without(coefficients->pdata[power], &self->terms[i], variable);
    }
    return coefficients;
}

SqfMpoly *sqf_mpoly_join(const GPtrArray *coefficients, guint first, guint count,
                         SqfVariable variable)
{
    SqfMpoly *self = sqf_mpoly_new();
    if (count > SQF_MAX_EXPONENT + 1)
        sqf_halt(SQF_ALGEBRA_ERROR_TOO_LARGE);
    for (guint power = count; power-- > 0 && !sqf_halted();) {
        const SqfMpoly *coefficient = coefficients->pdata[first + power];
        const SqfMonomial shift = sqf_monomial_power(variable, power);
        for (guint i = 0; i < coefficient->length; i++) {
            const SqfMpolyTerm *term = &coefficient->terms[i];
            mpz_set(sqf_mpoly_append(self, sqf_monomial_multiply(term->monomial, shift)),
                    term->coefficient);
        }
    }
    /* The powers of X, which comes first, are in order already. */
    if (variable != SQF_VARIABLE_X)
        sqf_mpoly_collect(self);
    return self;
}

SqfMpoly *sqf_mpoly_leading(const SqfMpoly *self, SqfVariable variable)
{
    const guint degree = sqf_mpoly_degree(self, variable);
    SqfMpoly *leading = sqf_mpoly_new();
    for (guint i = 0; i < self->length; i++)
        if (sqf_monomial_exponent(self->terms[i].monomial, variable) == degree)
            append_without(leading, &self->terms[i], variable);
    return leading;
}

SqfMpoly *sqf_mpoly_derivative(const SqfMpoly *self, SqfVariable variable)
{
    SqfMpoly *derivative = sqf_mpoly_new();
    for (guint i = 0; i < self->length; i++) {
        const SqfMpolyTerm *term = &self->terms[i];
        const guint power = sqf_monomial_exponent(term->monomial, variable);
        if (power == 0)
            continue;
        const SqfMonomial lowered =
            sqf_monomial_divide(term->monomial, sqf_monomial_power(variable, 1));
        mpz_mul_ui(sqf_mpoly_append(derivative, lowered), term->coefficient, power);
    }
    return derivative;
}

SqfMpoly *sqf_mpoly_evaluate(const SqfMpoly *self, SqfVariable variable, mpz_srcptr point,
                             mpz_srcptr modulus)
{
    g_autoptr(GPtrArray) coefficients = sqf_mpoly_split(self, variable);
    SQF_LOCAL_INTEGER(power);
    mpz_set_ui(power, 1);

    SqfMpoly *value = sqf_mpoly_new();
    for (guint k = 0; k < coefficients->len && !sqf_halted(); k++) {
        if (k > 0)
            mpz_mul(power, power, point);
        if (modulus != NULL)
            mpz_mod(power, power, modulus);

        g_autoptr(SqfMpoly) factor = sqf_mpoly_from_integer(power);
        g_autoptr(SqfMpoly) part = sqf_mpoly_multiply(factor, coefficients->pdata[k]);
        sqf_mpoly_replace(&value, sqf_mpoly_add(value, part));
        sqf_mpoly_spend(&(gsize){0}, sqf_mpoly_footprint(value));
    }
    if (modulus != NULL)
        sqf_mpoly_replace(&value, sqf_mpoly_residue(value, modulus));
    return value;
}

/* number = quotient * modulus + residue, with the residue nearest zero. */
static void divide_to_nearest(mpz_ptr quotient, mpz_ptr residue, mpz_srcptr number,
                              mpz_srcptr modulus)
{
    SQF_LOCAL_INTEGER(below);
    mpz_fdiv_qr(quotient, residue, number, modulus);
    mpz_sub(below, residue, modulus);
    if (mpz_cmpabs(below, residue) < 0) {
        mpz_swap(residue, below);
        mpz_add_ui(quotient, quotient, 1);
    }
}

SqfMpoly *sqf_mpoly_lift(const SqfMpoly *value, SqfVariable variable, mpz_srcptr point)
{
    SQF_LOCAL_INTEGER(rest);
    SqfMpoly *lifted = sqf_mpoly_new();
    for (guint i = 0; i < value->length; i++) {
        mpz_set(rest, value->terms[i].coefficient);
        for (guint k = 0; mpz_sgn(rest) != 0 && k <= SQF_MAX_EXPONENT && !sqf_halted(); k++) {
            const SqfMonomial monomial =
                sqf_monomial_multiply(value->terms[i].monomial, sqf_monomial_power(variable, k));
            divide_to_nearest(rest, sqf_mpoly_append(lifted, monomial), rest, point);
        }
    }
    sqf_mpoly_collect(lifted);
    return lifted;
}

SqfMpoly *sqf_mpoly_residue(const SqfMpoly *self, mpz_srcptr modulus)
{
    SQF_LOCAL_INTEGER(quotient);
    SqfMpoly *residue = sqf_mpoly_new();
    for (guint i = 0; i < self->length && !sqf_halted(); i++) {
        divide_to_nearest(quotient, sqf_mpoly_append(residue, self->terms[i].monomial),
                          self->terms[i].coefficient, modulus);
        sqf_mpoly_trim(residue);
    }
    return residue;
}
