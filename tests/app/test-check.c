#include "app/check/answer-row.h"
#include "app/harness.h"
#include "app/input/polynomial-entry.h"
#include "support/support.h"
#include "tutor/worksheet/autosave.h"
#include "tutor/worksheet/file.h"

#include <glib/gstdio.h>
#include <glob.h>

#define PAPER "X^4 - 4X + 3"

static void type(const char *text)
{
    test_xdotool("type", "--delay", "3", "--", text);
}

static GtkWidget *find_row(SqfWindow *window, const char *key)
{
    g_autoptr(GPtrArray) rows = test_find_all(window, SQF_TYPE_ANSWER_ROW);
    for (guint i = 0; i < rows->len; i++)
        if (g_str_equal(gtk_widget_get_name(rows->pdata[i]), key))
            return rows->pdata[i];
    return NULL;
}

static GtkWidget *row_of(SqfWindow *window, const char *key)
{
    wait_until(find_row(window, key) != NULL);
    return find_row(window, key);
}

static const char *text_in(SqfWindow *window, const char *key)
{
    return gtk_editable_get_text(test_find(row_of(window, key), GTK_TYPE_ENTRY));
}

static const char *text_of_f(SqfWindow *window)
{
    return gtk_editable_get_text(test_find(window, SQF_TYPE_POLYNOMIAL_ENTRY));
}

static void answer(SqfWindow *window, const char *key, const char *text, const char *verdict)
{
    gtk_widget_grab_focus(row_of(window, key));
    test_xdotool("key", "ctrl+a");
    type(text);
    test_xdotool("key", "Return");
    wait_until(test_find_label(row_of(window, key), verdict) != NULL);
}

/* By the keyboard. */
static void press(gpointer root, const char *label)
{
    wait_until(test_find_label(root, label) != NULL);
    gtk_widget_grab_focus(gtk_widget_get_ancestor(test_find_label(root, label), GTK_TYPE_BUTTON));
    test_xdotool("key", "space");
}

static SqfWindow *open_form(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+3");
    row_of(window, "df");
    return window;
}

/* The grid has the size of f0. This goes through the cells by Tab. */
static void answer_matrix(SqfWindow *window, const char *key, const SqfMatrix *matrix)
{
    const guint order = sqf_matrix_n_rows(matrix);
    g_assert(order > 1);
    gtk_widget_grab_focus(row_of(window, key));
    test_xdotool("key", "shift+Tab");

    g_autoptr(GString) keys = g_string_new(NULL);
    for (guint i = 0; i < order * order; i++) {
        g_auto(SqfDatum) entry = sqf_datum_scalar(sqf_matrix_entry(matrix, i / order, i % order));
        g_autofree char *text = test_plain_datum(&entry);
        g_string_append_printf(keys, "\t%s", text);
    }
    type(keys->str);
    test_xdotool("key", "Tab");
    wait_until(test_find_label(row_of(window, key), "Correct") != NULL);
}

static void answer_poly(SqfWindow *window, const char *key, const SqfPoly *poly)
{
    g_autofree char *text = test_plain_poly(poly);
    answer(window, key, text, "Correct");
}

static void test_whole_exercise(void)
{
    SqfWindow *window = test_window_open();
    SqfProblem *problem = window->problem;
    gtk_widget_activate_action(GTK_WIDGET(window), "win.new-exercise", "u", 2);
    wait_until(sqf_problem_state(problem)->covered);
    test_wait_for_problem(window);
    g_assert_cmpstr(text_of_f(window), ==, sqf_problem_state(problem)->text);
    g_autoptr(SqfSolution) truth = sqf_solve(sqf_problem_state(problem)->overview->reading->poly,
                                             SQF_METHOD_QUANTITIES, NULL, NULL);

    SQF_FOR_EACH (quantity, test_asked_quantities()) {
        const SqfQuantityInfo *info = sqf_quantity_info(quantity);
        if (info->kind == SQF_KIND_MATRIX)
            answer_matrix(window, info->key, sqf_solution_matrix(truth, quantity));
        else
            answer_poly(window, info->key, sqf_solution_poly(truth, quantity));
    }
    const SqfComponents *factors = sqf_solution_components(truth, SQF_FACTORS);
    g_assert_null(find_row(window, "P2"));
    for (guint k = 1, found = 0; found < factors->count; k++) {
        g_autofree char *key = g_strdup_printf("P%u", k);
        const SqfComponent *factor = sqf_components_find(factors, k);
        if (k > 1)
            press(window, "Add a Factor");
        if (factor != NULL)
            answer_poly(window, key, factor->poly);
        else
            answer(window, key, "1", "Correct");
        found += factor != NULL;
    }
    g_assert_nonnull(test_find_formula(window, "You have found the whole factorization."));
    g_assert_nonnull(test_find_label(window, "6 of 6 steps"));
    g_assert_false(sqf_problem_state(problem)->covered);

    press(window, "Next Exercise");
    wait_until(*text_in(window, "df") == '\0');
    g_assert_true(sqf_problem_state(problem)->covered);
    g_assert_null(test_find_label(window, "Use It Here"));
    test_window_close(window);
}

