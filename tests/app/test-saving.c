/* What the window says and asks when work is at risk. */
#include "app/harness.h"
#include "support/run.h"

#include <glib/gstdio.h>

static void type_answer(SqfWindow *window, const char *text)
{
    test_xdotool("key", "alt+3");
    test_wait_for_frame(window);
    test_xdotool("type", text);
    wait_until(sqf_worksheet_has_work(sqf_workbook_current(window->workbook)));
}

/* Waits for a dialog with that heading, and presses one of its buttons. */
static void respond(gpointer parent, const char *heading, const char *button)
{
    wait_until(test_dialog_of(parent) != NULL);
    GtkWindow *dialog = test_dialog_of(parent);
    test_focus(dialog);
    g_assert_nonnull(test_find_label(dialog, heading));
    g_autoptr(GPtrArray) buttons = test_find_all(dialog, GTK_TYPE_BUTTON);
    for (guint i = 0; i < buttons->len; i++)
        if (test_find_label(buttons->pdata[i], button) != NULL) {
            test_click(buttons->pdata[i], "1");
            break;
        }
    wait_until(test_dialog_of(parent) != dialog);
    test_focus(parent);
}

static void save_as(SqfWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    sqf_workbook_save_as(window->workbook, file);
    wait_until(sqf_workbook_get_file(window->workbook) != NULL);
}

static bool is_saved_at(SqfWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return sqf_worksheet_is_at(sqf_workbook_current(window->workbook), file);
}

static void test_change_made_elsewhere(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *path = test_scratch_path("mine.squarefree");
    type_answer(window, "4X^3");
    save_as(window, path);
    g_assert_true(g_file_set_contents(path, "theirs", -1, NULL));

    test_xdotool("key", "ctrl+s");
    respond(window, "Replace “mine.squarefree”?", "Cancel");
    assert_file_is(path, "theirs");
    test_xdotool("key", "ctrl+s");
    respond(window, "Replace “mine.squarefree”?", "Replace");
    wait_until(is_saved_at(window, path));
    test_window_close(window);
}

static void test_failing_state_folder(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *ours = g_build_filename(g_get_user_state_dir(), "squarefree", NULL);
    g_autofree char *work = g_build_filename(ours, "work", NULL);
    g_assert_no_errno(g_mkdir_with_parents(ours, 0700));
    g_assert_true(g_file_set_contents(work, "in the way", -1, NULL));
    type_answer(window, "4");
    respond(window, "Your Work Is Not Being Kept", "Close");

    test_xdotool("key", "alt+1", "ctrl+l", "End", "1");
    wait_until(test_find_label(window, "Earlier Work has your answers only until") != NULL);
    gtk_window_close(GTK_WINDOW(window));
    respond(window, "Your latest work on “X^4 - 4X + 3”", "Cancel");

    g_autofree char *path = test_scratch_path("rescued.squarefree");
    sqf_workbook_go_back(window->workbook);
    save_as(window, path);
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *) &window);
    gtk_window_close(GTK_WINDOW(window));
    wait_until(window == NULL);
}

static void test_deadly_polynomial(void)
{
    SqfWindow *window = test_window_open();
    test_window_close(window);
    g_autofree char *name = sqf_text_unique_name("x^9");
    g_autofree char *mark =
        g_build_filename(g_get_user_state_dir(), "squarefree", "solving", name, NULL);
    sqf_solving_mark_free(sqf_solving_mark_new("x"));
    sqf_last_input_store("x^9");
    g_assert_true(g_file_set_contents(mark, "", 0, NULL));

    window = test_window_reopen();
    wait_until(test_find_label(window, "Squarefree ended unexpectedly") != NULL);
    g_assert_cmpint(sqf_problem_state(window->problem)->status, ==, SQF_STATUS_HELD);
    test_click(test_find_label(window, "Continue"), "1");
    wait_until(sqf_problem_state(window->problem)->status == SQF_STATUS_SOLVED);
    wait_until(!g_file_test(mark, G_FILE_TEST_EXISTS));
    test_window_close(window);
}

static void test_deleting_earlier_work(void)
{
    SqfWindow *window = test_window_open();
    type_answer(window, "4");
    test_type_polynomial(window, "x^2");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.earlier-work", NULL);
    wait_until(test_dialog_of(window) != NULL);
    GtkWindow *dialog = test_dialog_of(window);
    test_focus(dialog);
    wait_until(test_find_formula(dialog, "X^4 - 4*X + 3") != NULL);
    test_click(test_find(test_find(dialog, GTK_TYPE_LIST_VIEW), GTK_TYPE_BUTTON), "1");
    respond(dialog, "Delete This Work?", "Delete");
    g_assert_null(test_find_formula(dialog, "X^4 - 4*X + 3"));
    gtk_window_destroy(dialog);
    test_window_close(window);

    g_autoptr(GPtrArray) left = sqf_autosave_list(NULL);
    g_assert_cmpuint(left->len, ==, 0);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/saving/change-made-elsewhere", test_change_made_elsewhere);
    g_test_add_func("/saving/failing-state-folder", test_failing_state_folder);
    g_test_add_func("/saving/deadly-polynomial", test_deadly_polynomial);
    g_test_add_func("/saving/deleting-earlier-work", test_deleting_earlier_work);
    return g_test_run();
}
