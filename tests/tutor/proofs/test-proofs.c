/* The values in the proofs are true. What is printed is read back: equations go to the checker, and
 * the tables and fractions, which it does not read, are checked here by value. */
#include "../check/marking.h"
#include "core/algebra/division.h"
#include "document/write.h"
#include "tutor/check/page.h"
#include "tutor/proofs/idea.h"
#include "tutor/steps/steps.h"

typedef struct {
    const char *input;
    const char *adjoined; /* what its exact roots have and its field lacks */
    guint n_exact;        /* of its distinct roots */
} Case;

/* One of each special case, and of each kind of field. */
static const Case cases[] = {
    {"x^4 - 4x + 3", "i sqrt(2)", 3},
    {"2x - 3", "1", 1},
    {"x^3", "1", 1},
    {"x^3 - 2", "1", 0},
    {"(x - 2)^5", "1", 1},
    {"9x - 3x^3 - 6", "1", 2},
    {"(x-1)(x-2)^2(x-3)^3(x-4)^4", "1", 4},
    {"(x^2 + x + 1)^2 (x^3 - 2)^5", "i sqrt(3)", 2},
    {"(t^4 + 1)^2 (t^2 - 3)(2t + 1)^3", "i sqrt(2) sqrt(3)", 7},
    {"x^3 - ix^2 + x - i", "1", 2},
    {"(x - sqrt(6))^2 (x^2 - 2)^3 (x^2 + 1)", "i sqrt(2)", 5},
    {"(x - a)^2 (x^2 + 1) where a^3 = 5", "i", 3},
    {"(x - a)^2 (x - b)", "1", 2},
    {"(a x - 1)^2 (x^2 - 2)", "sqrt(2)", 3},
    {"a x^3 + p x + q", "1", 0},
    {"(x - a i)^2 (x + pi)", "1", 2},
};

/* The problem again over the field of its roots, where all that is printed can be read. */
typedef struct {
    SqfReading *reading;
    SqfSolution *solution;
    GPtrArray *roots;  /* of SqfValue, as the last table listed them */
    SqfPoly *lagrange; /* the sum of the terms so far */
    guint n_equations, n_fractions, n_root_rows, n_lagrange_rows, n_root_matrices;
} Judge;

static SqfPoly *read_formula(const Judge *self, const SqfFormula *formula)
{
    g_autofree char *text = sqf_formula_to_plain(formula);
    g_autoptr(GError) error = NULL;
    SqfPoly *poly = sqf_read_answer(self->reading, text, NULL, &error);
    if (poly == NULL)
        g_error("%s: %s", text, error->message);
    return poly;
}

static SqfValue *read_value(const Judge *self, const SqfFormula *formula)
{
    g_autoptr(SqfPoly) poly = read_formula(self, formula);
    g_assert_cmpuint(sqf_poly_degree(poly), ==, 0);
    return sqf_value_ref(sqf_poly_coefficient(poly, 0));
}

static void assert_cell_is(const Judge *self, const SqfFormula *cell, const SqfValue *expected)
{
    g_autoptr(SqfValue) shown = read_value(self, cell);
    g_assert_true(sqf_value_equal(shown, expected));
}

/* By the derivatives of the input, which the method has no part in. */
static SqfValue *multiplicity_of(const Judge *self, const SqfValue *root)
{
    g_autoptr(GPtrArray) values = sqf_derivatives_at(self->solution->input, root);
    g_assert_cmpuint(values->len, >, 1);
    return sqf_value_from_int(sqf_value_field(root), (long) values->len - 1);
}

static SqfValue *value_at(const Judge *self, SqfQuantity quantity, const SqfValue *root)
{
    return sqf_poly_evaluate(sqf_solution_poly(self->solution, quantity), root);
}

