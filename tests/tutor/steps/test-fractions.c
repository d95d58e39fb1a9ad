/* The lessons on partial fractions and on Hermite's reduction are true, line by line. */

#include "meaning.h"
#include "notation/typeset/fraction.h"
#include "support/support.h"
#include "tutor/check/review.h"
#include "tutor/steps/steps.h"

#define WANTED                                                                                     \
    (SQF_METHOD_QUANTITIES | SQF_SET(SQF_POLYNOMIAL_PART) | SQF_SET(SQF_PARTIAL_FRACTIONS) |       \
     SQF_SET(SQF_REMAINING))

/* One of each special case, and of each kind of field. */
static const char *const inputs[] = {
    "1/(x^2 - 1)",
    "3/(x - 2)",
    "1/(x^2 + 1)^2",
    "x/(x^2 + 1)^3",
    "x^4/(x - 1)^3",
    "(x^3 + 1)/x^5",
    "(x^5 + 2)/(x^4 - 4x + 3)",
    "-5/((2x + 1)^2 (3x - 1))",
    "(x^3 - 2)/((x^2 + 1)(x^2 + x + 1)^2)",
    "(4x^5 - 1)/(x^5 + x + 1)^2",
    "(t + 7)/(t (t - 1)^2 (t + 2)^3 (t^3 - 2))",
    "(x + i)/((x - i)^2 (x + 1 + i))",
    "1/((x - sqrt(2))^2 (x^2 + sqrt(3)))",
    "x/((x - a)^2 (x^2 + a x + a^2)) where a^3 = 5",
    "1/((x - a)^2 (x - b))",
    "(p x + q)/(x (a x + b)^2)",
    "x^5/((x^2 + a)^2 (x - pi))",
};

typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
} Problem;

static Problem solve(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read_as(SQF_READ_FRACTION, text, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(SqfSolution) empty = sqf_solution_of(reading);
    return (Problem){reading, sqf_solution_extend(empty, WANTED, NULL, NULL)};
}

static void clear_problem(Problem *self)
{
    sqf_reading_unref(self->reading);
    sqf_solution_unref(self->solution);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, clear_problem)

typedef SqfSection *(*Write)(const SqfSolution *solution, guint number, const SqfStyle *style);

static SqfSection *write_step(const Problem *problem, Write write, SqfQuantity quantity,
                              const SqfStyle *style)
{
    const SqfSteps steps = sqf_steps_for(problem->solution);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    SqfSection *section = write(problem->solution, sqf_steps_find(&steps, quantity), style);
    g_assert_true(sqf_guard_check(guard, NULL));
    return section;
}

static void define_results(const TestScope *scope, const SqfSolution *solution,
                           const SqfStyle *style)
{
    SQF_FOR_EACH (quantity, SQF_SET(SQF_F) | SQF_SET(SQF_F0) | SQF_SET(SQF_NUMERATOR) |
                                SQF_SET(SQF_POLYNOMIAL_PART) | SQF_SET(SQF_RATIONAL_PART) |
                                SQF_SET(SQF_REMAINING)) {
        g_autoptr(SqfFormula) symbol = sqf_typeset_symbol(quantity);
        g_autofree char *name = sqf_formula_to_plain(symbol);
        test_scope_define(scope, name,
                          sqf_typeset_datum(sqf_solution_get(solution, quantity), style));
    }
    test_scope_define(scope, "R", sqf_math("A - Q f"));
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    for (guint i = 0; i < factors->count; i++) {
        g_autofree char *name = g_strdup_printf("P%u", factors->at[i].multiplicity);
        test_scope_define(scope, name, sqf_typeset_poly(factors->at[i].poly, style));
    }
}

/* If the equation begins with a name like `pattern` and ends in a value, the name takes that. */
static void learn(const TestScope *scope, const SqfFormula *equation, const char *pattern)
{
    g_autoptr(GPtrArray) sides = test_split_sides(equation);
    g_autofree char *name = sqf_formula_to_plain(sides->pdata[0]);
    const SqfFormula *value = sides->pdata[sides->len - 1];
    if (sides->len > 1 && g_regex_match_simple(pattern, name, 0, 0) &&
        !test_has_free_letter(scope, value))
        test_scope_define(scope, name, sqf_formula_ref(value));
}

/* The SqfFormulas that a section states: displayed, in a table, or of an unknown in a sentence. */
static GPtrArray *list_equations(const SqfSection *section)
{
    GPtrArray *equations = g_ptr_array_new();
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        SqfFormula *last = line->cells->pdata[line->cells->len - 1];
        if (line->kind == SQF_LINE_FORMULA)
            g_ptr_array_add(equations, last);
        for (guint j = 0; line->kind == SQF_LINE_PROSE && j < last->n_children; j++) {
            g_autofree char *plain = sqf_formula_to_plain(last->children[j]);
            if (g_regex_match_simple("c[0-9].* = ", plain, 0, 0))
                g_ptr_array_add(equations, last->children[j]);
        }
        g_autofree char *plain = sqf_formula_to_plain(last);
        if (line->kind == SQF_LINE_ROW && strstr(plain, " = ") != NULL)
            g_ptr_array_add(equations, last);
    }
    return equations;
}

