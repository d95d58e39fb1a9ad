/* What is refused, where, and with which suggestion; and the limits. */
#include "notation/read/reading.h"

#include <string.h>

typedef struct {
    const char *typed;
    const char *place; /* the code, the column and the length */
    const char *suggestion;
} Refusal;

static void assert_refused(const Refusal *refusal)
{
    g_autoptr(GError) original = NULL;
    g_assert_null(sqf_read(refusal->typed, NULL, &original));
    g_assert_null(sqf_read(refusal->typed, NULL, NULL));

    g_autoptr(GError) error = g_error_copy(original);
    g_autofree char *place =
        g_strdup_printf("%s %u+%u", sqf_input_error_code(error), sqf_input_error_column(error),
                        sqf_input_error_length(error));
    assert_outcome(refusal->typed, place, refusal->place);
    assert_outcome(refusal->typed, sqf_input_error_suggestion(error), refusal->suggestion);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    if (refusal->suggestion != NULL)
        sqf_reading_unref(read_problem(refusal->suggestion));
}

static void test_ambiguous(void)
{
    static const Refusal refusals[] = {
        {"X4 − 4X2 + 3", "ambiguous 2+1", "X^4 − 4X^2 + 3"},
        {"𝑥 4 − 1", "ambiguous 3+1", "𝑥^4 − 1"},
        {"(x-1)2(x+2)3", "ambiguous 6+1", "(x-1)^2(x+2)^3"},
        {"x^2 3", "ambiguous 5+1", NULL},
        {"1 000x", "ambiguous 3+3", "1000x"},
        {"1\\,000x", "ambiguous 4+3", "1000x"},
        {"x + 1,000,000", "ambiguous 5+9", "x + 1000000"},
        {"1 0 0 -4 3", "ambiguous 0+0", "x^4 - 4x + 3"},
        {"x - 1 1/2", "ambiguous 5+5", "x - (1 + 1/2)"},
        {"2\\frac{1}{2}x", "ambiguous 1+12", "(2 + \\frac{1}{2})x"},
        {"1½x", "ambiguous 1+2", "(1 + ½)x"},
        {"x/2x", "ambiguous 1+4", "(x/2)x"},
        {"x + b/2a", "ambiguous 5+4", "x + b/(2a)"},
        {"x + 3/2i", "ambiguous 5+4", "x + (3/2)i"},
        {"1/2a x", "ambiguous 1+4", "(1/2)a x"},
        {"x + √2i", "ambiguous 5+3", "x + √2*i"},
        {"x + 2^1/2", "ambiguous 6+4", "x + 2^(1/2)"},
        {"x^2e+1", "ambiguous 2+5", "x^2*e+1"},
        {"ex + 2e-1", "ambiguous 6+4", "ex + 2*e-1"},
        {"x^2 + px + pi + i", "ambiguous 12+2", "x^2 + px + p*i + i"},
        {"x^2 + 2xi", "ambiguous 8+2", "x^2 + 2x*i"},
        {"\\frac123x", "ambiguous 6+3", "\\frac1{23}x"},
        {"x^2 + 2× + 1", "ambiguous 8+1", "x^2 + 2x + 1"},
        {"x ± 1", "ambiguous 3+1", "x + 1"},
        {"2. x^2 - 1", "ambiguous 1+2", "x^2 - 1"},
        {"(a) x^2 - 1", "ambiguous 1+3", "x^2 - 1"},
        {"x^2 - 1 (2.1)", "ambiguous 9+5", "x^2 - 1"},
        {"p = x^3 + px", "ambiguous 1+1", "x^3 + px"},
        {"f(x+1) = x^2", "ambiguous 1+6", "x^2"},
        {"T^2 - 2t", "ambiguous 1+1", "t^2 - 2t"},
        {"a^2 + b", "ambiguous 0+0", "f(a) = a^2 + b"},
        {"x^2³", "ambiguous 2+3", NULL},
        {"x²^3", "ambiguous 2+3", NULL},
        {"0.1(6)x", "ambiguous 1+6", NULL},
        {"x{2}", "ambiguous 1+4", NULL},
        {"f(x) x", "ambiguous 1+4", NULL},
        {"x - 1\nx + 1", "ambiguous 7+1", NULL},
        {"x - 1\tx + 1", "ambiguous 7+1", NULL},
        {"$x$ $x$", "ambiguous 6+1", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++)
        assert_refused(&refusals[i]);
}

static void test_malformed(void)
{
    static const Refusal refusals[] = {
        {"", "syntax 1+0", NULL},
        {"x⁴ −", "syntax 5+0", NULL},
        {"x ^^ 2", "syntax 4+1", "x ^ 2"},
        {"×^2", "syntax 1+1", "x^2"},
        {"[2(x-1 = 0", "syntax 3+1", "[2(x-1)] = 0"},
        {"(x-1(x+2)", "syntax 1+1", "(x-1)(x+2)"},
        {"(x-1]", "syntax 5+1", "(x-1)"},
        {"x-1)", "syntax 4+1", "x-1"},
        {"x_k", "syntax 2+1", NULL},
        {"xₖ", "syntax 2+1", NULL},
        {"x² + \xff", "syntax 6+0", NULL},
        {"x^3 + …(35 terms)… + 1", "syntax 7+1", NULL},
        {"1234…(9 digits)…5678x", "syntax 5+1", NULL},
        {"0.333...x", "syntax 6+3", NULL},
        {"x + sinx", "not-polynomial 5+3", NULL},
        {"x + ln2", "not-polynomial 5+2", NULL},
        {"1 + x^(1/2)", "not-polynomial 7+5", NULL},
        {"x + x/(1-1)", "not-polynomial 5+7", NULL},
        {"x - x", "constant 0+0", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++)
        assert_refused(&refusals[i]);
}

/* Consumes `text`. */
static void assert_too_large(char *text, const char *limit)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_read(text, NULL, &error));
    g_assert_error(error, SQF_INPUT_ERROR, SQF_INPUT_ERROR_TOO_LARGE);
    assert_outcome(text, strstr(error->message, limit) != NULL ? limit : error->message, limit);
    g_free(text);
}

