/* A curve a p^m + b q^n = 0, with m and n coprime, is swept by p = c t^n and q = d t^m. */
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/factoring/zeros.h"
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"

#define LARGEST_TRIAL_DIVISOR 1000

/* One side of a binomial curve: a power of a parameter, which is to be `scale` times one of t. */
typedef struct {
    guint parameter;
    long exponent;
    mpz_ptr scale;
} Side;

static bool is_pure_power(const SqfTerm *term, const SqfField *field, Side *side)
{
    guint count = 0;
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        if (term->exponents[i] == 0)
            continue;
        count++;
        side->parameter = i;
        side->exponent = (long) term->exponents[i];
    }
    return count == 1 && sqf_generator_is_free(sqf_field_generator(field, side->parameter));
}

/* Multiplies the scales by the least powers of `base` that leave base^excess as the quotient of
 * their own powers. */
static void balance(const Side sides[2], mpz_srcptr base, long excess)
{
    long x = 0;
    while (sides[0].exponent * x < excess || (sides[0].exponent * x - excess) % sides[1].exponent)
        x++;
    const long exponents[] = {x, (sides[0].exponent * x - excess) / sides[1].exponent};
    SQF_LOCAL_INTEGER(power);
    for (guint i = 0; i < 2; i++) {
        mpz_pow_ui(power, base, (gulong) exponents[i]);
        mpz_mul(sides[i].scale, sides[i].scale, power);
    }
}

/* The same for a whole coefficient. Prime by prime, the scales come out smallest. */
static void balance_coefficient(const Side sides[2], mpz_srcptr coefficient, long sign)
{
    SQF_LOCAL_INTEGER(rest);
    SQF_LOCAL_INTEGER(divisor);
    mpz_abs(rest, coefficient);
    for (gulong trial = 2; trial <= LARGEST_TRIAL_DIVISOR; trial++) {
        mpz_set_ui(divisor, trial);
        balance(sides, divisor, sign * (long) mpz_remove(rest, rest, divisor));
    }
    balance(sides, rest, sign);
}

static bool find_scales(const SqfValue *polynomial, Side sides[2])
{
    const SqfField *field = sqf_value_field(polynomial);
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(polynomial);
    const SqfTerm *const *terms = (const SqfTerm *const *) expansion->numerator->pdata;
    if (expansion->numerator->len != 2 || !is_pure_power(terms[0], field, &sides[0]) ||
        !is_pure_power(terms[1], field, &sides[1]))
        return false;
    mpz_set_si(sides[0].scale, sides[0].exponent);
    if (mpz_gcd_ui(sides[0].scale, sides[0].scale, (gulong) sides[1].exponent) != 1)
        return false;

    mpz_set_ui(sides[1].scale, 1);
    balance_coefficient(sides, terms[0]->coefficient, -1);
    balance_coefficient(sides, terms[1]->coefficient, 1);
    mpz_ptr odd = sides[sides[0].exponent % 2 == 0].scale;
    if (mpz_sgn(terms[0]->coefficient) == mpz_sgn(terms[1]->coefficient))
        mpz_neg(odd, odd);
    return true;
}

GPtrArray *sqf_zero_parametrize(const SqfZero *self, const char *name)
{
    SQF_LOCAL_INTEGER(first);
    SQF_LOCAL_INTEGER(second);
    Side sides[2] = {{.scale = first}, {.scale = second}};
    if (self->n_parameters != 2 || !find_scales(self->polynomial, sides))
        return NULL;

    const SqfField *field = sqf_value_field(self->polynomial);
    g_autoptr(SqfField) target = sqf_field_vary(
        field, SQF_GENERATOR_BIT(sides[0].parameter) | SQF_GENERATOR_BIT(sides[1].parameter), name,
        NULL);
    g_autoptr(SqfValue) t = sqf_field_generator_value(target, sqf_field_n_generators(target) - 1);
    GPtrArray *images = sqf_field_images(field, t);
    for (guint i = 0; i < 2; i++) {
        g_autoptr(SqfValue) scale = sqf_value_from_integer(target, sides[i].scale);
        g_autoptr(SqfValue) power = sqf_value_power(t, (gulong) sides[1 - i].exponent);
        sqf_value_replace((SqfValue **) &images->pdata[sides[i].parameter],
                          sqf_value_multiply(scale, power));
    }
    return images;
}
