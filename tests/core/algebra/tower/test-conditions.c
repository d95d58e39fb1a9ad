#include "core/algebra/tower/read-text.h"
#include "core/guard.h"
#include "core/method/conditions.h"
#include "support/support.h"

static void assert_conditions(const SqfPoly *input, SqfQuantitySet known, GPtrArray *divisors,
                              const char *expected)
{
    g_autoptr(SqfSolution) solution = sqf_solve(input, known, NULL, NULL);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    solution->divisors = divisors != NULL ? g_ptr_array_ref(divisors) : NULL;
    g_autoptr(GPtrArray) conditions = sqf_generic_conditions(solution, SQF_POLES_OF_F);
    g_assert_true(sqf_guard_check(guard, NULL));

    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < conditions->len; i++) {
        g_auto(SqfDatum) datum = sqf_datum_scalar(sqf_value_ref(conditions->pdata[i]));
        g_autofree char *plain = test_plain_datum(&datum);
        g_string_append_printf(list, "%s%s", i > 0 ? ", " : "", plain);
    }
    g_assert_cmpstr(list->str, ==, expected);
}

static void test_examples(void)
{
    static const char *const examples[][2] = {
        {"x^2 - 2", ""},
        {"(x - i)(x - sqrt(2))", ""},
        {"(x - t)^3", ""},
        {"pi x^2 + x + 1", ""},
        {"x^3 + px + q", "4*p^3 + 27*q^2"},
        {"ax^2 + bx + c", "a, b^2 - 4*a*c"},
        {"(x - a)^2 (x - b) (x - c)^3", "a - b, a - c, b - c"},
        {"(x - a)(x - b)(x - c)", "a - b, a - c, b - c"},
        {"(ax - 1)(x - b)(x^2 + c)", "a, c, a*b - 1, b^2 + c, a^2*c + 1"},
        {"x(x - a)(x + a)(x - 1)", "a, a - 1, a + 1"},
        {"x^2 - 12a^3 b^2 (2a - 3b)", "a, b, 2*a - 3*b"},
        {"(x^2 + ax + b)^2 (x - c)", "a^2 - 4*b, a*c + c^2 + b"},
        {"x/(a^2 + 1) + 1/b", "b, a^2 + 1"},
        {"(pi - 1) r x^2 - x", "r"},
        {"(x - t)(x - pi)", "t - pi"},
        {"(x - t)(x - i)", "t - i"},
        {"(x - a)(x - ib)(x - sqrt(2))", "a - i*b, a - sqrt(2), b + i*sqrt(2)"},
        {"(x^2 + t^2)(x - i t - 1)^2", "t, 2*t - i"},
        {"(x - t)^2 (x - w) where 2w^3 = 1", "t - w"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(SqfReading) reading = read_text(examples[i][0]);
        const SqfPoly *input = reading->poly;
        assert_conditions(input, SQF_SET(SQF_UNIT) | SQF_SET(SQF_F), NULL, examples[i][1]);
        assert_conditions(input, SQF_METHOD_QUANTITIES, NULL, examples[i][1]);
    }
}

/* What was divided by counts even if it cancelled, and refines the other conditions. */
static void test_divisors(void)
{
    g_autoptr(SqfReading) reading = read_text("x^2 - (t^2 + 1)(t^2 + 2)");
    g_autoptr(SqfPoly) divisor = sqf_read_answer(reading, "6(t^2 + 2)^2/(t - 99)", NULL, NULL);
    g_autoptr(GPtrArray) divisors = sqf_value_array_new();
    g_ptr_array_add(divisors, sqf_value_ref(sqf_poly_leading(divisor)));
    assert_conditions(reading->poly, SQF_METHOD_QUANTITIES, divisors, "t - 99, t^2 + 1, t^2 + 2");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/conditions/examples", test_examples);
    g_test_add_func("/conditions/divisors", test_divisors);
    return g_test_run();
}
