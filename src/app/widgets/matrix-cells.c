#include "app/widgets/matrix-cells.h"

#include "app/model/job.h"

#define SPARE_ROWS 8
#define SPARE_COLUMNS 2
#define MAX_LAYOUTS 2000

typedef struct {
    SqfMatrix *matrix;
    const char *variable; /* interned */
    SqfMatrixRange range;
    GPtrArray *known;
    SqfMatrixRange known_range;
} Request;

struct SqfMatrixCells {
    Request latest; /* `known` is the block in hand, and `range` the one that was last asked for */
    GCancellable *job;
    GHashTable *layouts; /* by formula, under `theme` */
    SqfTheme theme;
    void (*on_arrival)(gpointer data);
    gpointer data;
};

static void clear_request(Request *request)
{
    sqf_matrix_unref(request->matrix);
    g_clear_pointer(&request->known, g_ptr_array_unref);
}

static void free_request(gpointer request)
{
    clear_request(request);
    g_free(request);
}

SqfMatrixCells *sqf_matrix_cells_new(const SqfMatrix *matrix, const char *variable,
                                     void (*on_arrival)(gpointer data), gpointer data)
{
    SqfMatrixCells *self = g_new(SqfMatrixCells, 1);
    *self = (SqfMatrixCells){
        .latest = {.matrix = sqf_matrix_ref(matrix), .variable = g_intern_string(variable)},
        .layouts = g_hash_table_new_full(NULL, NULL, (GDestroyNotify) sqf_formula_unref,
                                         (GDestroyNotify) sqf_layout_free),
        .on_arrival = on_arrival,
        .data = data,
    };
    return self;
}

void sqf_matrix_cells_free(SqfMatrixCells *self)
{
    sqf_job_cancel(&self->job);
    clear_request(&self->latest);
    g_hash_table_unref(self->layouts);
    g_free(self);
}

static gpointer fetch(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_matrix_block_new(request->matrix, request->variable, &request->range, request->known,
                                &request->known_range);
}

static void on_fetched(gpointer owner, gconstpointer block, const GError *error)
{
    SqfMatrixCells *self = owner;
    if (block == NULL)
        return;
    sqf_replace(&self->latest.known, g_ptr_array_ref(sqf_unconst(block)), g_ptr_array_unref);
    self->latest.known_range = self->latest.range;
    self->on_arrival(self->data);
}

static void widen(guint *start, guint *length, guint spare, guint limit)
{
    const guint end = MIN(*start + *length + spare, limit);
    *start -= MIN(*start, spare);
    *length = end - *start;
}

/* A fetch is left to finish, so that entries keep arriving during a long scroll. */
void sqf_matrix_cells_want(SqfMatrixCells *self, const SqfMatrixRange *visible)
{
    static const SqfJob job = {fetch, on_fetched, free_request, (GDestroyNotify) g_ptr_array_unref};
    SqfMatrixRange range = *visible;
    widen(&range.row, &range.n_rows, SPARE_ROWS, sqf_matrix_n_rows(self->latest.matrix));
    widen(&range.column, &range.n_columns, SPARE_COLUMNS,
          sqf_matrix_n_columns(self->latest.matrix));
    if (self->job != NULL || memcmp(&range, &self->latest.range, sizeof range) == 0)
        return;

    self->latest.range = range;
    sqf_matrix_ref(self->latest.matrix);
    if (self->latest.known != NULL)
        g_ptr_array_ref(self->latest.known);
    sqf_job_start(&self->job, self, &job, g_memdup2(&self->latest, sizeof self->latest));
}

const SqfFormula *sqf_matrix_cells_formula(const SqfMatrixCells *self, guint row, guint column)
{
    const Request *latest = &self->latest;
    return sqf_matrix_range_contains(&latest->known_range, row, column)
               ? sqf_matrix_block_entry(latest->known, &latest->known_range, row, column)
               : NULL;
}

const SqfLayout *sqf_matrix_cells_layout(SqfMatrixCells *self, guint row, guint column,
                                         const SqfTheme *theme)
{
    const SqfFormula *formula = sqf_matrix_cells_formula(self, row, column);
    if (formula == NULL)
        return NULL;
    if (g_hash_table_size(self->layouts) > MAX_LAYOUTS ||
        !sqf_theme_same_metrics(theme, &self->theme))
        g_hash_table_remove_all(self->layouts);
    self->theme = *theme;

    if (!g_hash_table_contains(self->layouts, formula))
        g_hash_table_insert(self->layouts, sqf_formula_ref(formula),
                            sqf_layout_new(formula, theme));
    return g_hash_table_lookup(self->layouts, formula);
}
