/* Whatever is printed, as plain text or as LaTeX, reads back to the same value. */
#include "notation/read/reading.h"
#include "support/support.h"

#include <string.h>

typedef char *(*Writer)(const SqfFormula *formula);
static const Writer writers[] = {sqf_formula_to_plain, sqf_formula_to_latex};

static void assert_reads_back(const SqfReading *problem, const char *text, const SqfDatum *datum)
{
    g_autoptr(GError) error = NULL;
    g_auto(SqfDatum) read = {0};
    if (datum->kind == SQF_KIND_MATRIX)
        read = sqf_datum_matrix(sqf_read_matrix(problem, text, NULL, &error));
    else
        read = sqf_datum_poly(sqf_read_answer(problem, text, NULL, &error));
    if (error != NULL)
        g_test_message("Reading %s", text);
    g_assert_no_error(error);

    g_autofree char *outcome = test_plain_datum(&read);
    g_autofree char *expected = test_plain_datum(datum);
    assert_outcome(text, outcome, expected);
}

/* Consumes `formula`. */
static void assert_written_reads_back(const SqfReading *problem, SqfFormula *formula,
                                      const SqfDatum *datum)
{
    for (gsize i = 0; i < G_N_ELEMENTS(writers); i++) {
        g_autofree char *text = writers[i](formula);
        assert_reads_back(problem, text, datum);
    }
    sqf_formula_unref(formula);
}

static void check_solution(const SqfReading *problem)
{
    const SqfStyle style = sqf_style_whole(problem->variable);
    g_autoptr(SqfSolution) solution = sqf_solve(problem->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
        const SqfDatum *datum = sqf_solution_get(solution, quantity);
        if (datum->kind == SQF_KIND_COMPONENTS)
            continue;
        assert_written_reads_back(problem, sqf_typeset_equation(solution, quantity, &style), datum);

        g_autoptr(SqfFormula) value = sqf_typeset_datum(datum, &style);
        g_autofree char *plain = sqf_formula_to_plain(value);
        g_autofree char *keyed = g_strconcat(sqf_quantity_info(quantity)->key, " = ", plain, NULL);
        assert_reads_back(problem, keyed, datum);
    }

    g_auto(SqfDatum) input = sqf_datum_poly(sqf_poly_ref(problem->poly));
    assert_written_reads_back(problem,
                              sqf_typeset_product(sqf_solution_unit(solution),
                                                  sqf_solution_components(solution, SQF_FACTORS),
                                                  &style),
                              &input);
    assert_written_reads_back(problem,
                              sqf_typeset_datum(sqf_solution_get(solution, SQF_DEGREES), &style),
                              sqf_solution_get(solution, SQF_CHARPOLY));
}

/* A problem is read with no field to go by, but for the `where` clause. */
static SqfReading *reread(const SqfPoly *poly, const char *variable, Writer write)
{
    g_autoptr(SqfFormula) field = sqf_typeset_field(sqf_poly_field(poly));
    g_autofree char *field_name = sqf_formula_to_plain(field);
    const SqfStyle style = sqf_style_whole(variable);
    g_autoptr(SqfFormula) formula =
        sqf_math("f(#1) = #2", sqf_formula_symbol(variable), sqf_typeset_poly(poly, &style));
    g_autofree char *written = write(formula);
    g_autofree char *text = g_strconcat(written, strstr(field_name, " where"), NULL);

    SqfReading *reading = read_problem(text);
    g_autofree char *expected = test_plain_poly(poly);
    assert_poly_is(reading->poly, expected);
    g_assert_cmpstr(reading->variable, ==, variable);
    return reading;
}

static void test_random(const TestField *kind)
{
    static const char *const variables[] = {"x", "X", "z", "λ", "ε", "φ", "Ω", "h", "e"};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(SqfField) field = kind->create();
    for (guint trial = 0; trial < kind->n_trials; trial++) {
        g_autoptr(SqfPoly) poly = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfReading) problem =
            reread(poly, variables[trial % G_N_ELEMENTS(variables)], writers[trial % 2]);
        check_solution(problem);
    }
}

static void test_special(void)
{
    static const char *const problems[] = {
        "x^12 + x + 1",
        "-x^3",
        "x - 1",
        "(x - pi)^2 (x - i*p)",
        "h(x - g)^2 (x + f)",
        "a*b*(s - a)^2 (s - b)",
        "(x - l*n)^2 (x - e)",
        "(x - \\alpha/√2)^2 x",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autoptr(SqfReading) problem = read_problem(problems[i]);
        check_solution(problem);
    }
}

static void test_products_that_spell_words(void)
{
    static const char *const products[] = {"i*n", "l*n*x", "a*b*s*x", "i*p*x", "E*x", "o*r*x"};
    for (gsize i = 0; i < G_N_ELEMENTS(products); i++) {
        g_autoptr(SqfReading) problem = sqf_read(products[i], NULL, NULL);
        g_autofree char *expected = test_plain_poly(problem->poly);
        g_autoptr(SqfReading) again =
            reread(problem->poly, problem->variable, sqf_formula_to_latex);
        assert_poly_is(again->poly, expected);
    }
}

static void test_abridged(void)
{
    static const char *const problems[] = {"(x + 1)^40", "x + 7^99", "x + (a + b + 1)^9"};
    const SqfStyle style = sqf_style_abridged("x");
    for (gsize i = 0; i < G_N_ELEMENTS(problems); i++) {
        g_autoptr(SqfReading) problem = read_problem(problems[i]);
        g_autoptr(SqfFormula) formula = sqf_typeset_poly(problem->poly, &style);
        for (gsize j = 0; j < G_N_ELEMENTS(writers); j++) {
            g_autofree char *text = writers[j](formula);
            assert_reads(text, "!syntax");
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_add_for_each_field("/read/round-trip/random", test_random);
    g_test_add_func("/read/round-trip/special", test_special);
    g_test_add_func("/read/round-trip/abridged", test_abridged);
    g_test_add_func("/round-trip/products-that-spell-words", test_products_that_spell_words);
    return g_test_run();
}
