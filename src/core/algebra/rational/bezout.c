/* Bezout's identity from its images modulo primes.
 *
 * By Cramer's rule on Sylvester's matrix, the numerators A and B have A U + B V = R in integers,
 * with R their resultant. The vector (U, V, R) is lifted. A guess satisfies the identity modulo the
 * primes' product M, so it satisfies it outright if A U + B V - R is too small to be another
 * multiple of M. That proof costs nothing but a prime or two of room. */
#include "core/algebra/euclid.h"
#include "core/algebra/modular/lift.h"
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/packed.h"
#include "core/algebra/rational/parallel.h"
#include "core/guard.h"

#include <string.h>

/* A coefficient of A U + B V - R is at most |A|_1 + |B|_1 + 1 times the largest entry. */
static gsize room_for_proof(const SqfIntPoly *a, const SqfIntPoly *b)
{
    const gsize bits = MAX(sqf_int_poly_shape(a).bits, sqf_int_poly_shape(b).bits);
    return bits + g_bit_storage(a->length + b->length + 1);
}

/* The images for several primes, which are found side by side. */
typedef struct {
    const SqfIntPoly *a;
    const SqfIntPoly *b;
    guint length; /* of an image: U, V, then R */
    guint count;
    SqfPrime *primes;
    SqfResidue *images;
} Batch;

static void clear_batch(Batch *self)
{
    g_free(self->primes);
    g_free(self->images);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Batch, clear_batch)

static SqfResidue *image_at(const Batch *self, guint index)
{
    return &self->images[(gsize) index * self->length];
}

static void find_images(guint start, guint end, gpointer data)
{
    const Batch *self = data;
    const guint u_length = self->b->length - 1;
    const guint v_length = self->a->length - 1;
    g_auto(SqfModPoly) a = sqf_mod_poly_new(self->length);
    g_auto(SqfModPoly) b = sqf_mod_poly_new(self->length);
    g_auto(SqfModPoly) u = sqf_mod_poly_new(self->length);
    g_auto(SqfModPoly) v = sqf_mod_poly_new(self->length);
    for (guint i = start; i < end && !sqf_halted(); i++) {
        const SqfPrime *prime = &self->primes[i];
        SqfResidue *image = image_at(self, i);
        sqf_mod_poly_reduce(prime, &a, self->a);
        sqf_mod_poly_reduce(prime, &b, self->b);
        image[self->length - 1] = sqf_mod_poly_bezout(prime, &a, &b, &u, &v);
        memcpy(image, u.at, u_length * sizeof(SqfResidue));
        memcpy(image + u_length, v.at, v_length * sizeof(SqfResidue));
    }
}

/* For the primes after `last`, which moves on. Each batch is a small part of those before it, so
 * that little is wasted when the lift is done in the middle of one. */
static Batch next_batch(const SqfIntPoly *a, const SqfIntPoly *b, SqfPrime *last)
{
    const guint length = a->length + b->length - 1;
    const guint count = 1 + last->n_given / 12;
    Batch self = {
        a, b, length, count, g_new(SqfPrime, count), g_new(SqfResidue, (gsize) count * length),
    };
    for (guint i = 0; i < count && !sqf_halted(); i++) {
        sqf_prime_advance_avoiding(last, sqf_int_poly_leading(a), sqf_int_poly_leading(b));
        self.primes[i] = *last;
    }

    const double reducing = (double) mpz_size(a->at[0]) + 6 * SQF_CALL_COST;
    sqf_share_work(count, length * (reducing + length / 4.0), find_images, &self);
    return self;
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
    g_autoptr(SqfLift) lift = sqf_lift_new(a->length + b->length - 1, room_for_proof(a, b));

    SqfIntPoly *identity = NULL;
    SqfPrime last = {0};
    for (bool first = true; identity == NULL && !sqf_halted(); first = false) {
        g_auto(Batch) batch = next_batch(a, b, &last);
        for (guint i = 0; i < batch.count && identity == NULL && !sqf_halted(); i++) {
            /* A prime that divides R is passed over, unless R is zero and they all do. */
            if (image_at(&batch, i)[batch.length - 1] != 0) {
                sqf_lift_add(lift, &batch.primes[i], image_at(&batch, i));
                identity = sqf_lift_guess(lift);
            } else if (first) {
                require_coprime(a_poly, b_poly);
            }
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
