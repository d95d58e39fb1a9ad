/* The working is true. What a lesson prints is read back, and its claims are checked by value. */
#include "core/algebra/division.h"
#include "document/write.h"
#include "support/support.h"
#include "tutor/results/manual.h"
#include "tutor/steps/steps.h"

#include "notation/read/read.h"
#include "tutor/working/compare.h"
#include "tutor/working/long-division.h"

/* One of each special case, and of each kind of field. */
static const char *const inputs[] = {
    "x^4 - 4x + 3",
    "2x - 3",
    "x^3 - 2",
    "(x - 2)^5",
    "x(x - 1)^7",
    "-3x^3 + 9x - 6",
    "(x-1)(x-2)^2(x-3)^3(x-4)^4",
    "(x^2 + x + 1)^2 (x^3 - 2)^5",
    "(t^2 + 1)^2 (t^4 - 3t + 1/2)",
    "x^3 - ix^2 + x - i",
    "(x - sqrt(2))^2 (x + sqrt(3))(x - 1)",
    "(x - a)^2 (x + 1) where a^3 = 5",
    "(x - a)^2 (x - b)",
    "a x^3 + p x + q",
    "(x - a i)^2 (x + pi)",
};

typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
    SqfStyle style;
} Problem;

static Problem solve(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read(text, NULL, &error);
    g_assert_no_error(error);
    return (Problem){reading, sqf_solve(reading->poly, SQF_ALL_QUANTITIES, NULL, NULL),
                     sqf_style_whole(reading->variable)};
}

static void clear_problem(Problem *self)
{
    sqf_reading_unref(self->reading);
    sqf_solution_unref(self->solution);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Problem, clear_problem)

static SqfPoly *read_back(const Problem *problem, const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfPoly *poly = sqf_read_answer(problem->reading, text, NULL, &error);
    if (poly == NULL)
        g_error("%s: %s", text, error->message);
    return poly;
}

static char *last_side(const SqfFormula *formula)
{
    g_autofree char *plain = sqf_formula_to_plain(formula);
    const char *equals = g_strrstr(plain, " = ");
    return g_strdup(equals != NULL ? equals + 3 : plain);
}

static SqfPoly *read_cell(const Problem *problem, const SqfLine *line, guint column)
{
    g_autofree char *text = last_side(line->cells->pdata[column]);
    return read_back(problem, text);
}

/* Whether total = a b + c d. `d` may be NULL, for 1. */
static void assert_combination(const SqfPoly *total, const SqfPoly *a, const SqfPoly *b,
                               const SqfPoly *c, const SqfPoly *d)
{
    g_autoptr(SqfPoly) first = sqf_poly_multiply(a, b);
    g_autoptr(SqfPoly) second = d != NULL ? sqf_poly_multiply(c, d) : sqf_poly_ref(c);
    g_autoptr(SqfPoly) sum = sqf_poly_add(first, second);
    assert_polys_equal(sum, total);
}

/* The row says that it is some multiple of `above`, and it is. */
static void check_scaled_row(const Problem *problem, const SqfLine *line, const SqfLine *above)
{
    g_autofree char *text = sqf_formula_to_plain(line->cells->pdata[1]);
    g_autofree char *text_above = sqf_formula_to_plain(above->cells->pdata[1]);
    *strstr(text, " = ") = *strstr(text_above, " = ") = '\0';
    g_autoptr(GString) factor = g_string_new(text);
    g_assert_cmpuint(g_string_replace(factor, text_above, "1", 0), ==, 1);
    g_autoptr(SqfPoly) scale = read_back(problem, factor->str);
    g_assert_cmpuint(sqf_poly_length(scale), ==, 1);
    for (guint j = 1; j < line->cells->len; j++) {
        g_autoptr(SqfPoly) before = read_cell(problem, above, j);
        g_autoptr(SqfPoly) after = read_cell(problem, line, j);
        g_autoptr(SqfPoly) product = sqf_poly_multiply(scale, before);
        assert_polys_equal(after, product);
    }
}

