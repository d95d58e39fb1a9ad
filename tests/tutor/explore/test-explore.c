#include "core/guard.h"
#include "notation/read/counters.h"
#include "support/run.h"
#include "support/support.h"
#include "tutor/explore/examples.h"
#include "tutor/explore/remarks.h"
#include "tutor/explore/track.h"
#include "tutor/proofs/idea.h"

#define PAPER "X^4 - 4X + 3"
#define QUARTERS ((SqfSnap){25, -1})

static SqfOverview *solve(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfOverview *overview = sqf_overview_read(text, NULL, &error);
    while (error == NULL && !overview->solved)
        sqf_replace(&overview, sqf_overview_advance(overview, NULL, &error), sqf_overview_unref);
    g_assert_no_error(error);
    return overview;
}

static SqfScene *scene_at(const SqfOverview *overview, const GPtrArray *assignments)
{
    g_autoptr(SqfScene) first = sqf_assignments_scene(assignments, overview);
    SqfScene *whole = sqf_scene_complete(first);
    g_assert_true(sqf_scene_roots(whole) == sqf_scene_roots(first));
    return whole;
}

static SqfScene *scene_of(const char *text)
{
    g_autoptr(SqfOverview) overview = solve(text);
    g_autoptr(GPtrArray) assignments = sqf_assignments_default(overview, NULL);
    return scene_at(overview, assignments);
}

static char *take_plain(SqfFormula *formula)
{
    char *plain = sqf_formula_to_plain(formula);
    sqf_formula_unref(formula);
    return plain;
}

#define assert_says(formula, expected)                                                             \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *plain_ = take_plain(formula);                                             \
        g_assert_cmpstr(plain_, ==, expected);                                                     \
    }                                                                                              \
    G_STMT_END

static const SqfRoot *root_near(const SqfScene *scene, double x, double y)
{
    return sqf_roots_nearest(sqf_scene_roots(scene), x, y);
}

static void test_paper(void)
{
    g_autoptr(SqfScene) scene = scene_of(PAPER);
    assert_says(sqf_formula_ref(scene->values[0]), "f = (X^2 + 2*X + 3)*(X - 1)^2");
    assert_says(sqf_formula_ref(scene->values[1]), "Mf = 1/6*X^2 + 1/3*X + 3/2");
    assert_says(sqf_formula_ref(scene->values[2]), "charpoly = (X - 1)^2*(X - 2)");
    assert_says(
        sqf_formula_ref(scene->caption),
        "Shaded: Mf near 1 or 2. It is also 2 near -3, which is no root: hence the gcd with f0.");
    assert_says(sqf_remark_at_point(scene, 0.001, 0.999, QUARTERS),
                "z = i,\u2003f(z) ≈ 4 - 4i,\u2003Mf(z) ≈ 1.33 + 0.33i");
    assert_says(sqf_remark_at_root(scene, root_near(scene, -1, -1)),
                "z = -1 - i*sqrt(2),\u2003f(z) = 0,\u2003Mf(z) = 1");
}

static void test_remarks_on_roots(void)
{
    static const struct {
        const char *text;
        double x, y;
        const char *expected;
    } cases[] = {
        {PAPER, 1, 0,
         "The root 1 has multiplicity 2. Off the axis it splits into a conjugate pair."},
        {"3x - 1", 0, 0, "The root 1/3 has multiplicity 1. Off the axis it gains a conjugate."},
        {"(x + 0.7)^2 + 0.36", 0, 1,
         "The root -0.7 + 0.6i has multiplicity 1. Its conjugate moves with it."},
        {"(x - i)^3", 0, 0, "The root i has multiplicity 3."},
        {"x^2 - 2", -1, 0, "The root -sqrt(2) has multiplicity 1. It cannot move alone"},
        {"x^3 - 2", 1, 0,
         "The root near 1.26 has multiplicity 1. It cannot move alone and stay exact: moving it "
         "rounds the other roots of x^3 - 2 to the grid."},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfScene) scene = scene_of(cases[i].text);
        g_autofree char *remark =
            take_plain(sqf_remark_on_root(scene, root_near(scene, cases[i].x, cases[i].y)));
        assert_contains(remark, cases[i].expected);
    }
}

