/* Answers to a problem: polynomials and matrices. */
#include "notation/read/reading.h"

static void test_polynomials(void)
{
    static const struct {
        const char *problem;
        Sample answer;
    } samples[] = {
        {"x", {"0", "0"}},
        {"x", {"df0 = 7", "7"}},
        {"x", {"(x - i)(x + i)", "x^2 + 1"}},
        {"x", {"x + b - b", "x"}},
        {"x", {"(x - a)(x + a) where a^2 = 2", "x^2 - 2"}},
        {"x", {"x - i", "!foreign"}},
        {"x", {"t + 1", "!foreign"}},
        {"x", {"x + a + b + c + d", "!foreign"}},
        {"x", {"x^2 +", "!syntax"}},
        {"x + √2", {"sqrt(8)", "2*sqrt(2)"}},
        {"x + √2", {"sqrt(3)", "!foreign"}},
        {"x + √6", {"√2√3x", "sqrt(6)*x"}},
        {"x + √6", {"√2x", "!foreign"}},
        {"x + i", {"√-2 √2", "2*i"}},
        {"x + a", {"(x - √2/a)(x + √2/a)", "x^2 - 2/a^2"}},
        {"x + a where a^3 = 5", {"a^4", "5*a"}},
        {"x + a where a^3 = 5", {"a^4 where 2a^3 - 10 = 0", "5*a"}},
        {"x + a donde a^3 = 5", {"a^4 où a^3 = 5", "5*a"}},
        {"x + a where a^3 = 5", {"(a + i)(a - i)", "a^2 + 1"}},
        {"x + a where a^3 = 5", {"a where a^3 = 2", "!foreign"}},
        {"x + a where (a^2 - 2)^2 = 0", {"a^2 where (a^2 - 2)^2 = 0", "2"}},
        {"x + a", {"a where a^2 = 2", "!foreign"}},
        {"t^2", {"X + 1", "x + 1"}},
        {"t^2", {"g(u) = u + 1", "x + 1"}},
        {"t^2", {"t + x", "!foreign"}},
        {"h^2", {"h = h + 1", "x + 1"}},
        {"x + l + n", {"lnx", "l*n*x"}},
        {"x^n + a where n = 2, a = 3", {"nx^(n-1) + a", "2*x + 3"}},
        {"x^n + a, n = 2, a = 3", {"a where a = 3", "3"}},
        {"x + a", {"a where a = 3", "!foreign"}},
        {"x + a_0 + a_1", {"f_0 = a₁x - a_{0}", "a_1*x - a_0"}},
        {"x + a_0", {"a", "!foreign"}},
        {"x", {"\\sum_{k=1}^2 k! x^k", "2*x^2 + x"}},
        {"x + e", {"2e-1", "!ambiguous"}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(SqfReading) problem = read_problem(samples[i].problem);
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfPoly) answer = sqf_read_answer(problem, samples[i].answer.typed, NULL, &error);
        g_autofree char *outcome = describe_poly(answer, error);
        assert_outcome(samples[i].answer.typed, outcome, samples[i].answer.outcome);
        g_assert_true(answer == NULL || sqf_poly_field(answer) == sqf_poly_field(problem->poly));
    }
}

static void test_x_as_parameter(void)
{
    g_autoptr(SqfReading) problem = read_problem("f(t) = t + x");
    g_autoptr(SqfPoly) answer = sqf_read_answer(problem, "x", NULL, NULL);
    g_assert_cmpuint(sqf_poly_degree(answer), ==, 0);
}

static void assert_matrix_reads(const char *typed, const char *expected)
{
    g_autoptr(SqfReading) problem = read_problem("x + i");
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfMatrix) matrix = sqf_read_matrix(problem, typed, NULL, &error);
    g_autofree char *outcome =
        matrix != NULL ? test_plain_datum(&(SqfDatum){.kind = SQF_KIND_MATRIX, .matrix = matrix})
                       : describe_poly(NULL, error);
    assert_outcome(typed, outcome, expected);
}

