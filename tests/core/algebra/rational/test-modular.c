/* The parts of the modular routines, against GMP and FLINT. */
#include "core/algebra/modular/crt.h"
#include "core/algebra/modular/kernel.h"
#include "core/algebra/modular/lift.h"
#include "core/algebra/rational/oracle.h"

#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

/* Twice, and on past those that are remembered. */
static void test_primes(void)
{
    for (guint pass = 0; pass < 2; pass++) {
        SqfPrime prime = {0};
        ulong expected = 1U << SQF_PRIME_BITS;
        for (guint i = 0; i < 5000; i++) {
            while (!n_is_prime(--expected))
                continue;
            sqf_prime_advance(&prime);
            g_assert_cmpuint(prime.p, ==, expected);
        }
    }
}

static void test_residues(void)
{
    SqfPrime prime = {0};
    SQF_LOCAL_INTEGER(integer);
    for (guint bits = 1; bits < 400; bits++) {
        sqf_prime_advance(&prime);
        mpz_ui_pow_ui(integer, 2, bits);
        mpz_sub_ui(integer, integer, 1);
        if (bits % 3 == 0)
            mpz_neg(integer, integer);
        const SqfResidue residue = sqf_mod_from_integer(&prime, integer);
        g_assert_cmpuint(sqf_mod_to_word(&prime, residue), ==, mpz_fdiv_ui(integer, prime.p));
        g_assert_cmpuint(sqf_mod_multiply(&prime, residue, sqf_mod_invert(&prime, residue)), ==,
                         prime.one);
    }
}

/* Often the largest or the smallest, where an overflow would show. */
static SqfResidue random_residue(GRand *random, const SqfPrime *prime)
{
    const gint32 roll = g_rand_int_range(random, 0, 4);
    return roll == 0 ? 0 : roll < 3 ? prime->p - 1 : g_rand_int(random) % prime->p;
}

