/* From one exercise to the next, and a class's worksheets in their table. */
#include "app/harness.h"
#include "support/run.h"

#include <glib/gstdio.h>

static void answer(SqfWindow *window, SqfQuestion question, const char *text)
{
    sqf_answer_set_text(sqf_worksheet_edit(sqf_workbook_current(window->workbook), question), text);
    sqf_open_worksheet_rearrange(window->worksheet);
    wait_until(window->worksheet->review != NULL);
}

/* With a slip in sign, which is mended. */
static void solve(SqfWindow *window, int root)
{
    g_autofree char *f = g_strdup_printf("x (x - %d)^2", root);
    g_autofree char *factor = g_strdup_printf("x - %d", root);
    g_autoptr(SqfWorksheet) exercise = sqf_worksheet_new(f);
    exercise->level = 1;
    exercise->covered = true;
    sqf_workbook_open(window->workbook, exercise, NULL);
    answer(window, sqf_question(SQF_FACTORS, 1), "-x");
    answer(window, sqf_question(SQF_FACTORS, 1), "x");
    g_assert_true(sqf_problem_state(window->problem)->covered);
    answer(window, sqf_question(SQF_FACTORS, 2), factor);
    g_assert_false(sqf_problem_state(window->problem)->covered);
}

static GtkWindow *wait_for_dialog(gpointer parent, const char *formula)
{
    wait_until(test_dialog_of(parent) != NULL &&
               test_find_formula(test_dialog_of(parent), formula) != NULL);
    test_focus(test_dialog_of(parent));
    return test_dialog_of(parent);
}

static GtkWindow *open_earlier_work(SqfWindow *window, const char *advice)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.earlier-work", NULL);
    return wait_for_dialog(window, advice);
}

static void test_ending(void)
{
    SqfWindow *window = test_window_open();
    solve(window, 3);
    g_assert_nonnull(test_find_formula(window->check, "f = x*(x - 3)^2"));
    g_assert_nonnull(test_find_formula(
        window->check,
        "You have found the whole factorization. Steps 1, 2, 3, 4 and 5 were skipped."));
    g_assert_nonnull(test_find_label(window->check, "Level 1"));
    g_assert_nonnull(test_find_label(window->check, "1 of 6 steps"));
    test_window_close(window);
}

static void test_advice(void)
{
    SqfWindow *window = test_window_open();
    for (int root = 1; root <= 3; root++)
        solve(window, root);
    test_window_close(window);

    window = test_window_reopen();
    wait_until(sqf_workbook_current(window->workbook)->level == 1);
    GtkWindow *dialog =
        open_earlier_work(window, "What you get wrong most: a wrong sign. It came up 3");
    g_assert_nonnull(test_find_formula(dialog, "x^3 - 4*x^2 + 4*x"));
    g_assert_nonnull(test_find_label(dialog, "Level 1 · Solved · 2 answers"));
    test_click(test_find_label(dialog, "Try Level 2"), "1");
    wait_until(sqf_workbook_current(window->workbook)->level == 2);
    g_assert_true(sqf_problem_state(window->problem)->covered);

    test_click(test_find_label(open_earlier_work(window, "What you get"), "Practise This"), "1");
    wait_until(sqf_workbook_current(window->workbook)->level == 1);

    dialog = open_earlier_work(window, "What you get");
    test_click(test_find_label(dialog, "Clear All"), "1");
    wait_until(test_dialog_of(dialog) != NULL);
    adw_message_dialog_response(ADW_MESSAGE_DIALOG(test_dialog_of(dialog)), "destructive");
    g_assert_null(test_find_formula(dialog, "What you get"));
    gtk_window_destroy(dialog);
    test_window_close(window);

    g_auto(TestRun) left = test_run("grep", "-rlE", "sign|Text=", g_get_user_state_dir());
    g_assert_cmpstr(left.out, ==, "");
}

#define HANDED_OUT "x^3 - 3*x^2 - 45*x - 81"
#define RETYPED "-81 - 45x - 3x^2 + x^3"

static void open_handout(SqfWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    sqf_window_open_file(window, file);
    wait_until(sqf_workbook_get_file(window->workbook) != NULL &&
               window->worksheet->review != NULL);
}

static void retype(SqfWindow *window)
{
    sqf_window_set_polynomial(window, RETYPED);
    wait_until(sqf_problem_state(window->problem)->covered && window->worksheet->review != NULL);
    g_assert_cmpstr(sqf_problem_state(window->problem)->text, ==, RETYPED);
    g_assert_cmpuint(window->worksheet->review->counts.verdicts[SQF_VERDICT_CORRECT], ==, 1);
}

static void leave_exercise(SqfWindow *window)
{
    sqf_window_set_polynomial(window, "x^2");
    wait_until(!sqf_problem_state(window->problem)->covered);
}

