#include "notation/read/evaluate/extent.h"

#include "core/algebra/expansion.h"
#include "core/algebra/integer/integer.h"
#include "core/guard.h"
#include "notation/read/error-private.h"
#include "notation/read/limits.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* What a term takes beside its digits. */
#define TERM_BYTES 128
#define MAX_BYTES ((double) SQF_MAX_VALUE_MEGABYTES * SQF_MEGABYTE)

SqfFieldShape sqf_field_shape(const SqfField *field)
{
    SqfFieldShape shape = {.dimension = 1};
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_PARAMETER)
            shape.n_parameters++;
        else
            shape.dimension *=
                generator->relation != NULL ? sqf_poly_degree(generator->relation) : 2;
    }
    return shape;
}

/* The number of monomials of degree up to `degree` in `count` letters, or else a huge number. */
static double count_monomials(double degree, double count)
{
    const double larger = fmax(degree, count);
    double binomial = 1;
    for (guint k = 1; k <= fmin(degree, count) && binomial < MAX_BYTES; k++)
        binomial *= (larger + k) / k;
    return binomial;
}

/* log2(2^a + 2^b) */
static double add_logarithms(double a, double b)
{
    return fmax(a, b) + log2(1 + exp2(-fabs(a - b)));
}

static double log2_of(mpz_srcptr integer)
{
    long exponent;
    const double mantissa = mpz_get_d_2exp(&exponent, integer);
    return (double) exponent + log2(fabs(mantissa));
}

SqfExtent sqf_extent_of_number(double height)
{
    return (SqfExtent){.terms = 1, .height = height, .bits = height};
}

/* How many bits a step of dividing by `poly` can add: Fujiwara's bound on its roots, with the
 * denominators. */
static double growth_by(const SqfPoly *poly)
{
    const guint degree = sqf_poly_degree(poly);
    const double leading = (double) sqf_value_size(sqf_poly_leading(poly)).largest_bits - 1;
    double growth = 0;
    for (guint k = 1; k <= degree; k++) {
        const SqfSize size = sqf_value_size(sqf_poly_coefficient(poly, degree - k));
        growth = fmax(growth, (double) size.largest_bits / k);
    }
    return growth + leading;
}

SqfExtent sqf_extent_of_generator(const SqfGenerator *generator)
{
    SqfExtent extent = sqf_extent_of_number(0);
    if (generator->kind == SQF_GENERATOR_PARAMETER)
        extent.parameter_degree = 1;
    if (generator->kind == SQF_GENERATOR_RADICAL)
        extent = sqf_extent_of_number(log2_of(generator->radicand) / 2);
    if (generator->kind == SQF_GENERATOR_ALGEBRAIC) {
        /* Its powers spread out over the basis. */
        extent = sqf_extent_of_number(growth_by(generator->relation));
        extent.terms = 2;
    }
    return extent;
}

static SqfExtent measure_sum(const GPtrArray *terms, const SqfField *field)
{
    SqfExtent sum = {0};
    for (guint i = 0; i < terms->len; i++) {
        const SqfTerm *term = terms->pdata[i];
        SqfExtent extent = sqf_extent_of_number(log2_of(term->coefficient));
        for (guint j = 0; j < sqf_field_n_generators(field); j++) {
            if (term->exponents[j] == 0)
                continue;
            const SqfExtent generator = sqf_extent_of_generator(sqf_field_generator(field, j));
            extent.parameter_degree += generator.parameter_degree * term->exponents[j];
            extent.height += generator.height * term->exponents[j];
            extent.terms = fmax(extent.terms, generator.terms);
        }
        sum = sqf_extent_add(sum, extent);
    }
    return sum;
}

SqfExtent sqf_extent_of_poly(const SqfPoly *poly)
{
    const SqfField *field = sqf_poly_field(poly);
    SqfExtent sum = {0};
    double denominator_degree = 0;
    SQF_LOCAL_INTEGER(common);
    mpz_set_ui(common, 1);
    for (guint power = 0; power < sqf_poly_length(poly) && !sqf_halted(); power++) {
        if (!sqf_poly_has_term(poly, power))
            continue;
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, power));
        const SqfExtent below = measure_sum(expansion->denominator, field);
        SqfExtent extent = measure_sum(expansion->numerator, field);
        extent.terms += below.terms - 1;
        extent.bits += below.bits;
        if (below.terms > 1)
            extent.height += below.height;
        sum = sqf_extent_add(sum, extent);

        denominator_degree = fmax(denominator_degree, below.parameter_degree);
        /* Past this size the exact figure makes no difference. */
        if (log2_of(common) * sqf_poly_length(poly) < CHAR_BIT * MAX_BYTES)
            mpz_lcm(common, common,
                    ((const SqfTerm *) expansion->denominator->pdata[0])->coefficient);
    }
    sum.degree = sqf_poly_degree(poly);
    sum.parameter_degree += denominator_degree;
    sum.height += log2_of(common);
    return sum;
}

