#include "core/guard.h"
#include "document/decimal.h"
#include "notation/read/read.h"
#include "render/plot/badge.h"
#include "render/plot/labels.h"
#include "render/plot/markers.h"
#include "render/plot/shading.h"
#include "support/support.h"
#include "tutor/explore/scene.h"
#include "tutor/results/pictures.h"

#define PAPER "x^4 - 4x + 3"
#define CLOSE_PAIR "x^10 - 2(50x - 1)^2"
#define WILKINSON                                                                                  \
    "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)(x-8)(x-9)(x-10)"                                          \
    "(x-11)(x-12)(x-13)(x-14)(x-15)(x-16)(x-17)(x-18)(x-19)(x-20)"

static const char *const samples[] = {
    PAPER,
    CLOSE_PAIR,
    (WILKINSON),
    "x",
    "-(x^2 + 1)^2",
    "(x - 10^100)^2 (x + 10^100)",
    "x^2 (x - 1/10^100)^3",
    "(x - 1)^2 (x - 1 - 1/10^40)",
    "(x^2 + 1)^100 (x - 3)^7",
};

static SqfPicture *try_picture(const char *text, SqfPictureKind kind, GCancellable *cancellable,
                               GError **error)
{
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    g_assert_nonnull(reading);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    return sqf_picture_of(solution, kind, reading->variable, NULL, error);
}

static SqfPicture *picture_of(const char *text, SqfPictureKind kind)
{
    g_autoptr(GError) error = NULL;
    SqfPicture *picture = try_picture(text, kind, NULL, &error);
    g_assert_no_error(error);
    return picture;
}

static SqfPlot plot_of(const SqfPicture *picture)
{
    static SqfTheme theme;
    theme = sqf_theme_screen("sans", 15, false, false);
    return (SqfPlot){picture, &theme, 600, 320, .viewport = sqf_picture_home(picture)};
}

static SqfPoint position_of(const SqfPlot *plot, guint spot)
{
    const SqfFrame frame = sqf_frame_of(plot);
    return sqf_frame_project_spot(&frame, sqf_picture_spot(plot->picture, spot));
}

static cairo_surface_t *paint(const SqfPlot *plot)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int) plot->width, (int) plot->height);
    cairo_t *cr = cairo_create(surface);
    sqf_plot_draw(plot, cr);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    return surface;
}

static bool has_colour_near(cairo_surface_t *surface, SqfPoint point, SqfColour colour)
{
    const guint32 wanted = 0xff000000 | lround(255 * colour.red) << 16 |
                           lround(255 * colour.green) << 8 | lround(255 * colour.blue);
    const guint32 *row = (const guint32 *) cairo_image_surface_get_data(surface) +
                         (ptrdiff_t) point.y * cairo_image_surface_get_stride(surface) / 4;
    for (int x = (int) point.x - 7; x <= (int) point.x + 7; x++)
        if (row[x] == wanted)
            return true;
    return false;
}

static void test_descriptions(void)
{
    static const struct {
        const char *text;
        SqfPictureKind kind;
        const char *expected;
    } cases[] = {
        {PAPER, SQF_PICTURE_PLANE,
         "f has 3 distinct roots (1 real). Multiplicity 1: about −1 − 1.41421i, −1 + 1.41421i. "
         "Multiplicity 2: about 1."},
        {"x^3 (x - 1/10^7)^2", SQF_PICTURE_GRAPH,
         "The graph meets the axis at each real root of f. The graph touches the axis and turns "
         "back, with multiplicity 2, at about 10⁻⁷. The graph crosses the axis, with multiplicity "
         "3, at about 0."},
        {"(x + 2i)(x - 3)", SQF_PICTURE_PLANE,
         "f has 2 distinct roots. Multiplicity 1: about 3, −2i."},
        {"-x^2 - 1", SQF_PICTURE_GRAPH, "f has no real root: its graph stays below the axis."},
        {PAPER, SQF_PICTURE_LEVELS,
         "At each real root of f, the height of the graph is its multiplicity. The graph has "
         "height 2 at about 1."},
        {"(x + a)^2 where a^3 = 5", SQF_PICTURE_PLANE,
         "f has 1 distinct root (1 real). Multiplicity 2: about −1.70998. The picture takes "
         "a ≈ 1.70998."},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfPicture) picture = picture_of(cases[i].text, cases[i].kind);
        g_assert_cmpstr(picture->description, ==, cases[i].expected);
    }
}

