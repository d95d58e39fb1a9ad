#include "tutor/check/follow.h"

#include "core/algebra/division.h"
#include "core/guard.h"
#include "core/method/multiplicities.h"

#define KNOWN(quantity) sqf_solution_poly(known, quantity)

/* An answer this much larger than twice the degree of f is no slip, and could take ages to use. */
#define SIZE_ALLOWANCE 16

/* Euclid's algorithm ends in f0' g + f0 h = c. Whoever forgets to divide by c has slipped once. */
static SqfDatum unscaled_h(const SqfSolution *known)
{
    g_autoptr(SqfPoly) product = sqf_poly_multiply(KNOWN(SQF_DF0), KNOWN(SQF_G));
    g_autoptr(SqfPoly) quotient = NULL;
    g_autoptr(SqfPoly) remainder = NULL;
    sqf_poly_divide(product, KNOWN(SQF_F0), &quotient, &remainder);
    if (sqf_poly_length(remainder) != 1)
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return sqf_datum_poly(sqf_poly_negate(quotient));
}

static SqfDatum mf_without_matrices(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_multiply_mod(KNOWN(SQF_P), KNOWN(SQF_G), KNOWN(SQF_F0)));
}

/* R(C) as a sum of powers, which differs from the paper's columns if C is no companion matrix. */
static SqfDatum substitute_c(const SqfSolution *known, const SqfPoly *r)
{
    const SqfMatrix *c = sqf_solution_matrix(known, SQF_C);
    GPtrArray *columns = sqf_poly_array_new();
    for (guint j = 0; j < sqf_matrix_n_columns(c); j++) {
        SqfPoly *column = sqf_poly_from_int(sqf_poly_field(r), 0);
        for (guint power = sqf_poly_length(r); power-- > 0 && !sqf_halted();) {
            g_autoptr(SqfPoly) image = sqf_matrix_apply(c, column);
            g_autoptr(SqfPoly) term = sqf_poly_monomial(sqf_poly_coefficient(r, power), j);
            sqf_poly_replace(&column, sqf_poly_add(image, term));
        }
        g_ptr_array_add(columns, column);
    }
    return sqf_datum_matrix(sqf_matrix_from_columns(sqf_matrix_n_rows(c), columns));
}

static SqfDatum pc_by_powers(const SqfSolution *known)
{
    return substitute_c(known, KNOWN(SQF_P));
}

static SqfDatum mc_by_powers(const SqfSolution *known)
{
    return substitute_c(known, KNOWN(SQF_MF));
}

/* A sound way through the method, by how it departs from the table of quantities. */
typedef struct {
    SqfQuantitySet unused; /* answers that it has no need of */
    bool keeps_unit;       /* working on f as it was given, not made monic */
    bool blanks_are_right; /* where otherwise a slip is carried through what was left blank */
    SqfDatum (*rules[SQF_N_QUANTITIES])(const SqfSolution *known);
} Route;

static const Route routes[] = {
    {0},
    {.unused = SQF_SET(SQF_C) | SQF_SET(SQF_PC),
     .rules = {[SQF_H] = unscaled_h, [SQF_MF] = mf_without_matrices}},
    {.rules = {[SQF_PC] = pc_by_powers, [SQF_MC] = mc_by_powers}},
    {.blanks_are_right = true},
    {.keeps_unit = true},
};

typedef struct {
    const Route *route;
    const GPtrArray *marks;
    SqfSolution *known;
    SqfQuantitySet settled;
    SqfQuantitySet slips[SQF_N_QUANTITIES]; /* that each settled quantity rests on */
} Walk;

static bool settle_inputs(Walk *walk, SqfQuantity quantity, SqfQuantitySet *slips);

/* Of no kind, if the values make the rule impossible. */
static SqfDatum run_rule(const Walk *walk, SqfQuestion question)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    const SqfSolution *known = walk->known;
    SqfDatum value;
    if (question.quantity == SQF_FACTORS)
        value = sqf_datum_poly(sqf_component_rule(KNOWN(SQF_MF), KNOWN(SQF_F0), question.index));
    else if (walk->route->rules[question.quantity] != NULL)
        value = walk->route->rules[question.quantity](known);
    else
        value = sqf_quantity_info(question.quantity)->rule(known);

    if (!sqf_guard_check(guard, NULL))
        sqf_datum_clear(&value);
    return value;
}

