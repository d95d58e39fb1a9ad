#include "core/algebra/factoring/zassenhaus.h"

#include "core/algebra/factoring/factoring.h"
#include "core/algebra/factoring/hensel.h"
#include "core/algebra/factoring/pattern.h"
#include "core/algebra/factoring/reasons.h"
#include "core/algebra/modular/crt.h"
#include "core/algebra/rational/packed.h"

/* How many good primes are compared: more as the degree grows, and with it the cost of lifting. */
#define MIN_PRIMES 3
#define MAX_PRIMES 12
#define DEGREES_PER_PRIME 8

/* The first pattern with the fewest factors, or NULL if the search ends first. `degrees` gets those
 * that all patterns allow. If `by_degrees`, it is enough that these prove irreducibility. */
static SqfPattern *choose_prime(const SqfIntPoly *poly, bool by_degrees, mpz_ptr degrees,
                                SqfStage stage)
{
    const guint n_primes = MIN(MIN_PRIMES + poly->length / DEGREES_PER_PRIME, MAX_PRIMES);
    g_autoptr(SqfPattern) best = NULL;
    SQF_LOCAL_INTEGER(allowed);
    mpz_set_si(degrees, -1);
    for (guint32 p = 2, n_seen = 0; n_seen < n_primes; p = sqf_prime_after(p)) {
        const SqfStage part = sqf_stage_part(stage, n_seen, 1, n_primes);
        if (!sqf_stage_goes_on_at(part, poly->length, 0))
            return NULL;
        g_autoptr(SqfPattern) pattern = sqf_pattern_new(poly, p, part);
        if (pattern == NULL)
            continue;
        if (!pattern->complete)
            return NULL;

        n_seen++;
        sqf_pattern_degrees(pattern, allowed);
        mpz_and(degrees, degrees, allowed);
        if (best == NULL || pattern->n_factors < best->n_factors)
            sqf_replace(&best, g_steal_pointer(&pattern), sqf_pattern_free);
        if (best->n_factors == 1 || (by_degrees && sqf_degrees_are_trivial(degrees)))
            break;
    }
    return g_steal_pointer(&best);
}

/* What is on the way from a pattern to the factors. The arrays are NULL until they are known. */
typedef struct {
    GPtrArray *modular;
    GPtrArray *lifted;
    guint exponent;
    mpz_t modulus;
} Working;

static void clear_working(Working *self)
{
    g_clear_pointer(&self->modular, g_ptr_array_unref);
    g_clear_pointer(&self->lifted, g_ptr_array_unref);
    mpz_clear(self->modulus);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Working, clear_working)

static Working working_new(void)
{
    Working self = {0};
    mpz_init_set_ui(self.modulus, 1);
    return self;
}

/* The least power of p with over `bits` bits. */
static void choose_modulus(Working *self, guint32 p, gsize bits)
{
    self->exponent = (guint) ((double) bits / log2(p));
    mpz_ui_pow_ui(self->modulus, p, self->exponent);
    for (; sqf_integer_bits(self->modulus) <= bits; self->exponent++)
        mpz_mul_ui(self->modulus, self->modulus, p);
}

/* `pattern` is NULL if the search has ended. */
static SqfRecombination factor_from(const SqfPattern *pattern, const SqfIntPoly *poly,
                                    mpz_srcptr degrees, SqfStage stage, Working *working)
{
    working->modular = pattern != NULL ? sqf_pattern_factors(pattern, stage) : NULL;
    if (working->modular == NULL)
        return sqf_recombination_whole(poly, 0, false);
    if (working->modular->len == 1)
        return sqf_recombination_whole(poly, 1, true);

    choose_modulus(working, pattern->prime.p, sqf_recombination_bits(poly, pattern->n_factors));
    working->lifted =
        sqf_hensel_lift(poly, working->modular, &pattern->prime, working->exponent, stage);
    if (working->lifted == NULL)
        return sqf_recombination_whole(poly, pattern->n_factors, false);
    return sqf_recombine(poly, working->lifted, working->modulus, degrees, stage);
}

SqfRecombination sqf_zassenhaus(const SqfIntPoly *poly, SqfStage stage)
{
    /* Choosing the prime counts as half of the work, or as none. */
    const guint share = sqf_stage_is_long(poly->length) ? 1 : 0;
    SQF_LOCAL_INTEGER(degrees);
    g_autoptr(SqfPattern) pattern =
        choose_prime(poly, true, degrees, sqf_stage_part(stage, 0, share, 2));
    if (pattern != NULL && sqf_degrees_are_trivial(degrees))
        return sqf_recombination_whole(poly, 0, true);

    g_auto(Working) working = working_new();
    return factor_from(pattern, poly, degrees, sqf_stage_part(stage, share, 2 - share, 2),
                       &working);
}

static void center_all(GPtrArray *polys, mpz_srcptr modulus)
{
    for (guint i = 0; i < polys->len; i++) {
        SqfIntPoly *poly = polys->pdata[i];
        for (guint k = 0; k < poly->length; k++)
            sqf_integer_center(poly->at[k], modulus);
    }
}

SqfLiftingRecord *sqf_lifting_record_new(const SqfPoly *squarefree)
{
    SqfLiftingRecord *self = g_new0(SqfLiftingRecord, 1);
    self->primitive = sqf_poly_primitive(squarefree);
    const SqfIntPoly *poly = sqf_packed_numerator(self->primitive);
    SQF_LOCAL_INTEGER(degrees);
    g_autoptr(SqfPattern) pattern = choose_prime(poly, false, degrees, SQF_WHOLE_SEARCH);
    mpz_set_si(degrees, -1); /* one prime alone rules out none that its factors can make */

    g_auto(Working) working = working_new();
    g_auto(SqfRecombination) found =
        factor_from(pattern, poly, degrees, SQF_WHOLE_SEARCH, &working);
    if (working.lifted != NULL)
        center_all(working.lifted, working.modulus);
    self->prime = pattern != NULL ? pattern->prime.p : 2;
    self->exponent = working.exponent;
    self->modular = sqf_packed_array_integral(working.modular);
    self->lifted = sqf_packed_array_integral(working.lifted ? working.lifted : working.modular);
    self->factors = sqf_packed_array_integral(found.factors);
    self->owners = g_array_ref(found.owners);
    self->n_tried = found.n_tried;
    self->complete = found.complete;
    return self;
}

void sqf_lifting_record_free(SqfLiftingRecord *self)
{
    sqf_poly_unref(self->primitive);
    g_ptr_array_unref(self->modular);
    g_ptr_array_unref(self->lifted);
    g_ptr_array_unref(self->factors);
    g_array_unref(self->owners);
    g_free(self);
}
