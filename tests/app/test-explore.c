/* Real drags and keys in Explore. */
#include "app/explore/plane.h"
#include "app/explore/slider.h"
#include "app/harness.h"
#include "app/model/job.h"
#include "app/widgets/container.h"
#include "app/widgets/plot-view.h"
#include "render/plot/frame.h"
#include "support/run.h"
#include "tutor/explore/examples.h"
#include "tutor/explore/remarks.h"

#define PAPER "X^4 - 4X + 3"

static const char *text_of(SqfWindow *window)
{
    return sqf_problem_state(window->problem)->text;
}

static SqfPlot plot_of(SqfWindow *window)
{
    return sqf_plane_get_plot(test_find(window, SQF_TYPE_PLANE));
}

static void settle(SqfWindow *window)
{
    test_wait_for_problem(window);
    wait_until(!sqf_jobs_are_running());
    test_wait_for_frame(window);
}

static void wait_for_text(SqfWindow *window, const char *text)
{
    wait_until(g_str_equal(text_of(window), text));
    settle(window);
}

static void wait_for_formula(SqfWindow *window, const char *start)
{
    g_test_message("Waiting for “%s”", start);
    wait_until(test_find_formula(window->views, start) != NULL);
}

static SqfWindow *explore(const char *text)
{
    SqfWindow *window = test_window_open();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.explore", "s", text);
    settle(window);
    return window;
}

static GtkWidget *image_of(SqfWindow *window)
{
    return sqf_plot_view_get_image(test_find(window->explore, SQF_TYPE_PLOT_VIEW));
}

static void point_at(SqfWindow *window, double x, double y)
{
    test_wait_for_frame(window);
    const SqfPlot plot = plot_of(window);
    const SqfFrame frame = sqf_frame_of(&plot);
    const SqfPoint at = sqf_frame_project(&frame, x, y);
    test_point_at(image_of(window), at.x, at.y);
}

static void take_root(SqfWindow *window, double x, double y)
{
    point_at(window, x, y);
    wait_until(plot_of(window).emphasis.pointed != NULL);
    point_at(window, x, y);
    test_xdotool("mousedown", "1");
}

static void test_drag_and_undo(void)
{
    SqfWindow *window = explore(PAPER);
    const SqfWorksheet *worksheet = sqf_workbook_current(window->workbook);
    take_root(window, 1, 0);
    point_at(window, 1.5, 0.05);
    wait_for_formula(window, "f = (X^2 + 2*X + 3)*(X - 3/2)^2");
    point_at(window, 2, 0);
    wait_for_formula(window, "Mf = 1/11*X^2 + 2/11*X + 14/11");
    /* The workbook turns to another worksheet before it writes, or sets aside, anything. */
    g_assert_cmpstr(text_of(window), ==, PAPER);
    g_assert_true(sqf_workbook_current(window->workbook) == worksheet);

    const SqfViewport viewport = plot_of(window).viewport;
    const SqfPicture *picture = plot_of(window).picture;
    test_xdotool("mouseup", "1");
    wait_for_text(window, "(X^2 + 2*X + 3)*(X - 2)^2");
    g_assert_true(plot_of(window).picture == picture);
    g_assert_cmpfloat(plot_of(window).viewport.x, ==, viewport.x);

    test_xdotool("key", "ctrl+z");
    wait_for_text(window, PAPER);
    wait_for_formula(window, "Mf = 1/6*X^2");
    test_xdotool("key", "ctrl+shift+z", "alt+1");
    wait_for_formula(window, "P2 = X - 2");
    test_window_close(window);
}

static void test_merge_pull_and_escape(void)
{
    SqfWindow *window = explore(PAPER);
    take_root(window, -1, G_SQRT2);
    point_at(window, 0, 1);
    wait_for_formula(window, "f = (X^2 + 1)*(X - 1)^2");
    test_xdotool("key", "Escape");
    wait_for_formula(window, "f = (X^2 + 2*X + 3)*(X - 1)^2");
    test_xdotool("mouseup", "1");
    settle(window);
    g_assert_cmpstr(text_of(window), ==, PAPER);

    take_root(window, -1, G_SQRT2);
    point_at(window, 1, 0);
    test_xdotool("mouseup", "1");
    wait_for_text(window, "(X - 1)^4");

    test_xdotool("keydown", "shift");
    take_root(window, 1, 0);
    point_at(window, -1, 0);
    test_xdotool("mouseup", "1", "keyup", "shift");
    wait_for_text(window, "(X + 1)*(X - 1)^3");
    test_window_close(window);
}

