/* Running a program as a script would, and the files that it works on. */
#pragma once

#include <gio/gio.h>

typedef struct {
    int status;
    char *out;
    char *err;
} TestRun;

void test_run_clear(TestRun *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TestRun, test_run_clear)

/* `input` goes to standard input, and may be NULL. A missing program or a signal fails the test. */
TestRun test_run_with(const char *input, const char *const *argv);
#define test_run(...) test_run_with(NULL, (const char *[]){__VA_ARGS__, NULL})
#define test_cli_with(input, ...)                                                                  \
    test_run_with(input, (const char *[]){g_getenv("SQUAREFREE_CLI"), __VA_ARGS__, NULL})
#define test_cli(...) test_cli_with(NULL, __VA_ARGS__)

/* A path in a new folder, which is removed after the test.  */
char *test_scratch_path(const char *name);
void test_remove_tree(const char *path);
/* In this process, writing any file beyond that size fails, as on a full disk. */
void test_limit_file_size(guint bytes);
/* Makes a locale in `folder`, and names it in the environment. gettext heeds LANGUAGE in any but C
 * and C.UTF-8. This one also has a decimal comma. It takes a second or two. */
void test_enter_locale(const char *folder);
/* Empty if there is no such file. */
char *test_read_file(const char *path);

#define assert_file_is(path, expected)                                                             \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *text_ = test_read_file(path);                                             \
        g_assert_cmpstr(text_, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

#define assert_contains(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (strstr(text, part) == NULL)                                                            \
            g_error("%s: no “%s” in: %s", G_STRLOC, part, text);                                   \
    }                                                                                              \
    G_STMT_END
