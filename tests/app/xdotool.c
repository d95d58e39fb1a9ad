#include "app/xdotool.h"

#include <gtk/gtk.h>

static gboolean set_flag(gpointer flag)
{
    *(gboolean *) flag = TRUE;
    return G_SOURCE_REMOVE;
}

void test_pause(void)
{
    gboolean elapsed = FALSE;
    g_timeout_add_full(G_PRIORITY_DEFAULT + 1, 5, set_flag, &elapsed, NULL);
    while (!elapsed)
        g_main_context_iteration(NULL, TRUE);
}

void test_xdotool_with(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process =
        g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_STDOUT_SILENCE, &error);
    g_assert_no_error(error);
    wait_until(g_subprocess_get_identifier(process) == NULL);
    g_assert_true(g_subprocess_get_successful(process));

    /* However slow the machine, the events have arrived and been handled on return. */
    if (gdk_display_get_default() != NULL)
        gdk_display_sync(gdk_display_get_default());
    test_pause();
}

void test_pause_before(gint64 deadline, const char *failure)
{
    if (g_get_monotonic_time() > deadline)
        g_error("%s", failure);
    test_pause();
}
