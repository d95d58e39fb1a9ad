#include "storage/replace.h"
#include "support/run.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/wait.h>
#include <unistd.h>

#define OLD "as it was"
#define NEW "as it should be, which is longer"
/* An owner and a group that are not root's. */
#define NOBODY 65534
#define SUCCEEDED 255

static char *old_file(void)
{
    char *path = test_scratch_path("file");
    g_assert_true(g_file_set_contents(path, OLD, -1, NULL));
    return path;
}

static char *beside(const char *path, const char *name)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return g_build_filename(folder, name, NULL);
}

static bool replace(const char *path, const char *text, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return sqf_replace_contents(file, text, strlen(text), error);
}

static guint count_beside(const char *path)
{
    g_autofree char *name = g_path_get_dirname(path);
    g_autoptr(GDir) folder = g_dir_open(name, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(folder) != NULL)
        count++;
    return count;
}

static void fail_to_replace(const char *path)
{
    const guint n_files = count_beside(path);
    g_autoptr(GError) error = NULL;
    test_limit_file_size(sizeof OLD);
    const bool replaced = replace(path, NEW, &error);
    test_limit_file_size(G_MAXINT);
    g_assert_false(replaced);
    assert_contains(error->message, g_strerror(EFBIG));
    g_assert_cmpuint(count_beside(path), ==, n_files);
}

static void test_failure_leaves_no_trace(void)
{
    g_autofree char *path = old_file();
    g_autofree char *missing = beside(path, "missing");
    fail_to_replace(path);
    fail_to_replace(missing);

    SqfReplacement *unfinished = sqf_replacement_new(path);
    sqf_replacement_write(unfinished, NEW, strlen(NEW));
    sqf_replacement_free(unfinished);
    assert_file_is(path, OLD);
    g_assert_cmpuint(count_beside(path), ==, 1);
}

static gid_t another_group(void)
{
    gid_t groups[64];
    for (int i = getgroups(G_N_ELEMENTS(groups), groups); i-- > 0;)
        if (groups[i] != getegid())
            return groups[i];
    return geteuid() == 0 ? NOBODY : getegid();
}

static void test_permissions_stay(void)
{
    g_autofree char *path = old_file();
    g_assert_no_errno(chown(path, geteuid(), another_group()));
    g_assert_no_errno(g_chmod(path, 0664));
    umask(022);
    g_assert_true(replace(path, NEW, NULL));
    GStatBuf after;
    g_assert_no_errno(g_stat(path, &after));
    g_assert_cmpuint(after.st_mode & 0777, ==, 0664);
    g_assert_cmpuint(after.st_gid, ==, another_group());

    g_assert_no_errno(g_remove(path));
    g_assert_true(replace(path, NEW, NULL));
    g_assert_no_errno(g_stat(path, &after));
    g_assert_cmpuint(after.st_mode & 0777, ==, 0644);
}

static void test_links_stay(void)
{
    g_autofree char *path = old_file();
    g_autofree char *soft = beside(path, "soft");
    g_autofree char *hard = beside(path, "hard");
    g_assert_no_errno(symlink("file", soft));
    g_assert_no_errno(link(path, hard));
    fail_to_replace(soft);
    assert_file_is(hard, OLD);
    g_assert_true(replace(soft, NEW, NULL));
    assert_file_is(hard, NEW);
    g_assert_true(replace(hard, OLD, NULL));
    assert_file_is(path, OLD);

    g_assert_no_errno(g_remove(path));
    g_assert_true(replace(soft, NEW, NULL));
    assert_file_is(path, NEW);
    g_assert_true(g_file_test(soft, G_FILE_TEST_IS_SYMLINK));
}

static void test_pipes_and_devices(void)
{
    g_autofree char *path = test_scratch_path("pipe");
    g_assert_no_errno(mkfifo(path, 0600));
    const int reader = g_open(path, O_RDONLY | O_NONBLOCK, 0);
    g_assert_true(replace(path, NEW, NULL));
    char received[sizeof NEW] = "";
    g_assert_cmpint(read(reader, received, strlen(NEW)), ==, strlen(NEW));
    g_assert_cmpstr(received, ==, NEW);
    close(reader);

    g_autoptr(GError) error = NULL;
    g_assert_true(replace("/dev/null", NEW, NULL));
    g_assert_false(replace("/dev/full", NEW, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
}

/* Root may write anywhere, so a child takes the part of another user. Returns the error's code. */
static int replace_as_a_user(const char *path, const char *text)
{
    const pid_t child = fork();
    if (child == 0) {
        g_autoptr(GError) error = NULL;
        g_assert_true(geteuid() != 0 || setuid(NOBODY) == 0);
        _exit(replace(path, text, &error) ? SUCCEEDED : error->code);
    }
    int status;
    g_assert_no_errno(waitpid(child, &status, 0));
    g_assert_true(WIFEXITED(status));
    return WEXITSTATUS(status);
}

static void test_what_is_protected(void)
{
    g_autofree char *path = old_file();
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_no_errno(g_chmod(path, 0666));
    g_assert_no_errno(g_chmod(folder, 0555));
    g_assert_cmpint(replace_as_a_user(path, NEW), ==, SUCCEEDED);

    g_assert_no_errno(g_chmod(path, 0444));
    g_assert_no_errno(g_chmod(folder, 0777));
    g_assert_cmpint(replace_as_a_user(path, OLD), ==, G_IO_ERROR_PERMISSION_DENIED);
    assert_file_is(path, NEW);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/replace/failure-leaves-no-trace", test_failure_leaves_no_trace);
    g_test_add_func("/replace/permissions-stay", test_permissions_stay);
    g_test_add_func("/replace/links-stay", test_links_stay);
    g_test_add_func("/replace/pipes-and-devices", test_pipes_and_devices);
    g_test_add_func("/replace/what-is-protected", test_what_is_protected);
    return g_test_run();
}