static void test_limits_say_why(void)
{
    static const char *const cases[][2] = {
        {"x^41 - 2", "too many"},        {"x^201", "too many"},
        {"1/(x^2 - 1)", "poles"},        {"∫ x^2 dx", "no picture"},
        {"∫ a x dx", "no picture"},      {"(x + 1)/(x^n - a) where n = 2", "sliders"},
        {"x^501 - 2", "too many roots"}, {"x - 10^400", "too large or too small"},
        {"x^2 - a", "sliders"},          {"(x - a)^2 where a^2 + a + 1 = 0", "has no i"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfScene) scene = scene_of(cases[i][0]);
        g_autofree char *remark =
            take_plain(sqf_scene_roots(scene) != NULL ? sqf_remark_on_root(scene, NULL)
                                                      : sqf_remark_on_scene(scene));
        g_assert_false(sqf_scene_is_editable(scene));
        assert_contains(remark, cases[i][1]);
    }
}

/* The place that the caption names is one where M_f is that multiplicity and f is not 0. */
static void test_stray(void)
{
    static const char *const texts[] = {PAPER, "x^2 (x^2 - 1)(x - 3)^2",
                                        "(x - i)(x + 1)^2 (x - 2)^5", "(x^3 - 2)(x + 1)^3"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(SqfScene) scene = scene_of(texts[i]);
        const SqfSpot stray = scene->pictures[SQF_PICTURE_PLANE]->stray;
        const SqfWide value = sqf_curve_at(scene->mf, stray.x, stray.y);
        g_assert_cmpuint(stray.multiplicity, >, 0);
        g_assert_cmpfloat(hypot(value.re - stray.multiplicity, value.im), <, 1e-9);
        g_assert_cmpfloat(sqf_root_distance(root_near(scene, stray.x, stray.y), stray.x, stray.y),
                          >, 0.01);
    }
    /* M_f - 2 is -x^2, and 0 is a root. */
    g_autoptr(SqfScene) scene = scene_of("x^2 (x^2 - 1)");
    g_assert_cmpuint(scene->pictures[SQF_PICTURE_PLANE]->stray.multiplicity, ==, 0);
}

static void test_edits_read_back(void)
{
    static const char *const texts[] = {PAPER,
                                        "-2/3 (t - 1)^2 (t^3 - 2)",
                                        "(1 + i)(x - i)^2 (x + 1)",
                                        "(x - pi)(x + sqrt(2))^2",
                                        "(λ - a)^2 (λ + 1) where a^3 = 5",
                                        "a (y + 3) where a^3 = 5",
                                        "x_1^n - 1 where n = 3",
                                        "e^2 - 4"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(SqfScene) scene = scene_of(texts[i]);
        const SqfEdit edit = {SQF_EDIT_MOVE, .x = 2.5, .y = 1, .snap = QUARTERS};
        g_autoptr(SqfScene) edited = sqf_scene_edit(scene, &edit, NULL);
        g_autoptr(SqfScene) again = sqf_scene_edit(scene, &edit, edited);
        g_assert_true(edited != scene && again == edited);

        g_autofree char *text = sqf_scene_write(edited);
        g_autoptr(SqfOverview) overview = solve(text);
        g_autofree char *expected = test_plain_poly(edited->solution->input);
        g_assert_cmpstr(overview->reading->variable, ==, scene->style.variable);
        g_assert_no_error(overview->reading->warning);
        assert_poly_is(overview->reading->poly, expected);
    }
}

static void test_counters(void)
{
    g_autoptr(GArray) counters =
        sqf_counters_find("x^(2n) + a \\sum_{k=0}^m x^k where a = 3, n = 2, m = 4");
    g_assert_cmpuint(counters->len, ==, 2);
    const SqfCounter *n = &g_array_index(counters, SqfCounter, 0);
    g_autofree char *text = sqf_counter_rewrite(n, 10);
    g_assert_cmpstr(n->letter.text, ==, "n");
    g_assert_cmpint(g_array_index(counters, SqfCounter, 1).value, ==, 4);
    g_assert_cmpstr(text, ==, "x^(2n) + a \\sum_{k=0}^m x^k where a = 3, n = 10, m = 4");
}

