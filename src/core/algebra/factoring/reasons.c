#include "core/algebra/factoring/reasons.h"

#include "core/algebra/factoring/pattern.h"
#include "core/algebra/factoring/translate.h"
#include "core/algebra/rational/packed.h"

#define MAX_TRIAL_DIVISOR 65536
#define MAX_EISENSTEIN_PRIME 1000
#define MAX_SHIFTED_DEGREE 200
#define N_PATTERN_PRIMES 15 /* those below 50 */

SqfPoly *sqf_poly_primitive(const SqfPoly *poly)
{
    SqfIntPoly *integers = sqf_int_poly_copy(sqf_packed_numerator(poly));
    SQF_LOCAL_INTEGER(factor);
    if (integers->length > 0) {
        sqf_int_poly_make_primitive(integers, factor);
        mpz_set_si(factor, mpz_sgn(sqf_int_poly_leading(integers)));
        sqf_int_poly_scale(integers, factor);
    }
    return sqf_packed_new_integral(integers);
}

static void clear_integer(gpointer integer)
{
    mpz_clear(integer);
}

static int compare_integers(gconstpointer a, gconstpointer b)
{
    return mpz_cmp(a, b);
}

/* Takes a prime out of `rest`, and adds each of its powers there times each divisor so far. */
static void add_multiples(GArray *divisors, mpz_srcptr prime, mpz_ptr rest, guint most)
{
    const guint count = divisors->len;
    for (; mpz_divisible_p(rest, prime) && divisors->len <= most; mpz_divexact(rest, rest, prime)) {
        for (guint i = 0; i < count; i++) {
            mpz_t multiple;
            mpz_init(multiple);
            mpz_mul(multiple, g_array_index(divisors, mpz_t, divisors->len - count), prime);
            g_array_append_vals(divisors, multiple, 1);
        }
    }
}

/* The positive ones, ascending, as mpz_t. NULL if there are over `most`, or they are hard to find.
 */
static GArray *divisors_of(mpz_srcptr nonzero, guint most)
{
    g_autoptr(GArray) divisors = g_array_new(FALSE, FALSE, sizeof(mpz_t));
    g_array_set_clear_func(divisors, clear_integer);
    mpz_init_set_ui(g_array_index(g_array_set_size(divisors, 1), mpz_t, 0), 1);

    SQF_LOCAL_INTEGER(rest);
    SQF_LOCAL_INTEGER(trial);
    mpz_abs(rest, nonzero);
    for (guint32 d = 2; !sqf_integer_is_one(rest) && divisors->len <= most; d++) {
        if (d == MAX_TRIAL_DIVISOR || sqf_halted())
            return NULL;
        mpz_set_ui(trial, d);
        if (mpz_cmp_ui(rest, (gulong) d * d) < 0)
            mpz_set(trial, rest);
        add_multiples(divisors, trial, rest, most);
    }
    g_array_sort(divisors, compare_integers);
    return divisors->len <= most ? g_steal_pointer(&divisors) : NULL;
}

static void add_if_in_lowest_terms(GPtrArray *candidates, mpz_srcptr u, mpz_srcptr v)
{
    SQF_LOCAL_RATIONAL(fraction);
    mpq_set_num(fraction, u);
    mpq_set_den(fraction, v);
    mpq_canonicalize(fraction);
    if (mpz_cmp(mpq_denref(fraction), v) == 0) {
        SqfValue *positive = sqf_value_from_rational(sqf_field_rationals(), fraction);
        g_ptr_array_add(candidates, positive);
        g_ptr_array_add(candidates, sqf_value_negate(positive));
    }
}

GPtrArray *sqf_root_candidates(const SqfPoly *poly, guint most)
{
    g_autoptr(SqfPoly) primitive = sqf_poly_primitive(poly);
    const SqfIntPoly *integers = sqf_packed_numerator(primitive);
    g_autoptr(GArray) above = divisors_of(integers->at[0], most);
    g_autoptr(GArray) below = divisors_of(sqf_int_poly_leading(integers), most);
    if (above == NULL || below == NULL)
        return NULL;

    g_autoptr(GPtrArray) candidates = sqf_value_array_new();
    for (guint k = 0; k < below->len && candidates->len <= most; k++)
        for (guint i = 0; i < above->len; i++)
            add_if_in_lowest_terms(candidates, g_array_index(above, mpz_t, i),
                                   g_array_index(below, mpz_t, k));
    return candidates->len <= most ? g_steal_pointer(&candidates) : NULL;
}

