#include "tutor/check/diagnosis.h"

#include "core/algebra/expansion.h"
#include "core/algebra/integer/integer.h"

/* Square roots are compared to this many places beyond those of the answer. */
#define GUARD_DIGITS 20

/* The denominator, if it is an integer and so free of parameters. */
static mpz_srcptr integer_denominator(const SqfExpansion *expansion)
{
    const SqfTerm *term = expansion->denominator->pdata[0];
    for (guint i = 0; i < expansion->n_generators; i++)
        if (term->exponents[i] > 0)
            return NULL;
    return expansion->denominator->len == 1 ? term->coefficient : NULL;
}

/* The decimal places that it takes to write a fraction with this denominator. */
static guint count_places(mpz_srcptr denominator)
{
    SQF_LOCAL_INTEGER(five);
    SQF_LOCAL_INTEGER(rest);
    mpz_set_ui(five, 5);
    const mp_bitcnt_t fives = mpz_remove(rest, denominator, five);
    const mp_bitcnt_t twos = mpz_scan1(denominator, 0);
    return (guint) MAX(twos, fives);
}

static bool is_radical(const SqfField *field, guint generator)
{
    return sqf_field_generator(field, generator)->kind == SQF_GENERATOR_RADICAL;
}

static bool differ_only_in_radicals(const SqfField *field, const SqfTerm *a, const SqfTerm *b)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        if (!is_radical(field, i) && a->exponents[i] != b->exponents[i])
            return false;
    return true;
}

/* Adds the integer part of `scale` times the term's coefficient and radicals. */
static void add_scaled(mpz_ptr sum, const SqfField *field, const SqfTerm *term, mpz_srcptr scale)
{
    SQF_LOCAL_INTEGER(size);
    mpz_mul(size, term->coefficient, scale);
    mpz_mul(size, size, size);
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        for (guint n = 0; is_radical(field, i) && n < term->exponents[i]; n++)
            mpz_mul(size, size, sqf_field_generator(field, i)->radicand);
    mpz_sqrt(size, size);
    (mpz_sgn(term->coefficient) < 0 ? mpz_sub : mpz_add)(sum, sum, size);
}

/* Whether the term is below 10^-places: alone, or with those that are like it but for radicals. */
static bool is_negligible(const SqfField *field, const SqfExpansion *error, const SqfTerm *term,
                          guint places)
{
    mpz_srcptr denominator = integer_denominator(error);
    SQF_LOCAL_INTEGER(scale);
    SQF_LOCAL_INTEGER(size);
    mpz_ui_pow_ui(scale, 10, places);
    mpz_mul(size, term->coefficient, scale);
    bool negligible = mpz_cmpabs(size, denominator) < 0;

    mpz_ui_pow_ui(scale, 10, places + GUARD_DIGITS);
    mpz_set_ui(size, 0);
    for (guint i = 0; i < error->numerator->len; i++)
        if (differ_only_in_radicals(field, term, error->numerator->pdata[i]))
            add_scaled(size, field, error->numerator->pdata[i], scale);
    mpz_ui_pow_ui(scale, 10, GUARD_DIGITS);
    mpz_tdiv_q(size, size, scale);
    negligible = negligible || mpz_cmpabs(size, denominator) < 0;
    return negligible;
}

bool sqf_is_rounding_of(const SqfValue *given, const SqfValue *exact, guint places)
{
    g_autoptr(SqfValue) difference = sqf_value_subtract(given, exact);
    g_autoptr(SqfExpansion) error = sqf_value_expand(difference);
    g_autoptr(SqfExpansion) written = sqf_value_expand(given);
    if (integer_denominator(error) == NULL)
        return false;
    if (integer_denominator(written) != NULL) {
        const guint own_places = count_places(integer_denominator(written));
        places = MAX(places, own_places);
    }
    for (guint i = 0; i < error->numerator->len; i++)
        if (!is_negligible(sqf_value_field(given), error, error->numerator->pdata[i], places))
            return false;
    return true;
}
