/* Prints the figures of docs/performance.md. It fails only if a result differs from FLINT's. */
#include "benchmark/benchmark.h"
#include "notation/read/read.h"

static Input *load_input(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(SqfReading) reading = sqf_read(g_strchomp(text), NULL, &error);
    g_assert_no_error(error);
    const SqfPoly *poly = reading->poly;
    g_autoptr(SqfSolution) solution = sqf_solve(poly, SQF_SET(SQF_F0), NULL, &error);
    g_assert_no_error(error);

    g_autofree char *file_name = g_path_get_basename(path);
    Input *input = g_new(Input, 1);
    *input = (Input){
        .path = path,
        .name = g_strndup(file_name, strcspn(file_name, ".")),
        .poly = sqf_poly_ref(poly),
        .copy = oracle_from_poly(poly),
        .n_roots = sqf_poly_degree(sqf_solution_poly(solution, SQF_F0)),
    };
    return input;
}

static void free_input(gpointer data)
{
    Input *input = data;
    g_free(input->name);
    sqf_poly_unref(input->poly);
    fmpq_poly_clear(&input->copy);
    g_free(input);
}

int main(int argc, char **argv)
{
    if (argc < 4) {
        g_printerr("usage: %s SQUAREFREE-CLI FLINT-SOLVE INPUT...\n", argv[0]);
        return 2;
    }

    g_autoptr(GPtrArray) inputs = g_ptr_array_new_with_free_func(free_input);
    for (int i = 3; i < argc; i++)
        g_ptr_array_add(inputs, load_input(argv[i]));
    Benchmark benchmark = {inputs, argv[1], argv[2]};

    benchmark_library(&benchmark);
    benchmark_factoring(&benchmark);
    benchmark_processes(&benchmark);
    benchmark_waiting(&benchmark);
    flint_cleanup_master();
    return 0;
}
