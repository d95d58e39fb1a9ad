#include "app/model/instance.h"
#include "support/run.h"

#include <errno.h>

enum {
    A = 1,
    B,
    C
};

static TestInstance *start_on(guint polynomial, guint answer)
{
    TestInstance *instance = test_instance_start();
    test_do(instance, TEST_TURN_TO, polynomial);
    test_do(instance, TEST_TYPE, answer);
    return instance;
}

static TestReport start_plainly_and_quit(void)
{
    TestInstance *instance = test_instance_start();
    const TestReport report = test_do(instance, TEST_RESUME, 0);
    g_assert_false(test_instance_quit(instance));
    return report;
}

static void leave_return_and_save(TestInstance *instance, TestAnswers expected)
{
    test_do(instance, TEST_TURN_TO, B);
    g_assert_cmphex(test_do(instance, TEST_TURN_TO, A).open, ==, expected);
    g_assert_true(test_do(instance, TEST_SAVE, 0).saved);
    g_assert_cmphex(test_answers_in_file(0), ==, expected);
}

static void test_file_keeps_to_its_work(void)
{
    test_disk_reset();
    TestInstance *first = start_on(A, 1);
    test_do(first, TEST_SAVE_AS, 0);
    test_instance_quit(start_on(A, 2));
    leave_return_and_save(first, TEST_ANSWER(1));

    test_disk_set(TEST_DISK_WITHOUT_STATE);
    test_do(first, TEST_TYPE, 3);
    leave_return_and_save(first, TEST_ANSWER(1) | TEST_ANSWER(3));

    test_disk_set(TEST_DISK_SOUND);
    const TestReport other = test_do(first, TEST_OPEN_EARLIER, 0);
    g_assert_cmphex(other.open, ==, TEST_ANSWER(2));
    g_assert_false(other.has_file);
    test_instance_quit(first);
}

static void test_failing_state_is_told_truly(gconstpointer disk)
{
    test_disk_reset();
    TestInstance *instance = start_on(A, 1);
    test_disk_set(GPOINTER_TO_UINT(disk));
    TestReport report = test_do(instance, TEST_TYPE, 2);
    g_assert_cmpuint(report.n_failures, ==, 1);
    assert_contains(report.failure,
                    g_strerror(GPOINTER_TO_UINT(disk) == TEST_DISK_FULL ? EFBIG : ENOTDIR));

    report = test_do(instance, TEST_TURN_TO, B);
    g_assert_cmpuint(report.n_failures, ==, 0);
    g_assert_cmphex(report.said_to_be_kept, ==, 0);
    g_assert_cmphex(report.earlier, ==, TEST_ANSWER(1) | TEST_ANSWER(2));
    g_assert_true(test_do(instance, TEST_TRY_TO_QUIT, 0).warned_on_quitting);

    test_disk_set(TEST_DISK_SOUND);
    test_do(instance, TEST_TYPE, 3);
    g_assert_cmphex(test_answers_in_state(), ==, TEST_ANSWER(1) | TEST_ANSWER(2) | TEST_ANSWER(3));
    g_assert_cmphex(test_do(instance, TEST_TURN_TO, C).said_to_be_kept, ==, TEST_ANSWER(3));
    g_assert_false(test_instance_quit(instance));
}

static void test_no_warning_after_saving(void)
{
    test_disk_reset();
    test_disk_set(TEST_DISK_WITHOUT_STATE);
    TestInstance *instance = start_on(A, 1);
    test_do(instance, TEST_SAVE_AS, 0);
    g_assert_false(test_do(instance, TEST_TRY_TO_QUIT, 0).warned_on_quitting);
    test_do(instance, TEST_TYPE, 2);
    g_assert_true(test_instance_quit(instance));
}

static void test_change_made_elsewhere(void)
{
    test_disk_reset();
    TestInstance *instance = start_on(A, 1);
    test_do(instance, TEST_SAVE_AS, 0);
    test_answer_in_file(0, 2);
    g_assert_true(test_do(instance, TEST_SAVE, 0).conflict);
    g_assert_cmphex(test_answers_in_file(0), ==, TEST_ANSWER(1) | TEST_ANSWER(2));
    g_assert_true(test_do(instance, TEST_SAVE_AS, 0).saved);
    g_assert_true(test_do(instance, TEST_SAVE, 0).saved);
    test_instance_quit(instance);
}

