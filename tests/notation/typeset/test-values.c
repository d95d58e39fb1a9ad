/* Values beyond Q, from text to text. */
#include "core/algebra/tower/read-text.h"
#include "core/guard.h"
#include "support/support.h"

static void assert_reads_as(const SqfReading *problem, const char *text, const SqfPoly *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfPoly) poly = sqf_read_answer(problem, text, NULL, &error);
    g_assert_no_error(error);
    assert_polys_equal(poly, expected);
}

static char *plain_field(const SqfField *field)
{
    g_autoptr(SqfFormula) formula = sqf_typeset_field(field);
    return sqf_formula_to_plain(formula);
}

static void test_spelling(void)
{
    static const char *const examples[][2] = {
        {"x + i + 1", "x + 1 + i"},
        {"x + i - 1", "x - 1 + i"},
        {"(i - 1)x", "-(1 - i)*x"},
        {"x/i", "-i*x"},
        {"x + 1/(1 + i)", "x + (1 - i)/2"},
        {"x + sqrt(2)sqrt(3)", "x + sqrt(6)"},
        {"x + sqrt(6)sqrt(10)", "x + 2*sqrt(15)"},
        {"x + sqrt(6)sqrt(10)/4", "x + sqrt(15)/2"},
        {"x + sqrt(-2)sqrt(-3)", "x - sqrt(6)"},
        {"sqrt(8)x + sqrt(1/2)", "2*sqrt(2)*x + sqrt(2)/2"},
        {"x + sqrt(-3)", "x + i*sqrt(3)"},
        {"x + (1 + sqrt(5))(1 + sqrt(2))", "x + 1 + sqrt(2) + sqrt(5) + sqrt(10)"},
        {"x + (1 + i)(1 + sqrt(2))", "x + 1 + sqrt(2) + i + i*sqrt(2)"},
        {"x + 1/(sqrt(3) - sqrt(2))", "x + sqrt(2) + sqrt(3)"},
        {"x + 1/(a - 1) where a^3 = 5", "x + (a^2 + a + 1)/4"},
        {"x + a^4 + a^2 where 2a^3 = 1", "x + (2*a^2 + a)/2"},
        {"x + a where 2a = 3", "x + 3/2"},
        {"b x/a", "b/a*x"},
        {"x + 1/a + 1/b", "x + (a + b)/(a*b)"},
        {"x + 1/(2a^2)", "x + 1/(2*a^2)"},
        {"x + (a^2 - b^2)/(2b - 2a)", "x - (a + b)/2"},
        {"x + 1/(4ac - b^2)", "x - 1/(b^2 - 4*a*c)"},
        {"x + 27q^2 + 4p^3", "x + 4*p^3 + 27*q^2"},
        {"x + 1/(t - sqrt(2))", "x + (t + sqrt(2))/(t^2 - 2)"},
        {"x + (t + i)(t - i)/(t^2 + 1)", "x + 1"},
        {"2 a pi sqrt(3) i x", "2*i*sqrt(3)*pi*a*x"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(SqfReading) reading = read_text(examples[i][0]);
        assert_poly_is(reading->poly, examples[i][1]);
    }
}

static void test_field_name(void)
{
    g_autoptr(SqfReading) reading = read_text("x + t + w + sqrt(-2) where 2w^3 = 1");
    g_autoptr(SqfFormula) name = sqf_typeset_field(sqf_poly_field(reading->poly));
    g_autofree char *plain = sqf_formula_to_plain(name);
    g_autofree char *latex = sqf_formula_to_latex(name);
    g_assert_cmpstr(plain, ==, "Q(i, sqrt(2), w, t) where w^3 - 1/2 = 0");
    g_assert_cmpstr(latex, ==,
                    "\\mathbb{Q}(i, \\sqrt{2}, w, t)\\text{ where }w^{3} - \\frac{1}{2} = 0");
}

static void test_abridged(void)
{
    g_autoptr(SqfReading) reading = read_text("(1 - t)^7 x + (1 - t)^7/(2t)");
    SqfStyle style = sqf_style_whole("x");
    style.max_terms = 6;
    g_autoptr(SqfFormula) shown = sqf_typeset_poly(reading->poly, &style);
    g_autoptr(SqfFormula) whole = sqf_formula_unabridged(shown);
    g_autofree char *shown_plain = sqf_formula_to_plain(shown);
    g_autofree char *whole_plain = sqf_formula_to_plain(whole);
    g_assert_cmpstr(shown_plain, ==,
                    "-(t^7 - 7*t^6 + …(4 terms)… + 7*t - 1)*x"
                    " - (t^7 - 7*t^6 + …(4 terms)… + 7*t - 1)/(2*t)");
    assert_poly_is(reading->poly, whole_plain);
}

static void check_case(JsonObject *example)
{
    g_autoptr(SqfReading) reading = read_text(json_object_get_string_member(example, "typed"));
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_assert_nonnull(solution);

    g_autofree char *field = plain_field(sqf_solution_field(solution));
    g_autoptr(SqfPoly) unit = sqf_poly_monomial(sqf_solution_unit(solution), 0);
    g_assert_cmpstr(field, ==, json_object_get_string_member(example, "field"));
    assert_reads_as(reading, json_object_get_string_member(example, "unit"), unit);

    JsonArray *expected = json_object_get_array_member(example, "factors");
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    g_assert_cmpuint(factors->count, ==, json_array_get_length(expected));
    for (guint i = 0; i < factors->count; i++) {
        JsonObject *factor = json_array_get_object_element(expected, i);
        const SqfComponent *component = &factors->at[i];
        g_assert_cmpint(component->multiplicity, ==, json_object_get_int_member(factor, "k"));
        assert_reads_as(reading, json_object_get_string_member(factor, "P"), component->poly);
    }
}

static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("fields.jsonl");
    for (guint i = 0; i < cases->len; i++)
        check_case(cases->pdata[i]);
}

