/* Seeded random actions, which must give no warning and no crash. CI also runs this under ASan.
 * With `-m thorough`, each run takes other actions. */
#include "app/harness.h"
#include "app/input/polynomial-entry.h"

#define N_WINDOWS 6
#define N_ACTIONS 70

static const char *const inputs[] = {
    "x^4 - 4x + 3",
    "(x - 2)^5",
    "x(x-1)^9",
    "(x^2+1)^40 (x^3-2)^7",
    "(x^12 - x - 1)^2 (x + 5)",
    "(x-a)^2 (x-b) (x-c)^3",
    "(x - i)^2 (x + sqrt(2))",
    "(x - a)(x - 1) where a^2 = 1",
    "x^501 - x",
    "X4 + 1",
    "",
    "<b>&amp;",
    "(x + 2^300)^2 (x^2 - 3)",
    "ax^3 - 3x + 1/a",
    "x^n - a where n = 3",
    "(x^4 + 2)/((x - 1)^2 (x^2 + 1))",
    "1/(x^2 + a)^2",
    "∫ x^2 dx",
};

/* This one takes far longer than a window stays open. */
static const char slow_input[] = "(x^9 + a x^7 + b x^4 + c x + a b)^2 (x^8 + c x^5 + a x^2 + b)";

static const char *const keys[] = {
    "Right",     "Right", "Right",  "Left",        "End",        "Tab",    "Tab",
    "shift+Tab", "Down",  "Up",     "ctrl+c",      "ctrl+z",     "ctrl+l", "BackSpace",
    "x",         "2",     "plus",   "asciicircum", "parenleft",  "Escape", "alt+1",
    "alt+2",     "alt+3", "alt+4",  "ctrl+plus",   "ctrl+minus", "ctrl+0", "alt+5",
    "alt+5",     "space", "Insert", "Delete",      "question",
};

static guint roll(GRand *random, gsize count)
{
    return (guint) g_rand_int_range(random, 0, (gint32) count);
}

/* Any button within the views: they open steps, divisions, matrices, hints and values. */
static void press_any_button(SqfWindow *window, GRand *random)
{
    g_autoptr(GPtrArray) buttons =
        test_find_all(test_find(window, ADW_TYPE_VIEW_STACK), GTK_TYPE_BUTTON);
    GtkWidget *button = buttons->len > 0 ? buttons->pdata[roll(random, buttons->len)] : NULL;
    if (button != NULL && gtk_widget_is_sensitive(button))
        g_signal_emit_by_name(button, "clicked");
}

static void act(SqfWindow *window, GRand *random)
{
    const guint choice = roll(random, 12);
    if (choice < 2)
        sqf_polynomial_entry_replace_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY),
                                          inputs[roll(random, G_N_ELEMENTS(inputs))]);
    else if (choice < 4)
        press_any_button(window, random);
    else if (choice == 4)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.show-step", "u",
                                   1 + roll(random, sqf_steps_all().count));
    else if (choice == 5)
        gtk_window_set_default_size(GTK_WINDOW(window), 360 + (int) roll(random, 940),
                                    450 + (int) roll(random, 400));
    else
        test_xdotool("key", keys[roll(random, G_N_ELEMENTS(keys))]);

    if (g_rand_boolean(random))
        test_wait_for_frame(window);
    if (test_dialog_of(window) != NULL) {
        test_wait_for_frame(test_dialog_of(window));
        gtk_window_close(test_dialog_of(window));
        test_focus(GTK_WINDOW(window));
    }
}

static void test_random_actions(void)
{
    g_autoptr(GRand) random =
        g_rand_new_with_seed(g_test_thorough() ? (guint32) g_test_rand_int() : 1414);
    /* Off the window, since tooltips come by the clock and not by the seed. */
    test_xdotool("mousemove", "1399", "899");
    for (guint i = 0; i < N_WINDOWS; i++) {
        g_object_set(gtk_settings_get_default(), "gtk-enable-animations", i % 2, NULL);
        SqfWindow *window = test_window_open();
        for (guint j = 0; j < N_ACTIONS; j++)
            act(window, random);

        sqf_polynomial_entry_replace_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY), slow_input);
        g_assert_cmpint(sqf_problem_state(window->problem)->status, ==, SQF_STATUS_WORKING);
        test_wait_for_frame(window);
        test_window_close(window);
    }
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/stress/random-actions", test_random_actions);
    return g_test_run();
}
