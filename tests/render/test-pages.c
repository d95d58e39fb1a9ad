/* How pages end, in the PDF and in compiled LaTeX alike, and what is done with wide formulas. */
#include "document/fit.h"
#include "document/write.h"
#include "notation/formula/write.h"
#include "notation/read/read.h"
#include "render/page/pages.h"
#include "support/paper.h"
#include "support/run.h"
#include "support/support.h"
#include "tutor/steps/steps.h"

typedef char *(*Print)(const GPtrArray *document);

static char *draw(const GPtrArray *document)
{
    char *pdf = test_scratch_path("drawn.pdf");
    g_autoptr(GBytes) bytes = sqf_document_to_pdf(document, NULL);
    g_assert_true(g_file_set_contents(pdf, g_bytes_get_data(bytes, NULL),
                                      (gssize) g_bytes_get_size(bytes), NULL));
    return pdf;
}

static char *compile(const GPtrArray *document)
{
    g_autofree char *source = test_scratch_path("source.tex");
    g_autofree char *latex = sqf_document_to_latex(document);
    g_assert_true(g_file_set_contents(source, latex, -1, NULL));
    return test_compile_latex(source);
}

/* An array of pages, each the GStrv of its lines without the page's number. */
static GPtrArray *print_pages(const Print *print, const GPtrArray *document)
{
    g_autofree char *pdf = (*print)(document);
    g_auto(TestRun) run = test_run("pdftotext", "-layout", pdf, "-");
    g_auto(GStrv) texts = g_strsplit(run.out, "\f", -1);
    GPtrArray *pages = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);
    for (char **text = texts; text[1] != NULL; text++) {
        *strrchr(g_strstrip(*text), '\n') = '\0';
        g_ptr_array_add(pages, g_regex_split_simple("\\s*\\n\\s*", g_strstrip(*text), 0, 0));
    }
    return pages;
}

static void add_table(SqfSection *section, guint n_rows)
{
    sqf_section_add_cells(section, SQF_LINE_HEADER, sqf_plain_prose("Header"),
                          sqf_plain_prose("Second"));
    for (guint i = 0; i < n_rows; i++)
        sqf_section_add_cells(section, SQF_LINE_ROW, sqf_plain_prose("row"), sqf_formula_count(i));
}

static void test_header_is_repeated(gconstpointer print)
{
    const guint n_rows = 150;
    g_autoptr(GPtrArray) document = sqf_document_new();
    g_ptr_array_add(document, sqf_section_new(0, NULL));
    add_table(document->pdata[0], n_rows);
    g_autoptr(GPtrArray) pages = print_pages(print, document);
    g_assert_cmpuint(pages->len, >=, 3);

    guint n_printed = 0;
    for (guint i = 0; i < pages->len; i++) {
        GStrv lines = pages->pdata[i];
        g_assert_true(g_str_has_prefix(lines[0], "Header"));
        for (char **line = lines + 1; *line != NULL; line++)
            g_assert_cmpuint(g_ascii_strtoull(*line + strlen("row"), NULL, 10), ==, n_printed++);
    }
    g_assert_cmpuint(n_printed, ==, n_rows);
}

/* Something tall, a table, or a line. */
static void add_sequel(SqfSection *section, guint kind)
{
    if (kind == 0) {
        SqfFormula *column = sqf_formula_table(1);
        for (guint i = 0; i < 10; i++)
            sqf_formula_append(column, sqf_formula_count(i));
        sqf_section_add(section, sqf_formula_fence(SQF_FENCE_ROUND, column));
    } else if (kind == 1) {
        add_table(section, 30);
    } else {
        sqf_section_add(section, sqf_plain_prose("text"));
    }
}