static void test_slip_and_help(void)
{
    SqfWindow *window = open_form();
    GtkWidget *g = row_of(window, "g");
    gtk_widget_grab_focus(g);
    type("9/4X^2 + 18X + 27/4");
    test_wait_for_frame(window);
    g_assert_null(test_find_label(g, "Wrong"));
    answer(window, "Mf", "27X^2 + 54X + 243", "Follows");
    g_assert_nonnull(test_find_label(g, "Wrong"));
    g_assert_nonnull(test_find_formula(g, "9/4*X^2 + 18*X + 27/4"));
    g_assert_nonnull(test_find_formula(window, "The first slip is in g"));
    gtk_test_accessible_assert_property(
        test_find(row_of(window, "Mf"), GTK_TYPE_ENTRY), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        "Follows. This step is done right, but it starts from your g.");

    press(window, "Go There");
    wait_until(gtk_widget_get_focus_child(g) != NULL);
    press(g, "Hint");
    wait_until(test_find_formula(g, "Run Euclid") != NULL);
    press(g, "Working");
    wait_until(test_find_formula(g, "Each new row") != NULL);
    wait_until(test_find_label(window, "1 follows · 1 wrong · 1 with help") != NULL);
    press(g, "Reveal");
    wait_until(test_find_formula(g, "g = 1/72*X^2 + 1/9*X + 1/24") != NULL);
    g_assert_nonnull(test_find_label(g, "Revealed"));

    press(window, "Check the Divisions");
    answer(window, "gcd.r1", "3X - 4", "Wrong");
    g_assert_nonnull(test_find_formula(window, "The first slip is in division 1"));
    test_window_close(window);
}

static void test_grid(void)
{
    SqfWindow *window = open_form();
    GtkWidget *row = row_of(window, "C");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(row), "0\t0\t3\n1\t0\t7\n0\t1\t-1\n");
    gtk_widget_grab_focus(row);
    test_xdotool("key", "ctrl+v");
    wait_until(test_find_formula(row, "Only the entry in row 2, column 3") != NULL);
    g_autoptr(GPtrArray) cells = test_find_all(row, GTK_TYPE_ENTRY);
    g_assert_cmpuint(cells->len, ==, 9);
    guint n_faulty = 0;
    for (guint i = 0; i < cells->len; i++)
        n_faulty += gtk_widget_has_css_class(cells->pdata[i], "faulty");
    g_assert_cmpuint(n_faulty, ==, 1);

    test_xdotool("key", "Down", "Right", "Right", "minus", "1", "Return");
    wait_until(test_find_label(row, "Correct") != NULL);
    test_window_close(window);
}

static void test_cover(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "ctrl+n");
    row_of(window, "df");
    test_xdotool("key", "alt+1");
    wait_until(test_find_label(window, "The Solution Is Covered") != NULL);
    g_assert_null(test_find_formula(window, "f0 ="));
    /* A stray key must not show what the views still hold. */
    test_xdotool("key", "ctrl+l", "End", "plus");
    test_wait_for_problem(window);
    g_assert_null(test_find_formula(window, "f0 ="));
    test_xdotool("key", "BackSpace");
    test_wait_for_problem(window);
    g_assert_null(test_find_formula(window, "f0 ="));

    test_xdotool("key", "alt+3");
    press(row_of(window, "df"), "Hint");
    press(row_of(window, "df"), "Working");
    wait_until(test_find_formula(row_of(window, "df"), "Derivative") != NULL);
    g_assert_true(sqf_problem_state(window->problem)->covered);

    /* Another polynomial is shown, and this one is not, however it is written. */
    g_autofree char *retyped = g_strdup_printf("2(%s)", text_of_f(window));
    test_type_polynomial(window, "x^2");
    g_assert_false(sqf_problem_state(window->problem)->covered);
    test_type_polynomial(window, g_strdelimit(retyped, "x", 't'));
    g_assert_true(sqf_problem_state(window->problem)->covered);

    test_xdotool("key", "alt+1");
    press(window, "Uncover");
    wait_until(test_find_formula(window, "f0 =") != NULL);
    test_window_close(window);
}

