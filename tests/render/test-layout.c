#include "render/math/layout.h"
#include "support/support.h"

/* Consumes the formula. */
static SqfLayout *lay_out(SqfFormula *formula, double text_size)
{
    const SqfTheme theme = sqf_theme_screen("sans", text_size, false, false);
    SqfLayout *layout = sqf_layout_new(formula, &theme);
    sqf_formula_unref(formula);
    return layout;
}

static void assert_ink_within_bounds(const SqfLayout *layout)
{
    const SqfTheme theme = sqf_theme_screen("sans", 15, false, false);
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);
    sqf_layout_draw(layout, cr, &theme, 0, 0);
    double x, y, width, height;
    cairo_recording_surface_ink_extents(surface, &x, &y, &width, &height);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);

    g_assert_cmpfloat(x, >=, -2);
    g_assert_cmpfloat(y, >=, -1);
    g_assert_cmpfloat(x + width, <=, sqf_layout_width(layout) + 2);
    g_assert_cmpfloat(y + height, <=, sqf_layout_height(layout) + 1);
    g_assert_cmpfloat(width, >, sqf_layout_width(layout) - 12);
}

static void test_nothing_is_clipped(const TestField *kind)
{
    g_autoptr(SqfField) field = kind->create();
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    const SqfStyle style = sqf_style_abridged("x");
    for (guint trial = 0; trial < 3; trial++) {
        g_autoptr(SqfPoly) input = test_random_input(random, field, kind->max_roots);
        g_autoptr(SqfSolution) solution = sqf_solve(input, SQF_METHOD_QUANTITIES, NULL, NULL);
        SQF_FOR_EACH (quantity, SQF_METHOD_QUANTITIES) {
            g_autoptr(SqfLayout) layout =
                lay_out(sqf_typeset_equation(solution, quantity, &style), 15);
            const double width = MAX(sqf_layout_minimum_width(layout), 150);
            sqf_layout_break(layout, width);
            g_assert_cmpfloat(sqf_layout_width(layout), <=, width + 0.01);
            assert_ink_within_bounds(layout);
        }
    }
}

static void test_breaks_at_signs(void)
{
    g_autoptr(SqfLayout) layout = lay_out(sqf_math("(x^3 + 20 x^2 - 300 x + 4000)^2"), 15);
    const double one_line = sqf_layout_height(layout);
    sqf_layout_break(layout, 0);
    g_assert_cmpfloat_with_epsilon(sqf_layout_height(layout) / one_line, 4, 0.3);
    g_assert_cmpfloat_with_epsilon(sqf_layout_width(layout), sqf_layout_minimum_width(layout),
                                   0.01);
}

static void test_follows_text_size(void)
{
    g_autoptr(SqfLayout) small = lay_out(sqf_math("\\frac{1}{2} x^2 + 1"), 15);
    g_autoptr(SqfLayout) large = lay_out(sqf_math("\\frac{1}{2} x^2 + 1"), 30);
    g_assert_cmpfloat_with_epsilon(sqf_layout_width(large) / sqf_layout_width(small), 2, 0.1);
}

static void test_marks(void)
{
    g_autoptr(SqfLayout) layout = lay_out(
        sqf_math("#1 + #2", sqf_formula_mark(5, sqf_math("x")), sqf_formula_mark(6, sqf_math("y"))),
        15);
    g_autoptr(GArray) areas = sqf_layout_marks(layout);
    g_assert_cmpuint(areas->len, ==, 2);
    const SqfMarkedArea *second = &g_array_index(areas, SqfMarkedArea, 1);
    g_assert_cmpuint(second->mark, ==, 6);
    g_assert_cmpfloat_with_epsilon(second->bounds.x + second->bounds.width,
                                   sqf_layout_width(layout), 0.01);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    test_add_for_each_field("/layout/nothing-is-clipped", test_nothing_is_clipped);
    g_test_add_func("/layout/breaks-at-signs", test_breaks_at_signs);
    g_test_add_func("/layout/follows-text-size", test_follows_text_size);
    g_test_add_func("/layout/marks", test_marks);
    return g_test_run();
}
