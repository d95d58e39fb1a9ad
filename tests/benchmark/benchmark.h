/* Each part of the benchmark prints a table in Markdown. */
#pragma once

#include "core/algebra/rational/oracle.h"

typedef struct {
    const char *path;
    char *name;
    SqfPoly *poly;
    FlintPoly copy;
    guint n_roots;
} Input;

typedef struct {
    GPtrArray *inputs;
    const char *cli; /* the paths of the two programs */
    const char *flint_solve;
} Benchmark;

void benchmark_library(Benchmark *self);
void benchmark_factoring(Benchmark *self);
void benchmark_processes(Benchmark *self);
void benchmark_waiting(Benchmark *self);

/* Runs once, and returns the milliseconds that count. */
typedef double (*Runner)(gpointer data);

typedef struct {
    double ours;
    double theirs;
} Times;

/* The best time of each side. They take turns, so that a busy spell slows both. `theirs` may be
 * NULL. */
Times race(Runner ours, Runner theirs, gpointer data);

double now_in_milliseconds(void);

/* Returns the milliseconds from start to exit of a command that has to succeed. */
double run_process(const char *const *command, const char *output);
/* Returns its contents, and deletes it. */
char *take_file(const char *path);

/* Prints " VALUE |", to three figures or the nearest whole number. */
void print_cell(double value);

/* A table with a row for each input. A row gives both times and their ratio. */
void start_table(const char *title);
void print_row(const Input *input, Times times);