static void test_changing_f(void)
{
    SqfWindow *window = open_form();
    answer(window, "df", "4X^3 - 5", "Wrong");
    test_type_polynomial(window, "X^4 - 5X");
    g_assert_cmpstr(text_in(window, "df"), ==, "");
    press(window, "Use It Here");
    wait_until(test_find_label(row_of(window, "df"), "Correct") != NULL);

    test_type_polynomial(window, "X^4-4X+3");
    wait_until(test_find_label(row_of(window, "df"), "Wrong") != NULL);
    test_type_polynomial(window, "x^7");
    press(window, "Go Back");
    wait_until(g_str_equal(text_of_f(window), "X^4-4X+3"));
    g_assert_cmpstr(text_in(window, "df"), ==, "4X^3 - 5");

    gtk_widget_activate_action(GTK_WIDGET(window), "win.earlier-work", NULL);
    wait_until(test_dialog_of(window) != NULL);
    wait_until(test_find_formula(test_dialog_of(window), "X^4 - 5*X") != NULL);
    GtkListView *list = test_find(test_dialog_of(window), GTK_TYPE_LIST_VIEW);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(gtk_list_view_get_model(list))), ==, 1);
    test_click(test_find_formula(list, "X^4 - 5*X"), "1");
    wait_until(test_dialog_of(window) == NULL);

    g_assert_cmpstr(text_of_f(window), ==, "X^4 - 5X");
    test_window_close(window);
}

static void test_undo_stays_in_its_worksheet(void)
{
    SqfWindow *window = open_form();
    answer(window, "df", "4X^3 - 5", "Wrong");
    test_type_polynomial(window, "X^4 - 5X");
    gtk_widget_grab_focus(row_of(window, "df"));
    test_xdotool("key", "ctrl+z", "ctrl+z", "7");
    wait_until(strchr(text_in(window, "df"), '7') != NULL);
    g_assert_cmpstr(text_in(window, "df"), ==, "7");
    g_assert_cmpstr(text_of_f(window), ==, "X^4 - 5X");
    test_window_close(window);
}

static void test_returning_over_another_field(void)
{
    SqfWindow *window = open_form();
    test_type_polynomial(window, "x^2 + i");
    answer(window, "df", "2x + i", "Wrong");
    test_xdotool("key", "ctrl+l", "End", "plus");
    test_wait_for_problem(window);
    test_xdotool("key", "BackSpace");
    test_wait_for_problem(window);
    answer(window, "f0", "x^2 + i", "Correct");
    g_assert_cmpstr(text_in(window, "df"), ==, "2x + i");
    test_window_close(window);
}

static void dismiss_failure(SqfWindow *window, const char *heading)
{
    wait_until(test_dialog_of(window) != NULL);
    g_assert_nonnull(test_find_label(test_dialog_of(window), heading));
    gtk_window_close(test_dialog_of(window));
    test_focus(GTK_WINDOW(window));
}

static char *read_file(const char *path)
{
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? text : g_strdup("");
}

static bool file_has(const char *path, const char *part)
{
    g_autofree char *text = read_file(path);
    return strstr(text, part) != NULL;
}

