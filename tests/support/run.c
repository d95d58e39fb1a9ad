#include "support/run.h"

void test_run_clear(TestRun *self)
{
    g_free(self->out);
    g_free(self->err);
}

TestRun test_run_with(const char *input, const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process =
        g_subprocess_newv(argv,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                              G_SUBPROCESS_FLAGS_STDERR_PIPE,
                          &error);
    g_assert_no_error(error);

    TestRun run = {0};
    g_subprocess_communicate_utf8(process, input, NULL, &run.out, &run.err, &error);
    g_assert_no_error(error);
    g_assert_true(g_subprocess_get_if_exited(process));
    run.status = g_subprocess_get_exit_status(process);
    return run;
}

static void remove_folder(gpointer folder)
{
    g_auto(TestRun) removal = test_run("rm", "-r", folder);
    g_assert_cmpint(removal.status, ==, 0);
    g_free(folder);
}

char *test_scratch_path(const char *name)
{
    char *folder = g_dir_make_tmp("squarefree-XXXXXX", NULL);
    g_assert_nonnull(folder);
    g_test_queue_destroy(remove_folder, folder);
    return g_build_filename(folder, name, NULL);
}
