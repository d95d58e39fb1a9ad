#include "core/method/fractions/integral.h"

#include "core/algebra/hand-euclid.h"
#include "core/algebra/tower/subfield.h"
#include "core/guard.h"

static void clear_integral(SqfIntegral *self)
{
    sqf_logarithms_unref(self->logarithms);
    sqf_fraction_sum_unref(self->rational);
    sqf_poly_unref(self->polynomial);
}

SQF_DEFINE_SHARED(SqfIntegral, sqf_integral, clear_integral)

static SqfPoly *integrate(const SqfPoly *poly)
{
    const SqfField *field = sqf_poly_field(poly);
    GPtrArray *coefficients = sqf_value_array_new();
    g_ptr_array_add(coefficients, sqf_value_from_int(field, 0));
    for (guint power = 0; power < sqf_poly_length(poly) && !sqf_halted(); power++) {
        g_autoptr(SqfValue) next = sqf_value_from_int(field, (long) power + 1);
        g_ptr_array_add(coefficients, sqf_value_divide(sqf_poly_coefficient(poly, power), next));
    }
    return sqf_poly_new(field, coefficients);
}

SqfIntegral *sqf_integral_new(const SqfPoly *polynomial_part, const SqfFractionSum *rational,
                              SqfLogarithms *logarithms)
{
    SqfIntegral *self = g_atomic_rc_box_new0(SqfIntegral);
    *self = (SqfIntegral){integrate(polynomial_part), sqf_fraction_sum_ref(rational), logarithms};
    return self;
}

bool sqf_integral_equal(const SqfIntegral *a, const SqfIntegral *b)
{
    return sqf_poly_equal(a->polynomial, b->polynomial) &&
           sqf_fraction_sum_equal(a->rational, b->rational) &&
           sqf_logarithms_equal(a->logarithms, b->logarithms);
}

SqfPoly *sqf_integral_derivative(const SqfIntegral *self, const SqfPoly *f)
{
    g_autoptr(SqfPoly) quotient = sqf_poly_derivative(self->polynomial);
    g_autoptr(SqfPoly) sum = sqf_poly_multiply(quotient, f);
    g_autoptr(SqfPoly) rational = sqf_fraction_sum_derivative(self->rational, f);
    g_autoptr(SqfPoly) logarithms = sqf_logarithms_derivative(self->logarithms, f);
    sqf_poly_replace(&sum, sqf_poly_add(sum, rational));
    return sqf_poly_add(sum, logarithms);
}

static void add_divisors(GPtrArray *divisors, const SqfPoleGroup *group, const SqfField *field)
{
    for (guint i = 0; group != NULL && i < group->terms->len; i++) {
        const SqfLogTerm *term = &g_array_index(group->terms, SqfLogTerm, i);
        if (term->kind != SQF_ARCTAN)
            continue;
        g_autoptr(SqfPoly) argument = NULL;
        if (group->radicand != NULL)
            sqf_poly_unref(sqf_poly_split_surd(group, term->argument, &argument));
        g_autoptr(SqfValue) denominator =
            sqf_poly_denominator(argument != NULL ? argument : term->argument);
        SqfValue *divisor = sqf_value_narrow(denominator, field);
        if (divisor != NULL)
            g_ptr_array_add(divisors, divisor);
    }
}

GPtrArray *sqf_integral_divisors(const SqfIntegral *self)
{
    const SqfField *field = sqf_poly_field(self->polynomial);
    const SqfLogarithms *logarithms = self->logarithms;
    GPtrArray *divisors = sqf_value_array_new();
    for (guint i = 0; i < logarithms->groups->len; i++)
        add_divisors(divisors, logarithms->groups->pdata[i], field);
    for (guint i = 0; i < logarithms->root_sums->len; i++)
        add_divisors(divisors, ((const SqfRootSum *) logarithms->root_sums->pdata[i])->by_sign[1],
                     field);
    return divisors;
}