SqfExtent sqf_extent_add(SqfExtent a, SqfExtent b)
{
    if (a.terms == 0)
        return b;
    return (SqfExtent){
        .degree = fmax(a.degree, b.degree),
        .parameter_degree = fmax(a.parameter_degree, b.parameter_degree),
        .pole_degree = fmax(a.pole_degree, b.pole_degree),
        .terms = a.terms + b.terms,
        .height = add_logarithms(a.height, b.height),
        .bits = a.bits + b.bits,
    };
}

SqfExtent sqf_extent_collect(SqfExtent extent, SqfFieldShape shape)
{
    const double places = (extent.degree + 1) * shape.dimension *
                          count_monomials(extent.parameter_degree, shape.n_parameters);
    extent.terms = fmin(extent.terms, places);
    extent.bits = fmin(extent.bits, extent.terms * extent.height);
    return extent;
}

SqfExtent sqf_extent_multiply(SqfExtent a, SqfExtent b, SqfFieldShape shape)
{
    const SqfExtent product = {
        .degree = a.degree + b.degree,
        .parameter_degree = a.parameter_degree + b.parameter_degree,
        .pole_degree = a.pole_degree + b.pole_degree,
        .terms = a.terms * b.terms,
        .height = a.height + b.height,
        .bits = a.bits * b.terms + b.bits * a.terms,
    };
    return sqf_extent_collect(product, shape);
}

SqfExtent sqf_extent_power(SqfExtent base, double exponent, SqfFieldShape shape)
{
    if (exponent == 1)
        return base;
    const SqfExtent power = {
        .degree = base.degree * exponent,
        .parameter_degree = base.parameter_degree * exponent,
        .pole_degree = base.pole_degree * exponent,
        .terms = count_monomials(exponent, base.terms - 1),
        .height = base.height * exponent,
        .bits = HUGE_VAL,
    };
    return sqf_extent_collect(power, shape);
}

/* An inverse is the product of the other conjugates over the norm. */
SqfExtent sqf_extent_invert(SqfExtent constant, SqfFieldShape shape)
{
    return constant.terms > 1 ? sqf_extent_power(constant, shape.dimension, shape) : constant;
}

SqfExtent sqf_extent_of_division(const SqfPoly *dividend, const SqfPoly *divisor,
                                 SqfFieldShape shape)
{
    const SqfExtent above = sqf_extent_of_poly(dividend);
    const SqfExtent below = sqf_extent_of_poly(divisor);
    const double n_steps = fmax(above.degree - below.degree, 0) + 1;
    const SqfExtent step = {
        .parameter_degree = below.parameter_degree / fmax(below.degree, 1),
        .terms = below.terms,
        .height = growth_by(divisor),
    };

    SqfExtent quotient = {
        .degree = n_steps - 1,
        .parameter_degree =
            fmin(above.parameter_degree + step.parameter_degree * n_steps, SQF_MAX_DEGREE),
        .terms = above.terms * count_monomials(n_steps, step.terms - 1),
        .height = above.height + step.height * n_steps,
        .bits = HUGE_VAL,
    };
    return sqf_extent_collect(quotient, shape);
}

double sqf_extent_bytes(SqfExtent extent)
{
    return extent.bits / CHAR_BIT + extent.terms * TERM_BYTES;
}

bool sqf_extent_check(SqfExtent extent, GError **error)
{
    if (extent.degree > SQF_MAX_DEGREE || extent.parameter_degree > SQF_MAX_DEGREE)
        return sqf_input_fail_on_degree(error);
    return sqf_extent_bytes(extent) <= MAX_BYTES || sqf_input_fail_on_size(error);
}

bool sqf_check_defining_bits(double bits, GError **error)
{
    return bits * G_LN2 / G_LN10 <= SQF_MAX_DEFINING_DIGITS + 1 ||
           sqf_input_fail(
               error, SQF_INPUT_ERROR_TOO_LARGE,
               _("A number under a root or after “where” has more than %d digits, which is "
                 "the limit."),
               SQF_MAX_DEFINING_DIGITS);
}