static void check_kernel(SqfKernel kernel)
{
    enum {
        SIZE = 5 * SQF_KERNEL_BLOCK
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    SqfPrime prime = {0};
    for (guint trial = 0; trial < 500; trial++) {
        sqf_prime_advance(&prime);
        SqfResidue factors[3];
        SqfResidue rows[3][SIZE];
        guint64 sums[SIZE] = {0};
        for (guint j = 0; j < 3; j++) {
            factors[j] = random_residue(random, &prime);
            for (guint i = 0; i < SIZE; i++) {
                rows[j][i] = random_residue(random, &prime);
                sums[i] += (guint64) factors[j] * rows[j][i];
            }
        }
        const guint count = trial % (SIZE + 1);
        kernel(&prime, count, factors[0], rows[0], factors[1], rows[1], factors[2], rows[2]);
        for (guint i = 0; i < count; i++) {
            g_assert_cmpuint(rows[0][i], <, prime.p);
            g_assert_cmpuint(((guint64) rows[0][i] << 32) % prime.p, ==, sums[i] % prime.p);
        }
    }
}

static void test_kernels(void)
{
    check_kernel(sqf_kernel());
    check_kernel(sqf_kernel_portable());
}

/* Sparse, so that Euclid's remainders often lose more than one degree. */
static void set_random(GRand *random, const SqfPrime *prime, SqfModPoly *ours, nmod_poly_t theirs)
{
    const guint degree = 1 + oracle_random_size(random, 28);
    for (guint i = 0; i <= degree; i++) {
        const guint32 word = i == degree || g_rand_int_range(random, 0, 4) == 0
                                 ? (guint32) g_rand_int_range(random, 1, 4)
                                 : 0;
        ours->at[i] = sqf_mod_from_word(prime, word);
        nmod_poly_set_coeff_ui(theirs, i, word);
    }
    sqf_mod_poly_set_length(ours, degree + 1);
}

static void assert_multiple(const SqfPrime *prime, const SqfModPoly *ours, SqfResidue factor,
                            const nmod_poly_t theirs)
{
    g_assert_cmpint(ours->length, ==, nmod_poly_length(theirs));
    for (guint i = 0; i < ours->length; i++)
        g_assert_cmpuint(ours->at[i], ==,
                         (guint64) factor * nmod_poly_get_coeff_ui(theirs, i) % prime->p);
}

static void check_euclid(GRand *random, const SqfPrime *prime)
{
    enum {
        A,
        B,
        U,
        V,
        GCD,
        COUNT
    };
    SqfModPoly ours[COUNT];
    nmod_poly_t theirs[COUNT];
    for (guint i = 0; i < COUNT; i++) {
        ours[i] = sqf_mod_poly_new(30);
        nmod_poly_init(theirs[i], prime->p);
    }
    set_random(random, prime, &ours[A], theirs[A]);
    set_random(random, prime, &ours[B], theirs[B]);
    nmod_poly_xgcd(theirs[GCD], theirs[U], theirs[V], theirs[A], theirs[B]);

    sqf_mod_poly_set(&ours[GCD], &ours[A]);
    sqf_mod_poly_set(&ours[U], &ours[B]);
    sqf_mod_poly_gcd(prime, &ours[GCD], &ours[U]);
    assert_multiple(prime, &ours[GCD], prime->one, theirs[GCD]);

    const SqfResidue resultant = sqf_mod_poly_bezout(prime, &ours[A], &ours[B], &ours[U], &ours[V]);
    g_assert_cmpuint(sqf_mod_to_word(prime, resultant), ==,
                     nmod_poly_resultant(theirs[A], theirs[B]));
    if (resultant != 0) {
        assert_multiple(prime, &ours[U], resultant, theirs[U]);
        assert_multiple(prime, &ours[V], resultant, theirs[V]);
    }
    for (guint i = 0; i < COUNT; i++) {
        sqf_mod_poly_clear(&ours[i]);
        nmod_poly_clear(theirs[i]);
    }
}

static void test_euclid(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    SqfPrime prime = {0};
    for (guint trial = 0; trial < 2000; trial++) {
        sqf_prime_advance(&prime);
        check_euclid(random, &prime);
    }
}

/* The two ends of the range, and numbers near zero. */
static void test_crt(void)
{
    enum {
        MOST = 200
    };
    SqfPrime primes[MOST];
    SqfPrime prime = {0};
    SQF_LOCAL_INTEGER(product);
    SQF_LOCAL_INTEGER(expected);
    SQF_LOCAL_INTEGER(found);
    mpz_set_ui(product, 1);
    for (guint count = 1; count <= MOST; count++) {
        sqf_prime_advance(&prime);
        primes[count - 1] = prime;
        mpz_mul_ui(product, product, prime.p);
        g_autoptr(SqfCrt) crt = sqf_crt_new(primes, count, NULL);
        for (long i = -2; i <= 2; i++) {
            mpz_tdiv_q_2exp(expected, product, 1);
            mpz_mul_si(expected, expected, i / 2);
            if (mpz_sgn(expected) == 0)
                mpz_set_si(expected, i);
            SqfResidue residues[MOST];
            for (guint j = 0; j < count; j++)
                residues[j] = sqf_mod_from_integer(&primes[j], expected);
            sqf_crt_combine(crt, found, residues, 1);
            g_assert_cmpint(mpz_cmp(found, expected), ==, 0);
        }
    }
}

/* (-7, 0, 15, 4) times a factor of 47,000 bits, which would take over 1,500 primes as integers. */
static void test_lift_drops_common_factor(void)
{
    static const long entries[] = {-7, 0, 15, 4};
    g_autoptr(SqfLift) lift = sqf_lift_new(G_N_ELEMENTS(entries), 0);
    g_autoptr(SqfIntPoly) guess = NULL;
    SQF_LOCAL_INTEGER(entry);
    SqfPrime prime = {0};
    while (guess == NULL) {
        sqf_prime_advance(&prime);
        SqfResidue image[G_N_ELEMENTS(entries)];
        for (gsize i = 0; i < G_N_ELEMENTS(entries); i++) {
            mpz_ui_pow_ui(entry, 3, 30000);
            mpz_mul_si(entry, entry, entries[i]);
            image[i] = sqf_mod_from_integer(&prime, entry);
        }
        sqf_lift_add(lift, &prime, image);
        guess = sqf_lift_guess(lift);
    }
    g_assert_cmpuint(prime.n_given, <=, 4);
    const long sign = mpz_sgn(sqf_int_poly_leading(guess));
    for (gsize i = 0; i < G_N_ELEMENTS(entries); i++)
        g_assert_cmpint(sign * mpz_get_si(guess->at[i]), ==, entries[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/modular/primes", test_primes);
    g_test_add_func("/modular/residues", test_residues);
    g_test_add_func("/modular/kernels", test_kernels);
    g_test_add_func("/modular/euclid", test_euclid);
    g_test_add_func("/modular/crt", test_crt);
    g_test_add_func("/modular/lift-drops-common-factor", test_lift_drops_common_factor);
    const int status = g_test_run();
    flint_cleanup_master();
    return status;
}