static void test_files(void)
{
    SqfWindow *window = open_form();
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), "sheets", NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "mine.squarefree", NULL);
    const char *path = g_file_peek_path(file);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    answer(window, "f0", "X + 7", "Wrong");

    test_xdotool("key", "ctrl+s");
    wait_until(test_dialog_of(window) != NULL);
    test_focus(test_dialog_of(window));
    test_xdotool("key", "ctrl+a");
    type(path);
    test_xdotool("key", "Return");
    wait_until(file_has(path, "Text=X + 7"));
    test_focus(GTK_WINDOW(window));

    test_type_polynomial(window, "x^2");
    sqf_window_open_file(window, file);
    wait_until(test_find_label(row_of(window, "f0"), "Wrong") != NULL);
    g_assert_cmpstr(text_of_f(window), ==, PAPER);

    g_assert_true(g_file_set_contents(path, "[Squarefree Worksheet]\nVersion=3\n", -1, NULL));
    sqf_window_open_file(window, file);
    dismiss_failure(window, "Could Not Open");
    g_assert_true(file_has(path, "Version=3"));
    g_assert_cmpstr(text_in(window, "f0"), ==, "X + 7");

    g_assert_no_errno(g_remove(path));
    g_assert_no_errno(g_rmdir(folder));
    test_xdotool("key", "ctrl+s");
    dismiss_failure(window, "Could Not Save");
    test_window_close(window);
}

static bool is_autosaved(const char *part)
{
    g_autofree char *pattern =
        g_build_filename(g_get_user_state_dir(), "squarefree/work/*/work.squarefree", NULL);
    glob_t files = {0};
    glob(pattern, 0, NULL, &files);
    bool found = false;
    for (gsize i = 0; i < files.gl_pathc; i++)
        found = found || file_has(files.gl_pathv[i], part);
    globfree(&files);
    return found;
}

static bool has_taken_up(const char *polynomial)
{
    g_autofree char *last = sqf_last_input_load();
    g_autoptr(GPtrArray) unopened = sqf_autosave_list(polynomial);
    return g_strcmp0(last, polynomial) == 0 && unopened->len == 0;
}

/* The real program, kept off the bus, where it would hand its argument to this one. It is to come
 * up with `polynomial`. */
static GSubprocess *launch(const char *argument, const char *polynomial)
{
    sqf_last_input_store(argument != NULL ? "" : polynomial);
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_setenv(launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
    GSubprocess *process =
        g_subprocess_launcher_spawn(launcher, NULL, g_getenv("SQUAREFREE"), argument, NULL);
    g_assert_nonnull(process);
    test_xdotool("search", "--sync", "--all", "--onlyvisible", "--pid",
                 g_subprocess_get_identifier(process), "--name", "Squarefree", "windowfocus",
                 "--sync");
    wait_until(has_taken_up(polynomial));
    return process;
}

static void type_and_be_killed(GSubprocess *process, const char *text, const char *kept)
{
    test_xdotool("key", "alt+3", "End");
    type(text);
    wait_until(is_autosaved(kept));
    g_subprocess_force_exit(process);
    g_assert_true(g_subprocess_wait(process, NULL, NULL));
    g_assert_cmpint(g_subprocess_get_term_sig(process), ==, SIGKILL);
    g_object_unref(process);
}

static void test_crash(void)
{
    test_window_close(test_window_open());
    type_and_be_killed(launch("x^5 - x", "x^5 - x"), "5x^4", "Text=5x^4\n");
    type_and_be_killed(launch(NULL, "x^5 - x"), " - 1", "Text=5x^4 - 1\n");
    type_and_be_killed(launch("x^7", "x^7"), "7x^6", "Text=7x^6\n");

    /* Two at once on one polynomial: the first has the old work, and the second starts its own. */
    GSubprocess *first = launch("x^5 - x", "x^5 - x");
    test_xdotool("key", "alt+3", "End", "0");
    wait_until(is_autosaved("Text=5x^4 - 10\n"));
    type_and_be_killed(launch("x^5 - x", "x^5 - x"), "42", "Text=42\n");
    g_subprocess_force_exit(first);
    g_assert_true(g_subprocess_wait(first, NULL, NULL));
    g_object_unref(first);
    g_assert_true(is_autosaved("Text=5x^4 - 10\n") && is_autosaved("Text=7x^6\n"));
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/check/whole-exercise", test_whole_exercise);
    g_test_add_func("/check/slip-and-help", test_slip_and_help);
    g_test_add_func("/check/grid", test_grid);
    g_test_add_func("/check/cover", test_cover);
    g_test_add_func("/check/changing-f", test_changing_f);
    g_test_add_func("/check/undo-stays-in-its-worksheet", test_undo_stays_in_its_worksheet);
    g_test_add_func("/check/returning-over-another-field", test_returning_over_another_field);
    g_test_add_func("/check/files", test_files);
    g_test_add_func("/check/crash", test_crash);
    return g_test_run();
}
