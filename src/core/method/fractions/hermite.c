#include "core/method/fractions/hermite.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"

typedef struct {
    SqfFractionSum *rational_part;
    SqfPoly *numerator, *denominator; /* of what is still to be integrated */
    SqfHermiteObserver observer;
    gpointer data;
} Reduction;

/* `round` has what the rounds for one component share. */
static bool do_round(Reduction *self, SqfHermiteRound round)
{
    const SqfPoly *v = round.component->poly;
    g_autoptr(SqfPoly) before = g_steal_pointer(&self->numerator);
    g_autoptr(SqfPoly) residue = sqf_poly_remainder(before, v);
    g_autoptr(SqfPoly) s = sqf_poly_multiply_mod(residue, round.inverse, v);
    g_autoptr(SqfPoly) taken = sqf_poly_multiply(s, round.partner);
    g_autoptr(SqfPoly) difference = sqf_poly_subtract(before, taken);
    g_autoptr(SqfPoly) t = sqf_poly_divide_exactly(difference, v);

    g_autoptr(SqfValue) divisor = sqf_value_from_int(sqf_poly_field(v), 1 - (long) round.j);
    g_autoptr(SqfValue) scale = sqf_value_invert(divisor);
    g_autoptr(SqfPoly) found = sqf_poly_scale(s, scale);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(found);
    g_autoptr(SqfPoly) correction = sqf_poly_multiply(round.others, derivative);
    self->numerator = sqf_poly_subtract(t, correction);
    sqf_fraction_sum_add(self->rational_part, found, round.component, round.j - 1);

    round.before = before;
    round.s = s;
    round.t = t;
    round.found = found;
    round.after = self->numerator;
    return !sqf_halted() && (self->observer == NULL || self->observer(&round, self->data));
}

static bool reduce_component(Reduction *self, const SqfComponent *component)
{
    const SqfPoly *v = component->poly;
    g_autoptr(SqfPoly) power = sqf_poly_power(v, component->multiplicity);
    g_autoptr(SqfPoly) others = sqf_poly_divide_exactly(self->denominator, power);
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(v);
    g_autoptr(SqfPoly) partner = sqf_poly_multiply(others, derivative);
    g_autoptr(SqfPoly) residue = sqf_poly_remainder(partner, v);
    g_autoptr(SqfPoly) inverse = NULL;
    sqf_poly_bezout(residue, v, &inverse, NULL);
    sqf_poly_replace(&self->denominator, sqf_poly_multiply(others, v));

    SqfHermiteRound round = {component, .others = others, .partner = partner, .inverse = inverse};
    for (round.j = component->multiplicity; round.j > 1; round.j--)
        if (!do_round(self, round))
            return false;
    return true;
}

SqfFractionSum *sqf_hermite_reduce(const SqfPoly *numerator, const SqfPoly *f,
                                   const SqfComponents *factors, SqfHermiteObserver observer,
                                   gpointer data, SqfPoly **remaining)
{
    Reduction self = {sqf_fraction_sum_new(), sqf_poly_ref(numerator), sqf_poly_ref(f), observer,
                      data};
    for (guint i = 0; i < factors->count; i++)
        if (factors->at[i].multiplicity > 1 && !reduce_component(&self, &factors->at[i]))
            break;
    if (remaining != NULL)
        *remaining = sqf_poly_ref(self.numerator);
    sqf_poly_unref(self.numerator);
    sqf_poly_unref(self.denominator);
    return self.rational_part;
}
