/* Greatest common divisors in several variables, which keep rational functions in lowest terms. */
#include "core/algebra/integer/integer.h"
#include "core/algebra/tower/ring.h"
#include "core/guard.h"

/* The heuristic packs a polynomial into one integer, and is the faster way up to this size. */
#define MAX_HEURISTIC_BITS 10000
#define HEURISTIC_ATTEMPTS 4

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

static bool suits_heuristic(const SqfMpoly *a, const SqfMpoly *b)
{
    double bits = (double) MAX(sqf_mpoly_size(a).largest_bits, sqf_mpoly_size(b).largest_bits) + 2;
    for (SqfVariable variable = 0; variable < SQF_VARIABLE_ROOT; variable++)
        bits *= 1 + MAX(sqf_mpoly_degree(a, variable), sqf_mpoly_degree(b, variable));
    return bits <= MAX_HEURISTIC_BITS;
}

/* Char, Geddes and Gonnet's GCDHEU: at a point above twice the height of either polynomial, the
 * digits of the values' gcd spell the primitive gcd, provided that they spell a common divisor. */
static SqfMpoly *try_heuristic(const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable)
{
    SQF_LOCAL_INTEGER(point);
    mpz_set_ui(point, 29);
    mpz_setbit(point, MIN(sqf_mpoly_size(a).largest_bits, sqf_mpoly_size(b).largest_bits) + 5);

    for (guint attempt = 0; attempt < HEURISTIC_ATTEMPTS && !sqf_halted(); attempt++) {
        g_autoptr(SqfMpoly) value_a = sqf_mpoly_evaluate(a, variable, point, NULL);
        g_autoptr(SqfMpoly) value_b = sqf_mpoly_evaluate(b, variable, point, NULL);
        g_autoptr(SqfMpoly) value = sqf_mpoly_gcd(value_a, value_b);
        g_autoptr(SqfMpoly) lifted = sqf_mpoly_lift(value, variable, point);
        g_autoptr(SqfMpoly) candidate = sqf_mpoly_primitive(lifted);
        if (sqf_mpoly_divides(candidate, a) && sqf_mpoly_divides(candidate, b)) {
            g_autoptr(SqfMpoly) content = sqf_mpoly_new();
            mpz_ptr integer = sqf_mpoly_append(content, SQF_MONOMIAL_ONE);
            gcd_with_integers(integer, a);
            gcd_with_integers(integer, b);
            sqf_mpoly_trim(content);
            return sqf_mpoly_multiply(content, candidate);
        }
        mpz_mul_ui(point, point, 1021);
        mpz_add_ui(point, point, 2);
    }
    return NULL;
}

/* By Gauss's lemma: the gcd of the contents, times that over the other variables' fractions. */
static SqfMpoly *gcd_by_contents(const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable)
{
    g_autoptr(SqfMpoly) zero = sqf_mpoly_new();
    g_autoptr(SqfMpoly) content_a = gcd_with_coefficients(zero, a, variable);
    g_autoptr(SqfMpoly) content = gcd_with_coefficients(content_a, b, variable);
    g_autoptr(SqfMpoly) primitive = sqf_ring_gcd(sqf_ring_integers(), a, b, variable);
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

    SqfMpoly *gcd = suits_heuristic(a, b) ? try_heuristic(a, b, shared) : NULL;
    return gcd != NULL ? gcd : gcd_by_contents(a, b, shared);
}