static void test_refusals(void)
{
    static const struct {
        const char *text;
        SqfPictureKind kind;
        SqfPictureError code;
    } cases[] = {
        {"x^2 - a", SQF_PICTURE_PLANE, SQF_PICTURE_ERROR_PARAMETERS},
        {"(x - i)^2", SQF_PICTURE_LEVELS, SQF_PICTURE_ERROR_NOT_REAL},
        {"i x^2 - i", SQF_PICTURE_GRAPH, SQF_PICTURE_ERROR_NOT_REAL},
        {"x^501 - 2", SQF_PICTURE_PLANE, SQF_PICTURE_ERROR_TOO_MANY},
        {"x - 10^400", SQF_PICTURE_PLANE, SQF_PICTURE_ERROR_OUT_OF_RANGE},
        {"x^2 - x/10^400", SQF_PICTURE_GRAPH, SQF_PICTURE_ERROR_OUT_OF_RANGE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(try_picture(cases[i].text, cases[i].kind, NULL, &error));
        g_assert_error(error, SQF_PICTURE_ERROR, (int) cases[i].code);
    }
}

static void test_roots_are_found_once(void)
{
    g_autoptr(SqfPoly) f = TEST_POLY(3, -4, 0, 0, 1);
    g_autoptr(SqfSolution) solution = sqf_solve(f, SQF_METHOD_QUANTITIES, NULL, NULL);
    g_autoptr(SqfPicture) plane = sqf_picture_of(solution, SQF_PICTURE_PLANE, "x", NULL, NULL);
    g_autoptr(SqfPicture) graph = sqf_picture_of(solution, SQF_PICTURE_GRAPH, "x", plane, NULL);
    g_assert_true(graph->roots == plane->roots);
}

static void test_cancelled(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_cancellable_cancel(cancellable);
    g_assert_null(try_picture(PAPER, SQF_PICTURE_LEVELS, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_decimals(void)
{
    static const struct {
        gint64 count;
        long exponent;
        bool imaginary;
        const char *latex;
    } cases[] = {
        {0, -3, false, "0"},
        {-25, -2, false, "-0.25"},
        {12, 2, false, "1200"},
        {10, 5, false, "10^{6}"},
        {15, -8, false, "1.5 \\times 10^{-7}"},
        {-10, -1, true, "-i"},
        {1999999995, -11, false, "0.01999999995"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfFormula) formula =
            sqf_typeset_decimal(cases[i].count, cases[i].exponent, cases[i].imaginary);
        g_autofree char *latex = sqf_formula_to_latex(formula);
        g_assert_cmpstr(latex, ==, cases[i].latex);
    }
}

/* Doubles on the expanded M_f would have no correct digit here. */
static void test_mf_meets_multiplicities(void)
{
    g_autoptr(SqfPicture) picture = picture_of(WILKINSON "(x-7)(x-15)^2(x-19)", SQF_PICTURE_LEVELS);
    g_assert_cmpuint(picture->spots->len, ==, 20);
    for (guint root = 1; root <= 20; root++) {
        const double expected = root == 15 ? 3 : root == 7 || root == 19 ? 2 : 1;
        g_assert_cmpfloat_with_epsilon(sqf_curve_height(picture->curve, root, 0), expected, 1e-8);
    }
}

static void test_every_arch_shows(void)
{
    g_autoptr(SqfPicture) picture = picture_of("-3" WILKINSON, SQF_PICTURE_GRAPH);
    const SqfPlot plot = plot_of(picture);
    const SqfFrame frame = sqf_frame_of(&plot);
    for (guint root = 1; root < 20; root++) {
        const double height = sqf_curve_height(picture->curve, root + 0.5, plot.viewport.exponent);
        g_assert_cmpfloat(height * frame.scale.y * (root % 2 == 1 ? 1 : -1), >, 6);
    }
}

/* The arches on either side of the triple root are huge, but only at their far ends. */
static void test_flat_crossing_shows(void)
{
    g_autoptr(SqfPicture) picture = picture_of("x^3 (x^2 - 9)(x^20 + 1)", SQF_PICTURE_GRAPH);
    const SqfPlot plot = plot_of(picture);
    const double height = sqf_curve_height(picture->curve, -1.5, plot.viewport.exponent);
    g_assert_cmpfloat(height, >, plot.viewport.height / 40);
}

static void test_marks_are_painted(void)
{
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++) {
        g_autoptr(SqfPicture) picture = picture_of("(x + 2)(x^2 + 1)^2 (x - 1)^3 x^4", kind);
        const SqfPlot plot = plot_of(picture);
        cairo_surface_t *surface = paint(&plot);
        for (guint i = 0; i < picture->spots->len; i++) {
            const guint k = sqf_picture_spot(picture, i)->multiplicity;
            g_assert_true(has_colour_near(surface, position_of(&plot, i),
                                          sqf_theme_multiplicity(plot.theme, k)));
        }
        cairo_surface_destroy(surface);
    }
}

static void assert_all_numbered_apart(const SqfPlot *plot)
{
    const SqfFrame frame = sqf_frame_of(plot);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(cairo_rectangle_t));
    g_autoptr(GArray) badges = g_array_new(FALSE, FALSE, sizeof(cairo_rectangle_t));
    g_autoptr(GArray) marks = sqf_markers_new(&frame, taken);
    g_autoptr(GArray) labels = sqf_labels_new(&frame, sqf_axes_of(&frame), taken);
    sqf_markers_add_badges(marks, &frame, taken, NULL);
    g_assert_cmpuint(labels->len, >=, 4);
    g_assert_cmpuint(marks->len, ==, plot->picture->spots->len);
    for (guint i = 0; i < marks->len; i++) {
        const SqfMarker *mark = &g_array_index(marks, SqfMarker, i);
        const cairo_rectangle_t box = sqf_badge_box(&frame, mark->multiplicity, mark->badge);
        g_assert_true(mark->has_badge || marks->len > SQF_MAX_NUMBERED_ALIKE);
        if (!mark->has_badge)
            continue;
        g_assert_true(sqf_box_fits(box, frame.area, badges));
        g_array_append_vals(badges, &box, 1);
    }
    g_assert_cmpuint(badges->len, >=, MIN(marks->len, 1));
}

/* Home shows and numbers every root, and no size or zoom upsets the drawing. */
static void test_views(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(samples) * SQF_N_PICTURES; i++) {
        g_test_message("%s", samples[i / SQF_N_PICTURES]);
        g_autoptr(SqfPicture) picture = picture_of(samples[i / SQF_N_PICTURES], i % SQF_N_PICTURES);
        SqfPlot plot = plot_of(picture);
        assert_all_numbered_apart(&plot);
        for (guint round = 0; round < 4; round++) {
            plot.viewport = sqf_plot_zoom(&plot, round < 2 ? 1e200 : 1e-300);
            plot.viewport = sqf_plot_pan(&plot, 30, -10);
            g_assert_true(isnormal(plot.viewport.width) && isnormal(plot.viewport.height));
            cairo_surface_destroy(paint(&plot));
        }
        plot.width = plot.height = 1;
        cairo_surface_destroy(paint(&plot));
    }
}

static void test_equal_scales(void)
{
    g_autoptr(SqfPicture) picture = picture_of("x (x - 1)(x^2 + 1)", SQF_PICTURE_PLANE);
    const SqfPlot plot = plot_of(picture);
    const SqfPoint zero = position_of(&plot, 0);
    g_assert_cmpfloat_with_epsilon(position_of(&plot, 1).x - zero.x,
                                   zero.y - position_of(&plot, 3).y, 1e-9);
}

static void test_pan_and_zoom(void)
{
    g_autoptr(SqfPicture) picture = picture_of(PAPER, SQF_PICTURE_PLANE);
    SqfPlot plot = plot_of(picture);
    const SqfPoint before = position_of(&plot, 0);
    plot.viewport = sqf_plot_pan(&plot, -40, 25);
    plot.viewport = sqf_plot_zoom_at(&plot, 1000, before.x - 38, before.y + 27);
    g_assert_cmpfloat_with_epsilon(position_of(&plot, 0).x, before.x - 40, 1e-6);
    g_assert_cmpfloat_with_epsilon(position_of(&plot, 0).y, before.y + 25, 1e-6);
    g_assert_null(sqf_plot_describe_at(&plot, before.x + 40, before.y));
}

static void test_close_pair_separates(void)
{
    for (SqfPictureKind kind = 0; kind < SQF_N_PICTURES; kind++) {
        g_autoptr(SqfPicture) picture = picture_of(CLOSE_PAIR, kind);
        SqfPlot plot = plot_of(picture);
        SqfPoint at = position_of(&plot, 1);
        g_autofree char *both = sqf_plot_describe_at(&plot, at.x, at.y);
        g_assert_cmpstr(both, ==,
                        "x ≈ 0.019999999955, multiplicity 1\nx ≈ 0.020000000045, multiplicity 1");
        plot.viewport = sqf_plot_close_in(&plot, at.x, at.y);
        at = position_of(&plot, 2);
        g_assert_cmpfloat(at.x - position_of(&plot, 1).x, >, 50);
        g_autofree char *one = sqf_plot_describe_at(&plot, at.x, at.y);
        g_assert_cmpstr(one, ==, "x ≈ 0.020000000045, multiplicity 1");
    }
}

static SqfScene *scene_of(const char *text)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfReading) reading = sqf_read(text, NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(reading->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfScene) scene = sqf_scene_new(solution, &style, NULL, (double) NAN);
    return sqf_scene_complete(scene);
}