static void assert_holds(const TestScope *scope, const SqfFormula *equation)
{
    g_autofree char *plain = sqf_formula_to_plain(equation);
    if (test_has_free_letter(scope, equation) || !test_equation_holds(scope, equation))
        g_error("%s: this is not so: %s", scope->problem->text, plain);
}

static void check_equations(const TestScope *scope, const SqfSection *section)
{
    g_autoptr(GPtrArray) equations = list_equations(section);
    for (guint i = 0; i < equations->len; i++)
        learn(scope, equations->pdata[i], "^c[0-9]+$");
    g_assert_cmpuint(equations->len, >, 0);
    for (guint i = 0; i < equations->len; i++) {
        /* Only a general rule has the exponent j. */
        g_autofree char *plain = sqf_formula_to_plain(equations->pdata[i]);
        learn(scope, equations->pdata[i], "^[NSTUVW]$");
        if (strchr(plain, 'j') == NULL)
            assert_holds(scope, equations->pdata[i]);
        if (g_str_has_prefix(plain, "W = ")) {
            g_autoptr(SqfFormula) claim = sqf_math("U V' W \\bmod V = 1");
            assert_holds(scope, claim);
        }
    }
}

/* Each row keeps the identity that the sentence above its table gives. */
static void check_euclid_tables(const TestScope *scope, const SqfSection *section)
{
    const SqfFormula *identity = NULL;
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        SqfFormula *const *cells = (SqfFormula *const *) line->cells->pdata;
        if (line->kind == SQF_LINE_FORMULA)
            learn(scope, cells[0], "^[UV]$");
        if (line->kind == SQF_LINE_HEADER) {
            const SqfFormula *sentence = sqf_section_line(section, i - 1)->cells->pdata[0];
            identity = sentence->children[sentence->n_children - 2];
        }
        if (line->kind != SQF_LINE_ROW)
            continue;
        g_autoptr(GPtrArray) sides = test_split_sides(cells[1]);
        test_scope_define(scope, "r", sqf_formula_ref(sides->pdata[1]));
        test_scope_define(scope, "u", sqf_formula_ref(cells[2]));
        test_scope_define(scope, "v", sqf_formula_ref(cells[3]));
        assert_holds(scope, identity);
    }
}

/* The proofs end their checks in a line that begins so. */
static void check_proof(const TestScope *scope, const SqfSection *section)
{
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        g_autofree char *plain = sqf_formula_to_plain(line->cells->pdata[0]);
        if (g_str_has_prefix(plain, "H' + "))
            assert_holds(scope, line->cells->pdata[0]);
        if (line->kind != SQF_LINE_ROW)
            continue;
        g_autoptr(SqfFormula) claim =
            sqf_math("(#1) f = #2", sqf_formula_ref(line->cells->pdata[0]),
                     sqf_formula_ref(line->cells->pdata[1]));
        assert_holds(scope, claim);
    }
}

static void test_working_is_true(gconstpointer input)
{
    g_auto(Problem) problem = solve(input);
    const SqfStyle style = sqf_style_abridged(problem.reading->variable);
    g_auto(TestScope) scope = test_scope_new(problem.reading);
    define_results(&scope, problem.solution, &style);
    SQF_FOR_EACH (quantity, SQF_SET(SQF_PARTIAL_FRACTIONS) | SQF_SET(SQF_REMAINING)) {
        g_autoptr(SqfSection) panel = write_step(&problem, sqf_step_panel, quantity, &style);
        g_autoptr(SqfSection) lesson = write_step(&problem, sqf_step_lesson, quantity, &style);
        g_autoptr(SqfSection) why = write_step(&problem, sqf_step_why, quantity, &style);
        check_equations(&scope, panel);
        check_equations(&scope, lesson);
        check_proof(&scope, why);
        if (quantity == SQF_REMAINING)
            check_euclid_tables(&scope, lesson);
    }
}

