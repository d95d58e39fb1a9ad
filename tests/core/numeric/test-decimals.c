#include "core/numeric/decimals.h"
#include "notation/read/read.h"
#include "support/support.h"

static void test_digits(void)
{
    static const char *const cases[][2] = {
        {"x", "0 0"},
        {"x - 1/3", "0.333333333333333 0"},
        {"x + 1500", "-1500 0"},
        {"x - 1/8000", "0.000125 0"},
        {"x - 2/(3 * 10^40)", "6.66666666666667e-41 0"},
        {"x - 10^15 + 1/100", "1e15 0"},
        {"x - pi i", "0 3.14159265358979"},
        {"x^4 - 2", "-1.18920711500272 0; 1.18920711500272 0; 0 -1.18920711500272; 0 "
                    "1.18920711500272"},
        /* Each part has its own 15 digits, however small it is beside the other. */
        {"(x - 1/(7 * 10^60))^2 + 1", "1.42857142857143e-61 -1; 1.42857142857143e-61 1"},
        {"(x - 1)^2 + 2/10^100", "1 -1.4142135623731e-50; 1 1.4142135623731e-50"},
        {"x - 10^30 sqrt(2) + 1414213562373095048801688724209", "0.698078569671875 0"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfReading) reading = sqf_read(cases[i][0], NULL, NULL);
        g_autoptr(GArray) decimals = sqf_decimal_roots(reading->poly);
        g_autoptr(GString) text = g_string_new(NULL);
        for (guint j = 0; j < decimals->len; j++) {
            const SqfDecimal *decimal = &g_array_index(decimals, SqfDecimal, j);
            g_string_append_printf(text, "%s%s %s", j > 0 ? "; " : "", decimal->re, decimal->im);
        }
        g_assert_cmpstr(text->str, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/decimals/digits", test_digits);
    return g_test_run();
}
