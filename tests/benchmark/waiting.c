/* What the window's worker does: all values, the matrices' corners, and stopping when told. */
#include "benchmark/benchmark.h"
#include "core/guard.h"

#include <math.h>

#define N_CANCELLATIONS 20

typedef struct {
    const Input *input;
    GCancellable *cancellable;
    SqfSolution *solution;
    double finished;
} Job;

static void read_corners(const SqfSolution *solution)
{
    static const SqfQuantity matrices[] = {SQF_C, SQF_PC, SQF_MC};
    for (gsize i = 0; i < G_N_ELEMENTS(matrices); i++) {
        const SqfMatrix *matrix = sqf_solution_matrix(solution, matrices[i]);
        const guint last = sqf_matrix_n_rows(matrix) - 1;
        const guint shown[] = {0, MIN(1, last), last};
        for (gsize j = 0; j < 9; j++)
            sqf_value_unref(sqf_matrix_entry(matrix, shown[j % 3], shown[j / 3]));
    }
}

static gpointer work(gpointer data)
{
    Job *job = data;
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(job->cancellable);
    g_autoptr(SqfSolution) solution =
        sqf_solve(job->input->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    if (solution != NULL)
        read_corners(solution);
    job->finished = now_in_milliseconds();
    return NULL;
}

static double run_to_the_end(gpointer data)
{
    Job *job = data;
    const double start = now_in_milliseconds();
    work(job);
    return job->finished - start;
}

/* To the last column of M_f(C), with no other at hand. */
static double run_longest_jump(gpointer data)
{
    const Job *job = data;
    g_auto(SqfDatum) fresh = sqf_quantity_info(SQF_MC)->rule(job->solution);
    const double start = now_in_milliseconds();
    sqf_poly_unref(sqf_matrix_column(fresh.matrix, job->input->n_roots - 1));
    return now_in_milliseconds() - start;
}

/* The longest wait for the worker, when it is cancelled at moments spread over its `duration`. */
static double time_to_stop(const Input *input, double duration)
{
    double longest = 0;
    for (guint i = 0; i < N_CANCELLATIONS; i++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        Job job = {.input = input, .cancellable = cancellable};
        GThread *thread = g_thread_new("worker", work, &job);
        g_usleep((gulong) (duration * 1000 * i / N_CANCELLATIONS));
        const double cancelled = now_in_milliseconds();
        g_cancellable_cancel(cancellable);
        g_thread_join(thread);
        longest = fmax(longest, job.finished - cancelled);
    }
    return longest;
}

void benchmark_waiting(Benchmark *self)
{
    g_print("### The window's worker\n\n| Input | All values and the matrices' corners, ms "
            "| Jump to the last column of M_f(C), ms | Longest wait after cancelling, ms |\n"
            "|---|--:|--:|--:|\n");
    for (guint i = 0; i < self->inputs->len; i++) {
        const Input *input = self->inputs->pdata[i];
        g_autoptr(SqfSolution) solution = sqf_solve(input->poly, SQF_SET(SQF_MC), NULL, NULL);
        Job job = {.input = input, .solution = solution};
        const double duration = race(run_to_the_end, NULL, &job).ours;
        const double wait = time_to_stop(input, duration);
        g_print("| %s |", input->name);
        print_cell(duration);
        print_cell(race(run_longest_jump, NULL, &job).ours);
        print_cell(wait);
        g_print("\n");
    }
    g_print("\n");
}
