#include "core/algebra/modular/lift.h"

#include "core/algebra/modular/crt.h"
#include "core/algebra/rational/parallel.h"
#include "core/guard.h"

/* Rational reconstruction takes quadratic time, so a short vector gets it only early on. */
#define FRACTION_PRIMES_PER_ENTRY 4
#define FRACTION_PRIMES_AT_LEAST 64
#define FRACTION_PRIMES_AT_MOST 2048

struct SqfLift {
    guint length;
    gsize room;
    GArray *primes; /* of SqfPrime */
    GArray *images; /* of SqfResidue, `length` for each prime */
    mpz_t modulus;
    /* A weighted sum of the entries, kept up to date. Once it is small, so most likely are they. */
    mpz_t probe;
    guint resting_until; /* this many primes, after a guess */
};

SqfLift *sqf_lift_new(guint length, gsize room)
{
    SqfLift *self = g_new0(SqfLift, 1);
    self->length = length;
    self->room = room;
    self->primes = g_array_new(FALSE, FALSE, sizeof(SqfPrime));
    self->images = g_array_new(FALSE, FALSE, sizeof(SqfResidue));
    mpz_init_set_ui(self->modulus, 1);
    mpz_init(self->probe);
    return self;
}

void sqf_lift_free(SqfLift *self)
{
    g_array_unref(self->primes);
    g_array_unref(self->images);
    mpz_clear(self->modulus);
    mpz_clear(self->probe);
    g_free(self);
}

/* The weights, from 1 to 4, follow no pattern that a polynomial's coefficients are likely to. */
static SqfResidue weighted_sum(const SqfPrime *prime, const SqfResidue *image, guint length)
{
    guint64 sum = 0;
    for (guint32 i = 0; i < length; i++)
        sum += (guint64) image[i] * (1 + (i * i * 0x9E3779B9U >> 30));
    return (SqfResidue) (sum % prime->p);
}

void sqf_lift_add(SqfLift *self, const SqfPrime *prime, const SqfResidue *image)
{
    g_array_append_vals(self->primes, prime, 1);
    g_array_append_vals(self->images, image, self->length);

    /* Garner's step, with the digit nearest zero. */
    const SqfResidue error = sqf_mod_subtract(prime, weighted_sum(prime, image, self->length),
                                              sqf_mod_from_integer(prime, self->probe));
    const SqfResidue inverse = sqf_mod_invert(prime, sqf_mod_from_integer(prime, self->modulus));
    const guint32 digit = sqf_mod_to_word(prime, sqf_mod_multiply(prime, error, inverse));
    if (digit <= prime->p / 2)
        mpz_addmul_ui(self->probe, self->modulus, digit);
    else
        mpz_submul_ui(self->probe, self->modulus, prime->p - digit);
    mpz_mul_ui(self->modulus, self->modulus, prime->p);
}

static bool leaves_room(const SqfLift *self, gsize bits, gsize room)
{
    return bits + room < sqf_integer_bits(self->modulus);
}

static SqfCrt *crt_new(const SqfLift *self, const SqfResidue *scales)
{
    return sqf_crt_new(&g_array_index(self->primes, SqfPrime, 0), self->primes->len, scales);
}

static void combine(const SqfLift *self, const SqfCrt *crt, mpz_ptr entry, guint index)
{
    sqf_crt_combine(crt, entry, &g_array_index(self->images, SqfResidue, index), self->length);
}

typedef struct {
    const SqfLift *lift;
    const SqfCrt *crt;
    SqfIntPoly *vector;
} Combining;

static void combine_entries(guint start, guint end, gpointer data)
{
    const Combining *work = data;
    for (guint i = start; i < end && !sqf_halted(); i++)
        combine(work->lift, work->crt, work->vector->at[i], i);
}