static char *nest(const char *open, guint depth, const char *close)
{
    g_autofree char *tail = repeat("x^2", close, depth, "");
    return repeat("", open, depth, tail);
}

static char *sum_over(const char *before, const char *after, guint first, guint last)
{
    GString *text = g_string_new("x");
    for (guint k = first; k <= last; k++)
        g_string_append_printf(text, " + %s%u%s", before, k, after);
    return g_string_free(text, FALSE);
}

static void test_past_limits(void)
{
    static const Sample samples[] = {
        {"x^10001", "10000"},
        {"x^4294967297", "10000"},
        {"x^18446744073709551617", "10000"},
        {"x^5000 x^5001", "10000"},
        {"x + a^10001", "10000"},
        {"x + 1e999999999999", "64 MB"},
        {"x + 2^4294967297", "64 MB"},
        {"x^(9^99999999)", "64 MB"},
        {"(x + 9^9999)^9999", "64 MB"},
        {"x + 9^100000000 * 9^100000000", "64 MB"},
        {"x + (1/2 + 1/3 + 1/1009 + 1/1013)^25000000", "64 MB"},
        {"x^10000/(x - 9^1000)", "64 MB"},
        {"x^10000/(x - a - b - c)", "64 MB"},
        {"(x + a + b + c)^5000", "64 MB"},
        {"x + a^1000000000 where a^3 = 5", "64 MB"},
        {"x + sqrt(10^2000 + 1)", "1000"},
        {"x + a where a^2 = 9^99999999", "1000"},
        {"x + 100000000!", "64 MB"},
        {"x + (10^10)!", "64 MB"},
        {"x + \\binom{2000000000}{1000000000}", "64 MB"},
        {"\\sum_{k=0}^{10001} x^k", "10000"},
        {"\\prod_{k=0}^{10000} x", "10000"},
        {"\\sum_{j=0}^{99999} \\sum_{k=0}^{99999} x", "64 MB"},
        {"x^n where n = m^2, m = 101", "10000"},
        {"x + a where a^10000 = 2", "256"},
        {"x + i√2 + a where a^100 = 3", "256"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
        assert_too_large(g_strdup(samples[i].typed), samples[i].outcome);

    assert_too_large(repeat("x", "                ", 1 << 18, ""), "4 MB");
    assert_too_large(nest("(", 201, ")"), "200");
    assert_too_large(nest("1^", 50000, ""), "200");
    assert_too_large(nest("\\sum_{k=0}^0 ", 50000, ""), "200");
    assert_too_large(nest("√", 50000, ""), "200");
    assert_too_large(nest("\\frac", 50000, ""), "200");
    assert_too_large(nest("2(9^40000000 + ", 20, ")"), "64 MB");
    assert_too_large(sum_over("√", "", 2, 30), "256");
    assert_too_large(sum_over("√", "", 2, 3000), "256");
    assert_too_large(sum_over("1/(a + b + c + ", ")", 1, 2000), "64 MB");
}

static void test_unrelated_denominators(void)
{
    GString *text = g_string_new("1");
    for (guint k = 2; k < 5000; k++)
        g_string_append_printf(text, " + x^%u/1%050u", k, k);
    assert_too_large(g_string_free(text, FALSE), "64 MB");
}

static void test_within_limits(void)
{
    g_autofree char *nested = nest("(", 200, ")");
    assert_reads(nested, "x^2");
    g_autofree char *signs = repeat("", "-", 100001, "x");
    assert_reads(signs, "-x");
    g_autofree char *sum = repeat("", "x+", 199999, "x");
    assert_reads(sum, "200000*x");
    g_autofree char *product = repeat("", "x*", 9999, "x");
    assert_reads(product, "x^10000");
    assert_reads("x + i^1000000000", "x + 1");

    g_autoptr(SqfReading) power = read_problem("(x + 1)^10000");
    g_assert_cmpuint(sqf_poly_degree(power->poly), ==, 10000);
    g_autoptr(SqfReading) quotient = read_problem("(x^10000 - 1)/(x - 1)");
    g_assert_cmpuint(sqf_poly_degree(quotient->poly), ==, 9999);

    g_autoptr(SqfReading) factored = read_problem("(3x/7 - 5/11)^700");
    g_autofree char *expanded = test_plain_poly(factored->poly);
    g_assert_cmpuint(strlen(expanded), >, 600000);
    assert_reads(expanded, expanded);
}

static gpointer cancel_soon(gpointer cancellable)
{
    g_usleep(20 * G_TIME_SPAN_MILLISECOND);
    g_cancellable_cancel(cancellable);
    return NULL;
}

static void test_cancel(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    GThread *thread = g_thread_new("cancel", cancel_soon, cancellable);
    g_autofree char *slow = repeat("x", " + (x + a + b + c)^30", 10000, "");
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_read(slow, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_thread_join(thread);

    g_autoptr(SqfReading) problem = read_problem("x");
    g_clear_error(&error);
    g_assert_null(sqf_read_answer(problem, "x", cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_clear_error(&error);
    g_assert_null(sqf_read_matrix(problem, "1", cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/errors/ambiguous", test_ambiguous);
    g_test_add_func("/read/errors/malformed", test_malformed);
    g_test_add_func("/read/limits/past", test_past_limits);
    g_test_add_func("/read/limits/unrelated-denominators", test_unrelated_denominators);
    g_test_add_func("/read/limits/within", test_within_limits);
    g_test_add_func("/read/cancel", test_cancel);
    return g_test_run();
}
