/* Running a program as a script would. */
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

#define assert_contains(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (strstr(text, part) == NULL)                                                            \
            g_error("%s: no “%s” in: %s", G_STRLOC, part, text);                                   \
    }                                                                                              \
    G_STMT_END
