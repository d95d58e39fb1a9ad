/* Bezout's identity from its images modulo primes.
 *
 * By Cramer's rule on Sylvester's matrix, the numerators A and B have A U + B V = R in integers,
 * with R their resultant. The vector (U, V, R) is lifted. A guess satisfies the identity modulo the
 * primes' product M, so it satisfies it outright if A U + B V - R is too small to be another
 * multiple of M. That proof costs nothing but a prime or two of room. */
#include "core/algebra/euclid.h"
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/modular/lift.h"
#include "core/algebra/rational/packed.h"
#include "core/guard.h"

#include <string.h>

/* A coefficient of A U + B V - R is at most |A|_1 + |B|_1 + 1 times the largest entry. */
static gsize room_for_proof(const SqfIntPoly *a, const SqfIntPoly *b)
{
    const gsize bits = MAX(sqf_int_poly_shape(a).bits, sqf_int_poly_shape(b).bits);
    return bits + g_bit_storage(a->length + b->length + 1);
}

/* Lays out U, V and R in `image`. False if the prime divides R. */
static bool find_image(const SqfPrime *prime, const SqfIntPoly *a, const SqfIntPoly *b,
                       SqfResidue *image)
{
    const guint capacity = MAX(a->length, b->length);
    g_auto(SqfModPoly) x = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) y = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) u = sqf_mod_poly_new(capacity);
    g_auto(SqfModPoly) v = sqf_mod_poly_new(capacity);
    sqf_mod_poly_reduce(prime, &x, a);
    sqf_mod_poly_reduce(prime, &y, b);
    const SqfResidue resultant = sqf_mod_poly_bezout(prime, &x, &y, &u, &v);

    memcpy(image, u.at, (b->length - 1) * sizeof(SqfResidue));
    memcpy(image + b->length - 1, v.at, (a->length - 1) * sizeof(SqfResidue));
    image[a->length + b->length - 2] = resultant;
    return resultant != 0;
}

static void require_coprime(const SqfPoly *a, const SqfPoly *b)
{
    g_autoptr(SqfPoly) gcd = sqf_poly_gcd(a, b);
    if (!sqf_poly_is_one(gcd))
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_COPRIME);
}

/* A multiple of (U, V, R), or NULL once the guard is halted. */
static SqfIntPoly *lift_identity(const SqfPoly *a_poly, const SqfPoly *b_poly)
{
    const SqfIntPoly *a = sqf_packed_numerator(a_poly);
    const SqfIntPoly *b = sqf_packed_numerator(b_poly);
    const guint length = a->length + b->length - 1;
    g_autoptr(SqfLift) lift = sqf_lift_new(length, room_for_proof(a, b));
    g_autofree SqfResidue *image = g_new(SqfResidue, length);

    SqfIntPoly *identity = NULL;
    SqfPrime prime = {0};
    for (bool first = true; identity == NULL && !sqf_halted(); first = false) {
        sqf_prime_advance_avoiding(&prime, sqf_int_poly_leading(a), sqf_int_poly_leading(b));
        if (find_image(&prime, a, b, image)) {
            sqf_lift_add(lift, &prime, image);
            identity = sqf_lift_guess(lift);
        } else if (first) {
            require_coprime(a_poly, b_poly);
        }
    }
    return identity;
}

/* The entries of `identity` from `start` to `end`, as the multiplier of `operand`. */
static SqfPoly *multiplier(SqfIntPoly *identity, guint start, guint end, const SqfPoly *operand)
{
    if (identity == NULL)
        return sqf_poly_from_int(sqf_field_rationals(), 0);
    return sqf_packed_new_scaled(sqf_int_poly_extract(identity, start, end),
                                 sqf_packed_denominator(operand), sqf_int_poly_leading(identity));
}

void sqf_rational_bezout(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v)
{
    const guint m = sqf_poly_degree(a);
    const guint n = sqf_poly_degree(b);
    if (m == 0 || n == 0 || sqf_packed_suits_euclid(a, b)) {
        sqf_poly_bezout_by_euclid(a, b, u, v);
        return;
    }

    g_autoptr(SqfIntPoly) identity = lift_identity(a, b);
    *u = multiplier(identity, 0, n, a);
    if (v != NULL)
        *v = multiplier(identity, n, n + m, b);
}