static void test_false_equation_is_noticed(void)
{
    g_auto(Problem) problem = solve("1/x^2");
    g_auto(TestScope) scope = test_scope_new(problem.reading);
    g_autoptr(SqfFormula) claim =
        sqf_math("#1 = \\frac{1}{x}",
                 sqf_typeset_integral_of(sqf_math("\\frac{1}{x^2}"), &(SqfStyle){.variable = "x"}));
    g_assert_false(test_equation_holds(&scope, claim));
}

static void test_special_cases(void)
{
    static const struct {
        const char *input;
        const char *words;
        SqfQuantity quantity;
        bool present;
    } cases[] = {
        {"1/(x^2 - 1)", "Covering up x - 1 leaves 1/(x + 1)", SQF_NUMERATOR, true},
        {"1/(x^2 - 1)", "Comparing coefficients", SQF_NUMERATOR, false},
        {"1/(x^2 - 1)", "nothing to divide", SQF_NUMERATOR, true},
        {"1/(x^2 - 1)", "nothing to reduce", SQF_REMAINING, true},
        {"1/(x^4 + 5x^2 + 4)", "Covering up", SQF_NUMERATOR, false},
        {"1/(x^2 + 1)^2", "a partial fraction already", SQF_NUMERATOR, true},
        {"1/((2x + 1)(x - 3))", "c1/(x - 3) + c2/(2*x + 1)", SQF_NUMERATOR, true},
        {"1/((2x + 1)(x - 3))", "= 1/(7*(x - 3)) - 2/(7*(2*x + 1))", SQF_NUMERATOR, true},
        {"1/(x^13 - x)", "13 coefficients is too long", SQF_NUMERATOR, true},
        {"1/(x - 1)^5", "Nothing is left", SQF_REMAINING, true},
        {"1/(x - 1)^5", "Round 2", SQF_REMAINING, false},
        {"(x^3 + 1)/x^5", "simply cancels", SQF_REMAINING, true},
        {"1/(x^2 + 1)^12", "Round 8", SQF_REMAINING, true},
        {"1/(x^2 + 1)^12", "too long to read", SQF_REMAINING, true},
        {"1/(x^2 + a)^2", "This assumes a != 0", SQF_REMAINING, true},
        {"1/((x - c)^2 (x - 1))", "c1", SQF_NUMERATOR, false},
        {"1/(V^2 + 1)^2", "V'", SQF_REMAINING, false},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Problem) problem = solve(cases[i].input);
        const SqfStyle style = sqf_style_for(problem.reading);
        g_autoptr(GPtrArray) document = sqf_document_new();
        g_ptr_array_add(document, write_step(&problem, sqf_step_lesson, cases[i].quantity, &style));
        test_assert_says(document, cases[i].words, cases[i].present);
    }
}

static void test_denominator_one(void)
{
    g_auto(Problem) problem = solve("(x^2 - 1)/(x - 1)");
    const SqfSteps steps = sqf_steps_for(problem.solution);
    g_assert_cmpuint(steps.count, ==, 1);
    g_assert_cmpuint(sqf_steps_find(&steps, SQF_INTEGRAL), ==, 1);

    g_autoptr(SqfWorksheet) blank = sqf_worksheet_new(problem.reading->text);
    g_autoptr(SqfReview) review = sqf_review_new(problem.reading, NULL, blank, NULL, NULL);
    g_assert_false(review->finished || review->solved);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        g_autofree char *path = g_strdup_printf("/fractions/working-is-true/%zu", i);
        g_test_add_data_func(path, inputs[i], test_working_is_true);
    }
    g_test_add_func("/fractions/false-equation-is-noticed", test_false_equation_is_noticed);
    g_test_add_func("/fractions/special-cases", test_special_cases);
    g_test_add_func("/fractions/denominator-one", test_denominator_one);
    return g_test_run();
}
