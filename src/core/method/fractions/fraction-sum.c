#include "core/method/fractions/fraction-sum.h"

#include "core/algebra/division.h"
#include "core/guard.h"

static void clear_sum(SqfFractionSum *self)
{
    for (guint i = 0; i < self->count; i++) {
        sqf_poly_unref(self->at[i].numerator);
        sqf_poly_unref(self->at[i].denominator.poly);
    }
    g_free(self->at);
}

SQF_DEFINE_SHARED(SqfFractionSum, sqf_fraction_sum, clear_sum)

SqfFractionSum *sqf_fraction_sum_new(void)
{
    return g_atomic_rc_box_new0(SqfFractionSum);
}

void sqf_fraction_sum_add(SqfFractionSum *self, const SqfPoly *numerator,
                          const SqfComponent *factor, guint exponent)
{
    if (sqf_poly_is_zero(numerator))
        return;
    SqfSimpleFraction term = {sqf_poly_ref(numerator), *factor};
    term.denominator.poly = sqf_poly_ref(factor->poly);
    term.denominator.exponent = exponent;

    self->at = g_renew(SqfSimpleFraction, self->at, self->count + 1);
    guint place = self->count++;
    for (; place > 0 && self->at[place - 1].denominator.poly == factor->poly; place--)
        self->at[place] = self->at[place - 1];
    self->at[place] = term;
}

const SqfPoly *sqf_fraction_sum_find(const SqfFractionSum *self, const SqfPoly *factor,
                                     guint exponent)
{
    for (guint i = 0; i < self->count; i++) {
        const SqfComponent *denominator = &self->at[i].denominator;
        if (denominator->exponent == exponent && sqf_poly_equal(denominator->poly, factor))
            return self->at[i].numerator;
    }
    return NULL;
}

bool sqf_fraction_sum_equal(const SqfFractionSum *a, const SqfFractionSum *b)
{
    for (guint i = 0; i < a->count; i++) {
        const SqfComponent *denominator = &a->at[i].denominator;
        const SqfPoly *other = sqf_fraction_sum_find(b, denominator->poly, denominator->exponent);
        if (other == NULL || !sqf_poly_equal(a->at[i].numerator, other))
            return false;
    }
    return a->count == b->count;
}

SqfPoly *sqf_fraction_sum_times(const SqfFractionSum *self, const SqfPoly *multiple)
{
    SqfPoly *sum = sqf_poly_from_int(sqf_poly_field(multiple), 0);
    for (guint i = 0; i < self->count && !sqf_halted(); i++) {
        const SqfComponent *denominator = &self->at[i].denominator;
        g_autoptr(SqfPoly) power = sqf_poly_power(denominator->poly, denominator->exponent);
        g_autoptr(SqfPoly) cofactor = sqf_poly_divide_exactly(multiple, power);
        g_autoptr(SqfPoly) term = sqf_poly_multiply(self->at[i].numerator, cofactor);
        sqf_poly_replace(&sum, sqf_poly_add(sum, term));
    }
    return sum;
}

/* H' f = (H f)' - H f' */
SqfPoly *sqf_fraction_sum_derivative(const SqfFractionSum *self, const SqfPoly *f)
{
    g_autoptr(SqfPoly) df = sqf_poly_derivative(f);
    g_autoptr(SqfPoly) product = sqf_fraction_sum_times(self, f);
    g_autoptr(SqfPoly) first = sqf_poly_derivative(product);
    g_autoptr(SqfPoly) second = sqf_fraction_sum_times(self, df);
    return sqf_poly_subtract(first, second);
}
