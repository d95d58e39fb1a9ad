#include "po/po.h"

GStrv test_po_list(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "po", name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GStrvBuilder) entries = g_strv_builder_new();
    for (char **line = lines; *line != NULL; line++)
        if (**line != '\0' && **line != '#')
            g_strv_builder_add(entries, *line);
    GStrv list = g_strv_builder_end(entries);
    g_assert_nonnull(list[0]);
    return list;
}

char *test_output_of(TestRun run)
{
    if (run.status != 0)
        g_error("%s%s", run.out, run.err);
    g_free(run.err);
    return run.out;
}
