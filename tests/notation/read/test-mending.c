/* What is offered for text that is refused, or that probably means something else. */
#include "notation/read/reading.h"

#include <string.h>

static char *describe_text(const char *text)
{
    g_autoptr(SqfReading) reading = read_problem(text);
    g_assert_no_error(reading->warning);
    return test_plain_poly(reading->poly);
}

/* A case is read as it was meant, unless it says that asking or refusing will do. */
static void test_cases(void)
{
    g_autoptr(GPtrArray) cases = test_load_cases("reading.jsonl");
    for (guint i = 0; i < cases->len; i++) {
        const char *typed = json_object_get_string_member(cases->pdata[i], "typed");
        const char *other = json_object_get_string_member_with_default(cases->pdata[i], "or", "");
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfReading) reading = sqf_read(typed, NULL, &error);
        const GError *fault = reading != NULL ? reading->warning : error;
        const char *suggestion = fault != NULL ? sqf_input_error_suggestion(fault) : NULL;
        if (g_str_equal(other, "refuses") && error != NULL && suggestion == NULL)
            continue;

        g_autofree char *outcome =
            describe_text(suggestion != NULL && *other != '\0' ? suggestion : typed);
        g_autofree char *meant =
            describe_text(json_object_get_string_member(cases->pdata[i], "means"));
        assert_outcome(typed, outcome, meant);
    }
}

/* The outcome of each sample is its suggestion, or NULL. */
static void assert_all_offer(const Sample *samples, gsize count, bool are_read)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfReading) reading = sqf_read(samples[i].typed, NULL, &error);
        const GError *fault = reading != NULL ? reading->warning : error;
        assert_outcome(samples[i].typed, reading != NULL ? "read" : "refused",
                       are_read ? "read" : "refused");
        assert_outcome(samples[i].typed, fault != NULL ? sqf_input_error_suggestion(fault) : NULL,
                       samples[i].outcome);
    }
}

static void test_warnings(void)
{
    static const Sample samples[] = {
        {"x^2 - 2.50 E-7*x", "x^2 - 2.50e-7*x"},
        {"(1+2j)*x + 1j", "(1+2i)*x + 1i"},
        {"(1.0 + 2.0im)*x + im", "(1.0 + 2.0i)*x + i"},
        {"2 xx x^2", "2 * x^2"},
        {"t^2 - 1 = y", "t^2 - 1"},
        {"- f = x^2 - 1", "f = x^2 - 1"},
        {"1 + x + O(x^2)", "1 + x"},
        {"x^2+2e+1", "x^2+2*e+1"},
        {"x^2{-6x}{+9}", "x^2-6x+9"},
        {"x^{2}-{6x+9}", "x^{2}-6x+9"},
        {"{9x}^2 + 4j = y", "9x^2 + 4i"},

        {"x^2 + 2jx + j^2", NULL},
        {"x^2 + imx + m", NULL},
        {"x^2 + y^2 = y", NULL},
        {"x^2 = a", NULL},
        {"x^2 - 2e-1x + 1e-3 + 2.5e+03", NULL},
        {"xx + 1", NULL},
        {"{x + 1}^2", NULL},
        {"2{x - [3 - (x + 1)]}", NULL},
        {"{x}^{2}-{6}{x}+{(x-3)}^{2}", NULL},
        {"\\sum_{j=1}^2 2j x", NULL},
    };
    assert_all_offer(samples, G_N_ELEMENTS(samples), true);
}

static void test_suggestions(void)
{
    static const Sample samples[] = {
        {"x^n - nx + n - 1", "x^n - nx + n - 1 where n = 5"},
        {"(x-1)^m(x+1)^n.", "(x-1)^m(x+1)^n where m = 5, n = 3"},
        {"\\sum_{k=0}^n x^k", "\\sum_{k=0}^n x^k where n = 5"},
        {"x^2 - 2∛2x + ∛4", "x^2 - 2ax + a^2 where a^3 = 2"},
        {"ax - \\sqrt[4]{3}", "ax - b where b^4 = 3"},
        {"2^(2/3)x + cbrt(16)", "a^2x + (2a) where a^3 = 2"},
        {"[1,0,0,-4,3]", "x^4 - 4x + 3"},
        {"np.roots([2, -0.5, 1/3])", "2x^2 - 0.5x + 1/3"},
        {"〖(x-1)〗2", "〖(x-1)〗^2"},
        {"a0 + a1x + a2x2", "a_0 + a_1x + a_2x^2"},
        {"factor x4 - 1,000x + 2,000", "x^4 - 1000x + 2000"},
        {"<i>x</i><sup>2</sup> &minus; 1", "x^2 - 1"},
        {"*x*² − 6*x* + 9", "x² − 6x + 9"},
        {"@(x) x.^2 - 1", "x.^2 - 1"},
        {"a.x^2 + (x-1).x", "a*x^2 + (x-1)*x"},
        {"In[1]:= Factor[x^2 - 1]", "x^2 - 1"},
        {"(%i1) sqf_list(x^2 - 1);", "x^2 - 1"},
        {"Exercise 3 x^2 - 1 [4 marks]", "x^2 - 1"},
        {"Résoudre l'équation $x^2 = 2x - 1$ dans $\\R$.", "x^2 = 2x - 1"},
        {"Las raíces del x^2 + px con p = 2.", "x^2 + px con p = 2"},

        {"2^x", NULL},
        {"x^π", NULL},
        {"x - ∛2 - ∛3", NULL},
        {"{9, -6, 1}", NULL},
        {"1 2 x", NULL},
        {"Eq(x**2, 4)", NULL},
        {"Eq(4, x**2)", NULL},
        {"diff(x^3 - 1, x)", NULL},
        {"sum(x^k, k, 0, 3)", NULL},
        {"gcd(x^2 - 1, x - 1)", NULL},
        {"expand(x + 1)^2", NULL},
        {"2*expand(x + 1)", NULL},
        {"factor x^2 + 1 over F_5", NULL},
        {"\\sum_{0 \\le k \\le 3} x^k", NULL},
        {"foo + x^2", NULL},
        {"3 foo x^2 + 1", NULL},
        {"(x^2 - 1)'", NULL},
        {"(x^2 - 1) : 2", NULL},
        {"x^2 + 3foo", NULL},
        {"x^2 plus 3", NULL},
        {"\\eps x^2 - 1", NULL},
        {"x^2 > 4", NULL},
        {"x + a where a = foo", NULL},
    };
    assert_all_offer(samples, G_N_ELEMENTS(samples), false);
}

static void test_two_dimensions(void)
{
    static const char *const texts[] = {
        "   2\n-x  + 1",
        "4    2\nx  + x",
        "        2\r\n(%o1)  x  - 1",
        "x   1\n─ + ──\n2   12",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(sqf_read(texts[i], NULL, &error));
        g_assert_nonnull(strstr(error->message, "two-dimensional"));
        g_assert_null(sqf_input_error_suggestion(error));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/mending/cases", test_cases);
    g_test_add_func("/read/mending/warnings", test_warnings);
    g_test_add_func("/read/mending/suggestions", test_suggestions);
    g_test_add_func("/read/mending/two-dimensions", test_two_dimensions);
    return g_test_run();
}
