#include "tutor/worksheet/autosave.h"
#include "tutor/worksheet/file.h"

#include <glib/gstdio.h>

static SqfWorksheet *worksheet_on(const char *polynomial, const char *answer)
{
    SqfWorksheet *sheet = sqf_worksheet_new(polynomial);
    sqf_answer_set_text(sqf_worksheet_edit(sheet, sqf_question(SQF_DF, 0)), answer);
    return sheet;
}

static SqfAutosave *store(const char *polynomial, const char *answer, bool is_open)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfWorksheet) sheet = worksheet_on(polynomial, answer);
    SqfAutosave *autosave = sqf_autosave_new(sheet);
    sqf_autosave_store(autosave, sheet, is_open, &error);
    g_assert_no_error(error);
    return autosave;
}

static guint count_listed(const char *polynomial)
{
    g_autoptr(GPtrArray) list = sqf_autosave_list(polynomial);
    return list->len;
}

static void clear_state(void)
{
    g_autoptr(GPtrArray) list = sqf_autosave_list(NULL);
    for (guint i = 0; i < list->len; i++)
        g_assert_true(sqf_autosave_delete(((const SqfAutosaved *) list->pdata[i])->name, NULL));
    g_autofree char *ours = g_build_filename(g_get_user_state_dir(), "squarefree", NULL);
    g_autofree char *work = g_build_filename(ours, "work", NULL);
    g_assert_no_errno(g_rmdir(work));
    g_assert_no_errno(g_rmdir(ours));
}

static void test_life_of_a_folder(void)
{
    g_autoptr(SqfWorksheet) sheet = worksheet_on("x^2 + 1", "2x");
    g_autoptr(SqfAutosave) autosave = store("x^2 + 1", "2", true);
    g_assert_cmpuint(count_listed(NULL), ==, 0);
    g_assert_true(sqf_autosave_store(autosave, sheet, false, NULL));

    sqf_autosave_free(store("x^3", "3", true));
    g_assert_cmpuint(count_listed(NULL), ==, 2);
    g_autoptr(GPtrArray) aside = sqf_autosave_list("x^2+1");
    g_assert_cmpuint(aside->len, ==, 1);
    SqfAutosaved *entry = aside->pdata[0];
    g_assert_true(sqf_autosaved_is_set_aside(entry));
    g_assert_true(sqf_worksheet_equal(sqf_autosaved_load(entry), sheet));

    SqfAutosave *reopened = store("x^2 + 1", "2x", true);
    g_assert_true(sqf_autosave_delete(entry->name, NULL));
    sqf_autosave_free(reopened);
    g_autoptr(GPtrArray) open = sqf_autosave_list("x^2 + 1");
    g_assert_cmpuint(open->len, ==, 1);
    g_assert_cmpstr(((const SqfAutosaved *) open->pdata[0])->name, ==, entry->name);
    g_assert_false(sqf_autosaved_is_set_aside(open->pdata[0]));

    g_assert_true(sqf_autosave_delete(entry->name, NULL));
    g_assert_cmpuint(count_listed(NULL), ==, 1);
    clear_state();
}

static void test_two_on_one_polynomial(void)
{
    SqfAutosave *first = store("x", "1", true);
    sqf_autosave_free(store("x", "1", true));
    sqf_autosave_free(first);
    g_assert_cmpuint(count_listed("x"), ==, 2);
    sqf_autosave_free(store("x", "2", true));
    g_assert_cmpuint(count_listed("x"), ==, 3);
    clear_state();
}

int main(int argc, char **argv)
{
    g_autofree char *state = g_dir_make_tmp(NULL, NULL);
    g_assert_true(g_setenv("XDG_STATE_HOME", state, TRUE));
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/autosave/life-of-a-folder", test_life_of_a_folder);
    g_test_add_func("/autosave/two-on-one-polynomial", test_two_on_one_polynomial);
    const int status = g_test_run();
    return status | g_rmdir(state);
}