static void test_defaults_are_generic(void)
{
    static const char *const cases[][2] = {
        {"x^3 + px + q", "p = 1, q = 2"}, {"(x - a)(x - 1)(x - 2)", "a = 3"},
        {"x/(a - 1) + pi", "a = 2"},      {"x^2 + px + q, p = 2", "q = 2"},
        {"x^n - a (n = 3)", "a = 1"},     {"$f(t) = t^2 - a$.", "a = 1"},
        {"x^2 + ax = 0", "a = 1"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfScene) scene = scene_of(cases[i][0]);
        assert_says(sqf_formula_ref(scene->assumptions), cases[i][1]);
        g_assert_nonnull(sqf_scene_roots(scene));
    }
}

static void test_typed_values(void)
{
    static const char *const cases[][2] = {
        {"0.25", "a = 1/4"},
        {"sqrt(8)", "a = 2*sqrt(2)"},
        {"1 - i", "a = 1 - i"},
        {"−3", "a = -3"},
        {"", NULL},
        {"b", NULL},
        {"x", NULL},
        {"1/0", NULL},
        {"1) + (2", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SqfAssignment) typed = sqf_assignment_read("a", cases[i][0], NULL, &error);
        g_assert_cmpstr(typed != NULL ? typed->item : NULL, ==, cases[i][1]);
        g_assert_true((typed == NULL) == (error != NULL));
    }
}

/* Stepping from end to end stops on each special value, and there f is special: no nearby number
 * would do. */
static void test_tracks(void)
{
    static const struct {
        const char *text;
        guint count;
        double first;
    } cases[] = {
        {"x^3 - 3x + a", 2, -2},
        {"x^3 - 2x + a", 2, -1.0886621079036347},
        {"x^4 + ax + 1", 2, -1.7547653506033232},
        {"x^2 - a^3 + 3a - 1", 3, -1.8793852415718168},
        {"(x - a)(x - sqrt(2))(x - pi)", 2, G_SQRT2},
        {"x^2 - a^3 + sqrt(2)", 1, 1.122462048309373},
        {"x^3 + px + q", 1, -3},
        {"(x - a)(x - b) where b^3 = 2", 1, 1.2599210498948732},
        {"(a - 1/1000) x^2 + x", 1, 0.001},
        {"x^2 + ax - 1", 0, 0},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(SqfOverview) overview = solve(cases[i].text);
        g_autoptr(GPtrArray) defaults = sqf_assignments_default(overview, NULL);
        g_autoptr(SqfScene) generic = scene_at(overview, defaults);
        g_autoptr(SqfTrack) track = sqf_track_new(overview, defaults, 0);
        g_autoptr(SqfAssignment) at = sqf_track_catch(track, -track->reach);
        guint count = 0;
        while (!sqf_track_is_at_end(track, at)) {
            sqf_replace(&at, sqf_track_advance(track, at->position, 7), sqf_assignment_unref);
            if (!sqf_track_is_special(track, at))
                continue;
            if (count++ == 0)
                g_assert_cmpfloat_with_epsilon(at->position, cases[i].first, 1e-12);
            g_autoptr(SqfAssignment) caught =
                sqf_track_catch(track, at->position + track->reach / 50);
            g_assert_true(caught == at);
            g_autoptr(GPtrArray) assignments = sqf_assignments_with(defaults, 0, at);
            g_autoptr(SqfScene) scene = scene_at(overview, assignments);
            g_assert_cmpuint(sqf_scene_roots(scene)->count, <, sqf_scene_roots(generic)->count);
        }
        g_assert_cmpuint(count, ==, cases[i].count);
    }
}

