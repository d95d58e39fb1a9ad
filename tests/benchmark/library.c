/* The library beside FLINT. Each side starts from the input in memory, and ends with every value as
 * integers over one denominator, in lowest terms. */
#include "benchmark/benchmark.h"
#include "core/method/classical.h"

#include <math.h>

#define CHAIN                                                                                      \
    (SQF_SET(SQF_F0) | SQF_SET(SQF_P) | SQF_SET(SQF_G) | SQF_SET(SQF_H) | SQF_SET(SQF_MF) |        \
     SQF_SET(SQF_FACTORS))

/* FLINT's characteristic polynomial is not waited for past this order. */
#define MAX_PEER_ORDER 100

/* Holds the last results of each side, for comparing. */
typedef struct {
    const Input *input;
    SqfQuantitySet wanted;
    SqfSolution *solution;
    SqfComponents *factors;
    Peer peer;
    FlintPoly charpoly;
} Heat;

static Heat heat_new(const Input *input, SqfQuantitySet wanted)
{
    Heat self = {.input = input, .wanted = wanted, .charpoly = oracle_zero()};
    peer_init(&self.peer, &input->copy);
    return self;
}

static void clear_heat(Heat *self)
{
    g_clear_pointer(&self->solution, sqf_solution_unref);
    g_clear_pointer(&self->factors, sqf_components_unref);
    peer_clear(&self->peer);
    fmpq_poly_clear(&self->charpoly);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Heat, clear_heat)

static double run_our_chain(gpointer data)
{
    Heat *heat = data;
    g_clear_pointer(&heat->solution, sqf_solution_unref);
    const double start = now_in_milliseconds();
    heat->solution = sqf_solve(heat->input->poly, heat->wanted, NULL, NULL);
    return now_in_milliseconds() - start;
}

static double run_their_chain(gpointer data)
{
    Heat *heat = data;
    peer_clear(&heat->peer);
    const double start = now_in_milliseconds();
    peer_init(&heat->peer, &heat->input->copy);
    peer_run_chain(&heat->peer);
    if (heat->wanted & SQF_SET(SQF_CHARPOLY))
        peer_charpoly(&heat->charpoly, &heat->peer);
    return now_in_milliseconds() - start;
}

static double run_our_yun(gpointer data)
{
    Heat *heat = data;
    g_clear_pointer(&heat->factors, sqf_components_unref);
    const double start = now_in_milliseconds();
    g_autoptr(SqfPoly) f = sqf_poly_monic(heat->input->poly);
    heat->factors = sqf_yun(f, NULL);
    return now_in_milliseconds() - start;
}

static double run_their_yun(gpointer data)
{
    Heat *heat = data;
    peer_clear(&heat->peer);
    peer_init(&heat->peer, &heat->input->copy);
    const double start = now_in_milliseconds();
    peer_run_squarefree(&heat->peer);
    return now_in_milliseconds() - start;
}

static void benchmark_chain(Benchmark *self)
{
    start_table("The chain f0, P, g, h, M_f, P_k");
    for (guint i = 0; i < self->inputs->len; i++) {
        g_auto(Heat) heat = heat_new(self->inputs->pdata[i], CHAIN);
        print_row(heat.input, race(run_our_chain, run_their_chain, &heat));
        oracle_assert_chain(heat.solution, &heat.peer);
    }
    g_print("\n");
}

/* The product of (X - k)^(deg P_k), from FLINT's factors. */
static void forecast_by_peer(Heat *heat)
{
    g_auto(FlintPoly) factor = oracle_zero();
    peer_run_squarefree(&heat->peer);
    fmpq_poly_one(&heat->charpoly);
    for (slong i = 0; i < heat->peer.factors->num; i++) {
        fmpq_poly_set_si(&factor, -heat->peer.factors->exp[i]);
        fmpq_poly_set_coeff_si(&factor, 1, 1);
        fmpq_poly_pow(&factor, &factor, fmpz_poly_degree(&heat->peer.factors->p[i]));
        fmpq_poly_mul(&heat->charpoly, &heat->charpoly, &factor);
    }
}

static void benchmark_charpoly(Benchmark *self)
{
    start_table("The chain with the characteristic polynomial");
    for (guint i = 0; i < self->inputs->len; i++) {
        const Input *input = self->inputs->pdata[i];
        g_auto(Heat) heat = heat_new(input, CHAIN | SQF_SET(SQF_CHARPOLY));
        const bool with_peer = input->n_roots <= MAX_PEER_ORDER;
        const Times times = race(run_our_chain, with_peer ? run_their_chain : NULL, &heat);
        if (with_peer) {
            print_row(input, times);
        } else {
            g_print("| %s | %u |", input->name, input->n_roots);
            print_cell(times.ours);
            g_print(" not run | |\n");
            forecast_by_peer(&heat);
        }
        oracle_assert_poly(sqf_solution_poly(heat.solution, SQF_CHARPOLY), &heat.charpoly);
    }
    g_print("\n");
}

static void benchmark_yun(Benchmark *self)
{
    start_table("Yun's algorithm");
    for (guint i = 0; i < self->inputs->len; i++) {
        g_auto(Heat) heat = heat_new(self->inputs->pdata[i], 0);
        print_row(heat.input, race(run_our_yun, run_their_yun, &heat));
        oracle_assert_factors(heat.factors, &heat.peer);
    }
    g_print("\n");
}

void benchmark_library(Benchmark *self)
{
    benchmark_chain(self);
    benchmark_charpoly(self);
    benchmark_yun(self);
}
