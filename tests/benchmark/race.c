#include "benchmark/benchmark.h"

#include <math.h>
#include <time.h>

/* A race is over after the shorter time if it has had its rounds, and else after the longer. */
#define SHORT_RACE_MS 500
#define LONG_RACE_MS 4000
#define MIN_ROUNDS 7

double now_in_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6;
}

Times race(Runner ours, Runner theirs, gpointer data)
{
    Times best = {INFINITY, INFINITY};
    const double start = now_in_milliseconds();
    guint rounds = 0;
    do {
        best.ours = fmin(best.ours, ours(data));
        if (theirs != NULL)
            best.theirs = fmin(best.theirs, theirs(data));
        rounds++;
    } while (now_in_milliseconds() - start < (rounds < MIN_ROUNDS ? LONG_RACE_MS : SHORT_RACE_MS));
    return best;
}

void print_cell(double value)
{
    const int decimals = value > 0 ? 2 - (int) floor(log10(value)) : 0;
    g_print(" %.*f |", MAX(decimals, 0), value);
}

void start_table(const char *title)
{
    g_print("### %s\n\n| Input | s | Squarefree, ms | FLINT, ms | Ratio |\n|---|--:|--:|--:|--:|\n",
            title);
}

void print_row(const Input *input, Times times)
{
    g_print("| %s | %u |", input->name, input->n_roots);
    print_cell(times.ours);
    print_cell(times.theirs);
    print_cell(times.ours / times.theirs);
    g_print("\n");
}
