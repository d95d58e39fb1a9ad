/* With parameters: the factors beside fmpz_mpoly_factor_squarefree(), and every value beside an
 * earlier squarefree-cli, if SQUAREFREE_BASELINE names one. It fails only if results differ. */
#include "benchmark/benchmark.h"
#include "core/algebra/tower/flint-mpoly.h"
#include "core/algebra/tower/read-text.h"
#include "core/algebra/tower/tower.h"

#include <flint/fmpz_mpoly_factor.h>
#include <glib/gstdio.h>
#include <math.h>
#include <sys/resource.h>

/* Not monic, and with as many parameters as there may be. It does not count in the mean. */
#define WIDEST "(ax+b)^2(cx+d)(x-e)^3(x+g)"

/* A side that did not run has no time. */
static void print_times(const char *text, Times times, double ratio)
{
    g_print("| `%s` |", text);
    print_cell(times.ours);
    if (isfinite(times.theirs)) {
        print_cell(times.theirs);
        print_cell(ratio);
    }
    g_print("\n");
}

typedef struct {
    const SqfPoly *poly;
    SqfSolution *ours;
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_t copy;
    fmpz_mpoly_factor_t theirs;
} Heat;

static double run_ours(gpointer data)
{
    Heat *heat = data;
    g_clear_pointer(&heat->ours, sqf_solution_unref);
    const double start = now_in_milliseconds();
    heat->ours = sqf_solve(heat->poly, SQF_SET(SQF_FACTORS), NULL, NULL);
    return now_in_milliseconds() - start;
}

static double run_theirs(gpointer data)
{
    Heat *heat = data;
    const double start = now_in_milliseconds();
    const int done = fmpz_mpoly_factor_squarefree(heat->theirs, heat->copy, heat->context);
    const double elapsed = now_in_milliseconds() - start;
    g_assert_true(done);
    return elapsed;
}

/* FLINT may give a P_k in several parts. */
static void assert_same_component(Heat *heat, const SqfComponent *component)
{
    g_autoptr(SqfMpoly) numerator = sqf_tower_clear_denominators(component->poly, NULL);
    fmpz_mpoly_t rest;
    to_flint(rest, numerator, heat->context);
    for (slong i = 0; i < heat->theirs->num; i++)
        if (fmpz_equal_ui(&heat->theirs->exp[i], component->multiplicity))
            g_assert_true(fmpz_mpoly_divides(rest, rest, &heat->theirs->poly[i], heat->context));
    g_assert_true(fmpz_mpoly_is_one(rest, heat->context));
    fmpz_mpoly_clear(rest, heat->context);
}

/* Prints its row. Returns the ratio, or 0 with radicals, which FLINT lacks. */
static double compare_factors(const char *text)
{
    g_autoptr(SqfReading) reading = read_text(text);
    g_autoptr(SqfMpoly) numerator = sqf_tower_clear_denominators(reading->poly, NULL);
    const bool plain = sqf_mpoly_support(numerator).algebraic == 0;
    g_autoptr(SqfMpoly) zero = sqf_mpoly_new();
    Heat heat = {.poly = reading->poly};
    const guint n_parameters = sqf_poly_field(reading->poly)->n_generators;
    fmpz_mpoly_ctx_init(heat.context, (slong) n_parameters + 1, ORD_LEX);
    to_flint(heat.copy, plain ? numerator : zero, heat.context);
    fmpz_mpoly_factor_init(heat.theirs, heat.context);

    const Times times = race(run_ours, plain ? run_theirs : NULL, &heat);
    print_times(text, times, times.ours / times.theirs);
    const SqfComponents *factors = sqf_solution_components(heat.ours, SQF_FACTORS);
    g_assert_cmpuint(factors->total_degree, ==, sqf_poly_degree(reading->poly));
    for (guint i = 0; plain && i < factors->count; i++)
        assert_same_component(&heat, &factors->at[i]);

    sqf_solution_unref(heat.ours);
    fmpz_mpoly_factor_clear(heat.theirs, heat.context);
    fmpz_mpoly_clear(heat.copy, heat.context);
    fmpz_mpoly_ctx_clear(heat.context);
    return times.ours / times.theirs;
}

static void benchmark_factors(char *const *lines)
{
    g_print(
        "### The factors\n\n| Input | Squarefree, ms | FLINT, ms | Ratio |\n|---|--:|--:|--:|\n");
    double sum = 0;
    guint count = 0;
    for (char *const *line = lines; *line != NULL; line++) {
        const double ratio = compare_factors(*line);
        sum += ratio > 0 ? log(ratio) : 0;
        count += ratio > 0;
    }
    g_print("| geometric mean | | |");
    print_cell(exp(sum / count));
    g_print("\n");
    compare_factors(WIDEST);
    g_print("\n");
}

typedef struct {
    const char *text;
    const char *programs[2];
    char *outputs[2];
} Duel;

static double milliseconds_of_children(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double) (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
           (double) (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

/* In processor time, since a baseline may be too slow to run twice. */
static double run_program(const Duel *duel, guint side)
{
    const double start = milliseconds_of_children();
    run_process((const char *[]){duel->programs[side], "--format", "json", duel->text, NULL},
                duel->outputs[side]);
    return milliseconds_of_children() - start;
}

static double run_present(gpointer duel)
{
    return run_program(duel, 0);
}

static double run_baseline(gpointer duel)
{
    return run_program(duel, 1);
}

/* Without the conditions, which come last, and of which an earlier program may state fewer. */
static char *take_values(const char *path)
{
    char *json = take_file(path);
    char *conditions = strstr(json, "\"nonzero\"");
    if (conditions != NULL)
        *conditions = '\0';
    return json;
}

static void compare_values(const char *text, const char *cli, const char *folder)
{
    const char *baseline = g_getenv("SQUAREFREE_BASELINE");
    g_autofree char *ours = g_build_filename(folder, "ours", NULL);
    g_autofree char *theirs = g_build_filename(folder, "theirs", NULL);
    Duel duel = {text, {cli, baseline}, {ours, theirs}};
    const Times times = race(run_present, baseline != NULL ? run_baseline : NULL, &duel);
    print_times(text, times, times.theirs / times.ours);

    g_autofree char *our_json = take_values(ours);
    g_autofree char *their_json = baseline != NULL ? take_values(theirs) : NULL;
    g_assert_true(their_json == NULL || g_str_equal(our_json, their_json));
}

static void benchmark_values(char *const *lines, const char *cli)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = g_dir_make_tmp("squarefree-benchmark-XXXXXX", &error);
    g_assert_no_error(error);

    g_print(
        "### Every value\n\n| Input | Process, ms | Baseline, ms | Gain |\n|---|--:|--:|--:|\n");
    for (char *const *line = lines; *line != NULL; line++)
        compare_values(*line, cli, folder);
    g_print("\n");
    g_rmdir(folder);
}

int main(int argc, char **argv)
{
    g_autofree char *text = NULL;
    if (argc != 3 || !g_file_get_contents(argv[2], &text, NULL, NULL)) {
        g_printerr("usage: %s SQUAREFREE-CLI INPUTS\n", argv[0]);
        return 2;
    }
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    benchmark_factors(lines);
    benchmark_values(lines, argv[1]);
    flint_cleanup_master();
    return 0;
}
