/* The page that MAN_PAGE names, against the program that PROGRAM names. */
#include "support/run.h"

/* As plain text, with every warning on and no word hyphenated. */
static TestRun format_page(void)
{
    return test_run("groff", "-man", "-ww", "-rHY=0", "-Tascii", "-P-cbou", g_getenv("MAN_PAGE"));
}

/* Each long option that begins a line, alone or after its short form. */
static GStrv find_options(const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new("^ +(?:-., )?(--[a-z-]+)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GStrvBuilder) options = g_strv_builder_new();
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *option = g_match_info_fetch(match, 1);
        g_strv_builder_add(options, option);
    }
    return g_strv_builder_end(options);
}

static void assert_has_options(const char *text, const char *name, const char *other)
{
    g_auto(GStrv) found = find_options(text);
    g_auto(GStrv) wanted = find_options(other);
    g_assert_true(g_strv_contains((const char *const *) wanted, "--version"));
    for (char **option = wanted; *option != NULL; option++)
        if (!g_strv_contains((const char *const *) found, *option))
            g_test_fail_printf("%s lacks %s", name, *option);
}

static void test_valid(void)
{
    g_auto(TestRun) page = format_page();
    g_assert_cmpstr(page.err, ==, "");
    g_assert_cmpint(page.status, ==, 0);
}

static void test_options(void)
{
    g_auto(TestRun) page = format_page();
    g_auto(TestRun) help = test_run(g_getenv("PROGRAM"), "--help");
    g_assert_cmpint(help.status, ==, 0);
    assert_has_options(page.out, "The man page", help.out);
    assert_has_options(help.out, "--help", page.out);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/man-page/valid", test_valid);
    g_test_add_func("/man-page/options", test_options);
    return g_test_run();
}
