#include "core/algebra/factoring/substitute.h"

#include "core/algebra/field-impl.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"

#define ANY_DEGREE G_MAXUINT

/* Far from the small numbers at which people's examples do something special. */
#define LEAST_COORDINATE 100
#define LARGEST_COORDINATE 10000

const SqfField *sqf_field_of_numbers(const SqfField *field)
{
    while (sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER))
        field = field->base;
    return field;
}

GPtrArray *sqf_field_generator_values(const SqfField *field)
{
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        g_ptr_array_add(values, sqf_field_generator_value(field, i));
    return values;
}

GPtrArray *sqf_field_random_point(const SqfField *field, GRand *random)
{
    const SqfField *numbers = sqf_field_of_numbers(field);
    GPtrArray *point = sqf_field_generator_values(numbers);
    while (point->len < sqf_field_n_generators(field)) {
        const long coordinate = g_rand_int_range(random, LEAST_COORDINATE, LARGEST_COORDINATE);
        g_ptr_array_add(point, sqf_value_from_int(numbers, coordinate));
    }
    return point;
}

GPtrArray *sqf_field_images(const SqfField *field, const SqfValue *missing)
{
    GPtrArray *images = sqf_field_generator_values(field);
    for (guint i = 0; i < images->len; i++) {
        SqfValue *image = sqf_value_narrow(images->pdata[i], sqf_value_field(missing));
        sqf_value_replace((SqfValue **) &images->pdata[i], image ? image : sqf_value_ref(missing));
    }
    return images;
}

static guint degree_of(const SqfTerm *term, guint first_parameter, guint end)
{
    guint degree = 0;
    for (guint k = first_parameter; k < end; k++)
        degree += term->exponents[k];
    return degree;
}

static SqfValue *evaluate_term(const SqfTerm *term, const GPtrArray *images)
{
    SqfValue *product =
        sqf_value_from_integer(sqf_value_field(images->pdata[0]), term->coefficient);
    for (guint k = 0; k < images->len; k++) {
        if (term->exponents[k] != 0) {
            g_autoptr(SqfValue) power = sqf_value_power(images->pdata[k], term->exponents[k]);
            sqf_value_replace(&product, sqf_value_multiply(product, power));
        }
    }
    return product;
}

/* By halves, since adding to a long sum copies it. */
static SqfValue *evaluate_sum(const GPtrArray *terms, guint start, guint end,
                              const GPtrArray *images)
{
    if (start == end || sqf_halted())
        return sqf_value_from_int(sqf_value_field(images->pdata[0]), 0);
    if (start + 1 == end)
        return evaluate_term(terms->pdata[start], images);
    g_autoptr(SqfValue) left = evaluate_sum(terms, start, (start + end) / 2, images);
    g_autoptr(SqfValue) right = evaluate_sum(terms, (start + end) / 2, end, images);
    return sqf_value_add(left, right);
}

static SqfValue *evaluate_denominator(const SqfExpansion *expansion, const GPtrArray *images)
{
    return evaluate_sum(expansion->denominator, 0, expansion->denominator->len, images);
}

static SqfValue *evaluate(const SqfValue *value, const GPtrArray *images, guint degree);

/* A denominator that was made rational also vanishes at the conjugates of the poles. */
static SqfValue *evaluate_in_lowest_terms(const SqfValue *value, const GPtrArray *images)
{
    g_autoptr(SqfValue) above = NULL;
    g_autoptr(SqfValue) below = NULL;
    sqf_value_to_fraction(value, &above, &below);
    sqf_value_replace(&above, evaluate(above, images, ANY_DEGREE));
    sqf_value_replace(&below, evaluate(below, images, ANY_DEGREE));
    return sqf_value_divide(above, below);
}