static guint32 pixel_at(cairo_surface_t *surface, int x, int y)
{
    const ptrdiff_t stride = cairo_image_surface_get_stride(surface) / 4;
    return ((const guint32 *) cairo_image_surface_get_data(surface))[y * stride + x];
}

/* Away from the outlines, a pixel is blue where M_f is near 1, orange near 2, and else clear. The
 * second polynomial has a patch that the edges cut, and the third has many. */
static void test_shading(void)
{
    static const char *const texts[] = {PAPER, "(x^2 + 1)(x - 2)^2", "(x^5 - 1)(x^2 + 4)^2",
                                        "(x - i)^2 (x + 1)"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(SqfScene) scene = scene_of(texts[i]);
        SqfPlot plot = plot_of(scene->pictures[SQF_PICTURE_PLANE]);
        plot.style = SQF_PLOT_STAGE;
        const SqfFrame frame = sqf_frame_of(&plot);
        cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 320);
        cairo_t *cr = cairo_create(surface);
        sqf_shading_draw(&frame, cr);
        cairo_destroy(cr);

        guint n_shaded = 0;
        for (int at = 0; at < 600 * 320; at += 7) {
            const div_t pixel = div(at, 600);
            const SqfPoint z =
                sqf_frame_unproject(&frame, (SqfPoint){pixel.rem + 0.5, pixel.quot + 0.5});
            const SqfWide value = sqf_curve_at(scene->mf, z.x, z.y);
            const double off = hypot(value.re - (value.re < 1.5 ? 1 : 2), value.im);
            const guint32 colour = pixel_at(surface, pixel.rem, pixel.quot);
            if (off > 1.4 * SQF_SHADING_REACH)
                g_assert_cmphex(colour, ==, 0);
            if (off > 0.7 * SQF_SHADING_REACH)
                continue;
            g_assert_cmphex(colour, !=, 0);
            g_assert_cmpint((colour & 0xff) > (colour >> 16 & 0xff), ==, value.re < 1.5);
            n_shaded++;
        }
        g_assert_cmpuint(n_shaded, >, 100);
        cairo_surface_destroy(surface);
    }
}

