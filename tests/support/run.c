#include "support/run.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <sys/resource.h>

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

void test_remove_tree(const char *path)
{
    g_autoptr(GDir) folder =
        g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *inside = g_build_filename(path, name, NULL);
        test_remove_tree(inside);
    }
    g_assert_true(g_remove(path) == 0 || errno == ENOENT);
}

void test_limit_file_size(guint bytes)
{
    struct rlimit limit;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &limit));
    limit.rlim_cur = bytes;
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &limit));
}

char *test_read_file(const char *path)
{
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? text : g_strdup("");
}

static void remove_folder(gpointer folder)
{
    test_remove_tree(folder);
    g_free(folder);
}

char *test_scratch_path(const char *name)
{
    char *folder = g_dir_make_tmp("squarefree-XXXXXX", NULL);
    g_assert_nonnull(folder);
    g_test_queue_destroy(remove_folder, folder);
    return g_build_filename(folder, name, NULL);
}

void test_enter_locale(const char *folder)
{
    g_autofree char *locale = g_build_filename(folder, "es_ES.UTF-8", NULL);
    g_auto(TestRun) run = test_run("localedef", "-i", "es_ES", "-f", "UTF-8", locale);
    g_assert_cmpint(run.status, ==, 0);
    g_setenv("LOCPATH", folder, TRUE);
    g_setenv("LC_ALL", "es_ES.UTF-8", TRUE);
}