/* A prime that divides all other coefficients cannot divide the leading one. */
static guint32 eisenstein_prime_of(const SqfIntPoly *primitive)
{
    SQF_LOCAL_INTEGER(common);
    for (guint i = 0; i + 1 < primitive->length; i++)
        mpz_gcd(common, common, primitive->at[i]);
    for (guint32 p = 2; p < MAX_EISENSTEIN_PRIME && mpz_cmp_ui(common, p) >= 0;
         p = sqf_prime_after(p))
        if (mpz_divisible_ui_p(common, p) && !mpz_divisible_ui_p(primitive->at[0], (gulong) p * p))
            return p;
    return 0;
}

guint32 sqf_eisenstein_prime(const SqfPoly *poly, int *shift)
{
    static const int shifts[] = {0, 1, -1, 2, -2, 3, -3};
    const gsize n_shifts = sqf_poly_degree(poly) <= MAX_SHIFTED_DEGREE ? G_N_ELEMENTS(shifts) : 1;
    g_autoptr(SqfPoly) primitive = sqf_poly_primitive(poly);
    for (gsize i = 0; i < n_shifts; i++) {
        g_autoptr(SqfValue) by = sqf_value_from_int(sqf_field_rationals(), shifts[i]);
        g_autoptr(SqfPoly) shifted = sqf_poly_translate(primitive, by);
        const guint32 p = eisenstein_prime_of(sqf_packed_numerator(shifted));
        if (p != 0) {
            *shift = shifts[i];
            return p;
        }
    }
    *shift = 0;
    return 0;
}

/* NULL for a bad prime, and if the search ends first. */
static SqfPattern *pattern_of(const SqfPoly *poly, guint32 p)
{
    g_autoptr(SqfPoly) primitive = sqf_poly_primitive(poly);
    g_autoptr(SqfPattern) pattern =
        sqf_pattern_new(sqf_packed_numerator(primitive), p, SQF_WHOLE_SEARCH);
    return pattern != NULL && pattern->complete ? g_steal_pointer(&pattern) : NULL;
}

GPtrArray *sqf_factors_modulo(const SqfPoly *poly, guint32 prime)
{
    g_autoptr(SqfPattern) pattern = pattern_of(poly, prime);
    g_autoptr(GPtrArray) factors = pattern ? sqf_pattern_factors(pattern, SQF_WHOLE_SEARCH) : NULL;
    return factors != NULL ? sqf_packed_array_integral(factors) : NULL;
}

/* Finds `count` of the first `end` sets, the last as early as can be, that leave of `degrees` only
 * the trivial ones. */
static bool choose_sets(mpz_t *sets, guint end, guint count, mpz_srcptr degrees, guint *chosen)
{
    if (count == 0)
        return sqf_degrees_are_trivial(degrees);

    SQF_LOCAL_INTEGER(left);
    for (guint i = 0; i < end; i++) {
        chosen[count - 1] = i;
        mpz_and(left, degrees, sets[i]);
        if (choose_sets(sets, i, count - 1, left, chosen))
            return true;
    }
    return false;
}

guint sqf_pattern_primes(const SqfPoly *poly, guint32 primes[SQF_MAX_PATTERN_PRIMES])
{
    guint32 good[N_PATTERN_PRIMES];
    guint n_good = 0;
    g_autoptr(SqfIntPoly) sets = sqf_int_poly_new(N_PATTERN_PRIMES);
    for (guint32 i = 0, p = 2; i < N_PATTERN_PRIMES; i++, p = sqf_prime_after(p)) {
        g_autoptr(SqfPattern) pattern = pattern_of(poly, p);
        if (pattern != NULL) {
            sqf_pattern_degrees(pattern, sets->at[n_good]);
            good[n_good++] = p;
        }
    }

    SQF_LOCAL_INTEGER(all);
    mpz_set_si(all, -1);
    guint chosen[SQF_MAX_PATTERN_PRIMES];
    for (guint count = 1; count <= SQF_MAX_PATTERN_PRIMES; count++) {
        if (choose_sets(sets->at, n_good, count, all, chosen)) {
            for (guint i = 0; i < count; i++)
                primes[i] = good[chosen[i]];
            return count;
        }
    }
    return 0;
}
