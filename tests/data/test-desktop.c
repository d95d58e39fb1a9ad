/* The files that the desktop reads, each put to the tool that validates or compiles it. */
#include "support/run.h"
#include "tutor/worksheet/file.h"

#include <string.h>

#define WORKSHEET_TYPE "application/x-squarefree-worksheet"

static char *built_file(const char *suffix)
{
    return g_strconcat(g_getenv("DATA_BUILD_DIR"), "/" SQF_APPLICATION_ID, suffix, NULL);
}

static char *read_file(const char *path)
{
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    return text;
}

/* These tools succeed in spite of warnings, so they must be silent too. */
static void assert_accepted(TestRun run)
{
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpstr(run.out, ==, "");
    g_assert_cmpint(run.status, ==, 0);
    test_run_clear(&run);
}

static void test_entry(void)
{
    g_autofree char *path = built_file(".desktop");
    assert_accepted(test_run("desktop-file-validate", path));

    g_autofree char *text = read_file(path);
    assert_contains(text, "\nIcon=" SQF_APPLICATION_ID "\n");
    assert_contains(text, "\nMimeType=" WORKSHEET_TYPE ";");
}

static void test_metainfo(void)
{
    g_autofree char *path = built_file(".metainfo.xml");
    g_auto(TestRun) run = test_run("appstreamcli", "validate", "--no-net", "--no-color", path);
    /* The project has no homepage, which AppStream asks for from version 1.0. Nothing else may be
     * amiss. */
    const bool only_homepage =
        strstr(run.out, "url-homepage-missing") != NULL &&
        !g_regex_match_simple("^[EW]: (?!.*url-homepage-missing)", run.out, G_REGEX_MULTILINE, 0);
    if (run.status != 0 && !only_homepage)
        g_error("%s%s", run.out, run.err);

    g_autofree char *text = read_file(path);
    assert_contains(text, "<release version=\"" SQF_VERSION "\"");
}

static void install_mime_type(const char *database)
{
    g_autofree char *path = built_file(".xml");
    g_autofree char *packages = g_build_filename(database, "packages", NULL);
    assert_accepted(test_run("install", "-D", "-t", packages, path));

    /* It warns of a database that is off the search path. */
    g_autofree char *home = g_path_get_dirname(database);
    g_autofree char *setting = g_strconcat("XDG_DATA_HOME=", home, NULL);
    assert_accepted(test_run("env", setting, "update-mime-database", database));
    g_content_type_set_mime_dirs((const char *[]){database, NULL});
}

static void test_mime_type(void)
{
    g_autofree char *database = test_scratch_path("mime");
    install_mime_type(database);

    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_new("x^2");
    g_autofree char *text = sqf_worksheet_format(worksheet);
    g_autofree char *by_name = g_content_type_guess("homework.squarefree", NULL, 0, NULL);
    g_autofree char *by_content =
        g_content_type_guess(NULL, (const guchar *) text, strlen(text), NULL);
    g_assert_cmpstr(by_name, ==, WORKSHEET_TYPE);
    g_assert_cmpstr(by_content, ==, WORKSHEET_TYPE);
}

static void assert_setting(const char *command, const char *key, const char *expected)
{
    g_auto(TestRun) run = test_run("env", "GSETTINGS_BACKEND=memory", "gsettings", "--schemadir",
                                   g_getenv("DATA_BUILD_DIR"), command, SQF_APPLICATION_ID, key);
    g_assert_cmpstr(g_strchomp(run.out), ==, expected);
}

static void test_schema(void)
{
    assert_accepted(
        test_run("glib-compile-schemas", "--strict", "--dry-run", g_getenv("DATA_SOURCE_DIR")));
    assert_setting("get", "window-width", "1280");
    assert_setting("get", "window-height", "720");
    assert_setting("get", "window-maximized", "false");
    assert_setting("get", "zoom", "100");
    assert_setting("range", "zoom", "range i 80 300");
}

static void test_icon(gconstpointer suffix)
{
    g_autofree char *path =
        g_strconcat(g_getenv("DATA_SOURCE_DIR"), "/icons/" SQF_APPLICATION_ID, suffix, NULL);
    g_autofree char *picture = test_scratch_path("icon.png");
    assert_accepted(test_run("rsvg-convert", "--output", picture, path));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/desktop/entry", test_entry);
    g_test_add_func("/desktop/metainfo", test_metainfo);
    g_test_add_func("/desktop/mime-type", test_mime_type);
    g_test_add_func("/desktop/schema", test_schema);
    g_test_add_data_func("/desktop/icon", ".svg", test_icon);
    g_test_add_data_func("/desktop/symbolic-icon", "-symbolic.svg", test_icon);
    return g_test_run();
}
