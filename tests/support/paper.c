#include "support/paper.h"

#include "support/run.h"

#include <stdbool.h>

/* pdftohtml rounds to whole units, and at this zoom there are three to a point. */
#define ZOOM "3"
#define FOOTNOTE_SIZE (3 * 8)
#define LEAST_SCRIPT_SIZE (3 * 5)
#define RIGHT_MARGIN (3 * 543)

char *test_compile_latex(const char *source)
{
    g_autofree char *folder = g_path_get_dirname(source);
    g_auto(TestRun) run =
        test_run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape",
                 "-jobname=out", "-output-directory", folder, source);
    if (run.status != 0 || strstr(run.out, "Overfull") != NULL)
        g_error("%s%s", run.out, run.err);
    return g_build_filename(folder, "out.pdf", NULL);
}

static guint attribute(const char *element, const char *name)
{
    g_autofree char *start = g_strconcat(" ", name, "=\"", NULL);
    return (guint) g_ascii_strtoull(strstr(element, start) + strlen(start), NULL, 10);
}

void test_assert_legible(const char *pdf)
{
    g_auto(TestRun) run = test_run("pdftohtml", "-xml", "-stdout", "-i", "-zoom", ZOOM, pdf);
    g_auto(GStrv) lines = g_strsplit(run.out, "\n", -1);
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(guint));
    guint n_variables = 0;
    for (char **line = lines; *line != NULL; line++) {
        if (g_str_has_prefix(*line, "\t<fontspec"))
            g_array_append_vals(sizes, &(guint){attribute(*line, "size")}, 1);
        if (!g_str_has_prefix(*line, "<text"))
            continue;
        const bool variable = strstr(*line, ">x<") != NULL;
        const guint size = g_array_index(sizes, guint, attribute(*line, "font"));
        if (size < (variable ? FOOTNOTE_SIZE : LEAST_SCRIPT_SIZE) ||
            attribute(*line, "left") + attribute(*line, "width") > RIGHT_MARGIN)
            g_error("Too small at size %u, or in the margin: %s", size, *line);
        n_variables += variable;
    }
    g_assert_cmpuint(n_variables, >, 0);
}
