/* Special values and conditions, held to what comes out when values are put in. */
#include "core/guard.h"
#include "support/run.h"
#include "tutor/check/marking.h"
#include "tutor/results/cases.h"
#include "tutor/results/conditions.h"
#include "tutor/steps/steps.h"

#define N_FAMILIES 40

typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
} Problem;

static void clear_problem(Problem *self)
{
    g_clear_pointer(&self->reading, sqf_reading_unref);
    g_clear_pointer(&self->solution, sqf_solution_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, clear_problem)

/* Empty if the text is refused. */
static Problem solve(const char *text, SqfQuantitySet wanted)
{
    Problem self = {.reading = sqf_read(text, NULL, NULL)};
    g_autoptr(SqfSolution) empty = self.reading != NULL ? sqf_solution_of(self.reading) : NULL;
    if (empty != NULL)
        self.solution = sqf_solution_extend(empty, SQF_INPUT_QUANTITIES | wanted, NULL, NULL);
    return self;
}

static Problem solve_at(const Problem *general, const char *clause)
{
    g_autofree char *text = sqf_text_add_item(general->reading->text, clause);
    return solve(text, SQF_METHOD_QUANTITIES);
}

/* Consumes the formula. */
static char *plain_of(SqfFormula *formula)
{
    char *plain = sqf_formula_to_plain(formula);
    sqf_formula_unref(formula);
    return plain;
}

/* NULL if the consumed formula means nothing at the values that `problem` gives. */
static SqfPoly *read_at(const Problem *problem, SqfFormula *formula)
{
    g_autofree char *plain = plain_of(formula);
    return sqf_read_answer(problem->reading, plain, NULL, NULL);
}

static void assert_holds_at(const Problem *problem, const SqfPoly *stated, const SqfStyle *style,
                            const SqfPoly *afresh)
{
    g_autoptr(SqfPoly) there = read_at(problem, sqf_typeset_poly(stated, style));
    g_assert_nonnull(there);
    assert_polys_equal(there, afresh);
}

static void assert_factors_hold_at(const Problem *problem, const SqfComponents *stated,
                                   const SqfStyle *style)
{
    const SqfComponents *afresh = sqf_solution_components(problem->solution, SQF_FACTORS);
    g_assert_cmpuint(stated->count, ==, afresh->count);
    for (guint i = 0; i < stated->count; i++) {
        g_assert_cmpuint(stated->at[i].multiplicity, ==, afresh->at[i].multiplicity);
        assert_holds_at(problem, stated->at[i].poly, style, afresh->at[i].poly);
    }
}

static bool has_pattern_of(const Problem *special, const Problem *general)
{
    if (special->solution == NULL)
        return false;
    const SqfComponents *a = sqf_solution_components(special->solution, SQF_FACTORS);
    const SqfComponents *b = sqf_solution_components(general->solution, SQF_FACTORS);
    return a->total_degree == b->total_degree && a->n_roots == b->n_roots;
}

static void assert_instance(const Problem *general, const SqfCase *found,
                            const SqfInstance *instance)
{
    const SqfStyle style = sqf_style_whole(general->reading->variable);
    g_autofree char *where = plain_of(sqf_typeset_where(found, instance, &style));
    g_test_message("at %s", where);
    g_auto(Problem) special = solve_at(general, where);
    g_autofree char *clause = sqf_case_clause(found, instance);
    g_assert_cmpstr(clause, ==, special.solution != NULL ? where : NULL);
    g_assert_cmpint(instance->outcome, !=, SQF_OUTCOME_UNKNOWN);
    g_assert_false(has_pattern_of(&special, general));
    if (special.solution == NULL)
        return;
    g_assert_cmpint(instance->outcome, ==, SQF_OUTCOME_FACTORED);
    assert_holds_at(&special, instance->poly, &style, special.reading->poly);
    assert_factors_hold_at(&special, instance->factors, &style);
}

static const GPtrArray *cases_of(const Problem *problem)
{
    return sqf_solution_get(problem->solution, SQF_CASES)->cases->list;
}

static guint assert_every_instance(const Problem *general)
{
    guint count = 0;
    for (guint i = 0; i < cases_of(general)->len; i++) {
        const SqfCase *found = cases_of(general)->pdata[i];
        for (guint j = 0; j < found->instances->len; j++, count++)
            assert_instance(general, found, found->instances->pdata[j]);
        if (found->any_root != NULL)
            assert_instance(general, found, found->any_root);
    }
    return count;
}

/* How many of the polynomials in the parameters vanish at `clause`. */
static guint count_vanishing(const GPtrArray *polynomials, const char *clause)
{
    guint count = 0;
    for (guint i = 0; i < polynomials->len; i++) {
        g_autofree char *plain = plain_of(sqf_typeset_value(polynomials->pdata[i], &(SqfStyle){0}));
        g_autofree char *text = g_strdup_printf("x + (%s) where %s", plain, clause);
        g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
        count += !sqf_poly_has_term(reading->poly, 0);
    }
    return count;
}

static void assert_values_hold(const Problem *general, const Problem *special, const char *clause,
                               bool factored)
{
    SqfStyle style = sqf_style_whole("x");
    style.factored = factored;
    g_autoptr(GPtrArray) conditions =
        sqf_conditions_for(general->solution, SQF_METHOD_QUANTITIES, &style);
    if (count_vanishing(conditions, clause) > 0)
        return;
    g_assert_true(has_pattern_of(special, general));
    assert_factors_hold_at(special, sqf_solution_components(general->solution, SQF_FACTORS),
                           &style);
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES)
        if (sqf_quantity_info(quantity)->kind == SQF_KIND_POLY)
            assert_holds_at(special, sqf_solution_poly(general->solution, quantity), &style,
                            sqf_solution_poly(special->solution, quantity));
}

