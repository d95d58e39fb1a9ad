/* Fractions, and the integral sign around them. */
#include "notation/read/reading.h"

/* "numerator | denominator", then any " | cancelled" and any " in t"; or as for a polynomial. */
static char *describe(SqfReadMode mode, const char *typed)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read_as(mode, typed, NULL, &error);
    if (reading == NULL || reading->numerator == NULL)
        return describe_poly(reading != NULL ? reading->poly : NULL, error);

    GString *outcome = g_string_new(NULL);
    const SqfPoly *parts[] = {reading->numerator, reading->poly, reading->cancelled, NULL};
    for (guint i = 0; parts[i] != NULL; i++) {
        g_autofree char *plain = test_plain_poly(parts[i]);
        g_string_append_printf(outcome, "%s%s", i > 0 ? " | " : "", plain);
    }
    if (!g_str_equal(reading->variable, "x"))
        g_string_append_printf(outcome, " in %s", reading->variable);
    return g_string_free(outcome, FALSE);
}

static void assert_samples(SqfReadMode mode, const Sample *samples, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autofree char *outcome = describe(mode, samples[i].typed);
        assert_outcome(samples[i].typed, outcome, samples[i].outcome);
    }
}

static void test_both_modes(void)
{
    static const Sample samples[] = {
        {"1/(x^2-1)", "1 | x^2 - 1"},
        {"(x+1)/(x^2-1)", "1 | x - 1 | x + 1"},
        {"3/(2x+4)", "3/2 | x + 2"},
        {"1/x + 1/x", "2 | x"},
        {"1/x - 1/(x+1)", "1 | x^2 + x"},
        {"-1/x^2 + x", "x^3 - 1 | x^2"},
        {"1/(1 + 1/x)", "x | x + 1"},
        {"(x^2+1)^-2", "1 | x^4 + 2*x^2 + 1"},
        {"-(2/x)^2", "-4 | x^2"},
        {"x⁻³", "1 | x^3"},
        {"\\sum_{k=1}^{2} \\frac{k}{x-k}", "3*x - 4 | x^2 - 3*x + 2"},
        {"1/(x^n+1) where n = 2", "1 | x^2 + 1"},
        {"f(t) = 1/(t+a)", "1 | x + a in t"},
        {"1/(x^2-x) = 1/(x-1) - 1/x", "1 | x^2 - x"},
        {"(1/2 x)/(x+1)", "1/2*x | x + 1"},
        {"∫ x/(x+1) dx", "x | x + 1"},
        {"∫x/(x+1)dx", "x | x + 1"},
        {"∫ 1/x + 1 dx", "x + 1 | x"},
        {"∫ 1/x * dx", "1 | x"},
        {"∫ 1/x", "1 | x"},
        {"∫ dx/(x^2+1)", "1 | x^2 + 1"},
        {"∫ -dx/x", "-1 | x"},
        {"∫ (2x dx)/(x^2+1)", "2*x | x^2 + 1"},
        {"∫ dx x/(x+1)", "x | x + 1"},
        {"∫ dx", "1 | 1"},
        {"∫ x^2 dx", "x^2 | 1"},
        {"∫ 0 dx", "0 | 1"},
        {"∫(x^2-1)/(x-1) dx", "x + 1 | 1 | x - 1"},
        {"I = \\int \\frac{dx}{x^2+1}", "1 | x^2 + 1"},
        {"$\\displaystyle\\int\\frac{(x+2)\\,\\mathrm{d}x}{x+1}$", "x + 2 | x + 1"},
        {"\\int {dx \\over x+1}", "1 | x + 1"},
        {"\\int \\frac{1}{u+1} \\dd u", "1 | x + 1 in u"},
        {"∫ 1/x ⅆx", "1 | x"},
        {"∫ dt/(t^2+x)", "1 | x^2 + x in t"},
        {"∫ dx/(x+a), a = 2", "1 | x + 2"},
        {"1/(x+1) dx", "1 | x + 1"},
        {"dx/(x+1)", "1 | x + 1"},
        {"\\frac{dx}{x+d}", "1 | x + d"},
        {"1/(x+d) dx", "1 | x + d"},
        {"1/(1+dx)", "1/d | x + 1/d"},
        {"∫ (dx+1)/x dx", "d*x + 1 | x"},
        {"(1+dx)/x", "d*x + 1 | x"},

        {"1/(x-x)", "!not-polynomial"},
        {"1/(1/x - 1/x)", "!not-polynomial"},
        {"(1/x - 1/x)^0", "!not-polynomial"},
        {"∫ sin(x) dx", "!not-polynomial"},
        {"∫ sqrt(x) dx", "!not-polynomial"},
        {"∫ x^(1/2) dx", "!not-polynomial"},
        {"1/x = 1/(x+1)", "!syntax"},
        {"∫", "!syntax"},
        {"∫_", "!syntax"},
        {"∫ 1/x dx + ∫ x dx", "!syntax"},
        {"∫ dx/x + dx/(x+1)", "!syntax"},
        {"∫ \\frac{dx}{x} + x dx", "!syntax"},
        {"1/x^6000 + 1/(x^6000+1)", "!too-large"},
        {"(1/(x+1))^20000", "!too-large"},
        {"(9^99999/(x+9))^9999", "!too-large"},
    };
    assert_samples(SQF_READ_FRACTION, samples, G_N_ELEMENTS(samples));
    assert_samples(SQF_READ_EITHER, samples, G_N_ELEMENTS(samples));
}

