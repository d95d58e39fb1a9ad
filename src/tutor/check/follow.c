#include "tutor/check/follow.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/guard.h"
#include "core/method/multiplicities.h"
#include "tutor/check/course.h"
#include "tutor/check/feedback.h"

#define KNOWN(quantity) sqf_solution_poly(walk->known, quantity)

/* An answer this much larger than twice the degree of f is no slip, and could take ages to use. */
#define SIZE_ALLOWANCE 16

typedef struct Walk Walk;
typedef SqfDatum (*Rule)(Walk *walk);

/* A sound way through the method, by how it departs from the table of quantities. */
typedef struct {
    SqfQuantitySet unused; /* answers that it has no need of */
    bool blanks_are_right; /* where otherwise a slip is carried through what was left blank */
    bool carries;          /* the slips of false lines and cells */
    bool drops_remainders; /* of divisions that ought to have left none */
    bool sees_no_repeats;  /* where f0 is all of f, so that M_f is 1 without more ado */
    Rule rules[SQF_N_QUANTITIES];
} Route;

struct Walk {
    const SqfAttempt *attempt;
    const Route *route;
    SqfSolution *known;
    SqfQuantitySet settled;
    SqfQuantitySet slips[SQF_N_QUANTITIES]; /* that each settled quantity rests on */
    SqfFormula *carried;                    /* the source of the last slip that was carried */
    guint choice, n_choices;                /* where a slip may have led to several values */
};

/* Consumes `poly`, and gives what a false line has made of it, on a route that carries those. */
static SqfPoly *carry(Walk *walk, SqfPoly *poly, bool as_column)
{
    g_autoptr(SqfAmount) value = sqf_amount_new(poly);
    if (as_column)
        sqf_amount_replace(&value, sqf_amount_coordinates(value));
    g_autoptr(SqfAmount) carried = walk->route->carries
                                       ? sqf_attempt_carry(walk->attempt, value, &walk->carried)
                                       : sqf_amount_ref(value);
    SqfPoly *written = sqf_amount_to_poly(carried);
    return written != NULL ? written : sqf_amount_to_poly(value);
}

static SqfDatum quotient(const SqfPoly *dividend, const SqfPoly *divisor)
{
    SqfPoly *result;
    sqf_poly_divide(dividend, divisor, &result, NULL);
    return sqf_datum_poly(result);
}

static SqfDatum rough_quotient(const Walk *walk, SqfQuantity quantity)
{
    const SqfQuantityGuide *guide = sqf_quantity_guide(quantity);
    if (guide->test.kind == SQF_TEST_QUOTIENT)
        return quotient(KNOWN(guide->test.operand), KNOWN(SQF_GCD));
    g_autoptr(SqfPoly) product = sqf_poly_multiply(KNOWN(SQF_DF0), KNOWN(SQF_G));
    g_autoptr(SqfPoly) negated = sqf_poly_negate(product);
    /* This also serves whoever forgot to divide f0' g + f0 h = c by c. */
    return quotient(negated, KNOWN(SQF_F0));
}

static SqfDatum mf_without_matrices(Walk *walk)
{
    g_autoptr(SqfPoly) product = carry(walk, sqf_poly_multiply(KNOWN(SQF_P), KNOWN(SQF_G)), false);
    return sqf_datum_poly(sqf_poly_remainder(product, KNOWN(SQF_F0)));
}