/* Its values are f0'(α) and g(α), or else f0'(α), P(α) and M_f(α). */
static void check_root_row(Judge *self, const GPtrArray *cells)
{
    g_autoptr(SqfValue) root = read_value(self, cells->pdata[0]);
    g_autoptr(SqfValue) k = multiplicity_of(self, root);
    g_autoptr(SqfValue) slope = value_at(self, SQF_DF0, root);
    g_autoptr(SqfValue) next =
        cells->len == 4 ? sqf_value_invert(slope) : sqf_value_multiply(k, slope);
    assert_cell_is(self, cells->pdata[1], k);
    assert_cell_is(self, cells->pdata[2], slope);
    assert_cell_is(self, cells->pdata[3], next);
    if (cells->len == 5)
        assert_cell_is(self, cells->pdata[4], k);
    self->n_root_rows++;
}

static void check_lagrange_row(Judge *self, const GPtrArray *cells)
{
    SqfValue *root = read_value(self, cells->pdata[0]);
    g_ptr_array_add(self->roots, root);
    g_autoptr(SqfValue) k = multiplicity_of(self, root);
    g_autoptr(SqfValue) slope = value_at(self, SQF_DF0, root);
    g_autoptr(SqfValue) weight = sqf_value_divide(k, slope);
    assert_cell_is(self, cells->pdata[1], weight);

    g_autoptr(SqfPoly) others = read_formula(self, cells->pdata[2]);
    g_autoptr(SqfPoly) linear = sqf_poly_from_root(root);
    g_autoptr(SqfPoly) f0 = sqf_poly_multiply(others, linear);
    assert_polys_equal(f0, sqf_solution_poly(self->solution, SQF_F0));
    g_autoptr(SqfPoly) term = read_formula(self, cells->pdata[3]);
    g_autoptr(SqfPoly) product = sqf_poly_scale(others, weight);
    assert_polys_equal(term, product);
    sqf_poly_replace(&self->lagrange, sqf_poly_add(self->lagrange, term));
    self->n_lagrange_rows++;
}

/* P/f0 = one fraction = a sum of them. Times f0, both sides are P. */
static void check_fractions(Judge *self, const SqfFormula *row)
{
    const SqfPoly *f0 = sqf_solution_poly(self->solution, SQF_F0);
    g_autoptr(SqfPoly) sum = sqf_poly_from_int(sqf_poly_field(f0), 0);
    for (guint i = 2; i < row->n_children; i += 2) {
        const SqfFormula *fraction = sqf_formula_content(row->children[i]);
        g_autoptr(SqfPoly) above = read_formula(self, fraction->children[0]);
        g_autoptr(SqfPoly) below = read_formula(self, fraction->children[1]);
        g_autoptr(SqfPoly) rest = sqf_poly_divide_exactly(f0, below);
        g_autoptr(SqfPoly) term = sqf_poly_multiply(above, rest);
        sqf_poly_replace(&sum, i <= 4 ? sqf_poly_ref(term) : sqf_poly_add(sum, term));
        if (i == 2 || i + 1 == row->n_children)
            assert_polys_equal(sum, sqf_solution_poly(self->solution, SQF_P));
    }
    self->n_fractions++;
}

/* V, D, V C and M_f(D), with the roots in the order of Lagrange's table. */
static void check_root_matrix(Judge *self, const char *text, const SqfFormula *row)
{
    guint place = 0;
    while (!sqf_formula_contains(row->children[place], SQF_FORMULA_TABLE))
        place++;
    const SqfFormula *table = row->children[place]->children[0];
    g_assert_cmpuint(table->n_children, ==, (guint64) self->roots->len * self->roots->len);
    for (guint i = 0; i < table->n_children; i++) {
        const SqfValue *root = self->roots->pdata[i / table->n_columns];
        const guint column = i % table->n_columns;
        g_autoptr(SqfValue) expected = NULL;
        if (text[0] == 'V')
            expected = sqf_value_power(root, column + g_str_has_prefix(text, "V*C"));
        else if (column != i / table->n_columns)
            expected = sqf_value_from_int(sqf_value_field(root), 0);
        else
            expected = text[0] == 'D' ? sqf_value_ref(root) : multiplicity_of(self, root);
        assert_cell_is(self, table->children[i], expected);
    }
    self->n_root_matrices++;
}