/* All three share one equation, and the picture takes the right root of it for each. */
static void test_roots_of_one_equation(void)
{
    g_autoptr(SqfOverview) overview = solve("(x - a)^2 - a^3 + 3a - 1");
    g_autoptr(GPtrArray) defaults = sqf_assignments_default(overview, NULL);
    g_autoptr(SqfTrack) track = sqf_track_new(overview, defaults, 0);
    g_assert_cmpuint(track->specials->len, ==, 3);
    for (guint i = 0; i < track->specials->len; i++) {
        const SqfAssignment *special = track->specials->pdata[i];
        g_autoptr(GPtrArray) assignments = sqf_assignments_with(defaults, 0, special);
        g_autoptr(SqfScene) scene = scene_at(overview, assignments);
        g_assert_cmpfloat_with_epsilon(sqf_root_x(&sqf_scene_roots(scene)->at[0]),
                                       special->position, 1e-12);
    }
}

static void test_values_with_no_picture(void)
{
    static const char *const cases[][2] = {
        {"(a - 2) x + 1", "At a = 2: There is no picture, because what is left is a constant"},
        {"x^2 - a^3 + pi", "no where clause"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfOverview) overview = solve(cases[i][0]);
        g_autoptr(GPtrArray) defaults = sqf_assignments_default(overview, NULL);
        g_autoptr(SqfTrack) track = sqf_track_new(overview, defaults, 0);
        g_autoptr(GPtrArray) assignments =
            sqf_assignments_with(defaults, 0, track->specials->pdata[0]);
        g_autoptr(SqfScene) scene = scene_at(overview, assignments);
        g_autofree char *remark = take_plain(sqf_remark_on_scene(scene));
        assert_contains(remark, cases[i][1]);
    }
}

static void test_trail(void)
{
    g_autoptr(SqfOverview) overview = solve("x^2 - a");
    g_autoptr(GPtrArray) defaults = sqf_assignments_default(overview, NULL);
    g_autoptr(SqfTrack) track = sqf_track_new(overview, defaults, 0);
    g_autoptr(GArray) trail = sqf_track_trail(track, overview, defaults, 0);
    g_assert_cmpuint(trail->len, >, 100);
    for (guint i = 0; i < trail->len; i++) {
        const SqfTrailPoint *z = &g_array_index(trail, SqfTrailPoint, i);
        g_assert_cmpfloat_with_epsilon(z->x * z->x - z->y * z->y, (2 * z->when - 1) * track->reach,
                                       1e-9);
    }
}

/* A value may cancel a pole, or all of them. */
static void test_fractions(void)
{
    static const char *const texts[] = {"(x - 1)/(x - a)", "a/(x^2 - 1)", "∫ a x dx",
                                        "1/(x^2 - a)"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(SqfOverview) overview = solve(texts[i]);
        g_autoptr(GPtrArray) defaults = sqf_assignments_default(overview, NULL);
        g_autoptr(SqfTrack) track = sqf_track_new(overview, defaults, 0);
        g_array_unref(sqf_track_trail(track, overview, defaults, 0));
        g_autoptr(SqfAssignment) value = sqf_track_catch(track, i == 0 ? 1 : 0);
        g_autoptr(GPtrArray) assignments = sqf_assignments_with(defaults, 0, value);
        g_autoptr(SqfScene) scene = scene_at(overview, assignments);
        g_assert_cmpint(sqf_scene_roots(scene) != NULL, ==, i == 3);
        g_assert_false(sqf_scene_is_editable(scene));
    }
}

static void test_poles(void)
{
    g_autoptr(SqfScene) scene = scene_of("∫ (2x + 6)/((x + 1)^2(x - 2)(x^2 + 1)) dx");
    const SqfPicture *graph = scene->pictures[SQF_PICTURE_GRAPH];
    g_assert_true(graph->has_poles);
    g_assert_cmpuint(graph->spots->len, ==, 2);
    g_assert_cmpuint(sqf_picture_spot(graph, 0)->multiplicity, ==, 2);
    g_assert_cmpfloat_with_epsilon(sqf_curve_height(graph->curve, 1, 0), -1, 1e-12);
    g_assert_nonnull(strstr(graph->description, "A pole of order 1, where the sign changes"));

    g_autoptr(SqfScene) not_real = scene_of("i/(x - 1)");
    g_assert_null(not_real->pictures[SQF_PICTURE_GRAPH]);
}