static void check_euclid_table(const Problem *problem, const SqfSection *section, guint first)
{
    g_autoptr(SqfPoly) dividend = NULL;
    g_autoptr(SqfPoly) divisor = NULL;
    for (guint i = first + 1; i < sqf_section_block_end(section, first); i++) {
        const SqfLine *line = sqf_section_line(section, i);
        g_autoptr(SqfPoly) r = read_cell(problem, line, 1);
        if (line->cells->len == 4) {
            g_autoptr(SqfPoly) u = read_cell(problem, line, 2);
            g_autoptr(SqfPoly) v = read_cell(problem, line, 3);
            assert_combination(r, sqf_solution_poly(problem->solution, SQF_DF0), u,
                               sqf_solution_poly(problem->solution, SQF_F0), v);
        }
        if (line->divisions->len > 0) {
            g_autoptr(SqfPoly) q = read_cell(problem, line, 0);
            assert_combination(dividend, q, divisor, r, NULL);
            g_assert_cmpuint(sqf_poly_length(r), <, sqf_poly_length(divisor));
            assert_polys_equal(line->divisions->pdata[0], dividend);
            assert_polys_equal(line->divisions->pdata[1], divisor);
        }
        if (line->sources->len == 1)
            check_scaled_row(problem, line, sqf_section_line(section, i - 1));
        else
            sqf_poly_replace(&dividend, g_steal_pointer(&divisor));
        sqf_poly_replace(&divisor, g_steal_pointer(&r));
    }
}

/* A row of a long division, its cells run together. A subtracted row reads as negative. */
static SqfPoly *read_scheme_row(const Problem *problem, const SqfLine *line)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint j = 1; j < line->cells->len; j++) {
        g_autofree char *cell = sqf_formula_to_plain(line->cells->pdata[j]);
        g_string_append(text, cell);
    }
    return read_back(problem, text->str);
}

static void check_scheme(const Problem *problem, const SqfSection *section, guint first,
                         const SqfPoly *dividend, const SqfPoly *divisor)
{
    g_autoptr(SqfPoly) quotient = read_scheme_row(problem, sqf_section_line(section, first));
    g_autoptr(SqfPoly) rest = read_scheme_row(problem, sqf_section_line(section, first + 1));
    assert_polys_equal(rest, dividend);
    for (guint i = first + 2; i < sqf_section_block_end(section, first); i += 2) {
        g_autoptr(SqfPoly) subtracted = read_scheme_row(problem, sqf_section_line(section, i));
        g_autoptr(SqfPoly) shown = read_scheme_row(problem, sqf_section_line(section, i + 1));
        sqf_poly_replace(&rest, sqf_poly_add(rest, subtracted));
        assert_polys_equal(shown, rest);
    }
    assert_combination(dividend, quotient, divisor, rest, NULL);
    g_assert_cmpuint(sqf_poly_length(rest), <, sqf_poly_length(divisor));
}

static guint check_divisions(const Problem *problem, const SqfLine *line)
{
    g_autoptr(SqfSection) section = sqf_section_new(0, NULL);
    sqf_lesson_add_divisions(section, line->divisions, &problem->style);
    guint count = 0;
    SqfPoly **pair = (SqfPoly **) line->divisions->pdata;
    for (guint i = 0; i < section->lines->len; i = sqf_section_block_end(section, i)) {
        g_autofree char *text = sqf_block_to_text(section, i);
        pair += g_str_has_prefix(text, "The quotient") ? 2 : 0;
        if (sqf_section_line(section, i)->kind == SQF_LINE_SCHEME && strstr(text, "...") == NULL) {
            check_scheme(problem, section, i, pair[0], pair[1]);
            count++;
        }
    }
    return count;
}

/* Whether a side of an equation is made of numbers and the problem's letters alone. */
static bool is_explicit(const char *side)
{
    return !g_regex_match_simple("[fghMPCI[]|det|deg|char", side, 0, 0);
}

static guint check_equation(const Problem *problem, const SqfFormula *formula)
{
    g_autofree char *plain = sqf_formula_to_plain(formula);
    g_auto(GStrv) sides = g_strsplit(plain, " = ", -1);
    guint count = 0;
    for (char **side = sides; side[0] != NULL && side[1] != NULL; side++) {
        if (!is_explicit(side[0]) || !is_explicit(side[1]) || strchr(plain, ',') != NULL)
            continue;
        g_autoptr(SqfPoly) left = read_back(problem, side[0]);
        g_autoptr(SqfPoly) right = read_back(problem, side[1]);
        assert_polys_equal(left, right);
        count++;
    }
    return count;
}

/* The last line that begins with a quantity's symbol ends in its value. */
static void check_ending(const Problem *problem, const SqfSection *section, const char *symbol,
                         const SqfDatum *value)
{
    g_autofree char *start = g_strconcat(symbol, " = ", NULL);
    for (guint i = section->lines->len; i-- > 0;) {
        const SqfLine *line = sqf_section_line(section, i);
        g_autofree char *plain = sqf_formula_to_plain(line->cells->pdata[0]);
        if (line->kind != SQF_LINE_FORMULA || !g_str_has_prefix(plain, start))
            continue;
        g_autofree char *side = last_side(line->cells->pdata[0]);
        g_auto(SqfDatum) shown =
            value->kind == SQF_KIND_MATRIX
                ? sqf_datum_matrix(sqf_read_matrix(problem->reading, side, NULL, NULL))
                : sqf_datum_poly(read_back(problem, side));
        g_assert_true(sqf_datum_equal(&shown, value));
        return;
    }
    g_error("Step %u never gives %s", section->number, symbol);
}