static SqfIntPoly *guess_integers(const SqfLift *self, gsize room)
{
    g_autoptr(SqfCrt) crt = crt_new(self, NULL);
    g_autoptr(SqfIntPoly) vector = sqf_int_poly_new(self->length);
    const double limbs = (double) mpz_size(self->modulus);
    sqf_share_work(self->length, 2 * sqf_product_cost(limbs, limbs), combine_entries,
                   &(Combining){self, crt, vector});
    if (sqf_halted() || !leaves_room(self, sqf_int_poly_shape(vector).bits, room))
        return NULL;
    return g_steal_pointer(&vector);
}

/* Wang's rational reconstruction: Euclid's algorithm on the modulus and `*entry`, stopped at the
 * first remainder of at most `bits` bits. That replaces the entry, which it is `factor` times. */
static void find_fraction(mpz_ptr entry, mpz_ptr factor, mpz_srcptr modulus, gsize bits)
{
    SQF_LOCAL_INTEGER(older);
    SQF_LOCAL_INTEGER(older_factor);
    SQF_LOCAL_INTEGER(quotient);
    mpz_set(older, modulus);
    mpz_set_ui(factor, 1);
    while (sqf_integer_bits(entry) > bits && !sqf_halted()) {
        mpz_tdiv_qr(quotient, older, older, entry);
        mpz_submul(older_factor, quotient, factor);
        mpz_swap(older, entry);
        mpz_swap(older_factor, factor);
    }
}

static SqfResidue *invert_last_entries(const SqfLift *self)
{
    SqfResidue *inverses = g_new(SqfResidue, self->primes->len);
    for (guint i = 0; i < self->primes->len; i++) {
        const gsize last = (gsize) (i + 1) * self->length - 1;
        inverses[i] = sqf_mod_invert(&g_array_index(self->primes, SqfPrime, i),
                                     g_array_index(self->images, SqfResidue, last));
    }
    return inverses;
}

/* The entries over the last one, as fractions with one denominator. This needs twice their bits,
 * but is far sooner done where the entries have a large common factor. */
static SqfIntPoly *guess_fractions(const SqfLift *self, gsize bits)
{
    g_autofree SqfResidue *inverses = invert_last_entries(self);
    g_autoptr(SqfCrt) crt = crt_new(self, inverses);
    g_autoptr(SqfIntPoly) vector = sqf_int_poly_new(self->length);
    mpz_ptr denominator = vector->at[self->length - 1];
    mpz_set_ui(denominator, 1);

    SQF_LOCAL_INTEGER(entry);
    SQF_LOCAL_INTEGER(factor);
    for (guint i = 0; i + 1 < self->length; i++) {
        combine(self, crt, entry, i);
        mpz_mul(entry, entry, denominator);
        sqf_integer_center(entry, self->modulus);
        find_fraction(entry, factor, self->modulus, bits);
        sqf_int_poly_scale(vector, factor);
        mpz_swap(vector->at[i], entry);
        if (sqf_integer_bits(denominator) > bits || sqf_halted())
            return NULL;
    }
    return sqf_int_poly_shape(vector).bits <= bits ? g_steal_pointer(&vector) : NULL;
}

static bool is_time_for_fractions(const SqfLift *self)
{
    const guint n_primes = self->primes->len;
    const guint limit = CLAMP(FRACTION_PRIMES_PER_ENTRY * self->length, FRACTION_PRIMES_AT_LEAST,
                              FRACTION_PRIMES_AT_MOST);
    const bool power_of_two = (n_primes & (n_primes - 1)) == 0;
    return power_of_two && n_primes >= 4 && n_primes <= limit;
}

SqfIntPoly *sqf_lift_guess(SqfLift *self)
{
    /* The margin grows with the number of tries, so that few of them are false alarms. */
    const guint n_primes = self->primes->len;
    const gsize margin = 2 + 2 * (gsize) g_bit_storage(n_primes);
    const gsize room = MAX(self->room, margin);
    if (n_primes >= self->resting_until && leaves_room(self, sqf_integer_bits(self->probe), room)) {
        self->resting_until = n_primes + n_primes / 16 + 1;
        return guess_integers(self, room);
    }

    const gsize half = sqf_integer_bits(self->modulus) / 2;
    if (is_time_for_fractions(self) && half > room)
        return guess_fractions(self, half - margin);
    return NULL;
}
