#include "core/algebra/tower/functions.h"

#include "core/algebra/expansion.h"
#include "core/algebra/tower/factor.h"
#include "core/algebra/tower/tower.h"

bool sqf_generator_is_free(const SqfGenerator *generator)
{
    return generator->kind == SQF_GENERATOR_PARAMETER && !sqf_generator_is_pi(generator);
}

guint sqf_field_n_free_parameters(const SqfField *field)
{
    guint count = 0;
    for (guint i = 0; i < sqf_field_n_generators(field); i++)
        count += sqf_generator_is_free(sqf_field_generator(field, i));
    return count;
}

static bool sum_has_free_parameter(const GPtrArray *sum, const SqfField *field)
{
    for (guint i = 0; i < sum->len; i++)
        for (guint j = 0; j < sqf_field_n_generators(field); j++)
            if (((const SqfTerm *) sum->pdata[i])->exponents[j] > 0 &&
                sqf_generator_is_free(sqf_field_generator(field, j)))
                return true;
    return false;
}

bool sqf_value_has_free_parameter(const SqfValue *self)
{
    g_autoptr(SqfExpansion) expansion = sqf_value_expand(self);
    return sum_has_free_parameter(expansion->numerator, sqf_value_field(self)) ||
           sum_has_free_parameter(expansion->denominator, sqf_value_field(self));
}

void sqf_value_to_fraction(const SqfValue *self, SqfValue **above, SqfValue **below)
{
    const SqfRing *ring = sqf_field_ring(self->field);
    const SqfQuotient *quotient = sqf_quotient(self);
    g_autoptr(SqfMpoly) one = sqf_mpoly_one();
    if (sqf_mpoly_support(quotient->numerator).algebraic == 0) {
        *above = sqf_quotient_new(self->field, quotient->numerator, one);
        *below = sqf_quotient_new(self->field, quotient->denominator, one);
        return;
    }
    g_autoptr(SqfMpoly) common = sqf_factor_gcd(ring, quotient->denominator, quotient->numerator);
    g_autoptr(SqfMpoly) rest = sqf_factor_divide(ring, quotient->denominator, common);
    *below = sqf_quotient_new(self->field, rest, one);
    *above = sqf_value_multiply(self, *below);
}

SqfPoly *sqf_value_to_poly(const SqfValue *self, guint index)
{
    const SqfQuotient *quotient = sqf_quotient(self);
    g_autoptr(GPtrArray) parts =
        sqf_mpoly_split(quotient->numerator, sqf_field_variable(self->field, index));
    GPtrArray *coefficients = sqf_value_array_new();
    for (guint i = 0; i < parts->len; i++)
        g_ptr_array_add(coefficients,
                        sqf_quotient_new(self->field, parts->pdata[i], quotient->denominator));
    return sqf_poly_new(self->field, coefficients);
}
