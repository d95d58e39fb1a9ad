#include "core/algebra/rational/oracle.h"

#include "core/algebra/rational/packed.h"
#include "core/algebra/rational/rationals.h"
#include "core/method/classical.h"

/* FLINT's general routine takes seconds soon after this order. */
#define MAX_CHARPOLY_ORDER 12

FlintPoly oracle_zero(void)
{
    FlintPoly zero;
    fmpq_poly_init(&zero);
    return zero;
}

FlintPoly oracle_from_poly(const SqfPoly *poly)
{
    const SqfIntPoly *numerator = sqf_packed_numerator(poly);
    FlintPoly copy;
    fmpq_poly_init2(&copy, numerator->length);
    for (guint i = 0; i < numerator->length; i++)
        fmpz_set_mpz(&copy.coeffs[i], numerator->at[i]);
    fmpz_set_mpz(copy.den, sqf_packed_denominator(poly));
    copy.length = numerator->length;
    return copy;
}

void oracle_assert_poly(const SqfPoly *ours, const FlintPoly *theirs)
{
    g_auto(FlintPoly) copy = oracle_from_poly(ours);
    g_assert_true(fmpq_poly_equal(&copy, theirs));

    mpq_t expected;
    mpq_init(expected);
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (guint i = 0; i <= sqf_poly_length(ours); i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, theirs, i);
        fmpq_get_mpq(expected, coefficient);
        g_assert_true(mpq_equal(sqf_rational_number(sqf_poly_coefficient(ours, i)), expected));
        g_assert_true(sqf_poly_has_term(ours, i) == (mpq_sgn(expected) != 0));
    }
    fmpq_clear(coefficient);
    mpq_clear(expected);
}

void oracle_assert_factors(const SqfComponents *ours, const Peer *peer)
{
    g_assert_cmpint(ours->count, ==, peer->factors->num);
    for (guint i = 0; i < ours->count; i++) {
        const SqfComponent *component = &ours->at[i];
        g_auto(FlintPoly) expected = oracle_zero();
        peer_monic_factor(&expected, peer, i);
        g_assert_cmpint(component->multiplicity, ==, peer->factors->exp[i]);
        g_assert_cmpint(component->degree, ==, fmpq_poly_degree(&expected));
        oracle_assert_poly(component->poly, &expected);
    }
}

static void assert_forecast(const SqfComponents *ours, const Peer *peer)
{
    g_assert_cmpint(ours->count, ==, peer->factors->num);
    for (guint i = 0; i < ours->count; i++) {
        g_assert_cmpint(ours->at[i].multiplicity, ==, peer->factors->exp[i]);
        g_assert_cmpint(ours->at[i].degree, ==, fmpz_poly_degree(&peer->factors->p[i]));
    }
}

void oracle_assert_chain(const SqfSolution *ours, const Peer *peer)
{
    oracle_assert_poly(sqf_solution_poly(ours, SQF_F), peer->f);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_GCD), peer->gcd);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_F0), peer->f0);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_P), peer->p);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_G), peer->g);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_H), peer->h);
    oracle_assert_poly(sqf_solution_poly(ours, SQF_MF), peer->mf);
    oracle_assert_factors(sqf_solution_components(ours, SQF_FACTORS), peer);
}

void oracle_check_method(const SqfPoly *input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfSolution) solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, &error);
    g_assert_no_error(error);

    g_auto(FlintPoly) copy = oracle_from_poly(input);
    g_auto(Peer) chain;
    g_auto(Peer) squarefree;
    peer_init(&chain, &copy);
    peer_init(&squarefree, &copy);
    peer_run_chain(&chain);
    peer_run_squarefree(&squarefree);

    oracle_assert_chain(solution, &chain);
    assert_forecast(sqf_solution_components(solution, SQF_DEGREES), &squarefree);
    for (SqfMethod method = SQF_METHOD_TOBEY_HOROWITZ; method < SQF_N_METHODS; method++) {
        g_autoptr(SqfComponents) factors =
            sqf_classical(method, sqf_solution_poly(solution, SQF_F), NULL);
        oracle_assert_factors(factors, &squarefree);
    }
    if (fmpq_poly_degree(chain.f0) <= MAX_CHARPOLY_ORDER) {
        g_auto(FlintPoly) charpoly = oracle_zero();
        peer_charpoly(&charpoly, &chain);
        oracle_assert_poly(sqf_solution_poly(solution, SQF_CHARPOLY), &charpoly);
    }
}

guint oracle_random_size(GRand *random, guint most)
{
    const double roll = g_rand_double(random);
    return (guint) (roll * roll * (most + 1));
}

static void set_random_nonzero(mpz_ptr integer, GRand *random, guint bits)
{
    const double flips = g_rand_boolean(random) ? 0.5 : 0.02;
    bool bit = true;
    mpz_set_ui(integer, 0);
    for (guint i = MAX(bits, 1); i-- > 0; bit ^= g_rand_double(random) < flips)
        if (bit)
            mpz_setbit(integer, i);
    if (g_rand_boolean(random))
        mpz_neg(integer, integer);
}

SqfPoly *oracle_random_poly(GRand *random, guint degree, guint bits)
{
    const double density = g_rand_int_range(random, 0, 4) == 0 ? 0.2 : 1;
    const guint denominator_bits = g_rand_boolean(random) ? 1 : 3;
    GPtrArray *values = sqf_value_array_new();
    for (guint i = 0; i <= degree; i++) {
        mpq_t number;
        mpq_init(number);
        if (i == degree || g_rand_double(random) < density) {
            const guint size = g_rand_boolean(random) ? bits : oracle_random_size(random, bits);
            set_random_nonzero(mpq_numref(number), random, size);
            set_random_nonzero(mpq_denref(number), random, denominator_bits);
            mpq_canonicalize(number);
        }
        g_ptr_array_add(values, sqf_rational_take(number));
    }
    g_autoptr(SqfPoly) poly = sqf_poly_new(sqf_field_rationals(), values);
    if (g_rand_int_range(random, 0, 3) > 0)
        return g_steal_pointer(&poly);

    mpq_t content;
    mpq_init(content);
    set_random_nonzero(mpq_numref(content), random, oracle_random_size(random, bits));
    set_random_nonzero(mpq_denref(content), random, bits);
    mpq_canonicalize(content);
    g_autoptr(SqfValue) factor = sqf_rational_take(content);
    return sqf_poly_scale(poly, factor);
}
