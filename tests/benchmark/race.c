#include "benchmark/benchmark.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <math.h>
#include <spawn.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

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

double run_process(const char *const *command, const char *output)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output, O_WRONLY | O_CREAT, 0600);
    g_unlink(output);

    pid_t child;
    int status = -1;
    const double start = now_in_milliseconds();
    if (posix_spawn(&child, command[0], &actions, NULL, sqf_unconst(command), environ) == 0)
        waitpid(child, &status, 0);
    const double elapsed = now_in_milliseconds() - start;

    posix_spawn_file_actions_destroy(&actions);
    g_assert_cmpint(status, ==, 0);
    return elapsed;
}

char *take_file(const char *path)
{
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    g_unlink(path);
    return text;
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
