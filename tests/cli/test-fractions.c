/* The parts of a fraction on the command line. */
#include "support/run.h"

static void test_output(void)
{
    static const char *const cases[][4] = {
        {"--integrate", "--format=json", "x^4/(x - 1)^3",
         "\"numerator\": \"x^4\", \"polynomial_part\": \"x + 3\", \"partial_fractions\": "
         "[{\"numerator\": \"6\", \"p\": \"x - 1\", \"k\": 1}, "},
        {"--integrate", "--format=json", "1/(x^2 + 1)^2",
         "\"rational_part\": \"x/(2*(x^2 + 1))\", \"remaining\": \"1/2\""},
        {"--only=partial_fractions", "--format=json", "1/(2x + 1)",
         "[{\"numerator\": \"1/2\", \"p\": \"x + 1/2\", \"k\": 1}]"},
        {"--only=partial_fractions", "--format=text", "1/(2x + 1)",
         "partial_fractions = 1/(2*x + 1)\n"},
        {"--only=partial_fractions", "--format=json", "1/((x - t)(x - sqrt2))",
         "\"nonzero\": [\"t - sqrt(2)\", \"t + sqrt(2)\"]"},
        {"--only=remaining", "--format=json", "(x/b + 1)/x^2", "\"nonzero\": [\"b\"]"},
        {"--only=integral", "--format=json", "1/x + 1/(x^3 - 2)",
         "\"integral\": \"ln(abs(x))\", \"root_sums\": [{\"p\": \"x^3 - 2\", \"residue\": "
         "\"1/6*x\"}]"},
        {"--only=root_sums", "--format=json", "1/(x^2 + a)",
         "{\"positive\": \"a\", \"sum\": \"1/sqrt(a)*atan(x/sqrt(a))\"}"},
        {"--only=integral", "--format=text", "1/(x^3 + C)", "ln(x - α) + K\n"},
        {"--integrate", "--method=yun", "1/(x^2 + 1)", "dx = atan(x) + C\n"},
        {"--integrate", "--format=latex", "1/x", "\\operatorname{ln}|x| + C"},
        {"--integrate", "--cases", "(x - a)/(x - 1)^2", "At a = 1, f = x - 1."},
        {"--only=remaining", "--method=yun", "x/(x - 1)^2", "remaining = 1\n"},
        {"--integrate", "--format=text", "1/(x^2 - 1)", "7. Partial fractions"},
        {"--integrate", "--working", "1/(x^2 - 1)", "7. Irreducible factors"},
        {"--integrate", "--why", "1/x^2", "9. Hermite’s reduction: why it works"},
        {"--integrate", "--format=latex", "1/x^2", "\\int\\frac{B}{f_{0}}\\,d x"},
        {"--integrate", "--format=json", "(x^2 - 1)/(x - 1)",
         "\"polynomial_part\": \"x + 1\", \"partial_fractions\": [], \"rational_part\": \"0\""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2]);
        g_assert_cmpint(run.status, ==, 0);
        assert_contains(run.out, cases[i][3]);
    }
}

static void test_denominator_one(void)
{
    static const char *const options[] = {"--working", "--why",   "--method=yun",
                                          "--factor",  "--cases", "--format=latex"};
    for (gsize i = 0; i < G_N_ELEMENTS(options); i++) {
        g_auto(TestRun) run = test_cli("--integrate", options[i], "a x^2");
        g_assert_cmpint(run.status, ==, 0);
        g_assert_null(strstr(run.out, "Square-free"));
        g_assert_null(strstr(run.out, "Partial fractions"));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fractions/output", test_output);
    g_test_add_func("/fractions/denominator-one", test_denominator_one);
    return g_test_run();
}
