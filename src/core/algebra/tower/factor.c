#include "core/algebra/tower/factor.h"

#include "core/guard.h"

/* Linear factors are found by trial, so only small ones, and only of small polynomials. */
#define MAX_TRIAL_DEGREE 24
#define MAX_TRIAL_TERMS 200
#define MAX_TRIAL_LEADING 4
#define MAX_TRIAL_TRAILING 12

guint sqf_factor_degree(const SqfMpoly *poly)
{
    guint degree = 0;
    for (guint i = 0; i < poly->length; i++) {
        guint sum = 0;
        for (SqfVariable variable = SQF_VARIABLE_PARAMETER; variable < SQF_VARIABLE_ROOT;
             variable++)
            sum += sqf_monomial_exponent(poly->terms[i].monomial, variable);
        degree = MAX(degree, sum);
    }
    return degree;
}

bool sqf_factor_is_constant(const SqfMpoly *poly)
{
    return sqf_monomial_is_one(sqf_monomial_free_part(sqf_mpoly_support(poly)));
}

/* Of a polynomial that is not constant. */
static SqfVariable first_variable(const SqfMpoly *poly)
{
    SqfVariable variable = SQF_VARIABLE_PARAMETER;
    while (sqf_mpoly_degree(poly, variable) == 0)
        variable++;
    return variable;
}

SqfMpoly *sqf_factor_canonical(const SqfRing *ring, const SqfMpoly *poly)
{
    g_autoptr(SqfMpoly) leading = sqf_mpoly_ref(poly);
    for (SqfVariable variable = SQF_VARIABLE_PARAMETER; variable < SQF_VARIABLE_ROOT; variable++)
        sqf_mpoly_replace(&leading, sqf_mpoly_leading(leading, variable));
    sqf_ring_require_regular(ring, leading);

    g_autoptr(SqfMpoly) cofactor = NULL;
    sqf_mpoly_unref(sqf_ring_rationalize(ring, leading, &cofactor));
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(ring, poly, cofactor);
    return sqf_mpoly_primitive(multiple);
}

SqfMpoly *sqf_factor_divide(const SqfRing *ring, const SqfMpoly *dividend, const SqfMpoly *divisor)
{
    g_autoptr(SqfMpoly) cofactor = NULL;
    g_autoptr(SqfMpoly) norm = sqf_ring_rationalize(ring, divisor, &cofactor);
    g_autoptr(SqfMpoly) primitive = sqf_mpoly_primitive(norm);
    g_autoptr(SqfMpoly) multiple = sqf_ring_multiply(ring, dividend, cofactor);
    g_autoptr(SqfMpoly) quotient = sqf_mpoly_divide(multiple, primitive);
    return sqf_factor_canonical(ring, quotient);
}

/* The product of the factors in which `variable` does not occur. */
static SqfMpoly *content(const SqfRing *ring, const SqfMpoly *poly, SqfVariable variable)
{
    g_autoptr(GPtrArray) coefficients = sqf_mpoly_split(poly, variable);
    SqfMpoly *common = sqf_mpoly_new();
    for (guint i = coefficients->len; i-- > 0;)
        sqf_mpoly_replace(&common, sqf_factor_gcd(ring, common, coefficients->pdata[i]));
    return common;
}

SqfMpoly *sqf_factor_gcd(const SqfRing *ring, const SqfMpoly *a, const SqfMpoly *b)
{
    if (sqf_mpoly_is_zero(a) || sqf_mpoly_is_zero(b))
        return sqf_mpoly_ref(sqf_mpoly_is_zero(a) ? b : a);
    if (sqf_mpoly_support(a).algebraic == 0 && sqf_mpoly_support(b).algebraic == 0)
        return sqf_mpoly_gcd(a, b);
    if (sqf_factor_is_constant(a) || sqf_factor_is_constant(b) || sqf_halted())
        return sqf_mpoly_one();

    const SqfVariable variable = first_variable(a);
    g_autoptr(SqfMpoly) content_a = content(ring, a, variable);
    g_autoptr(SqfMpoly) content_b = content(ring, b, variable);
    g_autoptr(SqfMpoly) without = sqf_factor_gcd(ring, content_a, content_b);
    g_autoptr(SqfMpoly) multiple = sqf_ring_gcd(ring, a, b, variable);
    g_autoptr(SqfMpoly) excess = content(ring, multiple, variable);
    g_autoptr(SqfMpoly) with = sqf_factor_divide(ring, multiple, excess);
    return sqf_ring_multiply(ring, with, without);
}

/* The first  m u + n v  that divides `poly`, or NULL. */
static SqfMpoly *try_binomials(const SqfMpoly *poly, SqfMonomial u, SqfMonomial v)
{
    for (long m = 1; m <= MAX_TRIAL_LEADING; m++) {
        for (long n = -MAX_TRIAL_TRAILING; n <= MAX_TRIAL_TRAILING; n++) {
            g_autoptr(SqfMpoly) binomial = sqf_mpoly_new();
            mpz_set_si(sqf_mpoly_append(binomial, u), m);
            mpz_set_si(sqf_mpoly_append(binomial, v), n);
            sqf_mpoly_trim(binomial);
            if (sqf_mpoly_divides(binomial, poly))
                return g_steal_pointer(&binomial);
        }
    }
    return NULL;
}

/* Such as a, a + 2 or 2a - b. */
static SqfMpoly *find_linear_factor(const SqfMpoly *poly)
{
    const bool small =
        poly->length <= MAX_TRIAL_TERMS && sqf_factor_degree(poly) <= MAX_TRIAL_DEGREE;
    for (SqfVariable first = SQF_VARIABLE_PARAMETER; first < SQF_VARIABLE_ROOT; first++) {
        const SqfMonomial u = sqf_monomial_power(first, 1);
        g_autoptr(SqfMpoly) factor = sqf_mpoly_from_monomial(u);
        if (sqf_mpoly_divides(factor, poly))
            return g_steal_pointer(&factor);

        for (SqfVariable second = first; small && second < SQF_VARIABLE_ROOT; second++) {
            SqfMpoly *binomial = try_binomials(poly, u, sqf_monomial_power(second, second > first));
            if (binomial != NULL)
                return binomial;
        }
    }
    return NULL;
}

SqfMpoly *sqf_factor_find(const SqfRing *ring, const SqfMpoly *poly)
{
    if (sqf_factor_degree(poly) == 1)
        return NULL;

    for (SqfVariable variable = SQF_VARIABLE_PARAMETER; variable < SQF_VARIABLE_ROOT; variable++) {
        if (sqf_mpoly_degree(poly, variable) == 0)
            continue;
        g_autoptr(SqfMpoly) factor = content(ring, poly, variable);
        if (!sqf_factor_is_constant(factor))
            return g_steal_pointer(&factor);
    }
    g_autoptr(SqfMpoly) derivative = sqf_mpoly_derivative(poly, first_variable(poly));
    g_autoptr(SqfMpoly) repeated = sqf_factor_gcd(ring, poly, derivative);
    return sqf_factor_is_constant(repeated) ? find_linear_factor(poly) : g_steal_pointer(&repeated);
}
