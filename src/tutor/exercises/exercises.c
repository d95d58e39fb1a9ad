/* The candidates of a level are numbered, and are drawn without replacement until enough of them
 * have small numbers. No polynomial comes twice, because a candidate is a choice of the P_k, which
 * the polynomial determines.
 *
 * People share exercises by their seed, so the tables and the order of drawing must not change. */
#include "tutor/exercises/exercises.h"

#include "core/algebra/hand-euclid.h"
#include "core/algebra/integer/integer.h"
#include "core/guard.h"
#include "core/method/solve.h"
#include "notation/formula/write.h"
#include "notation/typeset/typeset.h"

#include <glib/gi18n-lib.h>

#define MAX_MULTIPLICITY 6
#define MAX_COMPONENT_DEGREE 2
#define LARGEST_IN_SMALL_TABLE 99999
#define MAX_EXERCISE_BITS 500

/* The degrees of P_1, P_2, ... At least two are not zero, or M_f would be a mere constant. */
typedef struct {
    guint8 degrees[MAX_MULTIPLICITY];
} Shape;

typedef struct {
    const Shape *shapes;
    guint n_shapes;
    guint bounds[MAX_COMPONENT_DEGREE + 1]; /* on the coefficients of a P_k, by its degree */
    gulong largest;                         /* numerator or denominator */
} Level;

static const Shape first_shapes[] = {{{1, 1}}, {{1, 0, 1}}};
static const Shape second_shapes[] = {
    {{2, 1}}, {{1, 2}}, {{2, 0, 1}}, {{2, 0, 0, 1}}, {{1, 1, 1}},
};
static const Shape third_shapes[] = {
    {{1, 1, 1}}, {{1, 1, 0, 1}}, {{1, 0, 1, 1}}, {{0, 1, 1, 1}}, {{1, 1, 0, 0, 1}},
    {{2, 1, 1}}, {{1, 2, 1}},    {{1, 1, 2}},    {{2, 1, 0, 1}},
};

static const Level levels[SQF_N_LEVELS] = {
    {first_shapes, G_N_ELEMENTS(first_shapes), {0, 9, 0}, 99},
    {second_shapes, G_N_ELEMENTS(second_shapes), {0, 4, 4}, 999},
    {third_shapes, G_N_ELEMENTS(third_shapes), {0, 3, 2}, 9999},
};

