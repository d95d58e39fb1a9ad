/* Greatest common divisors in several variables, which keep rational functions in lowest terms. */
#include "core/algebra/tower/mpoly-image.h"
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

#include <string.h>

static void gcd_with_integers(mpz_ptr gcd, const SqfMpoly *self)
{
    for (guint i = 0; i < self->length && mpz_cmp_ui(gcd, 1) != 0 && !sqf_halted(); i++)
        mpz_gcd(gcd, gcd, self->terms[i].coefficient);
}

SqfMpoly *sqf_mpoly_primitive(const SqfMpoly *self)
{
    if (sqf_mpoly_is_zero(self))
        return sqf_mpoly_ref(self);

    g_autoptr(SqfMpoly) content = sqf_mpoly_new();
    mpz_ptr integer = sqf_mpoly_append(content, SQF_MONOMIAL_ONE);
    gcd_with_integers(integer, self);
    if (sqf_mpoly_is_negative(self))
        mpz_neg(integer, integer);
    return sqf_mpoly_divide(self, content);
}

static SqfMpoly *positive(const SqfMpoly *self)
{
    return sqf_mpoly_is_negative(self) ? sqf_mpoly_negate(self) : sqf_mpoly_ref(self);
}

static SqfMpoly *gcd_with_term(const SqfMpolyTerm *term, const SqfMpoly *other)
{
    SqfMonomial common = SQF_MONOMIAL_ONE;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++) {
        guint least = sqf_monomial_exponent(term->monomial, variable);
        for (guint i = 0; i < other->length && least > 0; i++)
            least = MIN(least, sqf_monomial_exponent(other->terms[i].monomial, variable));
        common = sqf_monomial_multiply(common, sqf_monomial_power(variable, least));
    }

    SqfMpoly *gcd = sqf_mpoly_new();
    mpz_ptr integer = sqf_mpoly_append(gcd, common);
    mpz_abs(integer, term->coefficient);
    gcd_with_integers(integer, other);
    return gcd;
}

static int by_length(gconstpointer a, gconstpointer b)
{
    return (int) (*(SqfMpoly *const *) a)->length - (int) (*(SqfMpoly *const *) b)->length;
}

/* The gcd of `seed` and the coefficients of `self` in `variable`. Short ones settle it soonest. */
static SqfMpoly *gcd_with_coefficients(const SqfMpoly *seed, const SqfMpoly *self,
                                       SqfVariable variable)
{
    g_autoptr(GPtrArray) coefficients = sqf_mpoly_split(self, variable);
    g_ptr_array_sort(coefficients, by_length);
    SqfMpoly *gcd = sqf_mpoly_ref(seed);
    for (guint i = 0; i < coefficients->len && !sqf_mpoly_is_one(gcd); i++)
        sqf_mpoly_replace(&gcd, sqf_mpoly_gcd(gcd, coefficients->pdata[i]));
    return gcd;
}

/* The part of the gcd in which `variable` does not occur. */
static SqfMpoly *common_content(const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable)
{
    g_autoptr(SqfMpoly) seed = sqf_mpoly_leading(a, variable);
    g_autoptr(SqfMpoly) with_b = gcd_with_coefficients(seed, b, variable);
    return gcd_with_coefficients(with_b, a, variable);
}

static SqfMpoly *common_integer(const SqfMpoly *a, const SqfMpoly *b)
{
    SqfMpoly *content = sqf_mpoly_new();
    mpz_ptr integer = sqf_mpoly_append(content, SQF_MONOMIAL_ONE);
    gcd_with_integers(integer, a);
    gcd_with_integers(integer, b);
    sqf_mpoly_trim(content);
    return content;
}

static bool has_degrees(const SqfMpoly *self, const SqfDegrees *degrees)
{
    const SqfDegrees own = sqf_mpoly_degrees(self);
    return memcmp(&own, degrees, sizeof own) == 0;
}

/* The two have the same variables, of which `first` is the first. By Gauss's lemma their gcd is
 * that of the contents, times that over the other variables' fractions. */
static SqfMpoly *gcd_of_alike(const SqfMpoly *a, const SqfMpoly *b, SqfVariable first)
{
    const SqfDegrees bound = sqf_mpoly_bound_gcd(a, b);
    if (memcmp(&bound, &(SqfDegrees){0}, sizeof bound) == 0)
        return common_integer(a, b);
    if (has_degrees(a, &bound) && sqf_mpoly_divides(a, b))
        return positive(a);

    const SqfMonomial support = sqf_mpoly_support(a);
    for (SqfVariable variable = first; variable < SQF_VARIABLE_ROOT; variable++)
        if (bound.in[variable] == 0 && sqf_monomial_exponent(support, variable) != 0)
            return common_content(a, b, variable);

    g_autoptr(SqfMpoly) primitive = sqf_ring_gcd(sqf_ring_integers(), a, b, first);
    g_autoptr(SqfMpoly) content =
        has_degrees(primitive, &bound) ? common_integer(a, b) : common_content(a, b, first);
    g_autoptr(SqfMpoly) gcd = sqf_mpoly_multiply(content, primitive);
    return positive(gcd);
}

SqfMpoly *sqf_mpoly_gcd(const SqfMpoly *a, const SqfMpoly *b)
{
    if (sqf_halted())
        return sqf_mpoly_one();
    if (a->length > b->length)
        return sqf_mpoly_gcd(b, a);
    if (sqf_mpoly_is_zero(a) || sqf_mpoly_equal(a, b))
        return positive(b);
    if (a->length == 1)
        return gcd_with_term(&a->terms[0], b);

    const SqfMonomial support_a = sqf_mpoly_support(a);
    const SqfMonomial support_b = sqf_mpoly_support(b);
    SqfVariable shared = 0;
    for (SqfVariable variable = SQF_N_VARIABLES; variable-- > 0;) {
        const bool in_a = sqf_monomial_exponent(support_a, variable) != 0;
        const bool in_b = sqf_monomial_exponent(support_b, variable) != 0;
        if (in_a != in_b)
            return gcd_with_coefficients(in_a ? b : a, in_a ? a : b, variable);
        if (in_a)
            shared = variable;
    }
    return gcd_of_alike(a, b, shared);
}

void sqf_mpoly_cancel(const SqfMpoly *a, const SqfMpoly *b, SqfMpoly **rest_a, SqfMpoly **rest_b)
{
    g_autoptr(SqfMpoly) common = sqf_mpoly_is_one(b) ? sqf_mpoly_ref(b) : sqf_mpoly_gcd(a, b);
    *rest_a = sqf_mpoly_divide(a, common);
    *rest_b = sqf_mpoly_divide(b, common);
}
