/* The seventh step says what a student would, and all that it says reads back as true. */
#include "document/write.h"
#include "support/run.h"
#include "support/support.h"
#include "tutor/steps/steps.h"
#include "tutor/working/root-test.h"

static SqfSolution *solve(const SqfReading *reading)
{
    g_autoptr(GError) error = NULL;
    SqfSolution *solution = sqf_solve(reading->poly, SQF_ALL_QUANTITIES, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

static SqfSection *lesson_on(const char *text)
{
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    g_autoptr(SqfSolution) solution = solve(reading);
    const SqfStyle style = sqf_style_whole(reading->variable);
    const SqfSteps steps = sqf_steps_for(solution);
    return sqf_step_lesson(solution, sqf_steps_find(&steps, SQF_IRREDUCIBLE), &style);
}

/* Consumes the section. Its lines are not wrapped, and its cells have bars between them. */
static char *text_of(SqfSection *section)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < section->lines->len; i++) {
        const GPtrArray *cells = sqf_section_line(section, i)->cells;
        for (guint j = 0; j < cells->len; j++) {
            g_autofree char *plain = sqf_formula_to_plain(cells->pdata[j]);
            g_string_append_printf(text, "%s%s", plain, j + 1 < cells->len ? " | " : "\n");
        }
    }
    sqf_section_unref(section);
    return g_string_free(text, FALSE);
}