/* Each time a title, a heading and what follows them start one line further down a page. */
static void test_no_heading_at_the_foot(gconstpointer print)
{
    g_autoptr(GPtrArray) document = sqf_document_new();
    for (guint kind = 0; kind < 3; kind++) {
        for (guint n_lines = 30; n_lines < 46; n_lines++) {
            SqfSection *filler = sqf_section_new(0, NULL);
            SqfSection *section = sqf_section_new(0, "Heading one");
            g_ptr_array_add(document, filler);
            g_ptr_array_add(document, section);
            filler->starts_page = true;
            for (guint i = 0; i < n_lines; i++)
                sqf_section_add(filler, sqf_plain_prose("text"));
            sqf_section_add_heading(section, sqf_plain_prose("Heading two"));
            add_sequel(section, kind);
        }
    }
    g_autoptr(GPtrArray) pages = print_pages(print, document);
    guint n_carried = 0;
    for (guint i = 0; i < pages->len; i++) {
        GStrv lines = pages->pdata[i];
        g_assert_false(g_str_has_prefix(lines[g_strv_length(lines) - 1], "Head"));
        g_assert_false(g_str_has_prefix(lines[0], "row"));
        n_carried += g_str_equal(lines[0], "Heading one");
    }
    g_assert_cmpuint(n_carried, >=, 3);
}

/* The value in the first line, with every name replaced by what the later ones say that it is. */
static char *without_names(const SqfSection *section)
{
    g_autofree char *first = sqf_formula_to_plain(sqf_section_line(section, 0)->cells->pdata[0]);
    char *text = g_strdup(strstr(first, " = ") + 3);
    for (guint i = 1; i < section->lines->len; i++) {
        g_autofree char *line = sqf_formula_to_plain(sqf_section_line(section, i)->cells->pdata[0]);
        g_auto(GStrv) sides = g_strsplit(line + (i == 1 ? strlen("where ") : 0), " = ", 2);
        g_autofree char *pattern = g_strconcat(sides[0], "\\b", NULL);
        g_autofree char *value = g_strconcat("(", sides[1], ")", NULL);
        g_autoptr(GRegex) name = g_regex_new(pattern, 0, 0, NULL);
        g_assert_true(g_regex_match(name, text, 0, NULL));
        sqf_replace(&text, g_regex_replace_literal(name, text, -1, 0, value, 0, NULL), g_free);
    }
    return text;
}

/* With a parameter w, the names must take another letter. */
static void test_named_parts_are_true(void)
{
    g_autoptr(SqfReading) problem = sqf_read("(x^2 + ax + b)^2 (x^2 + wx + 1)", NULL, NULL);
    g_autoptr(SqfSolution) solution = sqf_solve(problem->poly, SQF_METHOD_QUANTITIES, NULL, NULL);
    const SqfStyle style = sqf_style_whole("x");
    SQF_FOR_EACH (quantity, SQF_SET(SQF_G) | SQF_SET(SQF_PC) | SQF_SET(SQF_MC)) {
        g_autoptr(GPtrArray) document = sqf_document_new();
        g_ptr_array_add(document, sqf_section_new(0, NULL));
        sqf_section_add(document->pdata[0], sqf_typeset_equation(solution, quantity, &style));
        g_autoptr(GPtrArray) fitted = sqf_document_fit(document, 25);
        const SqfSection *section = fitted->pdata[0];
        g_assert_cmpuint(section->lines->len, >, 2);

        g_autofree char *text = without_names(section);
        g_auto(SqfDatum) value = quantity == SQF_G
                                     ? sqf_datum_poly(sqf_read_answer(problem, text, NULL, NULL))
                                     : sqf_datum_matrix(sqf_read_matrix(problem, text, NULL, NULL));
        g_assert_true(sqf_datum_equal(&value, sqf_solution_get(solution, quantity)));
    }
}

int main(int argc, char **argv)
{
    static const Print drawn = draw;
    static const Print compiled = compile;
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/pages/pdf/header-is-repeated", &drawn, test_header_is_repeated);
    g_test_add_data_func("/pages/latex/header-is-repeated", &compiled, test_header_is_repeated);
    g_test_add_data_func("/pages/pdf/no-heading-at-the-foot", &drawn, test_no_heading_at_the_foot);
    g_test_add_data_func("/pages/latex/no-heading-at-the-foot", &compiled,
                         test_no_heading_at_the_foot);
    g_test_add_func("/pages/named-parts-are-true", test_named_parts_are_true);
    return g_test_run();
}