static bool is_usable(const SqfDatum *value, const SqfSolution *known)
{
    const guint limit = 2 * sqf_poly_degree(known->input) + SIZE_ALLOWANCE;
    if (value->kind != SQF_KIND_MATRIX)
        return value->kind == SQF_KIND_POLY && sqf_poly_degree(value->poly) <= limit;
    const guint order = sqf_matrix_n_rows(value->matrix);
    return order == sqf_matrix_n_columns(value->matrix) && order <= limit;
}

/* Puts the student's value of `quantity` into the walk: as answered, or else as it would follow. */
static bool settle(Walk *walk, SqfQuantity quantity)
{
    if (walk->settled & SQF_SET(quantity))
        return true;
    if (!sqf_solution_has(walk->known, SQF_SET(quantity)))
        return false;

    const SqfQuestion question = {quantity, 0};
    const SqfMark *mark = sqf_marks_find(walk->marks, question);
    const bool answered = mark != NULL && mark->given.kind != SQF_KIND_NONE &&
                          !(walk->route->unused & SQF_SET(quantity));
    SqfQuantitySet *slips = &walk->slips[quantity];
    if (answered)
        *slips = mark->verdict == SQF_VERDICT_CORRECT ? 0 : SQF_SET(quantity);
    else if (!walk->route->blanks_are_right && !settle_inputs(walk, quantity, slips))
        return false;

    if (*slips != 0) {
        g_auto(SqfDatum) value = answered ? sqf_datum_copy(&mark->given) : run_rule(walk, question);
        if (!is_usable(&value, walk->known))
            return false;
        sqf_replace(&walk->known, sqf_solution_with(walk->known, quantity, sqf_datum_copy(&value)),
                    sqf_solution_unref);
    }
    walk->settled |= SQF_SET(quantity);
    return true;
}

static bool settle_inputs(Walk *walk, SqfQuantity quantity, SqfQuantitySet *slips)
{
    *slips = 0;
    SQF_FOR_EACH (input, sqf_quantity_info(quantity)->inputs) {
        if (!settle(walk, input))
            return false;
        *slips |= walk->slips[input];
    }
    return true;
}

/* Whoever differentiated f as it was given goes on with that f, and has slipped only in f'. */
static bool keep_unit(Walk *walk)
{
    const SqfPoly *input = walk->known->input;
    const SqfMark *df = sqf_marks_find(walk->marks, (SqfQuestion){SQF_DF, 0});
    g_auto(SqfDatum) derivative = sqf_datum_poly(sqf_poly_derivative(input));
    if (df == NULL || df->verdict == SQF_VERDICT_CORRECT ||
        !sqf_datum_equal(&df->given, &derivative))
        return false;

    sqf_replace(&walk->known,
                sqf_solution_with(walk->known, SQF_F, sqf_datum_poly(sqf_poly_ref(input))),
                sqf_solution_unref);
    walk->settled |= SQF_SET(SQF_F);
    walk->slips[SQF_F] = SQF_SET(SQF_DF);
    return true;
}

static void clear_consequence(gpointer data)
{
    SqfConsequence *consequence = data;
    sqf_solution_unref(consequence->known);
    sqf_datum_clear(&consequence->value);
}

GArray *sqf_consequences(const SqfSolution *truth, const GPtrArray *marks, SqfQuestion question)
{
    GArray *consequences = g_array_new(FALSE, FALSE, sizeof(SqfConsequence));
    g_array_set_clear_func(consequences, clear_consequence);
    for (gsize i = 0; i < G_N_ELEMENTS(routes); i++) {
        Walk walk = {.route = &routes[i], .marks = marks, .known = sqf_solution_ref(truth)};
        SqfConsequence consequence = {0};
        const bool open =
            !routes[i].keeps_unit || (question.quantity != SQF_DF && keep_unit(&walk));
        if (open && settle_inputs(&walk, question.quantity, &consequence.slips) &&
            consequence.slips != 0)
            consequence.value = run_rule(&walk, question);
        consequence.known = walk.known;

        if (consequence.value.kind != SQF_KIND_NONE)
            g_array_append_val(consequences, consequence);
        else
            clear_consequence(&consequence);
    }
    return consequences;
}

SqfSolution *sqf_own_inputs(const SqfSolution *truth, const GPtrArray *marks, SqfQuantity quantity,
                            SqfQuantitySet *slips)
{
    Walk walk = {.route = &routes[0], .marks = marks, .known = sqf_solution_ref(truth)};
    if (!settle_inputs(&walk, quantity, slips))
        g_clear_pointer(&walk.known, sqf_solution_unref);
    return walk.known;
}