/* No size of M_f, and no zoom, upsets it. */
static void test_stages(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_test_message("%s", samples[i]);
        g_autoptr(SqfScene) scene = scene_of(samples[i]);
        SqfPlot plot = plot_of(scene->pictures[SQF_PICTURE_PLANE]);
        plot.style = SQF_PLOT_STAGE;
        plot.viewport = sqf_plot_home(&plot);
        plot.emphasis = (SqfPlotEmphasis){.selected = sqf_scene_roots(scene)->at, .is_held = true};
        g_assert_true(sqf_plot_suits_roots(&plot));
        for (guint round = 0; round < 3; round++) {
            cairo_surface_destroy(paint(&plot));
            const double step = sqf_snap_step(sqf_plot_snap(&plot)) * sqf_frame_of(&plot).scale.x;
            g_assert_true(step > 10 && step < 35);
            plot.viewport = sqf_plot_zoom(&plot, round == 0 ? 1e200 : 1e-300);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plot/descriptions", test_descriptions);
    g_test_add_func("/plot/refusals", test_refusals);
    g_test_add_func("/plot/cancelled", test_cancelled);
    g_test_add_func("/plot/decimals", test_decimals);
    g_test_add_func("/plot/mf-meets-multiplicities", test_mf_meets_multiplicities);
    g_test_add_func("/plot/every-arch-shows", test_every_arch_shows);
    g_test_add_func("/plot/flat-crossing-shows", test_flat_crossing_shows);
    g_test_add_func("/plot/marks-are-painted", test_marks_are_painted);
    g_test_add_func("/plot/views", test_views);
    g_test_add_func("/plot/equal-scales", test_equal_scales);
    g_test_add_func("/plot/pan-and-zoom", test_pan_and_zoom);
    g_test_add_func("/plot/close-pair-separates", test_close_pair_separates);
    g_test_add_func("/plot/roots-are-found-once", test_roots_are_found_once);
    g_test_add_func("/plot/shading", test_shading);
    g_test_add_func("/plot/stages", test_stages);
    return g_test_run();
}