/* Printed, with the field's `where` clause if it has one, and read as a new problem. */
static SqfReading *read_back(const SqfPoly *poly)
{
    g_autofree char *plain = test_plain_poly(poly);
    g_autofree char *field = plain_field(sqf_poly_field(poly));
    g_autofree char *text = g_strconcat(plain, strstr(field, " where "), NULL);
    SqfReading *reading = read_text(text);
    assert_poly_is(reading->poly, plain);
    return reading;
}

static void test_round_trip(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(1637);
    for (guint trial = 0; trial < kind->n_trials; trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfReading) problem = read_back(input);
        g_autoptr(SqfSolution) solution =
            sqf_solve(problem->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
        g_assert_nonnull(solution);
        SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
            if (sqf_quantity_info(quantity)->kind != SQF_KIND_POLY)
                continue;
            g_autofree char *plain = test_plain_poly(sqf_solution_poly(solution, quantity));
            assert_reads_as(problem, plain, sqf_solution_poly(solution, quantity));
        }
    }
}

/* Whatever it then writes, it must not crash. */
static void test_radicals_once_cancelled(void)
{
    g_autoptr(SqfReading) reading = sqf_read("sqrt(2) x + i", NULL, NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfFormula) formula =
        sqf_typeset_value(sqf_poly_coefficient(reading->poly, 0), &style);
    g_autofree char *plain = sqf_formula_to_plain(formula);
    g_assert_cmpstr(plain, ==, "i");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/values/spelling", test_spelling);
    g_test_add_func("/values/field-name", test_field_name);
    g_test_add_func("/values/abridged", test_abridged);
    g_test_add_func("/values/cases", test_cases);
    test_add_for_each_field("/values/round-trip", test_round_trip);
    g_test_add_func("/values/radicals-once-cancelled", test_radicals_once_cancelled);
    return g_test_run();
}
