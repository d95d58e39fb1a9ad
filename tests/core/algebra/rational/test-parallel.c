#include "core/algebra/rational/parallel.h"
#include "core/guard.h"

#define COSTLY 1e9

static void count_visits(guint start, guint end, gpointer data)
{
    gint *visits = data;
    for (guint i = start; i < end; i++) {
        g_thread_yield();
        g_atomic_int_inc(&visits[i]);
    }
}

static void test_each_piece_once(void)
{
    for (guint count = 0; count < 40; count++) {
        g_autofree gint *visits = g_new0(gint, count + 1);
        sqf_share_work(count, count % 4 == 0 ? 1 : COSTLY, count_visits, visits);
        for (guint i = 0; i <= count; i++)
            g_assert_cmpint(visits[i], ==, i < count);
    }
}

static void count_halted(guint start, guint end, gpointer data)
{
    g_usleep(1000); /* so that helpers get their turns */
    if (sqf_halted())
        g_atomic_int_add((gint *) data, (gint) (end - start));
}

static void test_helpers_share_the_guard(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    for (guint round = 0; round < 4; round++) {
        const bool cancelled = round % 2 == 0;
        G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(cancelled ? cancellable : NULL);
        gint n_halted = 0;
        sqf_share_work(64, COSTLY, count_halted, &n_halted);
        g_assert_cmpint(n_halted, ==, cancelled ? 64 : 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parallel/each-piece-once", test_each_piece_once);
    g_test_add_func("/parallel/helpers-share-the-guard", test_helpers_share_the_guard);
    return g_test_run();
}