/* SplitMix64. GRand would do, but for an environment variable that changes its sequence. */
static guint64 next_random(guint64 *state)
{
    guint64 z = *state += G_GUINT64_CONSTANT(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * G_GUINT64_CONSTANT(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * G_GUINT64_CONSTANT(0x94D049BB133111EB);
    return z ^ z >> 31;
}

/* `digits` lists the coefficients of the P_k in a mixed radix. */
typedef struct {
    const Shape *shape;
    guint digits;
} Candidate;

static GArray *list_candidates(const Level *level)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (const Shape *shape = level->shapes; shape < level->shapes + level->n_shapes; shape++) {
        guint count = 1;
        for (guint k = 0; k < MAX_MULTIPLICITY; k++)
            for (guint i = 0; i < shape->degrees[k]; i++)
                count *= 2 * level->bounds[shape->degrees[k]] + 1;
        for (Candidate candidate = {shape, 0}; candidate.digits < count; candidate.digits++)
            g_array_append_val(candidates, candidate);
    }
    return candidates;
}

static Candidate draw(GArray *candidates, guint64 *state)
{
    const guint position = (guint) (next_random(state) % candidates->len);
    const Candidate drawn = g_array_index(candidates, Candidate, position);
    g_array_remove_index_fast(candidates, position);
    return drawn;
}

/* The product of the P_k^k, and the sum of their degrees. */
static SqfPoly *expand(const Level *level, Candidate candidate, guint *n_roots)
{
    g_autoptr(SqfComponents) components = sqf_components_new();
    for (guint k = 1; k <= MAX_MULTIPLICITY; k++) {
        const guint degree = candidate.shape->degrees[k - 1];
        const guint bound = level->bounds[degree];
        long coefficients[MAX_COMPONENT_DEGREE + 1];
        for (guint i = 0; i < degree; i++, candidate.digits /= 2 * bound + 1)
            coefficients[i] = (long) (candidate.digits % (2 * bound + 1)) - (long) bound;
        coefficients[degree] = 1;

        g_autoptr(SqfPoly) factor =
            sqf_poly_from_ints(sqf_field_rationals(), coefficients, degree + 1);
        sqf_components_append(components, k, factor);
    }
    *n_roots = components->n_roots;
    return sqf_components_expand(components, sqf_field_rationals());
}

static bool is_small(const SqfPoly *poly, gulong largest)
{
    SQF_LOCAL_RATIONAL(rational);
    bool small = true;
    for (guint i = 0; small && i < sqf_poly_length(poly); i++)
        small = sqf_value_to_rational(sqf_poly_coefficient(poly, i), rational) &&
                mpz_cmpabs_ui(mpq_numref(rational), largest) <= 0 &&
                mpz_cmp_ui(mpq_denref(rational), largest) <= 0;
    return small;
}

static bool is_suitable(const SqfPoly *f, guint n_roots, gulong largest)
{
    if (!is_small(f, largest))
        return false;
    g_autoptr(SqfSolution) start = sqf_solve(f, SQF_SET(SQF_F0), NULL, NULL);
    if (start == NULL || sqf_poly_degree(sqf_solution_poly(start, SQF_F0)) != n_roots)
        return false;

    g_autoptr(SqfSolution) solution =
        sqf_solution_extend(start, SQF_SET(SQF_H) | SQF_SET(SQF_MC), NULL, NULL);
    bool small = solution != NULL && is_small(sqf_solution_poly(solution, SQF_G), largest) &&
                 is_small(sqf_solution_poly(solution, SQF_H), largest);
    /* The first column is M_f. */
    for (guint j = 0; small && j < n_roots; j++) {
        g_autoptr(SqfPoly) column = sqf_matrix_column(sqf_solution_matrix(solution, SQF_MC), j);
        small = is_small(column, largest);
    }
    return small;
}

static bool check_row(const SqfEuclidRow *row, gpointer data)
{
    bool *small = data;
    g_autoptr(SqfPoly) scale = row->scale != NULL ? sqf_poly_monomial(row->scale, 0) : NULL;
    const SqfPoly *const cells[] = {row->quotient, scale, row->r, row->u, row->v};
    for (gsize j = 0; j < G_N_ELEMENTS(cells); j++)
        *small = *small && (cells[j] == NULL || is_small(cells[j], LARGEST_IN_SMALL_TABLE));
    return *small;
}

static bool is_small_table(const SqfPoly *a, const SqfPoly *b, bool extended)
{
    bool small = true;
    sqf_poly_euclid_by_hand(a, b, extended, check_row, &small);
    return small;
}

/* Those for gcd(f, f'), for g, and for each P_k. */
static bool has_small_tables(const SqfPoly *f)
{
    g_autoptr(SqfSolution) solution =
        sqf_solve(f,
                  SQF_SET(SQF_DF) | SQF_SET(SQF_F0) | SQF_SET(SQF_DF0) | SQF_SET(SQF_MF) |
                      SQF_SET(SQF_FACTORS),
                  NULL, NULL);
    if (solution == NULL)
        return false;
    const SqfPoly *f0 = sqf_solution_poly(solution, SQF_F0);
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    bool small = is_small_table(f, sqf_solution_poly(solution, SQF_DF), false) &&
                 is_small_table(f0, sqf_solution_poly(solution, SQF_DF0), true);
    for (guint k = 1; small && k <= factors->at[factors->count - 1].multiplicity; k++) {
        g_autoptr(SqfPoly) constant = sqf_poly_from_int(sqf_field_rationals(), (long) k);
        g_autoptr(SqfPoly) shifted =
            sqf_poly_subtract(sqf_solution_poly(solution, SQF_MF), constant);
        small = is_small_table(f0, shifted, false);
    }
    return small;
}

GPtrArray *sqf_exercises(const SqfExerciseOrder *order, GCancellable *cancellable, GError **error)
{
    g_assert(order->level >= 1 && order->level <= SQF_N_LEVELS);
    const Level *rules = &levels[order->level - 1];
    guint64 state = order->seed;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    g_autoptr(GArray) candidates = list_candidates(rules);
    g_autoptr(GPtrArray) exercises = sqf_poly_array_new();

    while (exercises->len < order->count && candidates->len > 0 && !sqf_halted()) {
        guint n_roots;
        g_autoptr(SqfPoly) f = expand(rules, draw(candidates, &state), &n_roots);
        if (is_suitable(f, n_roots, rules->largest) && (!order->small || has_small_tables(f)))
            g_ptr_array_add(exercises, g_steal_pointer(&f));
    }
    if (!sqf_guard_check(guard, error))
        return NULL;
    if (exercises->len == order->count)
        return g_steal_pointer(&exercises);

    g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                order->small
                    ? g_dngettext(GETTEXT_PACKAGE,
                                  "Level %u has only %u exercise with small numbers.",
                                  "Level %u has only %u different exercises with small numbers.",
                                  exercises->len)
                    : g_dngettext(GETTEXT_PACKAGE, "Level %u has only %u exercise.",
                                  "Level %u has only %u different exercises.", exercises->len),
                order->level, exercises->len);
    return NULL;
}

char *sqf_exercise_text(const SqfPoly *exercise)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(exercise, &style);
    return sqf_formula_to_plain(formula);
}

bool sqf_could_be_exercise(const SqfReading *problem)
{
    return problem->numerator == NULL && sqf_poly_field(problem->poly) == sqf_field_rationals() &&
           g_str_equal(problem->variable, "x") &&
           sqf_poly_size(problem->poly).total_bits <= MAX_EXERCISE_BITS;
}

SqfWorksheet *sqf_exercise_worksheet(const SqfPoly *exercise, guint level)
{
    g_autofree char *text = sqf_exercise_text(exercise);
    SqfWorksheet *worksheet = sqf_worksheet_new(text);
    worksheet->level = level;
    worksheet->covered = true;
    return worksheet;
}