/* Returns whether the value is special. */
static bool assert_value(const Problem *general, const char *clause)
{
    g_test_message("at %s", clause);
    g_auto(Problem) special = solve_at(general, clause);
    g_autoptr(GPtrArray) polynomials = g_ptr_array_new();
    for (guint i = 0; i < cases_of(general)->len; i++)
        g_ptr_array_add(polynomials,
                        ((const SqfCase *) cases_of(general)->pdata[i])->zero->polynomial);
    const bool is_special = !has_pattern_of(&special, general);
    g_assert_cmpuint(count_vanishing(polynomials, clause), ==, is_special);
    assert_values_hold(general, &special, clause, false);
    assert_values_hold(general, &special, clause, true);
    return is_special;
}

#define PICK(random, choices) (choices)[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))]

static char *random_family(GRand *random, bool with_radicals)
{
    static const char *const plain[] = {"1",  "2",     "-1",     "0",   "a",
                                        "-a", "a + 1", "2a - 1", "a^2", "1/a"};
    static const char *const radical[] = {
        "1", "0", "a", "-a", "a + 1", "sqrt(2)", "1/(a - sqrt(2))"};
    GString *text = g_string_new(g_rand_boolean(random) ? "(x - a)" : "(ax + 1)");
    for (int i = g_rand_int_range(random, 1, 3); i > 0; i--) {
        const char *b = with_radicals ? PICK(random, radical) : PICK(random, plain);
        const char *c = with_radicals ? PICK(random, radical) : PICK(random, plain);
        if (i == 1 && g_rand_boolean(random))
            g_string_append_printf(text, "(x^2 + (%s)x + (%s))", b, c);
        else
            g_string_append_printf(text, "(x + (%s))^%d", b, g_rand_int_range(random, 1, 3));
    }
    return g_string_free(text, FALSE);
}

static void test_by_substitution(void)
{
    static const char *const clauses[] = {"a = 0",        "a = 1",   "a = -1", "a = 2",
                                          "a = -2",       "a = 1/2", "a = 4",  "a = sqrt(2)",
                                          "a = -sqrt(2)", "a = i"};
    g_autoptr(GRand) random = g_rand_new_with_seed(16);
    guint n_special = 0;
    for (guint i = 0; i < N_FAMILIES; i++) {
        g_autofree char *text = random_family(random, i % 4 == 0);
        g_test_message("%s", text);
        g_auto(Problem) general = solve(text, SQF_METHOD_QUANTITIES | SQF_SET(SQF_CASES));
        G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        assert_every_instance(&general);
        for (gsize j = 0; j < G_N_ELEMENTS(clauses); j++)
            n_special += assert_value(&general, clauses[j]);
    }
    g_assert_cmpuint(n_special, >, N_FAMILIES);
}

