#include "tutor/exercises/exercises.h"

#define N_CANDIDATES 12

static gboolean are_equal(gconstpointer a, gconstpointer b)
{
    return sqf_value_equal(a, b);
}

/* `sizes` is an array of SqfValue: the squares that are not 0, each once. */
static void add_sizes(GPtrArray *sizes, const SqfPoly *poly)
{
    for (guint i = 0; i < sqf_poly_length(poly); i++) {
        const SqfValue *value = sqf_poly_coefficient(poly, i);
        SqfValue *square = sqf_value_multiply(value, value);
        if (sqf_value_is_zero(square) ||
            g_ptr_array_find_with_equal_func(sizes, square, are_equal, NULL))
            sqf_value_unref(square);
        else
            g_ptr_array_add(sizes, square);
    }
}

static void add_sizes_of(GPtrArray *sizes, const SqfDatum *datum)
{
    if (datum->kind == SQF_KIND_POLY)
        add_sizes(sizes, datum->poly);
    for (guint j = 0; datum->kind == SQF_KIND_MATRIX && j < sqf_matrix_n_columns(datum->matrix);
         j++) {
        g_autoptr(SqfPoly) column = sqf_matrix_column(datum->matrix, j);
        add_sizes(sizes, column);
    }
    for (guint i = 0; datum->kind == SQF_KIND_COMPONENTS && i < datum->components->count; i++)
        add_sizes(sizes, datum->components->at[i].poly);
}

static guint count_sizes(const SqfPoly *f, SqfQuantitySet focus)
{
    g_autoptr(GPtrArray) sizes = sqf_value_array_new();
    g_autoptr(SqfSolution) solution = sqf_solve(f, focus, NULL, NULL);
    SQF_FOR_EACH (quantity, focus)
        if (solution != NULL && sqf_solution_has(solution, SQF_SET(quantity)))
            add_sizes_of(sizes, sqf_solution_get(solution, quantity));
    return sizes->len;
}

SqfWorksheet *sqf_exercise_draw(guint level, SqfQuantitySet focus, const char *unlike, guint64 seed,
                                GError **error)
{
    const SqfExerciseOrder order = {level, seed, focus != 0 ? N_CANDIDATES : 2, .small = true};
    g_autoptr(GPtrArray) candidates = sqf_exercises(&order, NULL, error);
    const SqfPoly *best = NULL;
    guint most = 0;
    for (guint i = 0; candidates != NULL && i < candidates->len; i++) {
        g_autofree char *text = sqf_exercise_text(candidates->pdata[i]);
        const guint count = count_sizes(candidates->pdata[i], focus);
        if (!sqf_is_same_text(text, unlike) && (best == NULL || count > most)) {
            best = candidates->pdata[i];
            most = count;
        }
    }
    return best != NULL ? sqf_exercise_worksheet(best, level) : NULL;
}
