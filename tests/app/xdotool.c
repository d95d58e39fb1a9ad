#include "app/xdotool.h"

#include <gio/gio.h>

static void set_flag(gpointer flag)
{
    *(gboolean *) flag = TRUE;
}

void test_pause(void)
{
    gboolean elapsed = FALSE;
    g_timeout_add_once(5, set_flag, &elapsed);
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
    test_pause();
}