static void test_kinds_of_input(void)
{
    static const struct {
        const char *text;
        guint n_instances;
    } examples[] = {
        {"x^3 + px + q", 1},
        {"t^3 + pt + q", 1},
        {"x^5 + ax^2 + t", 2},
        {"x^2 - 5a^2 + 1009b^3", 1},
        {"(x - a)(x - b)", 1},
        {"ax^2 + bx + c", 2},
        {"(x^2 + b^2)(x - a)", 3},
        {"(x - a)(x - b)(x - i)^2", 3},
        {"x^4 + ax^2 + bx + c", 0},
        {"(x - t)(x - pi)", 1},
        {"x^2 + ax + i", 0},
        {"(x^3 + ax + sqrt(2)/3)(x - 1)^2", 1},
        {"(x - t)(x - w)^2 where w^3 = 2", 1},
        {"f(λ) = λ^2 + a_1 λ - 25", 2},
        {"x^n - nx + a, n = 3", 2},
        {"x^2 + px + q where q = 2p.", 2},
        {"$x^2 + ax + 1$", 2},
        {"x^3 - 3x + 20a = 0", 2},
        {"(a^2 - 1)/(a - 1) x^2 + ax", 3},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_test_message("%s", examples[i].text);
        g_auto(Problem) general = solve(examples[i].text, SQF_SET(SQF_CASES));
        g_assert_cmpuint(assert_every_instance(&general), ==, examples[i].n_instances);
    }
}

static char *write_step(const char *text, guint number, bool as_lesson)
{
    g_auto(Problem) problem = solve(text, SQF_METHOD_QUANTITIES | SQF_SET(SQF_CASES));
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    const SqfStyle style = sqf_style_for(problem.reading);
    g_autoptr(SqfSection) section =
        number == 0
            ? sqf_summary_result(problem.solution, &style)
            : (as_lesson ? sqf_step_lesson : sqf_step_panel)(problem.solution, number, &style);
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < section->lines->len; i++) {
        g_autofree char *line = sqf_formula_to_plain(sqf_section_line(section, i)->cells->pdata[0]);
        g_string_append_printf(all, "%s\n", line);
    }
    return g_string_free(all, FALSE);
}