static void check_endings(const Problem *problem, const SqfSection *section)
{
    const SqfSteps steps = sqf_steps_for(NULL);
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES & ~SQF_SET(SQF_DEGREES) & ~SQF_SET(SQF_FACTORS)) {
        g_autoptr(SqfFormula) symbol = sqf_typeset_symbol(quantity);
        g_autofree char *plain = sqf_formula_to_plain(symbol);
        if (sqf_steps_find(&steps, quantity) == section->number)
            check_ending(problem, section, plain, sqf_solution_get(problem->solution, quantity));
    }
    const SqfComponents *factors = sqf_solution_components(problem->solution, SQF_FACTORS);
    for (guint i = 0; section->number == sqf_steps_for(NULL).count && i < factors->count; i++) {
        g_autofree char *symbol = g_strdup_printf("P%u", factors->at[i].multiplicity);
        check_ending(problem, section, symbol,
                     &(SqfDatum){.kind = SQF_KIND_POLY, .poly = factors->at[i].poly});
    }
}

static void test_working_is_true(gconstpointer input)
{
    g_auto(Problem) problem = solve(input);
    guint n_tables = 0;
    guint n_equations = 0;
    guint n_divisions = 0;
    for (guint step = 1; step <= sqf_steps_for(NULL).count; step++) {
        g_autoptr(SqfSection) section = sqf_step_lesson(problem.solution, step, &problem.style);
        check_endings(&problem, section);
        for (guint i = 0; i < section->lines->len; i++) {
            const SqfLine *line = sqf_section_line(section, i);
            g_autofree char *first_cell = sqf_formula_to_plain(line->cells->pdata[0]);
            if (g_str_equal(first_cell, "Quotient q")) {
                check_euclid_table(&problem, section, i);
                n_tables++;
            }
            n_divisions += check_divisions(&problem, line);
            if (line->kind == SQF_LINE_FORMULA)
                n_equations += check_equation(&problem, line->cells->pdata[0]);
            else if (g_str_has_prefix(first_cell, "Row "))
                n_equations +=
                    check_equation(&problem, ((SqfFormula *) line->cells->pdata[0])->children[3]);
        }
    }
    g_assert_cmpuint(n_tables, >=, 2);
    g_assert_cmpuint(n_equations, >=, 2);
    g_assert_true(n_divisions > 0 || sqf_poly_degree(problem.reading->poly) == 1);
}

static GPtrArray *write_step(const char *input, guint step)
{
    g_auto(Problem) problem = solve(input);
    const SqfStyle style = sqf_style_abridged("x");
    GPtrArray *document = sqf_document_new();
    g_ptr_array_add(document, sqf_step_lesson(problem.solution, step, &style));
    return document;
}

static void test_special_cases(void)
{
    static const struct {
        const char *input;
        const char *words;
        guint step;
        bool present;
    } cases[] = {
        {"x^4 - 4x + 3", "1/4*f' = x^3 - 1 x r1 = -3*x + 3 -1/3*r1 = x - 1", 1, true},
        {"x^3 + px + q", "3*r1 = 2*p*x + 3*q", 1, true},
        {"x^3 - 3x + a", "r2 = (a^2 - 4)/4", 1, true},
        {"a x^3 + px + q", "a*f = a*x^3 + p*x + q", 1, true},
        {"(x - sqrt(2))^2 (x + 1)", "*r1 = x - sqrt(2)", 1, true},
        {"(x - 2)^4", "Mf(C)) = x - 4 The forecast", 5, true},
        {"x^3 - 2", "already square-free", 1, true},
        {"(x - 2)^5", "a single root, repeated 5 times", 1, true},
        {"-3x^3 + 9x - 6", "begins with -3", 1, true},
        {"x^4 - 4x + 3", "begins with", 1, false},
        {"(x^2+1)^2 (x^3-2)", "by traces", 5, true},
        {"x(x-1)^30", "Pk = 1 for each k from 3 to 29", 6, true},
        {"x^4 - 4x + 3", "Remark 2.4", 6, true},
        {"(x - 1/2)^2", "Remark 2.4", 6, false},
        {"(x^2+x+5)^20 + x^7 + 1", "left out", 1, true},
        {"(x-a)(x-b)^2(x-c)^3(x-1)(x+1)", "rest of the table is too long", 1, true},
        {"(x-a)(x-b)^2(x-c)^3(x-1)(x+1)", "rest of the table is too long", 2, true},
        {"(x-a)(x-b)^2(x-c)^3(x-1)(x+1)", "f0*h = 1 is too long", 2, true},
        {"(x-a)(x-b)^2(x-c)^3(x-1)(x+1)", "Row 1", 4, false},
        {"(x+a+b+c)^9", "algorithm is too long", 1, true},
        {"(x-a)(x-b)^2(x-c)^3", "left out", 2, false},
        {"(x-a)(x-b)^2(x-c)^3", "Row 1", 4, true},
        {"x^501 - x", "Yun’s algorithm", 2, true},
        {"x^501 - x", "f = x^501 - x", 6, true},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GPtrArray) document = write_step(cases[i].input, cases[i].step);
        test_assert_says(document, cases[i].words, cases[i].present);
    }
}