static void test_ways(void)
{
    static const char *const cases[][2] = {
        {"6x^3 - 11x^2 + 6x - 1", "So try ±1, ±1/2, ±1/3, ±1/6."},
        {"2x^3 + x^2 + x - 1", "1 | 2 | 3 | 4 | 3\n-1 | 2 | -1 | 2 | -3\n1/2 | 2 | 2 | 2 | 0\n"},
        {"x^3 - x - 1", "It has none, so it is irreducible."},
        {"2x^2 - 3x - 1", "is 17, which is not a square in Q"},
        {"2x^2 - 3x - 1", "(3 ± sqrt(17))/4"},
        {"x^3 - x", "take out x."},
        {"x^4 - 5x^2 + 4", "As a quadratic in x^2, x^4 - 5*x^2 + 4 has the discriminant 9"},
        {"x^4 + 4", "x^4 + 4 = (x^2 + 2)^2 - 4*x^2"},
        {"x^4 - 10x^2 + 1", "Neither 8 nor 12 is a square."},
        {"x^5 - 6x + 3", "The prime 3 divides every coefficient"},
        {"x^4 + 1", "turns x^4 + 1 into x^4 + 4*x^3 + 6*x^2 + 4*x + 2"},
        {"x^4 + x + 1", "Modulo 2, x^4 + x + 1 has no divisor of degree 1 to 2."},
        {"x^4 + 8x + 12", "5 | (x + 1)*(x^3 + 4*x^2 + x + 2) | 1 + 3"},
        {"x^5 + x + 1", "2 | x^3 + x^2 + 1 | x^3 - x^2 + 1"},
        {"x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "None gives a factor, so it is irreducible."},
        {"x^4 - 1 + 0i", "x^2 + 1 = (x - i)*(x + i)"},
        {"x^3 + i", "The gcd of x^3 + i with each of its factors"},
        {"x^3 - a where a^3 = 2", "The norm is irreducible over Q"},
        {"x^3 - 2 + 0a where a^3 = 2", "The decimals take a ≈ 1.25992."},
        {"x^2 - a", "its roots ±sqrt(a) lie outside"},
        {"x^3 - a^3", "x^3 - a^3 = (x - a)*(x^2 + a*x + a^2)"},
        {"x^3 - pi^3", "x^3 - pi^3 = (x - pi)*(x^2 + pi*x + pi^2)\nThe proof"},
        {"x^2 - 2 + 0a where a^4 = 4", "Not proved irreducible"},
        {"x^2 - 1", "(x - 1)*(x + 1)   over Q, R, C"},
        {"x^4 + 1", "(x^2 + sqrt(2)*x + 1)*(x^2 - sqrt(2)*x + 1)   over R"},
        {"x^2 + 1 + 0i", "f = x^2 + 1   over R"},
        {"x^3 - 2", "x^3 - 2 | 1 | 1.25992104989487\n"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = text_of(lesson_on(cases[i][0]));
        assert_contains(text, cases[i][1]);
    }
}

static void test_no_real_product_for_an_unreal_f(void)
{
    static const char *const inputs[] = {"i(x^2 + 1)", "(x - i)^2 (x + i)", "x^3 - 2"};
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        g_autofree char *text = text_of(lesson_on(inputs[i]));
        g_assert_false(g_regex_match_simple("over .*R", text, 0, 0));
    }
}

/* In whichever field the two call for. */
static void assert_equal(const char *left, const char *right)
{
    g_autofree char *text = g_strdup_printf("x + (%s) - (%s)", left, right);
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    g_assert_nonnull(reading);
    assert_poly_is(reading->poly, "x");
}

static guint check_equations(const char *input)
{
    g_autoptr(SqfSection) lesson = lesson_on(input);
    guint count = 0;
    for (guint i = 0; i < lesson->lines->len; i++) {
        const SqfLine *line = sqf_section_line(lesson, i);
        g_autofree char *plain = sqf_formula_to_plain(line->cells->pdata[0]);
        g_auto(GStrv) parts = g_regex_split_simple(" = |   over ", plain, 0, 0);
        if (line->kind != SQF_LINE_FORMULA || parts[1] == NULL || *parts[0] == 'P')
            continue;
        assert_equal(g_str_equal(parts[0], "f") ? input : parts[0], parts[1]);
        count++;
    }
    return count;
}

static void test_equations_are_true(void)
{
    static const char *const shapes[] = {"(Nx + N)",   "(x^2 + Nx + N)",  "(x^4 + Nx^2 + N^2)",
                                         "(x^3 + N)",  "(x^2 + N)^2",     "(x^4 + Nx + N)",
                                         "(x^2 + Ni)", "(x - N sqrt(2))", "(x^2 - N^2 a^2)"};
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    guint count = 0;
    for (guint trial = 0; trial < 120; trial++) {
        g_autoptr(GString) input = g_string_new(NULL);
        const gint32 n_shapes = trial % 4 == 0 ? G_N_ELEMENTS(shapes) : 6;
        for (guint i = 0; i <= trial % 3 - (trial % 12 == 8); i++)
            g_string_append(input, shapes[g_rand_int_range(random, 0, n_shapes)]);
        while (strchr(input->str, 'N') != NULL) {
            g_autofree char *number = g_strdup_printf("(%s%d)", g_rand_boolean(random) ? "-" : "",
                                                      g_rand_int_range(random, 1, 5));
            g_string_replace(input, "N", number, 1);
        }
        count += check_equations(input->str);
    }
    g_assert_cmpuint(count, >, 300);
}

static char *ask(const char *f, const char *number_text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfReading) reading = sqf_read(f, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_autoptr(SqfValue) number = sqf_read_number(reading, number_text, NULL, &error);
    const SqfStyle style = sqf_style_whole(reading->variable);
    return number != NULL ? text_of(sqf_lesson_root_test(solution, number, &style))
                          : g_strdup(error->message);
}

static void test_multiplicity_of_a_number(void)
{
    static const char *const cases[][3] = {
        {"x^4 - 4x + 3", "1", "f'' = 12*x^2 | 12\n"},
        {"x^4 - 4x + 3", "1", "Mf(1) = 2."},
        {"x^4 - 4x + 3", "-3", "Mf(-3) = 2, but Mf tells nothing"},
        {"x^4 - 4x + 3", "-3", "so -3 is not a root."},
        {"(x^2 + 1)^9 (x - i)", "i", "i has multiplicity 10."},
        {"(x - a)^2 (x - 1)", "a", "generic values"},
        {"x^502 - x^2", "0", "0 has multiplicity 2."},
        {"x^2", "x + 1", "Give a number, without x."},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = ask(cases[i][0], cases[i][1]);
        assert_contains(text, cases[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/irreducible/ways", test_ways);
    g_test_add_func("/irreducible/no-real-product-for-an-unreal-f",
                    test_no_real_product_for_an_unreal_f);
    g_test_add_func("/irreducible/equations-are-true", test_equations_are_true);
    g_test_add_func("/irreducible/multiplicity-of-a-number", test_multiplicity_of_a_number);
    return g_test_run();
}
