/* A relation need not be irreducible. Its ring is then a product of fields, one for each factor,
 * and a computation holds in all of them as long as it divides by nothing that is zero in some. */
#include "core/algebra/euclid.h"
#include "core/algebra/tower/tower.h"
#include "core/guard.h"

static SqfValue *value_below(const SqfField *base, const SqfMpoly *element)
{
    if (sqf_mpoly_is_zero(element))
        return sqf_value_from_int(base, 0);
    if (sqf_mpoly_is_integer(element))
        return sqf_value_from_integer(base, element->terms[0].coefficient);
    g_autoptr(SqfMpoly) one = sqf_mpoly_one();
    return sqf_quotient_new(base, element, one);
}

/* An element without parameters, as a polynomial in the named root over the field below. */
static SqfPoly *poly_in_root(const SqfField *extension, const SqfMpoly *element)
{
    const SqfField *base = extension->base;
    g_autoptr(SqfValue) scale = sqf_value_from_integer(base, sqf_tower(extension)->scale);
    g_autoptr(GPtrArray) coefficients = sqf_mpoly_split(element, SQF_VARIABLE_ROOT);
    GPtrArray *values = sqf_value_array_new();
    for (guint k = 0; k < coefficients->len; k++) {
        g_autoptr(SqfValue) value = value_below(base, coefficients->pdata[k]);
        g_autoptr(SqfValue) power = sqf_value_power(scale, k);
        g_ptr_array_add(values, sqf_value_multiply(value, power));
    }
    return sqf_poly_new(base, values);
}

/* The coefficient of the free monomial in term `*next`, which moves on past it. */
static SqfMpoly *next_coefficient(const SqfMpoly *element, guint *next)
{
    SqfMpoly *coefficient = sqf_mpoly_new();
    const SqfMonomial monomial = sqf_monomial_free_part(element->terms[*next].monomial);
    for (; *next < element->length; (*next)++) {
        const SqfMpolyTerm *term = &element->terms[*next];
        if (sqf_monomial_compare(sqf_monomial_free_part(term->monomial), monomial) != 0)
            break;
        mpz_set(sqf_mpoly_append(coefficient, sqf_monomial_divide(term->monomial, monomial)),
                term->coefficient);
    }
    return coefficient;
}

/* A polynomial in the parameters vanishes at a root just if all of its coefficients do. */
void sqf_ring_require_regular(const SqfRing *self, const SqfMpoly *nonzero)
{
    if (self->relation == NULL || sqf_mpoly_degree(nonzero, SQF_VARIABLE_ROOT) == 0)
        return;

    const SqfField *extension = self->extension;
    g_autoptr(SqfPoly) factor = sqf_poly_embed(extension->base, extension->generators->relation);
    for (guint next = 0; next < nonzero->length;) {
        g_autoptr(SqfMpoly) coefficient = next_coefficient(nonzero, &next);
        g_autoptr(SqfPoly) poly = poly_in_root(extension, coefficient);
        sqf_poly_replace(&factor, sqf_poly_gcd(factor, poly));
        if (sqf_poly_degree(factor) == 0 || sqf_halted())
            return;
    }
    sqf_halt_on_zero_divisor(extension, factor);
}