static void test_keys_after_pointer(void)
{
    SqfWindow *window = explore("(x + 2)^2 (x - 1)");
    take_root(window, 1, 0);
    point_at(window, 0, 0);
    test_xdotool("mouseup", "1");
    wait_for_text(window, "x*(x + 2)^2");
    test_xdotool("key", "ctrl+l");
    take_root(window, -2, 0);
    test_xdotool("mouseup", "1", "key", "4");
    wait_for_text(window, "x*(x + 2)^4");

    /* The pointer rests on the other root. */
    test_xdotool("key", "space");
    wait_for_formula(window, "The root 0 has");
    settle(window);
    g_assert_null(plot_of(window).emphasis.pointed);
    test_window_close(window);
}

static void test_pointing(void)
{
    SqfWindow *window = explore("(x^3 - 2)(x + 2)^2");
    point_at(window, 1.26, 0);
    wait_for_formula(window, "The root near 1.26 has multiplicity 1. It cannot move alone");
    g_assert_nonnull(plot_of(window).emphasis.tied);
    point_at(window, 0.6, 0.6);
    wait_for_formula(window, "z = 0.");

    GtkWidget *forecast = test_find_formula(window, "charpoly = ");
    test_point_at(forecast, sqf_widget_natural_width(forecast) - 12,
                  gtk_widget_get_height(forecast) / 2.0);
    wait_until(plot_of(window).emphasis.multiplicity == 2);
    test_window_close(window);
}

static void test_keys_and_tools(void)
{
    SqfWindow *window = explore("(x + 1)(x - 1)^2");
    test_xdotool("key", "space", "3");
    wait_for_text(window, "(x - 1)^2*(x + 1)^3");
    g_autofree char *spoken = sqf_remark_aloud(sqf_exploration_state(window->exploration)->scene,
                                               plot_of(window).emphasis.selected);
    g_assert_true(g_str_has_prefix(spoken, "The root minus 1 has multiplicity 3."));
    gtk_test_accessible_assert_property(image_of(window), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                        spoken);

    /* Through the other root, and out on its far side. */
    const SqfPlot plot = plot_of(window);
    g_autofree char *steps =
        g_strdup_printf("%ld", lround(2 / sqf_snap_step(sqf_plot_snap(&plot))));
    test_xdotool("key", "--repeat", steps, "Right");
    wait_for_text(window, "(x - 1)^5");
    test_xdotool("key", "--repeat", steps, "Right");
    wait_for_text(window, "(x - 1)^2*(x - 3)^3");
    test_xdotool("key", "Delete");
    wait_for_text(window, "(x - 1)^2");

    test_xdotool("key", "space");
    test_click(test_find_label(window, "Pull One Off"), "1");
    wait_for_formula(window, "charpoly = (x - 1)^2");
    settle(window);
    test_click(test_find_label(window, "Add a Root"), "1");
    wait_for_formula(window, "charpoly = (x - 1)^3");
    test_window_close(window);
}

