/* squarefree-cli beside flint-solve, from start to exit, each printing to a file. */
#include "benchmark/benchmark.h"

#include <glib/gstdio.h>
#include <math.h>

typedef struct {
    const Benchmark *benchmark;
    const char *input;
    char *our_output;
    char *their_output;
} Heat;

static double run_ours(gpointer data)
{
    const Heat *heat = data;
    const char *const command[] = {
        heat->benchmark->cli, "--only", "f0,P,g,h,Mf,factors", "--file", heat->input, NULL,
    };
    return run_process(command, heat->our_output);
}

static double run_theirs(gpointer data)
{
    const Heat *heat = data;
    const char *const command[] = {heat->benchmark->flint_solve, heat->input, NULL};
    return run_process(command, heat->their_output);
}

/* Without what only one of them prints: a heading, spaces, and a coefficient of 1. */
static char *take_output(const char *path)
{
    g_autofree char *text = take_file(path);
    g_autoptr(GRegex) spelling = g_regex_new("^Line 1\n| |(?<![0-9/])1\\*", G_REGEX_RAW, 0, NULL);
    return g_strchomp(g_regex_replace_literal(spelling, text, -1, 0, "", 0, NULL));
}

static Times race_on(const Benchmark *self, const char *folder, const char *input)
{
    g_autofree char *our_output = g_build_filename(folder, "ours", NULL);
    g_autofree char *their_output = g_build_filename(folder, "theirs", NULL);
    const Times times = race(run_ours, run_theirs, &(Heat){self, input, our_output, their_output});

    g_autofree char *ours = take_output(our_output);
    g_autofree char *theirs = take_output(their_output);
    g_assert_true(g_str_equal(ours, theirs));
    return times;
}

void benchmark_processes(Benchmark *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = g_dir_make_tmp("squarefree-benchmark-XXXXXX", &error);
    g_assert_no_error(error);

    start_table("The whole process");
    for (guint i = 0; i < self->inputs->len; i++) {
        const Input *input = self->inputs->pdata[i];
        const Times times = race_on(self, folder, input->path);
        print_row(input, times);
    }
    g_print("\n");
    g_rmdir(folder);
}