static void test_start_shows_the_last(void)
{
    test_disk_reset();
    test_instance_quit(start_on(A, 1));
    g_assert_cmphex(start_plainly_and_quit().open, ==, TEST_ANSWER(1));

    TestInstance *instance = start_on(B, 2);
    test_do(instance, TEST_TURN_TO, C);
    test_instance_quit(instance);
    const TestReport report = start_plainly_and_quit();
    g_assert_cmpuint(report.polynomial, ==, C);
    g_assert_cmphex(report.earlier, ==, TEST_ANSWER(1) | TEST_ANSWER(2));
    g_assert_cmpuint(report.n_earlier, ==, 2);
}

static void test_deadly_polynomial_is_held(void)
{
    test_disk_reset();
    test_instance_kill(start_on(A, 1));
    for (guint start = 0; start < 2; start++) {
        const TestReport report = start_plainly_and_quit();
        g_assert_true(report.suspect);
        g_assert_cmphex(report.open, ==, TEST_ANSWER(1));
    }

    TestInstance *instance = test_instance_start();
    test_do(instance, TEST_RESUME, 0);
    test_do(instance, TEST_SOLVE, 0);
    test_instance_kill(instance);
    g_assert_false(start_plainly_and_quit().suspect);
}

static void test_deleted_work_stays_away(void)
{
    test_disk_reset();
    TestInstance *instance = start_on(A, 1);
    test_do(instance, TEST_TURN_TO, B);
    g_assert_cmpuint(test_do(instance, TEST_DELETE, 0).n_earlier, ==, 0);
    g_assert_cmphex(test_do(instance, TEST_TURN_TO, A).open, ==, 0);
    test_instance_quit(instance);
    g_assert_cmphex(test_answers_in_state(), ==, 0);
}

static void assert_work_is(const SqfWorksheet *worksheet, const char *f, const char *df)
{
    g_assert_cmpstr(worksheet->polynomial, ==, f);
    g_assert_cmpstr(sqf_worksheet_find(worksheet, sqf_question(SQF_DF, 0))->text, ==, df);
}

/* In this process, which must not fork once it has threads. */
static void test_state_of_version_1(void)
{
    test_disk_reset();
    g_auto(TestRun) copy =
        test_run("cp", "-r", g_test_get_filename(G_TEST_DIST, "cases/state-1/squarefree", NULL),
                 g_get_user_state_dir());
    g_assert_cmpint(copy.status, ==, 0);

    g_autoptr(SqfWorkbook) workbook = sqf_workbook_new("x");
    sqf_workbook_resume(workbook);
    while (!sqf_worksheet_has_work(sqf_workbook_current(workbook)))
        g_main_context_iteration(NULL, TRUE);
    assert_work_is(sqf_workbook_current(workbook), "(x - i)^2", "2x - 2i");
    g_assert_false(sqf_workbook_is_suspect(workbook));

    sqf_workbook_turn_to(workbook, "x^3-3x+2");
    while (!sqf_worksheet_has_work(sqf_workbook_current(workbook)))
        g_main_context_iteration(NULL, TRUE);
    assert_work_is(sqf_workbook_current(workbook), "x^3-3x+2", "3x^2 - 3");
}

int main(int argc, char **argv)
{
    test_instances_init(&argc, &argv);
    g_test_add_func("/workbook/file-keeps-to-its-work", test_file_keeps_to_its_work);
    g_test_add_data_func("/workbook/full-state-is-told-truly", GUINT_TO_POINTER(TEST_DISK_FULL),
                         test_failing_state_is_told_truly);
    g_test_add_data_func("/workbook/missing-state-is-told-truly",
                         GUINT_TO_POINTER(TEST_DISK_WITHOUT_STATE),
                         test_failing_state_is_told_truly);
    g_test_add_func("/workbook/no-warning-after-saving", test_no_warning_after_saving);
    g_test_add_func("/workbook/change-made-elsewhere", test_change_made_elsewhere);
    g_test_add_func("/workbook/start-shows-the-last", test_start_shows_the_last);
    g_test_add_func("/workbook/deadly-polynomial-is-held", test_deadly_polynomial_is_held);
    g_test_add_func("/workbook/deleted-work-stays-away", test_deleted_work_stays_away);
    g_test_add_func("/workbook/state-of-version-1", test_state_of_version_1);
    return test_instances_run();
}