/* Each minor is worked once, and its value is its determinant. */
static void test_minors(void)
{
    g_auto(Problem) problem = solve("(x-1)(x-2)^2(x-3)^3(x+1)^5");
    g_autoptr(SqfSection) section = sqf_step_lesson(problem.solution, 5, &problem.style);
    g_autoptr(GHashTable) worked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfFormula *formula = sqf_section_line(section, i)->cells->pdata[0];
        const SqfFormula *minor = formula->children[0];
        if (minor->kind != SQF_FORMULA_FENCE || minor->fence != SQF_FENCE_BARS ||
            minor->children[0]->n_columns != 2)
            continue;
        g_assert_true(g_hash_table_add(worked, sqf_formula_to_plain(minor)));
        g_autoptr(GPtrArray) entries = sqf_poly_array_new();
        for (guint j = 0; j < 4; j++) {
            g_autofree char *entry = sqf_formula_to_plain(minor->children[0]->children[j]);
            g_ptr_array_add(entries, read_back(&problem, entry));
        }
        g_autoptr(SqfPoly) value = read_cell(&problem, sqf_section_line(section, i), 0);
        g_autoptr(SqfPoly) diagonal = sqf_poly_multiply(entries->pdata[0], entries->pdata[3]);
        assert_combination(diagonal, entries->pdata[1], entries->pdata[2], value, NULL);
    }
    g_assert_cmpuint(g_hash_table_size(worked), ==, 6);
}

static void test_compare(gconstpointer input)
{
    g_auto(Problem) problem = solve(input);
    g_autoptr(GPtrArray) document = sqf_lesson_compare(problem.solution, &problem.style);
    g_autofree char *text = test_document_text(document);
    g_assert_cmpuint(document->len, ==, 1 + SQF_N_METHODS);
    g_assert_nonnull(strstr(text, "All find the same components."));

    for (guint i = 1; i < document->len; i++) {
        const SqfSection *section = document->pdata[i];
        for (guint j = 0; j < section->lines->len; j++) {
            const GPtrArray *pairs = sqf_section_line(section, j)->divisions;
            for (guint k = 0; k < pairs->len; k += 2) {
                g_autoptr(SqfPoly) remainder =
                    sqf_poly_remainder(pairs->pdata[k], pairs->pdata[k + 1]);
                assert_poly_is(remainder, "0");
            }
        }
    }
}

static void test_compare_survives_a_zero_divisor(void)
{
    g_auto(Problem) problem = solve("(x+a)(x+2)^4(x+3) where a^2=a");
    g_autoptr(GPtrArray) document = sqf_lesson_compare(problem.solution, &problem.style);
    g_autofree char *text = test_document_text(document);
    g_assert_nonnull(strstr(text, "has the factor a"));
    g_assert_nonnull(strstr(text, "Mf - k"));
}

static void test_manual(void)
{
    g_autoptr(GPtrArray) document = sqf_document_new();
    g_ptr_array_add(document, sqf_manual());
    g_autofree char *text = test_document_text(document);
    g_assert_nonnull(strstr(text, "x^2 + 2*sqrt(2)*x + 2"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        g_autofree char *working = g_strdup_printf("/lessons/working-is-true/%zu", i);
        g_autofree char *compare = g_strdup_printf("/lessons/compare/%zu", i);
        g_test_add_data_func(working, inputs[i], test_working_is_true);
        g_test_add_data_func(compare, inputs[i], test_compare);
    }
    g_test_add_func("/lessons/special-cases", test_special_cases);
    g_test_add_func("/lessons/minors", test_minors);
    g_test_add_func("/lessons/manual", test_manual);
    g_test_add_func("/lessons/compare-survives-a-zero-divisor",
                    test_compare_survives_a_zero_divisor);
    return g_test_run();
}
