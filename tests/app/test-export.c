#include "app/harness.h"
#include "support/run.h"

static char *path_in_home(const char *name)
{
    return g_build_filename(g_getenv("SQUAREFREE_TEST_HOME"), name, NULL);
}

static GtkWindow *open_export(SqfWindow *window)
{
    test_xdotool("key", "ctrl+e");
    wait_until(test_dialog_of(window) != NULL);
    test_focus(test_dialog_of(window));
    return test_dialog_of(window);
}

static void choose_file(GtkWindow *dialog, const char *path)
{
    test_click(test_find_label(dialog, "Export…"), "1");
    wait_until(test_dialog_of(dialog) != NULL);
    GtkWindow *chooser = test_dialog_of(dialog);
    test_focus(chooser);
    test_xdotool("key", "ctrl+a");
    test_xdotool("type", path);
}

static void save_to(GtkWindow *dialog, const char *path)
{
    choose_file(dialog, path);
    test_xdotool("key", "Return");
}

static void assert_file_has(const char *path, const char *text)
{
    g_autofree char *contents = test_read_file(path);
    assert_contains(contents, text);
}

static void test_lesson_as_latex(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = path_in_home("lesson.tex");
    GtkWindow *dialog = open_export(window);
    test_click(test_find_label(dialog, "Whole lesson"), "1");
    test_click(test_find_label(dialog, "Include the proofs"), "1");
    test_click(test_find_label(dialog, "LaTeX"), "1");
    save_to(dialog, path);
    wait_until(test_dialog_of(window) == NULL);
    assert_file_has(path, "r_{2} = 162");
    assert_file_has(path, "Theorem 2.1");
    test_window_close(window);
}

static void test_fraction(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = path_in_home("fraction.tex");
    test_type_polynomial(window, "1/(x^2 + 1)^2");
    GtkWindow *dialog = open_export(window);
    test_click(test_find_label(dialog, "Whole lesson"), "1");
    test_click(test_find_label(dialog, "LaTeX"), "1");
    save_to(dialog, path);
    wait_until(test_dialog_of(window) == NULL);
    assert_file_has(path, "Integral of a rational function");
    assert_file_has(path, "Round $1$");
    test_window_close(window);
}

static void test_results_as_pdf(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = path_in_home("results.pdf");
    save_to(open_export(window), path);
    wait_until(test_dialog_of(window) == NULL);
    assert_file_has(path, "%PDF-");
    test_window_close(window);
}

static void test_failure_leaves_no_half(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = path_in_home("half.pdf");
    GtkWindow *dialog = open_export(window);
    choose_file(dialog, path);
    test_limit_file_size(4096);
    test_xdotool("key", "Return");
    wait_until(test_dialog_of(dialog) != NULL &&
               test_find_label(test_dialog_of(dialog), "The file cannot be written") != NULL);
    test_limit_file_size(G_MAXINT);
    g_assert_false(g_file_test(path, G_FILE_TEST_EXISTS));
    gtk_window_destroy(test_dialog_of(dialog));
    test_window_close(window);
}

static void test_exercise_is_not_given_away(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "ctrl+n");
    wait_until(sqf_problem_state(window->problem)->covered);
    test_wait_for_problem(window);
    GtkWindow *dialog = open_export(window);
    g_assert_false(gtk_widget_is_sensitive(test_find_label(dialog, "Results")));
    g_assert_false(gtk_widget_is_sensitive(test_find_label(dialog, "Whole lesson")));
    test_window_close(window);
}

static void test_checked_work(void)
{
    SqfWindow *window = test_window_open();
    test_xdotool("key", "alt+3");
    test_wait_for_frame(window);
    test_xdotool("type", "4X^3 + 4");
    wait_until(sqf_worksheet_has_work(sqf_workbook_current(window->workbook)));
    g_autofree char *path = path_in_home("mine.tex");
    GtkWindow *dialog = open_export(window);
    gtk_editable_set_text(test_find(dialog, ADW_TYPE_ENTRY_ROW), "<b>Zoë & co");
    test_click(test_find_label(dialog, "LaTeX"), "1");
    save_to(dialog, path);
    wait_until(test_dialog_of(window) == NULL);
    assert_file_has(path, "Checked work: $<$b$>$Zoë \\& co");
    assert_file_has(path, "Wrong. Only the constant term");
    g_assert_cmpstr(sqf_workbook_current(window->workbook)->name, ==, "<b>Zoë & co");

    /* The name goes with its worksheet. */
    sqf_window_set_polynomial(window, "x^2");
    g_assert_cmpstr(sqf_workbook_current(window->workbook)->name, ==, "");
    sqf_workbook_go_back(window->workbook);
    g_assert_cmpstr(sqf_workbook_current(window->workbook)->name, ==, "<b>Zoë & co");
    test_window_close(window);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/export/lesson-as-latex", test_lesson_as_latex);
    g_test_add_func("/export/fraction", test_fraction);
    g_test_add_func("/export/results-as-pdf", test_results_as_pdf);
    g_test_add_func("/export/checked-work", test_checked_work);
    g_test_add_func("/export/failure-leaves-no-half", test_failure_leaves_no_half);
    g_test_add_func("/export/exercise-is-not-given-away", test_exercise_is_not_given_away);
    return g_test_run();
}