/* In a worksheet of its own, so that no earlier line can lend it a value. */
static void check_equation(Judge *self, const char *text)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(self->reading->text);
    g_autoptr(GString) line = g_string_new(text);
    g_string_replace(line, " = n", "", 1);
    sqf_worksheet_add_page(sheet, self->reading, line->str, 1, 0, true, NULL);
    g_autoptr(SqfReview) review = sqf_review_new(self->reading, self->solution, sheet, NULL, NULL);
    g_assert_cmpuint(review->lines->len, >, 0);
    for (guint i = 0; i < review->lines->len; i++) {
        const SqfVerdict verdict = ((const SqfLineMark *) review->lines->pdata[i])->verdict;
        if (verdict != SQF_VERDICT_CORRECT)
            g_error("%s: %s", sqf_verdict_code(verdict), text);
    }
    self->n_equations++;
}

static void check_line(Judge *self, const SqfLine *line)
{
    const SqfFormula *formula = line->cells->pdata[0];
    g_autofree char *text = sqf_formula_to_plain(formula);
    if (line->kind == SQF_LINE_PROSE && g_str_has_prefix(text, "The last column adds up"))
        check_equation(self, strstr(text, "Mf = "));
    if (line->kind == SQF_LINE_PROSE && g_str_has_prefix(text, "Here f0(C) = ")) {
        *strstr(text, ", and") = '\0';
        check_equation(self, strstr(text, "f0(C)"));
    }
    if (line->kind != SQF_LINE_FORMULA)
        return;
    if (g_regex_match_simple("^(V|D|V\\*C|Mf\\(D\\)) = \\[\\[", text, 0, 0))
        check_root_matrix(self, text, formula);
    else if (g_str_has_prefix(text, "P/f0 = "))
        check_fractions(self, formula);
    else if (!g_regex_match_simple("[RV]|α", text, 0, 0))
        check_equation(self, text);
}

static void check_section(Judge *self, const SqfSection *section)
{
    bool is_lagrange = false;
    for (guint i = 0; i < section->lines->len; i++) {
        const SqfLine *line = sqf_section_line(section, i);
        if (line->kind == SQF_LINE_HEADER)
            is_lagrange = sqf_formula_contains(line->cells->pdata[1], SQF_FORMULA_FRACTION);
        else if (line->kind == SQF_LINE_ROW)
            (is_lagrange ? check_lagrange_row : check_root_row)(self, line->cells);
        else
            check_line(self, line);
    }
}

static GPtrArray *write_proofs(const char *input, SqfQuantitySet wanted)
{
    g_autoptr(SqfReading) reading = sqf_read(input, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, wanted, NULL, NULL);
    SqfStyle style = sqf_style_whole(reading->variable);
    style.letters.has_unit = sqf_letters_for(reading).has_unit;
    GPtrArray *document = sqf_document_new();
    const SqfSteps steps = sqf_steps_for(NULL);
    for (guint number = 1; number <= steps.count; number++)
        if (steps.at[number - 1]->quantities & wanted)
            g_ptr_array_add(document, sqf_step_why(solution, number, &style));
    return document;
}

