/* The work in one frame of a drag or a slide: on every thread, from the request to the painted
 * window. */
#include "app/explore/plane.h"
#include "app/harness.h"
#include "app/model/job.h"
#include "app/timing.h"

#define N_FRAMES 41

static void note_paint(bool *painted)
{
    *painted = true;
}

static void finish_frame(SqfWindow *window)
{
    while (sqf_exploration_is_busy(window->exploration))
        g_main_context_iteration(NULL, TRUE);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    bool painted = false;
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_paint), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

/* The last root goes round, a step or more at each frame; or the first slider goes along; or, where
 * nothing can be moved, the plane is zoomed. */
static void move(SqfWindow *window, const SqfScene *base, guint frame)
{
    const SqfExplorationState *state = sqf_exploration_state(window->exploration);
    const SqfPlot plot = sqf_plane_get_plot(test_find(window, SQF_TYPE_PLANE));
    if (state->tracks[0] != NULL) {
        const double position = state->tracks[0]->reach * (2.0 * frame / N_FRAMES - 1);
        g_autoptr(SqfAssignment) assignment = sqf_track_catch(state->tracks[0], position);
        sqf_exploration_choose(window->exploration, 0, assignment);
    } else if (sqf_scene_is_editable(base)) {
        const double radius = plot.viewport.height / 2.5;
        const SqfEdit edit = {SQF_EDIT_MOVE, sqf_scene_roots(base)->count - 1,
                              .x = radius * cos(frame / 3.0), .y = radius * sin(frame / 3.0),
                              .snap = sqf_plot_snap(&plot)};
        sqf_exploration_edit(window->exploration, base, &edit);
    } else {
        gtk_widget_activate_action(gtk_window_get_focus(GTK_WINDOW(window)), "plot.zoom", "d",
                                   frame % 2 == 0 ? 2 : 0.5);
    }
}

static void time_frames(SqfWindow *window, const char *text)
{
    reset_stalls();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.explore", "s", text);
    test_wait_for_problem(window);
    wait_until(!sqf_jobs_are_running());
    test_wait_for_frame(window);

    g_autoptr(SqfScene) base = sqf_scene_ref(sqf_exploration_state(window->exploration)->scene);
    double times[N_FRAMES];
    for (guint frame = 0; frame < N_FRAMES; frame++) {
        const double start = processor_ms();
        move(window, base, frame);
        finish_frame(window);
        times[frame] = processor_ms() - start;
    }
    sort_times(times, N_FRAMES);
    g_print("| `%s` | %u | %.1f | %.1f | %.0f |\n", text, sqf_poly_degree(base->solution->input),
            times[N_FRAMES / 2], times[N_FRAMES - 1], stalls().most_work);
}

int main(int argc, char **argv)
{
    static const char *const texts[] = {
        "X^4 - 4X + 3",
        "(x - 1)(x + 1)^2 (x^2 + 1)^3 (x - 2)^3",
        "(x^10 - 3x + 1)(x - 2)^2",
        "(x^4 - i)^2 (x^4 + x - sqrt(2))",
        "(x^10 - 3x + a)(x - 2)^2",
        "(x^38 - 3x + 1)(x^2 + 2)^2",
        "(x^499 - 2)(x - 2)^2",
    };
    test_app_init(&argc, &argv);
    SqfWindow *window = test_window_open();
    g_print(
        "| Input | Degree | Median, ms | Worst, ms | Longest stall, ms |\n|---|--:|--:|--:|--:|\n");
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        time_frames(window, texts[i]);
    test_window_close(window);
    return 0;
}