/* R(C) as a sum of powers, which differs from the paper's columns if C is no companion matrix. */
static SqfDatum substitute_c(const Walk *walk, const SqfPoly *r)
{
    const SqfMatrix *c = sqf_solution_matrix(walk->known, SQF_C);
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

static SqfDatum pc_by_powers(Walk *walk)
{
    return substitute_c(walk, KNOWN(SQF_P));
}

static SqfDatum mc_by_powers(Walk *walk)
{
    return substitute_c(walk, KNOWN(SQF_MF));
}

/* R(C) by columns, each from the one before as the student wrote it. */
static SqfDatum carry_columns(Walk *walk, const SqfPoly *r)
{
    const SqfMatrix *c = sqf_solution_matrix(walk->known, SQF_C);
    const guint order = sqf_matrix_n_rows(c);
    g_autoptr(GPtrArray) columns = sqf_poly_array_new();
    for (guint j = 0; j < order; j++) {
        SqfPoly *column = carry(
            walk, j == 0 ? sqf_poly_ref(r) : sqf_matrix_apply(c, columns->pdata[j - 1]), true);
        g_ptr_array_add(columns, column);
        if (sqf_poly_length(column) > order)
            return (SqfDatum){0};
    }
    return sqf_datum_matrix(sqf_matrix_from_columns(order, g_steal_pointer(&columns)));
}

static SqfDatum pc_carried(Walk *walk)
{
    return carry_columns(walk, KNOWN(SQF_P));
}

static SqfDatum mc_carried(Walk *walk)
{
    return carry_columns(walk, KNOWN(SQF_MF));
}

static SqfDatum charpoly_carried(Walk *walk)
{
    g_autoptr(SqfAmount) x =
        sqf_amount_new(sqf_poly_power_of_x(sqf_solution_field(walk->known), 1));
    g_autoptr(SqfAmount) matrix = sqf_amount_from_matrix(sqf_solution_matrix(walk->known, SQF_MC));
    sqf_amount_replace(&matrix, sqf_amount_negate(matrix));
    sqf_amount_replace(&matrix, sqf_amount_add(matrix, x));
    sqf_amount_replace(&matrix, sqf_attempt_carry(walk->attempt, matrix, &walk->carried));
    g_autoptr(SqfAmount) determinant = sqf_amount_determinant(matrix);
    return sqf_halted() ? (SqfDatum){0} : sqf_datum_poly(sqf_amount_to_poly(determinant));
}

#define MATRICES (SQF_SET(SQF_C) | SQF_SET(SQF_PC))

static const Route routes[] = {
    {0},
    {.unused = MATRICES, .rules = {[SQF_MF] = mf_without_matrices}},
    {.rules = {[SQF_PC] = pc_by_powers, [SQF_MC] = mc_by_powers}},
    {.blanks_are_right = true},
    {.carries = true,
     .drops_remainders = true,
     .rules = {[SQF_PC] = pc_carried, [SQF_MC] = mc_carried, [SQF_CHARPOLY] = charpoly_carried}},
    {.carries = true,
     .drops_remainders = true,
     .unused = MATRICES,
     .rules = {[SQF_MF] = mf_without_matrices}},
    {.carries = true, .blanks_are_right = true},
    {.drops_remainders = true},
    {.sees_no_repeats = true},
};

static SqfDatum component(Walk *walk, guint k)
{
    g_autoptr(SqfPoly) constant = sqf_poly_from_int(sqf_solution_field(walk->known), (long) k);
    g_autoptr(SqfPoly) difference = carry(walk, sqf_poly_subtract(KNOWN(SQF_MF), constant), false);
    return sqf_datum_poly(sqf_poly_gcd(KNOWN(SQF_F0), difference));
}

static SqfDatum forecast(const Walk *walk, guint k)
{
    g_autoptr(SqfComponents) degrees =
        sqf_components_forecast(KNOWN(SQF_CHARPOLY), sqf_poly_degree(walk->known->input));
    const SqfComponent *found = sqf_components_find(degrees, k);
    return sqf_datum_poly(sqf_poly_from_int(sqf_solution_field(walk->known),
                                            (long) (found != NULL ? found->degree : 0)));
}

static bool skips_to_mf(const Walk *walk, SqfQuantity quantity)
{
    return quantity == SQF_MF && walk->route->sees_no_repeats;
}

/* Of no kind, if the values make the rule impossible. */
static SqfDatum run_plain_rule(Walk *walk, SqfQuestion question)
{
    const SqfQuantity quantity = question.quantity;
    const bool divides =
        quantity == SQF_H || sqf_quantity_guide(quantity)->test.kind == SQF_TEST_QUOTIENT;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfDatum value = {0};
    if (quantity == SQF_FACTORS)
        value = component(walk, question.index);
    else if (quantity == SQF_DEGREES)
        value = forecast(walk, question.index);
    else if (divides && walk->route->drops_remainders)
        value = rough_quotient(walk, quantity);
    else if (!skips_to_mf(walk, quantity))
        value = walk->route->rules[quantity] != NULL
                    ? walk->route->rules[quantity](walk)
                    : sqf_quantity_info(quantity)->rule(walk->known);
    else if (sqf_poly_degree(KNOWN(SQF_F0)) == sqf_poly_degree(walk->known->input))
        value = sqf_datum_poly(sqf_poly_from_int(sqf_solution_field(walk->known), 1));

    if (!sqf_guard_check(guard, NULL))
        sqf_datum_clear(&value);
    return value;
}

/* The values that false lines and cells lead to are offered one by one, and the walk's choice among
 * them is kept. */
typedef struct {
    Walk *walk;
    guint count;
    SqfDatum chosen;
} Offers;

/* Consumes the value, which may be empty. */
static void offer(Offers *self, SqfDatum value, const SqfFormula *source)
{
    if (value.object == NULL)
        return;
    if (self->count++ > self->walk->choice) {
        sqf_datum_clear(&value);
        return;
    }
    sqf_datum_clear(&self->chosen);
    self->chosen = value;
    sqf_replace(&self->walk->carried, sqf_formula_ref(source), sqf_formula_unref);
}

static void offer_ends_of_tables(Offers *self, SqfQuantity quantity)
{
    const SqfQuantity table = quantity == SQF_H ? SQF_G : quantity;
    if (!sqf_quantity_guide(table)->euclid.checked)
        return;
    g_autoptr(GPtrArray) courses =
        sqf_courses_astray(self->walk->attempt, self->walk->known, table);
    for (guint i = 0; i < courses->len; i++) {
        const SqfCourse *course = courses->pdata[i];
        offer(self, sqf_datum_poly(sqf_course_finish(course, quantity)), course->source);
    }
}

static void offer_claims(Offers *self, const SqfPoly *right)
{
    const GArray *claims = self->walk->attempt->claims;
    g_autoptr(SqfAmount) plain = sqf_amount_new(sqf_poly_ref(right));
    g_autoptr(SqfAmount) column = sqf_amount_coordinates(plain);
    for (guint i = claims->len; i-- > 0;) {
        const SqfClaim *claim = &g_array_index(claims, SqfClaim, i);
        g_autoptr(SqfAmount) written =
            sqf_claim_apply(claim, sqf_amount_is_column(claim->right) ? column : plain);
        if (written != NULL)
            offer(self, sqf_datum_poly(sqf_amount_to_poly(written)), claim->source);
    }
}

static SqfDatum run_rule(Walk *walk, SqfQuestion question)
{
    g_auto(SqfDatum) plain = run_plain_rule(walk, question);
    Offers offers = {.walk = walk};
    if (walk->route->carries)
        offer_ends_of_tables(&offers, question.quantity);
    if (walk->route->carries && plain.kind == SQF_KIND_POLY)
        offer_claims(&offers, plain.poly);
    walk->n_choices = MAX(walk->n_choices, offers.count);
    return offers.count > 0 ? offers.chosen : sqf_datum_copy(&plain);
}

static bool is_usable(const SqfDatum *value, const SqfSolution *known)
{
    const guint limit = 2 * sqf_poly_degree(known->input) + SIZE_ALLOWANCE;
    if (value->kind != SQF_KIND_MATRIX)
        return value->kind == SQF_KIND_POLY && sqf_poly_degree(value->poly) <= limit;
    const guint order = sqf_matrix_n_rows(value->matrix);
    return order == sqf_matrix_n_columns(value->matrix) && order <= limit;
}

static bool settle_inputs(Walk *walk, SqfQuantity quantity, SqfQuantitySet *slips);

/* Puts the student's value of `quantity` into the walk: as answered, or else as it would follow. */
static bool settle(Walk *walk, SqfQuantity quantity)
{
    if (walk->settled & SQF_SET(quantity))
        return true;
    if (!sqf_solution_has(walk->known, SQF_SET(quantity)))
        return false;

    const SqfQuestion question = sqf_question(quantity, 0);
    const SqfMark *mark = sqf_marks_find(walk->attempt->marks, question);
    const bool answered = mark != NULL && !(walk->route->unused & SQF_SET(quantity));
    SqfQuantitySet *slips = &walk->slips[quantity];
    if (answered)
        *slips = mark->verdict == SQF_VERDICT_CORRECT ? 0 : SQF_SET(quantity);
    else if (!walk->route->blanks_are_right && !settle_inputs(walk, quantity, slips))
        return false;

    /* What the problem gives is never worked out. */
    const bool worked = sqf_quantity_is_asked(quantity) && !walk->route->blanks_are_right &&
                        (*slips != 0 || walk->route->carries);
    if (answered || worked) {
        g_auto(SqfDatum) value = answered ? sqf_datum_copy(&mark->given) : run_rule(walk, question);
        if (!is_usable(&value, walk->known))
            return false;
        if (!answered || *slips != 0 || value.kind == SQF_KIND_POLY)
            sqf_replace(&walk->known,
                        sqf_solution_with(walk->known, quantity, sqf_datum_copy(&value)),
                        sqf_solution_unref);
    }
    walk->settled |= SQF_SET(quantity);
    return true;
}

static bool settle_inputs(Walk *walk, SqfQuantity quantity, SqfQuantitySet *slips)
{
    *slips = 0;
    SQF_FOR_EACH (input, skips_to_mf(walk, quantity) ? SQF_SET(SQF_F0)
                                                     : sqf_quantity_info(quantity)->inputs) {
        if (!settle(walk, input))
            return false;
        *slips |= walk->slips[input];
    }
    return true;
}

static void clear_walk(Walk *walk)
{
    sqf_solution_unref(walk->known);
    g_clear_pointer(&walk->carried, sqf_formula_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, clear_walk)

static SqfFormula *source_of(const Walk *walk, SqfQuantitySet slips)
{
    if (walk->carried != NULL)
        return sqf_formula_ref(walk->carried);
    return slips != 0 ? sqf_source_of(sqf_list_symbols(slips)) : NULL;
}

static void clear_consequence(gpointer data)
{
    SqfConsequence *consequence = data;
    sqf_solution_unref(consequence->known);
    sqf_datum_clear(&consequence->value);
    sqf_formula_unref(consequence->source);
}

static bool has_slips_to_carry(const SqfAttempt *attempt)
{
    for (guint i = 0; i < attempt->marks->len; i++) {
        const SqfMark *mark = attempt->marks->pdata[i];
        if (sqf_question_is_cell(mark->question) && mark->verdict == SQF_VERDICT_WRONG)
            return true;
    }
    return attempt->claims->len + attempt->divisions->len > 0;
}

static void follow_route(GArray *consequences, const SqfAttempt *attempt, const SqfSolution *truth,
                         const Route *route, SqfQuestion question)
{
    for (guint choice = 0, n_choices = 1; choice < n_choices && !sqf_halted(); choice++) {
        g_auto(Walk) walk = {attempt, route, sqf_solution_ref(truth), .choice = choice};
        SqfQuantitySet slips;
        const bool open =
            settle_inputs(&walk, question.quantity, &slips) && (slips != 0 || route->carries);
        g_auto(SqfDatum) value = open ? run_rule(&walk, question) : (SqfDatum){0};
        n_choices = MAX(n_choices, walk.n_choices);
        if (value.kind == SQF_KIND_NONE || (slips == 0 && walk.carried == NULL))
            continue;
        const SqfConsequence consequence = {sqf_solution_ref(walk.known), sqf_datum_copy(&value),
                                            source_of(&walk, slips), walk.carried != NULL};
        g_array_append_val(consequences, consequence);
    }
}

GArray *sqf_consequences(SqfAttempt *attempt, SqfQuestion question)
{
    GArray *consequences = g_array_new(FALSE, FALSE, sizeof(SqfConsequence));
    g_array_set_clear_func(consequences, clear_consequence);
    const bool carries = has_slips_to_carry(attempt);
    for (guint other = 0; other <= attempt->unit_seen; other++) {
        const SqfSolution *truth = sqf_attempt_solve(
            attempt, sqf_quantity_info(question.quantity)->inputs, attempt->keeps_unit != other);
        for (gsize i = 0; truth != NULL && i < G_N_ELEMENTS(routes); i++)
            if (carries || !routes[i].carries)
                follow_route(consequences, attempt, truth, &routes[i], question);
    }
    return consequences;
}

SqfSolution *sqf_own_inputs(SqfAttempt *attempt, SqfQuantity quantity, SqfFormula **source)
{
    const SqfSolution *truth =
        sqf_attempt_solve(attempt, sqf_quantity_info(quantity)->inputs, attempt->keeps_unit);
    if (truth == NULL)
        return NULL;
    const Route route = {.drops_remainders = true, .carries = has_slips_to_carry(attempt)};
    g_auto(Walk) walk = {attempt, &route, .known = sqf_solution_ref(truth)};
    SqfQuantitySet slips;
    if (!settle_inputs(&walk, quantity, &slips))
        return sqf_solution_ref(truth);
    *source = source_of(&walk, slips);
    return sqf_solution_ref(walk.known);
}