static void test_wording(void)
{
    static const struct {
        const char *text;
        guint step;
        bool as_lesson;
        const char *part;
    } examples[] = {
        {"x^3 - 3x + a", 0, false, "holds for a != ±2."},
        {"x^3 - 3x + 20a", 0, false, "holds for a != ±1/10."},
        {"x^2 + ax - 25", 0, false, "holds for a != ±10*i."},
        {"x^2 - a^2 + 2a + 1", 0, false, "holds for a != 1 ± sqrt(2)."},
        {"(x^2 - a^2)(x - b)", 0, false, "holds for a != 0, a != ±b."},
        {"ax^2 + bx + c", 0, false, "holds for a != 0, b^2 - 4*a*c != 0."},
        {"(x - t)(x - sqrt2)^2", 0, false, "holds for t != sqrt(2)."},
        {"(x - t)(x - sqrt2)^2", 2, false, "h = -4/(t - sqrt(2))^2"},
        {"(x - a)(x - b)(x - c)", 2, false, "/((a - b)^2*(a - c)^2*(b - c)^2)"},
        {"(x - t)(x^2 - 2)(x - sqrt3)", 2, false, "/((t - sqrt(3))^2*(t^2 - 2)^2)"},
        {"x^2 + x/(t^2 - i)^2 + 1/(t^2 + i)", 1, false, "f' = 2*x + 1/(t^2 - i)^2"},
        {"x^3 - 3x + a", 1, true, "no common factor, provided that a != ±2."},
        {"x^3 + px + q", 1, true, "These divisions assume p != 0."},
        {"x^3 + px + q", 2, true, "These divisions assume p != 0."},
        {"ax^2 + x", 1, true, "final product. This assumes a != 0."},
        {"(x - a)^2 (x - 1)", 1, true, "assume a != 1.\nThe last row that is not zero is x - a."},
        {"x^4 + ax^2 + 1", 1, true, "no common factor, provided that a != ±2."},
        {"x^3 + ax + a", 1, true, "provided that a != 0, a != -27/4."},
        {"x^4 + ax^2 + 1", 8, true, "The table says nothing about a = 0 or a = ±2,"},
        {"x^4 + ax^2 + x", 8, true, "which is 0 when 4*a^3 + 27 = 0."},
        {"(x - a)(x - b)(x - sqrt2)", 8, true, "to be tried: a = b, a = sqrt(2) or b = sqrt(2)."},
        {"((t - sqrt2)x - 1)^2 (x - 1)", 0, false, "holds for t != sqrt(2), t != 1 + sqrt(2)."},
        {"x^2 + a^2 + i", 8, false, "In radicals, a = ±sqrt(-i)."},
        {"x^3 + ax + 2", 8, true, "With a = 0, neither the degree"},
        {"x^3 + ax + 1", 8, false, "3 roots: a ≈ -1.88988, 0.944941 - 1.63669*i,"},
        {"(x - t)(x^2 - w) where w^3 = 2", 8, false, "At t^2 - w = 0, f = (x + t)*(x - t)^2."},
        {"x^2 - a^2 + pi", 8, false, "At a^2 - pi = 0, f = x^2."},
        {"x^2 + 1/(t - sqrt2)", 8, true, "a denominator is 0 when t = sqrt(2)."},
        {"(x - a)^3", 8, true, "There is none"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autofree char *text =
            write_step(examples[i].text, examples[i].step, examples[i].as_lesson);
        assert_contains(text, examples[i].part);
    }
}

static void test_stopped_search(void)
{
    g_autoptr(SqfSearch) search = sqf_search_new();
    sqf_search_stop(search);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_guard_watch(guard, search);
    g_auto(Problem) problem = solve("x^3 - 3x + a", SQF_SET(SQF_CASES));
    g_assert_cmpuint(cases_of(&problem)->len, ==, 2);
    g_assert_cmpint(sqf_case_instance(cases_of(&problem)->pdata[0])->outcome, ==,
                    SQF_OUTCOME_UNKNOWN);
}

static void test_checking(void)
{
    static const char *const examples[][3] = {
        {"x^3 - 3x + a", "2, -2", "correct"},
        {"x^3 - 3x + a", "a = ±2", "correct"},
        {"x^3 - 3x + a", "a = \\pm 2", "correct"},
        {"x^3 - 3x + a", "a^2 = 4", "correct"},
        {"x^3 - 3x + a", "a^2 - 4", "correct"},
        {"x^3 - 3x + a", "a ∈ {-2; 2}", "correct"},
        {"x^3 - 3x + a", "a = 2 o a = -4/2", "correct"},
        {"x^3 - 3x + a", "a = 2, 2", "incomplete"},
        {"x^3 - 3x + a", "none", "incomplete"},
        {"x^3 - 3x + a", "2,-2,0", "other"},
        {"x^3 - 3x + a", "a ≠ ±2", "correct"},
        {"x^3 - 3x + a", "±2, sqrt(2)", "other"},
        {"x^3 - 3x + a", "z", "unreadable"},
        {"x^3 - 3x + a", "x = 1", "unreadable"},
        {"x^3 - 3x + a", "a = 2 a = -2", "unreadable"},
        {"x^3 - 3x + a", "a = a", "unreadable"},
        {"x^2 + ax + 2", "±2sqrt(2)", "correct"},
        {"x^2 + ax + 2", "2sqrt(2), sqrt(8)", "incomplete"},
        {"x^2 + ax + 2", "±2.83", "rounded"},
        {"x^4 - 4x + a", "3", "correct"},
        {"x^4 - 4x + a", "3, (-3 ± 3i sqrt(3))/2", "correct"},
        {"x^2 + a^4 - 10a^2 + 1", "sqrt2 ± sqrt3, -sqrt2 ± sqrt3", "correct"},
        {"ax^2 + 2x + 1", "1", "incomplete"},
        {"x^2 + (a - 1)/a", "1", "correct"},
        {"x^2 + (a - 1)/a", "0 or 1", "correct"},
        {"(x - a)(x - a - 1)", "∅", "correct"},
        {"x^3 + px + q", "27q^2 = -4p^3", "correct"},
        {"ax^2 + bx + c", "a = 0, c = b^2/(4a)", "correct"},
        {"(x^2 + b^2)(x - a)", "b = 0, b = ±ia", "correct"},
        {"x^2 - 1", "none", "correct"},
        {"x^2 - 1", "1", "unreadable"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_test_message("%s: %s", examples[i][0], examples[i][1]);
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(examples[i][0]);
        test_answer(worksheet, "cases", examples[i][1]);
        g_autoptr(SqfReview) review = test_review(worksheet);
        g_assert_cmpstr(test_outcome(review->marks->pdata[0]), ==, examples[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cases/kinds-of-input", test_kinds_of_input);
    g_test_add_func("/cases/wording", test_wording);
    g_test_add_func("/cases/stopped-search", test_stopped_search);
    g_test_add_func("/cases/checking", test_checking);
    g_test_add_func("/cases/by-substitution", test_by_substitution);
    return g_test_run();
}