static void test_slider(void)
{
    SqfWindow *window = explore("x^3 - 2x + a");
    GtkWidget *scale = test_find(window, GTK_TYPE_SCALE);
    GtkEditable *entry = test_find(test_find(window, SQF_TYPE_SLIDER), GTK_TYPE_ENTRY);
    GdkRectangle trough;
    gtk_range_get_range_rect(GTK_RANGE(scale), &trough);
    g_assert_nonnull(plot_of(window).emphasis.trail);
    /* From a = 1 on a track of radius 2.5 to near -1.09. */
    test_point_at(scale, trough.x + 0.7 * trough.width, trough.y + trough.height / 2.0);
    test_xdotool("mousedown", "1");
    test_point_at(scale, trough.x + 0.275 * trough.width, trough.y + trough.height / 2.0);
    test_xdotool("mouseup", "1");
    wait_until(g_str_equal(gtk_editable_get_text(entry), "-4*sqrt(6)/9"));
    wait_for_formula(window, "charpoly = (x - 1)*(x - 2)");
    test_xdotool("key", "Right");
    wait_for_formula(window, "charpoly = (x - 1)^3");

    gtk_window_set_focus(GTK_WINDOW(window), NULL);
    gtk_widget_child_focus(GTK_WIDGET(window->explore), GTK_DIR_TAB_FORWARD);
    g_assert_nonnull(gtk_widget_get_focus_child(GTK_WIDGET(entry)));
    test_xdotool("key", "2", "Return");
    wait_for_formula(window, "f = x^3 - 2*x + 2");
    test_xdotool("key", "Tab", "shift+Tab", "7");
    wait_for_formula(window, "f = x^3 - 2*x + 7");
    test_xdotool("key", "b", "Return");
    wait_until(test_find_label(window, "Give a number") != NULL);
    wait_for_formula(window, "f = x^3 - 2*x + 2");
    test_xdotool("key", "ctrl+a");
    test_xdotool("type", "1050");
    wait_until(sqf_exploration_state(window->exploration)->tracks[0]->reach > 1000);
    test_xdotool("type", "/100");
    wait_for_formula(window, "f = x^3 - 2*x + 21/2");
    wait_until(sqf_exploration_state(window->exploration)->tracks[0]->reach == 25);
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "1050/100");
    g_assert_cmpstr(text_of(window), ==, "x^3 - 2x + a");

    test_xdotool("key", "alt+1");
    wait_for_formula(window, "At a = 21/2, as set in Explore.");
    g_assert_true(sqf_plot_view_get_plot(test_find(window, SQF_TYPE_PLOT_VIEW)).picture->roots ==
                  sqf_scene_roots(sqf_exploration_state(window->exploration)->scene));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-view", "s", "explore");
    test_click(test_find_label(window, "Work This Case"), "1");
    wait_for_text(window, "x^3 - 2x + a where a = 21/2");
    test_click(test_find_label(window, "Back"), "1");
    wait_for_formula(window, "At a = 21/2, as set in Explore.");
    test_window_close(window);
}

static void test_refused_value(void)
{
    SqfWindow *window = explore("x^3 - 3x + a");
    GtkWidget *slider = test_find(window, SQF_TYPE_SLIDER);
    GtkEditable *entry = test_find(slider, GTK_TYPE_ENTRY);
    test_click(test_find_formula(slider, "a = 2"), "1");
    wait_until(g_str_equal(gtk_editable_get_text(entry), "2"));
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    test_xdotool("key", "b", "Return");
    wait_until(test_find_label(window, "Give a number") != NULL);
    test_click(test_find_formula(slider, "a = -2"), "1");
    wait_until(g_str_equal(gtk_editable_get_text(entry), "-2"));
    test_click(test_find_formula(slider, "a = 2"), "1");
    wait_until(g_str_equal(gtk_editable_get_text(entry), "2"));

    /* It falls back on the value that was last entered. */
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    test_xdotool("key", "3", "Return");
    wait_for_formula(window, "f = x^3 - 3*x + 3");
    test_xdotool("key", "5");
    wait_for_formula(window, "f = x^3 - 3*x + 35");
    test_xdotool("key", "b", "Return");
    wait_until(test_find_label(window, "Give a number") != NULL);
    settle(window);
    const SqfAssignment *value = sqf_exploration_state(window->exploration)->assignments->pdata[0];
    g_assert_cmpstr(value->text, ==, "3");
    test_window_close(window);
}

static void note_value(GtkEditable *entry, GString *seen)
{
    if (*gtk_editable_get_text(entry) != '\0')
        g_string_append_printf(seen, " %s", gtk_editable_get_text(entry));
}

/* The harness turns animations off. */
static void test_play_with_reduced_motion(void)
{
    SqfWindow *window = explore("x^2 - a + 1/3");
    GtkWidget *slider = test_find(window, SQF_TYPE_SLIDER);
    GtkWidget *play = test_find(slider, GTK_TYPE_BUTTON);
    g_autoptr(GString) seen = g_string_new(NULL);
    g_signal_connect(test_find(slider, GTK_TYPE_ENTRY), "changed", G_CALLBACK(note_value), seen);
    test_click(play, "1");
    wait_until(seen->len > 0 && g_str_equal(gtk_widget_get_tooltip_text(play), "Play"));
    g_assert_cmpstr(seen->str, ==, " -1 -1/2 0 1/3 83/100 1");
    test_window_close(window);
}