static void test_values_are_true(gconstpointer data)
{
    const Case *c = data;
    g_autofree char *wide = g_strdup_printf("0*%s + %s", c->adjoined, c->input);
    g_autoptr(SqfReading) reading = sqf_read(wide, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_autoptr(GPtrArray) roots = sqf_value_array_new();
    Judge judge = {reading, solution, roots,
                   .lagrange = sqf_poly_from_int(sqf_poly_field(reading->poly), 0)};

    g_autoptr(GPtrArray) document = write_proofs(c->input, SQF_ALL_QUANTITIES);
    for (guint i = 0; i < document->len; i++)
        check_section(&judge, document->pdata[i]);

    g_autoptr(SqfPoly) lagrange = judge.lagrange;
    const bool all = c->n_exact == sqf_poly_degree(sqf_solution_poly(solution, SQF_F0));
    if (all)
        assert_polys_equal(lagrange, sqf_solution_poly(solution, SQF_MF));
    g_assert_cmpuint(judge.n_equations, >=, 15);
    g_assert_cmpuint(judge.n_fractions, ==, 1);
    g_assert_cmpuint(judge.n_root_rows, ==, 2 * (guint64) c->n_exact);
    g_assert_cmpuint(judge.n_lagrange_rows, ==, all ? c->n_exact : 0);
    g_assert_cmpuint(judge.n_root_matrices, ==, all ? 4 : 0);
}

static void test_special_cases(void)
{
    static const struct {
        const char *input;
        const char *words;
        bool present;
    } sayings[] = {
        {"x^4 - 4x + 3", "x^2 + 2*x + 3 add up to -1/6*x^2 - 1/3*x + 1/2,", true},
        {"x^4 - 4x + 3", "Here f has integer coefficients", true},
        {"x^4 - 4x + 3", "parameters count", false},
        {"(x - 2)^5", "P/f0 = 5/(x - 2) The", true},
        {"(x - 2)^5", "Mf - 5 = 0 When", true},
        {"x^3 - 2", "every root has k = 1", true},
        {"x^3 - 2", "The sum is not worked out", true},
        {"(2x - 1)^2", "some coefficient of f~ is not an integer", true},
        {"(2x - 1)^2", "Here f~ is f made monic", true},
        {"(x - a/2)^2", "no parameter is in a denominator of f,", true},
        {"(x - a/2)^2", "parameters count", true},
        {"(x - 1/a)^2", "no parameter is in", false},
        {"(x - pi)^2", "parameters count", false},
        {"(x + a)(x^2 - 2)^2 where a^2 = 3", "Theorem 2.1", true},
        {"\\prod_{j=1}^{10} (x - j)^j", "The table has 8 of the 10 distinct roots", true},
        {"\\prod_{j=1}^{10} (x - j)^j", "The rows from 9 to 10", true},
        {"\\prod_{j=1}^{10} (x - j)^j", "adds up to", false},
        {"x^501 - x", "too large for its values", true},
        {"x^501 - x", "Remark 2.3", true},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(sayings); i++) {
        g_autoptr(GPtrArray) document = write_proofs(sayings[i].input, SQF_METHOD_QUANTITIES);
        test_assert_says(document, sayings[i].words, sayings[i].present);
    }
}

static void test_idea_has_a_picture(void)
{
    static const struct {
        const char *input;
        guint n_pictures;
    } ideas[] = {{"x^4 - 4x + 3", 1},
                 {"(x^2 + 1)^2", 0},
                 {"(x - a)^2", 0},
                 {"x^17 - x", 0},
                 {"x^501 - x", 0}};
    const SqfStyle style = sqf_style_abridged("x");
    for (gsize i = 0; i < G_N_ELEMENTS(ideas); i++) {
        g_autoptr(SqfReading) reading = sqf_read(ideas[i].input, NULL, NULL);
        g_autoptr(SqfSolution) solution =
            sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
        g_autoptr(SqfSection) idea = sqf_idea(solution, &style, true);
        g_autofree char *last = sqf_block_to_text(idea, idea->lines->len - 1);
        g_assert_cmpuint(idea->pictures->len, ==, ideas[i].n_pictures);
        g_assert_cmpint(strstr(last, "the graph") != NULL, ==, ideas[i].n_pictures > 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strdup_printf("/proofs/values-are-true/%zu", i);
        g_test_add_data_func(path, &cases[i], test_values_are_true);
    }
    g_test_add_func("/proofs/special-cases", test_special_cases);
    g_test_add_func("/proofs/idea-has-a-picture", test_idea_has_a_picture);
    return g_test_run();
}
