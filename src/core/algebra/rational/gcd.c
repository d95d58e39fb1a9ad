/* The modular gcd, after Brown and Collins.
 *
 * Modulo a prime that divides neither leading coefficient, the gcd has at least its true degree,
 * and more for only finitely many primes. So a common divisor over Q with the degree of some image
 * is the gcd. Such a divisor is guessed from the images, and verified by dividing. */
#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/algebra/modular/lift.h"
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/packed.h"
#include "core/guard.h"

/* For the primitive gcd G of two numerators A and B: G, A / G and B / G. */
typedef struct {
    SqfIntPoly *gcd;
    SqfIntPoly *cofactors[2];
} Split;

static void clear_split(Split *self)
{
    g_clear_pointer(&self->gcd, sqf_int_poly_free);
    g_clear_pointer(&self->cofactors[0], sqf_int_poly_free);
    g_clear_pointer(&self->cofactors[1], sqf_int_poly_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Split, clear_split)

/* Either the gcd or A's cofactor may be far the smaller, so both are lifted until one is found. */
typedef struct {
    const SqfIntPoly *operands[2];
    mpz_t leader; /* a multiple of G's leading coefficient */
    SqfPrime prime;
    SqfModPoly a, gcd, scratch;
    guint length; /* of the shortest image of the gcd so far */
    SqfLift *gcds;
    SqfLift *cofactors;
} Search;

static void init_search(Search *self, const SqfIntPoly *a, const SqfIntPoly *b)
{
    const guint capacity = MAX(a->length, b->length);
    *self = (Search){
        .operands = {a, b},
        .a = sqf_mod_poly_new(capacity),
        .gcd = sqf_mod_poly_new(capacity),
        .scratch = sqf_mod_poly_new(capacity),
        .length = G_MAXUINT,
    };
    mpz_init(self->leader);
}

static void clear_search(Search *self)
{
    mpz_clear(self->leader);
    sqf_mod_poly_clear(&self->a);
    sqf_mod_poly_clear(&self->gcd);
    sqf_mod_poly_clear(&self->scratch);
    g_clear_pointer(&self->gcds, sqf_lift_free);
    g_clear_pointer(&self->cofactors, sqf_lift_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

static void find_image(Search *self)
{
    sqf_prime_advance_avoiding(&self->prime, sqf_int_poly_leading(self->operands[0]),
                               sqf_int_poly_leading(self->operands[1]));
    sqf_mod_poly_reduce(&self->prime, &self->a, self->operands[0]);
    sqf_mod_poly_reduce(&self->prime, &self->scratch, self->operands[1]);
    sqf_mod_poly_set(&self->gcd, &self->a);
    sqf_mod_poly_gcd(&self->prime, &self->gcd, &self->scratch);
}

/* Every earlier prime was unlucky. */
static void start_over(Search *self)
{
    self->length = self->gcd.length;
    const guint cofactor_length = self->a.length - self->length + 1;
    sqf_replace(&self->gcds, sqf_lift_new(self->length, 0), sqf_lift_free);
    sqf_replace(&self->cofactors, sqf_lift_new(cofactor_length, 0), sqf_lift_free);
    mpz_gcd(self->leader, sqf_int_poly_leading(self->operands[0]),
            sqf_int_poly_leading(self->operands[1]));
}

/* Consumes a multiple of a supposed gcd. */
static bool try_gcd(const Search *self, SqfIntPoly *gcd, Split *split)
{
    if (gcd == NULL)
        return false;
    SQF_LOCAL_INTEGER(content);
    sqf_int_poly_make_primitive(gcd, content);

    clear_split(split);
    split->gcd = gcd;
    for (guint i = 0; i < 2; i++) {
        split->cofactors[i] = sqf_int_poly_divide_exactly(self->operands[i], gcd);
        if (split->cofactors[i] == NULL)
            return false;
    }
    return true;
}

/* Consumes a multiple of a supposed A / G. */
static bool try_cofactor(const Search *self, SqfIntPoly *cofactor, Split *split)
{
    if (cofactor == NULL)
        return false;
    SQF_LOCAL_INTEGER(content);
    sqf_int_poly_make_primitive(cofactor, content);

    clear_split(split);
    split->cofactors[0] = cofactor;
    split->gcd = sqf_int_poly_divide_exactly(self->operands[0], cofactor);
    if (split->gcd == NULL)
        return false;
    sqf_int_poly_make_primitive(split->gcd, content);
    sqf_int_poly_scale(cofactor, content);
    split->cofactors[1] = sqf_int_poly_divide_exactly(self->operands[1], split->gcd);
    return split->cofactors[1] != NULL;
}

/* Both lifts are of integers: leader G / leader(G), and leader(G) A / G. */
static bool use_image(Search *self, Split *split)
{
    const SqfPrime *prime = &self->prime;
    if (self->gcd.length > self->length || sqf_halted())
        return false;
    if (self->gcd.length < self->length)
        start_over(self);

    sqf_mod_poly_set(&self->scratch, &self->gcd);
    sqf_mod_poly_scale(prime, &self->scratch, sqf_mod_from_integer(prime, self->leader));
    sqf_lift_add(self->gcds, prime, self->scratch.at);
    if (try_gcd(self, sqf_lift_guess(self->gcds), split))
        return true;

    sqf_mod_poly_divide(prime, &self->a, &self->gcd, &self->scratch);
    sqf_lift_add(self->cofactors, prime, self->scratch.at);
    return try_cofactor(self, sqf_lift_guess(self->cofactors), split);
}

static SqfPoly *trivial_gcd(const SqfPoly *const operands[2], SqfPoly **const cofactors[2])
{
    for (guint i = 0; i < 2; i++)
        if (cofactors[i] != NULL)
            *cofactors[i] = sqf_poly_ref(operands[i]);
    return sqf_poly_from_int(sqf_field_rationals(), 1);
}

static SqfPoly *gcd_by_euclid(const SqfPoly *const operands[2], SqfPoly **const cofactors[2])
{
    SqfPoly *gcd = sqf_poly_euclid(operands[0], operands[1]);
    for (guint i = 0; i < 2; i++)
        if (cofactors[i] != NULL)
            *cofactors[i] = sqf_poly_divide_exactly(operands[i], gcd);
    return gcd;
}

static SqfPoly *gcd_from_split(Split *split, const SqfPoly *const operands[2],
                               SqfPoly **const cofactors[2])
{
    SQF_LOCAL_INTEGER(leader);
    mpz_set(leader, sqf_int_poly_leading(split->gcd));
    for (guint i = 0; i < 2; i++)
        if (cofactors[i] != NULL)
            *cofactors[i] = sqf_packed_new_scaled(g_steal_pointer(&split->cofactors[i]), leader,
                                                  sqf_packed_denominator(operands[i]));
    return sqf_packed_new(g_steal_pointer(&split->gcd), leader);
}

SqfPoly *sqf_rational_gcd_with_cofactors(const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                                         SqfPoly **b_cofactor)
{
    const SqfPoly *const operands[] = {a, b};
    SqfPoly **const cofactors[] = {a_cofactor, b_cofactor};
    g_auto(Split) split = {0};
    g_auto(Search) search;
    init_search(&search, sqf_packed_numerator(a), sqf_packed_numerator(b));

    find_image(&search);
    if (search.gcd.length > 1 && sqf_packed_suits_euclid(a, b))
        return gcd_by_euclid(operands, cofactors);

    for (; search.gcd.length > 1 && !sqf_halted(); find_image(&search))
        if (use_image(&search, &split))
            return gcd_from_split(&split, operands, cofactors);
    return trivial_gcd(operands, cofactors);
}

SqfPoly *sqf_rational_gcd(const SqfPoly *a, const SqfPoly *b)
{
    if (sqf_poly_is_zero(a) || sqf_poly_is_zero(b))
        return sqf_poly_monic(sqf_poly_is_zero(a) ? b : a);
    if (sqf_poly_degree(a) == 0 || sqf_poly_degree(b) == 0)
        return sqf_poly_from_int(sqf_field_rationals(), 1);
    return sqf_rational_gcd_with_cofactors(a, b, NULL, NULL);
}