static void test_coming_back(void)
{
    g_autofree char *path = test_scratch_path("handout.squarefree");
    g_assert_true(g_file_set_contents(path,
                                      "[Squarefree Worksheet]\nVersion=1\nPolynomial=" HANDED_OUT
                                      "\nLevel=1\nCovered=true\n[End]\nAnswers=0\n",
                                      -1, NULL));
    SqfWindow *window = test_window_open();
    open_handout(window, path);
    answer(window, sqf_question(SQF_DF, 0), "3x^2 - 6x - 45");
    leave_exercise(window);
    retype(window);
    g_assert_nonnull(sqf_workbook_get_file(window->workbook));
    leave_exercise(window);
    test_window_close(window);

    window = test_window_reopen();
    wait_until(g_str_equal(sqf_problem_state(window->problem)->text, "x^2"));
    retype(window);
    leave_exercise(window);
    test_window_close(window);

    window = test_window_reopen();
    open_handout(window, path);
    wait_until(test_find_label(window->check, "You also have other work on " HANDED_OUT) != NULL);
    test_window_close(window);
}

static void test_work_since_saving(void)
{
    g_autofree char *path = test_scratch_path("begun.squarefree");
    g_assert_true(g_file_set_contents(path,
                                      "[Squarefree Worksheet]\nVersion=1\nPolynomial=x^3\n[Answer "
                                      "df]\nText=3x^2\n[End]\nAnswers=1\n",
                                      -1, NULL));
    SqfWindow *window = test_window_open();
    open_handout(window, path);
    answer(window, sqf_question(SQF_F0, 0), "x");
    test_window_close(window);

    window = test_window_reopen();
    sqf_window_set_polynomial(window, "x^2");
    open_handout(window, path);
    wait_until(test_find_label(window->check, "You also have other work on x^3") != NULL);
    sqf_open_worksheet_dismiss_previous(window->worksheet, true);
    g_assert_cmpuint(sqf_worksheet_count_answers(sqf_workbook_current(window->workbook)), ==, 2);
    test_window_close(window);
}

static void test_uncovering_is_recorded(void)
{
    SqfWindow *window = test_window_open();
    g_autoptr(SqfWorksheet) exercise = sqf_worksheet_new(HANDED_OUT);
    exercise->level = 1;
    exercise->covered = true;
    sqf_workbook_open(window->workbook, exercise, NULL);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.uncover", NULL);
    answer(window, sqf_question(SQF_FACTORS, 0), "(x - 9)(x + 3)^2");
    g_assert_false(window->worksheet->review->solved);
    g_assert_nonnull(test_find_formula(window->check, "The factorization is complete, but not"));
    test_window_close(window);
}

#define SLIPPED                                                                                    \
    "[Squarefree Worksheet]\nVersion=1\nPolynomial=x^3\nName=<b>Zoë\nLevel=1\nCovered=true\n"     \
    "[Answer df]\nText=-3x^2\n[End]\nAnswers=1\n"

static void test_marks(void)
{
    SqfWindow *window = test_window_open();
    g_autofree char *folder = test_scratch_path("class");
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    g_assert_no_errno(g_mkdir(folder, 0700));
    for (guint i = 0; i < 45; i++) {
        g_autofree char *path = g_strdup_printf("%s/%02u.squarefree", folder, i);
        g_assert_true(
            g_file_set_contents(path, i == 1 ? "[Squarefree Worksheet]" : SLIPPED, -1, NULL));
        g_ptr_array_add(files, g_file_new_for_path(path));
    }
    g_autoptr(GFile) location = g_file_new_for_path(folder);
    sqf_window_open_file(window, location);
    GtkWindow *marks = wait_for_dialog(window, "Worksheets: 45. Marked: 44. Finished: 0.");
    g_assert_nonnull(test_find_formula(marks, "44 in f' (step 1): a wrong sign"));

    test_click(test_find_label(marks, "<b>Zoë"), "1");
    GtkWindow *work = wait_for_dialog(marks, "Wrong.");
    g_assert_cmpstr(gtk_window_get_title(work), ==, "Checked work: <b>Zoë");
    gtk_window_destroy(work);
    test_click(test_find_label(marks, "not marked"), "1");
    wait_until(test_dialog_of(marks) != NULL);
    g_assert_nonnull(test_find_label(test_dialog_of(marks), "The worksheet is damaged"));
    gtk_window_destroy(test_dialog_of(marks));
    gtk_window_destroy(marks);
    assert_file_is(g_file_peek_path(files->pdata[0]), SLIPPED);

    g_ptr_array_set_size(files, 2);
    sqf_window_open_files(window, files);
    wait_for_dialog(window, "Worksheets: 2. Marked: 1.");
    g_assert_false(sqf_worksheet_has_work(sqf_workbook_current(window->workbook)));
    test_window_close(window);
    g_autoptr(GPtrArray) kept = sqf_autosave_list(NULL);
    g_assert_cmpuint(kept->len, ==, 0);
}

int main(int argc, char **argv)
{
    test_app_init(&argc, &argv);
    g_test_add_func("/practice/ending", test_ending);
    g_test_add_func("/practice/advice", test_advice);
    g_test_add_func("/practice/coming-back", test_coming_back);
    g_test_add_func("/practice/work-since-saving", test_work_since_saving);
    g_test_add_func("/practice/uncovering-is-recorded", test_uncovering_is_recorded);
    g_test_add_func("/practice/marks", test_marks);
    return g_test_run();
}
