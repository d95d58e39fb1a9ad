/* How long the window takes to answer a keystroke, and how long its main loop ever stalls. */
#include "app/harness.h"
#include "app/input/polynomial-entry.h"
#include "app/timing.h"
#include "app/widgets/matrix-view.h"

#include <sys/resource.h>

#define N_KEYSTROKES 41
#define N_EARLIER_WORKS 3000

/* From the edit until the window is laid out anew, without waiting for the display's next frame. */
static double time_edit(SqfWindow *window, const char *text)
{
    SqfProblem *problem = window->problem;
    GtkWidget *content = gtk_window_get_child(GTK_WINDOW(window));
    GtkAllocation place;
    gtk_widget_get_allocation(content, &place);

    const double start = now_ms();
    sqf_polynomial_entry_replace_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY), text);
    while (sqf_problem_state(problem)->status == SQF_STATUS_WORKING)
        g_main_context_iteration(NULL, TRUE);
    gtk_widget_measure(content, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(content, &place, -1);
    return now_ms() - start;
}

static void time_keystrokes(SqfWindow *window, const char *before_last_key)
{
    double times[N_KEYSTROKES];
    for (guint i = 0; i < N_KEYSTROKES; i++) {
        g_autofree char *text = g_strdup_printf("%s%u", before_last_key, 1 + i % 9);
        times[i] = time_edit(window, text);
        test_wait_for_frame(window);
    }
    sort_times(times, N_KEYSTROKES);
    g_print("| `%s1` | %.1f | %.1f |\n", before_last_key, times[N_KEYSTROKES / 2],
            times[N_KEYSTROKES - 1]);
}

static void settle(SqfWindow *window)
{
    for (const double end = now_ms() + 700; now_ms() < end;)
        test_wait_for_frame(window);
}

static double stall_in_view(SqfWindow *window, const char *action, GVariant *target)
{
    reset_stalls();
    gtk_widget_activate_action_variant(GTK_WIDGET(window), action, target);
    if (g_str_equal(action, "win.show-step"))
        gtk_widget_activate_action(gtk_window_get_focus(GTK_WINDOW(window)), "steps.whole", NULL);
    settle(window);
    return stalls().longest;
}

static void time_file(SqfWindow *window, const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    stall_in_view(window, "win.show-view", g_variant_new_string("overview"));

    reset_stalls();
    const double solved = time_edit(window, g_strchomp(text));
    settle(window);
    const double overview = stalls().longest;
    double steps = 0;
    for (guint step = 1; step <= sqf_steps_for(NULL).count; step++) {
        const double stall = stall_in_view(window, "win.show-step", g_variant_new_uint32(step));
        steps = MAX(steps, stall);
    }
    const double compare = stall_in_view(window, "win.show-view", g_variant_new_string("compare"));
    g_print("| %s | %.0f | %.0f | %.0f | %.0f |\n", name, solved, overview, steps, compare);
}

static void time_scrolling(SqfWindow *window)
{
    stall_in_view(window, "win.show-view", g_variant_new_string("overview"));
    g_autoptr(GPtrArray) buttons = test_find_all(window, GTK_TYPE_BUTTON);
    GtkWidget *last = NULL;
    for (guint i = 0; i < buttons->len; i++)
        last = test_find_label(buttons->pdata[i], "Open the") != NULL ? buttons->pdata[i] : last;
    g_signal_emit_by_name(last, "clicked");
    settle(window);

    GtkScrollable *matrix = test_find(test_dialog_of(window), SQF_TYPE_MATRIX_VIEW);
    GtkAdjustment *axes[] = {gtk_scrollable_get_hadjustment(matrix),
                             gtk_scrollable_get_vadjustment(matrix)};
    reset_stalls();
    for (guint step = 0; step < 400; step++) {
        gtk_adjustment_set_value(axes[step % 2],
                                 gtk_adjustment_get_upper(axes[step % 2]) * step / 400);
        test_wait_for_frame(matrix);
    }
    g_print("\nScrolling M_f(C) from corner to corner: %.1f ms of work a step, longest stall %.0f "
            "ms.\n",
            stalls().total / 400, stalls().longest);
    gtk_window_destroy(test_dialog_of(window));
}

static void time_earlier_work(SqfWindow *window)
{
    for (guint i = 0; i < N_EARLIER_WORKS; i++) {
        g_autofree char *f = g_strdup_printf("x^2 + %u", i);
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new(f);
        g_autoptr(SqfAutosave) autosave = sqf_autosave_new(worksheet);
        sqf_answer_set_text(sqf_worksheet_edit(worksheet, sqf_question(SQF_DF, 0)), "2x");
        g_assert_true(sqf_autosave_store(autosave, worksheet, false, NULL));
    }
    reset_stalls();
    const double start = now_ms();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.earlier-work", NULL);
    while (test_dialog_of(window) == NULL || !test_find_formula(test_dialog_of(window), "x^2 + "))
        g_main_context_iteration(NULL, TRUE);
    const double shown = now_ms() - start;
    settle(window);
    g_print("Earlier Work with %d entries: rows after %.0f ms, longest stall %.0f ms.\n",
            N_EARLIER_WORKS, shown, stalls().longest);
    gtk_window_destroy(test_dialog_of(window));
}

int main(int argc, char **argv)
{
    static const char *const files[] = {"dense-60.txt",       "fractions-120.txt", "dense-198.txt",
                                        "squarefree-200.txt", "wide-48.txt",       "ladder-820.txt",
                                        "power-1007.txt",     "dense-600.txt"};
    test_app_init(&argc, &argv);
    SqfWindow *window = test_window_open();

    g_print("| Last key of | Median, ms | Worst, ms |\n|---|--:|--:|\n");
    time_keystrokes(window, "x^4 - 4x + ");
    time_keystrokes(window, "(x^3 - 2x + 5)^2 (x^2 + 1)^3 (x^4 - 7x + 2)^2 * ");
    time_keystrokes(window, "(x^7 - 3x^2 + x + 5)^2 (x^6 + 4x - 9) + ");

    g_print("\n| Input | Solved, ms | Overview stall, ms | Steps stall, ms | Compare stall, ms "
            "|\n|---|--:|--:|--:|--:|\n");
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++)
        time_file(window, argv[1], files[i]);
    time_scrolling(window);
    time_earlier_work(window);

    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    g_print("Peak memory over all of this: %ld MB.\n", usage.ru_maxrss / 1024);
    test_window_close(window);
    return 0;
}