static void test_modes_differ(void)
{
    static const struct {
        const char *typed;
        const char *outcomes[3]; /* by SqfReadMode */
    } samples[] = {
        {"x^2", {"x^2", "x^2 | 1", "x^2"}},
        {"5", {"!constant", "5 | 1", "!constant"}},
        {"x^2 dx", {"d*x^3", "x^2 | 1", "d*x^3"}},
        {"1/2x", {"1/2*x", "!ambiguous", "1/2*x"}},
        {"(x^2-1)/(x-1)", {"x + 1", "x + 1 | 1 | x - 1", "x + 1"}},
        {"x^3 x^-1", {"!not-polynomial", "x^2 | 1 | x", "x^2"}},
        {"1/x - 1/x", {"!not-polynomial", "0 | 1", "!constant"}},
        {"1/x", {"!not-polynomial", "1 | x", "1 | x"}},
        {"∫ x dx", {"!syntax", "x | 1", "x | 1"}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
        for (SqfReadMode mode = 0; mode <= SQF_READ_EITHER; mode++)
            assert_samples(mode, &(Sample){samples[i].typed, samples[i].outcomes[mode]}, 1);
}

static void test_suggestions(void)
{
    static const Sample samples[] = {
        {"1/(x+1)(x+2)", "1/((x+1)(x+2))"},
        {"1/x(x+1)^2(x+2)", "1/(x(x+1)^2(x+2))"},
        {"1/2x + 1/x", "1/(2x) + 1/x"},
        {"∫ 1/2x dx", "∫ 1/(2x) dx"},
        {"1/(x2+1", "1/(x^2+1)"},
        {"\\int_0^1 \\frac{dx}{x+1}", "\\int \\frac{dx}{x+1}"},
        {"\\int_{-1}^{a}x dx", "\\int x dx"},
        {"∫₀¹ x dx", "∫ x dx"},
        {"∫ dx/(x^n+1)", "∫ dx/(x^n+1) where n = 5"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(sqf_read_as(SQF_READ_EITHER, samples[i].typed, NULL, &error));
        const char *suggestion = sqf_input_error_suggestion(error);
        assert_outcome(samples[i].typed, suggestion != NULL ? suggestion : "", samples[i].outcome);
    }
}

/* The text means nothing at a = 0, and its denominator is not of degree 1 at b = 0. */
static void test_divisors(void)
{
    g_autoptr(SqfReading) reading = sqf_read_as(SQF_READ_EITHER, "(x/a)/(bx+1)", NULL, NULL);
    g_assert_cmpuint(reading->divisors->len, ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fractions/both-modes", test_both_modes);
    g_test_add_func("/fractions/modes-differ", test_modes_differ);
    g_test_add_func("/fractions/suggestions", test_suggestions);
    g_test_add_func("/fractions/divisors", test_divisors);
    return g_test_run();
}
