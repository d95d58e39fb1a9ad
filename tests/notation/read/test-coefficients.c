/* Problems beyond Q. */
#include "notation/read/reading.h"

#include <string.h>

static void assert_field_is(const SqfReading *reading, const char *expected)
{
    g_autoptr(SqfFormula) formula = sqf_typeset_field(sqf_poly_field(reading->poly));
    g_autofree char *field = sqf_formula_to_plain(formula);
    assert_outcome(reading->text, field, expected);
}

/* Each case, read as a problem, equals its factorization, read as an answer. */
static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("fields.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        JsonObject *sample = cases->pdata[i];
        g_autoptr(SqfReading) problem =
            read_problem(json_object_get_string_member(sample, "typed"));
        assert_field_is(problem, json_object_get_string_member(sample, "field"));

        g_autoptr(GString) product = g_string_new(NULL);
        g_string_printf(product, "(%s)", json_object_get_string_member(sample, "unit"));
        JsonArray *factors = json_object_get_array_member(sample, "factors");
        for (guint j = 0; j < json_array_get_length(factors); j++) {
            JsonObject *factor = json_array_get_object_element(factors, j);
            g_string_append_printf(product, "(%s)^%d", json_object_get_string_member(factor, "P"),
                                   (int) json_object_get_int_member(factor, "k"));
        }
        g_autoptr(SqfPoly) answer = sqf_read_answer(problem, product->str, NULL, NULL);
        g_assert_nonnull(answer);
        assert_polys_equal(answer, problem->poly);
    }
}

static void test_fields(void)
{
    static const Sample samples[] = {
        {"x + sqrt(9)", "Q"},
        {"x + c + B + a", "Q(a, B, c)"},
        {"x + \\alpha + beta + Pi", "Q(α, β, pi)"},
        {"x + 2e", "Q(e)"},
        {"x + b + a_10 + a_2 + a + \\alpha_{1}", "Q(a, a_2, a_10, b, α_1)"},
        {"x + ab + cd + gh", "Q(a, b, c, d, g, h)"},
        {"x + a where a = 3", "Q"},
        {"x + a + b where b = 10i, a^2 = n, n = 2", "Q(i, a) where a^2 - 2 = 0"},
        {"x + i, where i^2 = -1", "Q(i)"},
        {"x + a \\quad\\text{where } 2a^3 - 10 = 0.", "Q(a) where a^3 - 5 = 0"},
        {"x + wabx with w^2 = 3", "Q(w, a, b) where w^2 - 3 = 0"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(SqfReading) reading = read_problem(samples[i].typed);
        assert_field_is(reading, samples[i].outcome);
    }
}

static void test_values(void)
{
    static const Sample samples[] = {
        {"√8x - 2√2x + x", "x"},
        {"√2√3x - sqrt 6 x + x", "x"},
        {"sqrt(-3)x - isqrt(3)x + x", "x"},
        {"sqrt(-2)sqrt(-8)x", "-4*x"},
        {"sqrt(1/2)x * 2^(3/2)", "2*x"},
        {"(-4)^(1/2)x", "2*i*x"},
        {"√12 + x", "x + 2*sqrt(3)"},
        {"x/(1 + √2)/(√2 - 1)", "x"},
        {"(a^2 + a + 1)x * 4/(a - 1)^-1 where a^3 = 5", "16*x"},
        {"(x^2 - a^2)/(x - a)", "x + a"},
        {"2e - 1 + x", "x + 2*e - 1"},
        {"x + sqrt(a)", "!field"},
        {"x + sqrt(1 + sqrt(2))", "!field"},
        {"x + \\sqrt[3]{2}", "!field"},
        {"x + ∛2", "!field"},
        {"x + 2^(1/3)", "!field"},
        {"x + a + b + c + d + e + f + g", "!field"},
        {"x + 1 \\pmod{5}", "!field"},
        {"x + 1 (mod 5)", "!field"},
        {"Mod(1, 5)*x", "!field"},
        {"x + 1 over GF(5)", "!field"},
        {"x + 1 \\in \\mathbb{F}_5[x]", "!field"},
        {"x + 1 in Z/5Z[x]", "!field"},
        {"x where x^2 = 2", "!field"},
        {"x + a where 1 = 1", "!field"},
        {"x + a where a = a", "!field"},
        {"x + a where a^2 = b", "!field"},
        {"x + i where i^2 = 2", "!field"},
        {"x + a where", "!syntax"},
        {"x/(a^2 - 2) where a^2 = 2", "!not-polynomial"},
        {"x^a", "!not-polynomial"},
        {"a + 1 where a^2 = 2", "!constant"},
    };
    assert_all_read(samples);
}

static void test_reducible_clause(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_read("x + 1/(a - 1) where a^2 = 1", NULL, &error));
    g_assert_error(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_FIELD);
    g_assert_nonnull(strstr(error->message, "factor a - 1,"));
    g_assert_cmpuint(sqf_input_error_column(error), ==, 5);
}

static void test_divisors(void)
{
    static const Sample samples[] = {
        {"(a x^2)/a", "a;"},
        {"x/2 + ax", ""},
        {"x/(a - b) + 1/(a - b) + c^-2", "a - b;c;"},
        {"(ax^2 - a)/(ax - a)", "a;"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(SqfReading) reading = read_problem(samples[i].typed);
        const GPtrArray *divisors = reading->divisors;
        g_autoptr(GString) list = g_string_new(NULL);
        for (guint j = 0; j < divisors->len; j++) {
            g_autofree char *plain = test_plain_datum(
                &(SqfDatum){.kind = SQF_KIND_SCALAR, .scalar = divisors->pdata[j]});
            g_string_append_printf(list, "%s;", plain);
        }
        assert_outcome(samples[i].typed, list->str, samples[i].outcome);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/coefficients/cases", test_cases);
    g_test_add_func("/read/coefficients/fields", test_fields);
    g_test_add_func("/read/coefficients/values", test_values);
    g_test_add_func("/read/coefficients/reducible-clause", test_reducible_clause);
    g_test_add_func("/read/coefficients/divisors", test_divisors);
    return g_test_run();
}