/* Of its numerator, only the terms of `degree` count. */
static SqfValue *evaluate(const SqfValue *value, const GPtrArray *images, guint degree)
{
    const guint first = sqf_field_n_generators(sqf_field_of_numbers(sqf_value_field(value)));
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(value);
    g_autoptr(GPtrArray) terms = g_ptr_array_new();
    for (guint i = 0; i < expansion->numerator->len; i++) {
        SqfTerm *term = expansion->numerator->pdata[i];
        if (degree == ANY_DEGREE || degree_of(term, first, images->len) == degree)
            g_ptr_array_add(terms, term);
    }
    g_autoptr(SqfValue) above = evaluate_sum(terms, 0, terms->len, images);
    g_autoptr(SqfValue) below = evaluate_denominator(expansion, images);
    if (sqf_value_is_zero(below) && !sqf_halted())
        return evaluate_in_lowest_terms(value, images);
    return sqf_value_divide(above, below);
}

SqfValue *sqf_value_substitute(const SqfValue *value, const GPtrArray *images)
{
    return evaluate(value, images, ANY_DEGREE);
}

static SqfPoly *evaluate_coefficients(const SqfPoly *poly, const GPtrArray *images, guint degree)
{
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint i = 0; i < sqf_poly_length(poly) && !sqf_halted(); i++)
        g_ptr_array_add(coefficients, evaluate(sqf_poly_coefficient(poly, i), images, degree));
    return sqf_poly_new(sqf_value_field(images->pdata[0]), coefficients);
}

SqfPoly *sqf_poly_substitute(const SqfPoly *poly, const GPtrArray *images)
{
    return evaluate_coefficients(poly, images, ANY_DEGREE);
}

SqfPoly *sqf_poly_homogeneous_part(const SqfPoly *poly, guint degree)
{
    g_autoptr(GPtrArray) generators = sqf_field_generator_values(sqf_poly_field(poly));
    return evaluate_coefficients(poly, generators, degree);
}

SqfValue *sqf_poly_common_denominator(const SqfPoly *poly)
{
    g_autoptr(GPtrArray) generators = sqf_field_generator_values(sqf_poly_field(poly));
    SqfValue *multiplier = sqf_value_from_int(sqf_poly_field(poly), 1);
    for (guint i = 0; i < sqf_poly_length(poly) && !sqf_halted(); i++) {
        g_autoptr(SqfValue) scaled = sqf_value_multiply(sqf_poly_coefficient(poly, i), multiplier);
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(scaled);
        g_autoptr(SqfValue) denominator = evaluate_denominator(expansion, generators);
        sqf_value_replace(&multiplier, sqf_value_multiply(multiplier, denominator));
    }
    return multiplier;
}

SqfPoly *sqf_poly_clear_denominators(const SqfPoly *monic)
{
    g_autoptr(SqfValue) multiplier = sqf_poly_common_denominator(monic);
    return sqf_poly_scale(monic, multiplier);
}

SqfParameterDegrees sqf_poly_parameter_degrees(const SqfPoly *poly)
{
    const guint first = sqf_field_n_generators(sqf_field_of_numbers(sqf_poly_field(poly)));
    const guint end = sqf_field_n_generators(sqf_poly_field(poly));
    SqfParameterDegrees degrees = {G_MAXUINT, 0, 0};
    g_autofree bool *occurs = g_new0(bool, end);
    for (guint power = 0; power < sqf_poly_length(poly); power++) {
        g_autoptr(SqfExpansion) expansion = sqf_value_expand(sqf_poly_coefficient(poly, power));
        for (guint i = 0; i < expansion->numerator->len; i++) {
            const SqfTerm *term = expansion->numerator->pdata[i];
            const guint degree = degree_of(term, first, end);
            degrees.lowest = MIN(degrees.lowest, degree);
            degrees.highest = MAX(degrees.highest, degree);
            for (guint k = first; k < end; k++)
                occurs[k] = occurs[k] || term->exponents[k] != 0;
        }
    }
    for (guint k = first; k < end; k++)
        degrees.n_parameters += occurs[k];
    return degrees;
}