static void test_matrix_notations(void)
{
    static const char *const texts[] = {
        "[[0, 3/2], [1, -1]]",
        "[[0,3/2],[1,-1]]",
        "0 3/2; 1 -1",
        "[0, 1.5; 1, -1];",
        "0 1,5; 1 −1",
        "0\t1,5\r\n1\t-1\r\n",
        "0,1.5\n1,-1",
        "0;1,5\n1;-1",
        "0 3/2;\n1 -1",
        "{{0, 3/2}, {1, -1}}",
        "((0, 3/2), (1, -1))",
        "[  0 3/2]\n[  1  -1]",
        "[[ 0.   1.5]\n [ 1.  -1. ]]",
        "Matrix([\n[0, 3/2],\n[1, -1]])",
        "MC = 0 (1 + 1/2); 2 - 1 i^2",
        "C_{f_0}=\\left(\\begin{array}{cc}\n 0 & 3/2 \\\\\n 1 & -1\n\\end{array}\\right),",
        "$\\begin{bmatrix} 0 & \\frac 3 2 \\\\[3pt] \\mathbf{1} & -1 \\\\ \\end{bmatrix}$",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_matrix_reads(texts[i], "[[0, 3/2], [1, -1]]");
}

static void test_matrix_shapes(void)
{
    static const Sample samples[] = {
        {"2", "[[2]]"},
        {"[[1 + i]]", "[[1 + i]]"},
        {"[[1], [2]]", "[[1], [2]]"},
        {"[g] = 1; 2", "[[1], [2]]"},
        {"(1/2), (1/3)", "[[1/2, 1/3]]"},
        {"[[1, 2, 3]]", "[[1, 2, 3]]"},
        {"\\begin{pmatrix} 2 i \\end{pmatrix}", "[[2*i]]"},
        {"", "!syntax"},
        {"[]", "!syntax"},
        {"[[], []]", "!syntax"},
        {"1 2; 3", "!syntax"},
        {"[[1, , 2]]", "!syntax"},
        {"[[1, 2], [3, 4]", "!syntax"},
        {"\\begin{vmatrix} 1 \\end{vmatrix}", "!syntax"},
        {"[[0,5, 1], [1,5, 2]]", "!ambiguous"},
        {"[[1, x]]", "!foreign"},
        {"[[1, √2]]", "!foreign"},
        {"[[1/0]]", "!not-polynomial"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
        assert_matrix_reads(samples[i].typed, samples[i].outcome);
}

static void test_error_in_entry(void)
{
    g_autoptr(SqfReading) problem = read_problem("x");
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_read_matrix(problem, "[[½, 2], [3, 1 1/2]]", NULL, &error));
    g_assert_cmpuint(sqf_input_error_column(error), ==, 14);
    g_assert_cmpstr(sqf_input_error_suggestion(error), ==, "[[½, 2], [3, (1 + 1/2)]]");
}

static void test_split(void)
{
    guint n_columns;
    g_auto(GStrv) entries =
        sqf_split_matrix("P(C) = \\begin{pmatrix} \\left(1\\right) & 2\\mathrm{i} & oops \\\\ x² & "
                         "−1,5 & 1/0 \\end{pmatrix}",
                         &n_columns, NULL);
    g_assert_cmpuint(n_columns, ==, 3);
    g_autofree char *joined = g_strjoinv("|", entries);
    g_assert_cmpstr(joined, ==, "\\left(1\\right)|2\\mathrm{i}|oops|x²|−1,5|1/0");
}

static void test_decimal_places(void)
{
    static const Sample samples[] = {
        {"x/3 + 2", "none"},
        {"2.x + 2e3", "none"},
        {"0.5x + 0.333", "1"},
        {"Mf = 0,33x + 1,50", "2"},
        {"1.25e-2", "4"},
        {"[[1,2],[3,4]]", "none"},
        {"[[1.5, 0.33], [1, 2]]", "1"},
        {"0,5 1; 2 0,125", "1"},
        {"\xff", "none"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        const guint places = sqf_decimal_places(samples[i].typed);
        g_autofree char *outcome = places > 0 ? g_strdup_printf("%u", places) : g_strdup("none");

        assert_outcome(samples[i].typed, outcome, samples[i].outcome);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/answers/polynomials", test_polynomials);
    g_test_add_func("/read/answers/x-as-parameter", test_x_as_parameter);
    g_test_add_func("/read/answers/matrix-notations", test_matrix_notations);
    g_test_add_func("/read/answers/matrix-shapes", test_matrix_shapes);
    g_test_add_func("/read/answers/error-in-entry", test_error_in_entry);
    g_test_add_func("/read/answers/split", test_split);
    g_test_add_func("/read/answers/decimal-places", test_decimal_places);
    return g_test_run();
}
