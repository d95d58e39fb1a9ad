#include "tutor/check/shelf.h"

#include <glib/gstdio.h>

static void count_failure(const GError *error, gpointer count)
{
    (*(guint *) count)++;
}

static SqfSlot *store(const char *polynomial, guint *n_failures)
{
    SqfSlot *slot = sqf_slot_new(polynomial);
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(polynomial);
    for (guint k = 1; k <= 50; k++) {
        sqf_answer_set_text(sqf_worksheet_edit(sheet, (SqfQuestion){SQF_FACTORS, k}), "1");
        sqf_slot_store(slot, sheet, n_failures != NULL ? count_failure : NULL, n_failures);
    }
    return slot;
}

static guint count_shelved(const char *polynomial)
{
    g_autoptr(GPtrArray) list = sqf_shelf_list(polynomial);
    return list->len;
}

static void clear_shelf(void)
{
    g_autoptr(GPtrArray) list = sqf_shelf_list(NULL);
    for (guint i = 0; i < list->len; i++)
        sqf_slot_delete(sqf_slot_take(((const SqfShelved *) list->pdata[i])->name));
    g_autofree char *ours = g_build_filename(g_get_user_state_dir(), "squarefree", NULL);
    g_autofree char *shelf = g_build_filename(ours, "work", NULL);
    g_assert_no_errno(g_rmdir(shelf));
    g_assert_no_errno(g_rmdir(ours));
}

static void test_life_of_a_slot(void)
{
    SqfSlot *slot = store("x^2 + 1", NULL);
    g_assert_true(sqf_slot_flush(slot));
    g_assert_cmpuint(count_shelved(NULL), ==, 0);
    g_assert_null(sqf_slot_take(sqf_slot_name(slot)));
    sqf_slot_set_aside(slot);
    sqf_slot_close(store("x^3", NULL));
    g_assert_cmpuint(count_shelved(NULL), ==, 2);

    g_autoptr(GPtrArray) aside = sqf_shelf_list("x^2+1");
    g_assert_cmpuint(aside->len, ==, 1);
    const SqfShelved *shelved = aside->pdata[0];
    g_assert_true(shelved->set_aside);
    g_assert_cmpuint(sqf_worksheet_count_answers(shelved->worksheet), ==, 50);

    sqf_slot_close(sqf_slot_take(shelved->name));
    g_autoptr(GPtrArray) open = sqf_shelf_list("x^2 + 1");
    g_assert_false(((const SqfShelved *) open->pdata[0])->set_aside);
    sqf_slot_delete(sqf_slot_take(shelved->name));
    g_assert_null(sqf_slot_take(shelved->name));
    g_assert_cmpuint(count_shelved(NULL), ==, 1);
    clear_shelf();
}

static void test_two_on_one_polynomial(void)
{
    SqfSlot *first = store("x", NULL);
    sqf_slot_close(store("x", NULL));
    sqf_slot_close(first);
    g_assert_cmpuint(count_shelved("x"), ==, 2);
    clear_shelf();
}

static void test_failure_is_told_once(void)
{
    g_autofree char *in_the_way = g_build_filename(g_get_user_state_dir(), "squarefree", NULL);
    g_assert_true(g_file_set_contents(in_the_way, "", 0, NULL));

    guint n_failures = 0;
    g_autoptr(SqfSlot) slot = store("x", &n_failures);
    g_assert_false(sqf_slot_flush(slot));
    while (g_main_context_iteration(NULL, FALSE))
        continue;
    g_assert_cmpuint(n_failures, ==, 1);
    g_assert_no_errno(g_remove(in_the_way));
}

int main(int argc, char **argv)
{
    g_autofree char *state = g_dir_make_tmp(NULL, NULL);
    g_assert_true(g_setenv("XDG_STATE_HOME", state, TRUE));
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shelf/life-of-a-slot", test_life_of_a_slot);
    g_test_add_func("/shelf/two-on-one-polynomial", test_two_on_one_polynomial);
    g_test_add_func("/shelf/failure-is-told-once", test_failure_is_told_once);
    const int status = g_test_run();
    return status | g_rmdir(state);
}