static void test_stepper(void)
{
    SqfWindow *window = explore("x^n + ax where n = 2");
    GtkWidget *stepper = test_find(window, GTK_TYPE_SPIN_BUTTON);
    gtk_widget_grab_focus(test_find(window, GTK_TYPE_SCALE));
    test_xdotool("key", "End");
    wait_for_formula(window, "f = x^2 + 5*x");
    gtk_widget_grab_focus(stepper);
    test_xdotool("key", "Up", "Up");
    wait_for_text(window, "x^n + ax where n = 4");
    wait_for_formula(window, "f = x^4 + 5*x");
    g_assert_nonnull(gtk_widget_get_focus_child(stepper));
    test_window_close(window);
}

static void test_cover(void)
{
    SqfWindow *window = explore(PAPER);
    take_root(window, 1, 0);
    point_at(window, 2, 0);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.new-exercise", "u", 1);
    wait_until(sqf_problem_state(window->problem)->covered);
    g_autofree char *exercise = g_strdup(text_of(window));
    test_xdotool("mouseup", "1");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-view", "s", "explore");
    wait_until(test_find_label(window, "The Solution Is Covered") != NULL);
    settle(window);
    g_assert_null(test_find(window, SQF_TYPE_PLANE));
    g_assert_cmpstr(text_of(window), ==, exercise);
    test_window_close(window);
}

static void save_picture(SqfWindow *window, const char *path)
{
    gtk_widget_activate_action(GTK_WIDGET(window->explore), "explore.save", "s", "svg");
    wait_until(test_dialog_of(window) != NULL);
    test_focus(test_dialog_of(window));
    test_xdotool("key", "ctrl+a");
    test_xdotool("type", path);
}

static void test_save(void)
{
    static const char *const files[][2] = {{"picture", "<svg"}, {"picture.PNG", "PNG"}};
    SqfWindow *window = explore(PAPER);
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *path =
            g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), files[i][0], NULL);
        save_picture(window, path);
        test_xdotool("key", "Return");
        wait_until(g_file_test(path, G_FILE_TEST_EXISTS));
        g_autofree char *contents = test_read_file(path);
        assert_contains(contents, files[i][1]);
    }

    g_autofree char *half = g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), "half.svg", NULL);
    save_picture(window, half);
    test_limit_file_size(4096);
    test_xdotool("key", "Return");
    wait_until(test_dialog_of(window) != NULL &&
               test_find_label(test_dialog_of(window), "Could Not Save") != NULL);
    test_limit_file_size(G_MAXINT);
    g_assert_false(g_file_test(half, G_FILE_TEST_EXISTS));
    gtk_window_destroy(test_dialog_of(window));
    test_window_close(window);
}

static void test_examples_fit(void)
{
    SqfWindow *window = test_window_open();
    for (const SqfExample *example = sqf_explore_examples; example->text != NULL; example++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.explore", "s", example->text);
        settle(window);
        GtkAdjustment *page = gtk_scrolled_window_get_vadjustment(
            test_find(window->explore, GTK_TYPE_SCROLLED_WINDOW));
        g_autoptr(GPtrArray) plots = test_find_all(window, SQF_TYPE_PLOT_VIEW);
        g_assert_cmpuint(plots->len, ==, 3);
        const SqfPlot plot = plot_of(window);
        const SqfFrame frame = sqf_frame_of(&plot);
        g_assert_true(
            example != &sqf_explore_examples[1] ||
            sqf_frame_shows(&frame, sqf_frame_project_spot(&frame, &plot.picture->stray)));
        g_assert_cmpfloat(gtk_adjustment_get_upper(page), ==, gtk_adjustment_get_page_size(page));
    }
    wait_for_formula(window, "Step n up");
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/explore/drag-and-undo", test_drag_and_undo);
    g_test_add_func("/explore/merge-pull-and-escape", test_merge_pull_and_escape);
    g_test_add_func("/explore/keys-after-pointer", test_keys_after_pointer);
    g_test_add_func("/explore/pointing", test_pointing);
    g_test_add_func("/explore/keys-and-tools", test_keys_and_tools);
    g_test_add_func("/explore/stepper", test_stepper);
    g_test_add_func("/explore/cover", test_cover);
    g_test_add_func("/explore/save", test_save);
    g_test_add_func("/explore/examples-fit", test_examples_fit);
    g_test_add_func("/explore/slider", test_slider);
    g_test_add_func("/explore/refused-value", test_refused_value);
    g_test_add_func("/explore/play-with-reduced-motion", test_play_with_reduced_motion);
    return g_test_run();
}
