#include "support/support.h"

/* Consumes the formula. */
static void assert_written(SqfFormula *formula, char *(*write)(const SqfFormula *),
                           const char *expected)
{
    g_autofree char *text = write(formula);
    g_assert_cmpstr(text, ==, expected);
    sqf_formula_unref(formula);
}

static void test_markup(void)
{
    static const char *const cases[][4] = {
        {"f_0' g + f_0 h = 1", "f0'*g + f0*h = 1", "f_{0}'g + f_{0}h = 1",
         "f sub 0 prime times g plus f sub 0 times h equals 1"},
        {"M_f(\\C)", "Mf(C)", "M_{f}(C_{f_{0}})",
         "M sub f open bracket C sub f sub 0 close bracket"},
        {"y = -4 x^2", "y = -4*x^2", "y = -4x^{2}", "y equals minus 4 x squared"},
        {"\\frac{a + 1}{2 b}", "(a + 1)/(2*b)", "\\frac{a + 1}{2b}",
         "the fraction a plus 1 over 2 b end of fraction"},
        {"\\deg P_{k-1}", "deg P_(k - 1)", "\\operatorname{deg}\\text{ }P_{k - 1}",
         "deg P sub k minus 1 end of subscript"},
        {"π x", "pi*x", "\\pi x", "π times x"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        assert_written(sqf_math(cases[i][0]), sqf_formula_to_plain, cases[i][1]);
        assert_written(sqf_math(cases[i][0]), sqf_formula_to_latex, cases[i][2]);
        assert_written(sqf_math(cases[i][0]), sqf_formula_to_speech, cases[i][3]);
    }
}

static void test_text_stays_text(void)
{
    g_autoptr(SqfFormula) sentence =
        sqf_prose("Not $x^2$ but #1.", sqf_formula_text("$#1 \\input{a} 100% 😀"));
    assert_written(sqf_formula_ref(sentence), sqf_formula_to_plain,
                   "Not x^2 but $#1 \\input{a} 100% 😀.");
    assert_written(sqf_formula_ref(sentence), sqf_formula_to_latex,
                   "Not $x^{2}$ but \\$\\#1 \\textbackslash{}input\\{a\\} 100\\% {[U+1F600]}.");
}

static void test_faulty_markup(void)
{
    assert_written(sqf_prose("#2 and $x^{(a", sqf_formula_count(1)), sqf_formula_to_plain,
                   "#2 and x^(a)");
}

static void test_abridged(void)
{
    g_autoptr(SqfPoly) base = TEST_POLY(1, 1);
    g_autoptr(SqfPoly) poly = sqf_poly_power(base, 40);
    const SqfStyle style = sqf_style_abridged("x");
    g_autoptr(SqfFormula) formula = sqf_typeset_poly(poly, &style);
    g_autofree char *whole = test_plain_poly(poly);
    assert_written(sqf_formula_ref(formula), sqf_formula_to_plain,
                   "x^40 + 40*x^39 + 780*x^38 + 9880*x^37 + …(35 terms)… + 40*x + 1");
    assert_written(sqf_formula_unabridged(formula), sqf_formula_to_plain, whole);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/markup", test_markup);
    g_test_add_func("/formula/text-stays-text", test_text_stays_text);
    g_test_add_func("/formula/faulty-markup", test_faulty_markup);
    g_test_add_func("/formula/abridged", test_abridged);
    return g_test_run();
}