static void test_examples(void)
{
    for (const SqfExample *example = sqf_explore_examples; example->text != NULL; example++) {
        g_autoptr(SqfScene) scene = scene_of(example->text);
        g_autoptr(SqfFormula) advice = sqf_example_advice(example->text);
        g_assert_nonnull(advice);
        g_assert_nonnull(scene->pictures[SQF_PICTURE_LEVELS]);
    }
    g_autoptr(SqfScene) patch = scene_of(sqf_explore_examples[1].text);
    g_assert_cmpfloat(patch->pictures[SQF_PICTURE_PLANE]->stray.x, ==, -2);
}

static void test_special_scenes(void)
{
    static const char *const examples[][2] = {
        {"x^4 - ax^2 + x + 1", "f ≈ (x^2 - 1.735*x + 1.329)*(x + 0.8675)^2"},
        {"x^4 + ax + 1", "f = (x^2 - 9*a^3/32*x + 9*a^2/16)*(x + 9*a^3/64)^2"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autoptr(SqfOverview) overview = solve(examples[i][0]);
        g_autoptr(GPtrArray) start = sqf_assignments_default(overview, NULL);
        g_autoptr(SqfTrack) track = sqf_track_new(overview, start, 0);
        g_autoptr(GPtrArray) special = sqf_assignments_with(start, 0, track->specials->pdata[0]);
        g_autoptr(SqfScene) scene = scene_at(overview, special);
        g_autofree char *product = sqf_formula_to_plain(scene->values[0]);
        g_assert_cmpstr(product, ==, examples[i][1]);
    }
    g_autoptr(SqfScene) many = scene_of("x^50 - 1");
    assert_says(sqf_formula_ref(many->caption),
                "The plane is not shaded, because there are over 40 distinct roots.");
    g_autoptr(SqfScene) far = scene_of("(x - 100)(x - 101)(x - 205/2)^2");
    g_autofree char *caption = sqf_formula_to_plain(far->caption);
    assert_contains(caption, "also 2 near 98.5,");
}

static void test_variable_f(void)
{
    g_autoptr(SqfScene) scene = scene_of("f^2 + 1");
    const SqfPicture *graph = scene->pictures[SQF_PICTURE_GRAPH];
    g_assert_cmpstr(graph->title, ==, "The graph of F");
    g_assert_cmpstr(graph->description, ==, "F has no real root: its graph stays above the axis.");
}

static void test_idea_with_parameter(void)
{
    g_autoptr(SqfOverview) overview = solve("(x - a)^2 (x + 1)");
    g_autoptr(SqfSection) idea = sqf_idea_on_screen(overview);
    g_autofree char *caption =
        sqf_formula_to_plain(sqf_section_line(idea, idea->lines->len - 1)->cells->pdata[0]);
    g_assert_cmpuint(idea->pictures->len, ==, 1);
    assert_contains(caption, "The picture takes a = 1.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_test_add_func("/explore/paper", test_paper);
    g_test_add_func("/explore/remarks-on-roots", test_remarks_on_roots);
    g_test_add_func("/explore/limits-say-why", test_limits_say_why);
    g_test_add_func("/explore/stray", test_stray);
    g_test_add_func("/explore/edits-read-back", test_edits_read_back);
    g_test_add_func("/explore/counters", test_counters);
    g_test_add_func("/explore/typed-values", test_typed_values);
    g_test_add_func("/explore/defaults-are-generic", test_defaults_are_generic);
    g_test_add_func("/explore/examples", test_examples);
    g_test_add_func("/explore/fractions", test_fractions);
    g_test_add_func("/explore/trail", test_trail);
    g_test_add_func("/explore/tracks", test_tracks);
    g_test_add_func("/explore/roots-of-one-equation", test_roots_of_one_equation);
    g_test_add_func("/explore/values-with-no-picture", test_values_with_no_picture);
    g_test_add_func("/explore/poles", test_poles);
    g_test_add_func("/explore/special-scenes", test_special_scenes);
    g_test_add_func("/explore/idea-with-parameter", test_idea_with_parameter);
    g_test_add_func("/explore/variable-f", test_variable_f);
    return g_test_run();
}
