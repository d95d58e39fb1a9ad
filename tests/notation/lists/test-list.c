/* Files of polynomials. */
#include "notation/lists/list.h"
#include "notation/read/reading.h"

#include <glib/gstdio.h>
#include <string.h>

/* Each line as number:label:offset:text. */
static char *describe_lines(const GPtrArray *lines)
{
    GString *out = g_string_new(NULL);
    for (guint i = 0; i < lines->len; i++) {
        const SqfListLine *line = lines->pdata[i];
        g_string_append_printf(out, "%s%u:%s:%u:%s", i > 0 ? "|" : "", line->number,
                               line->label != NULL ? line->label : "", line->offset, line->text);
    }
    return g_string_free(out, FALSE);
}

static char *decode(const char *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfList) list = sqf_list_decode(SQF_READ_POLYNOMIAL, bytes, "", NULL, &error);
    if (list != NULL)
        return describe_lines(list->lines);
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA);
    return g_strdup("!binary");
}

static void assert_all_decode(const Sample *samples, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autofree char *outcome = decode(samples[i].typed, strlen(samples[i].typed));
        assert_outcome(samples[i].typed, outcome, samples[i].outcome);
    }
}

/* Where fractions are not asked for, they are passed over. */
static void test_fractions(void)
{
    static const char *const files[] = {
        "\\begin{document}\nFor $n = 2$ find $\\int \\frac{dx}{x}$, $\\frac{x}{x^2+1}$ and "
        "$x^2-1$.\n"
        "\\end{document}\n",
        "Name;Problem\nAda;x^2-1\nBob;∫ du/u\n\nFind these;\nCy;x/(x^2+1)\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(GBytes) bytes = g_bytes_new_static(files[i], strlen(files[i]));
        g_autoptr(SqfList) list = sqf_list_decode(SQF_READ_FRACTION, bytes, "", NULL, NULL);
        g_assert_cmpuint(list->lines->len, ==, 3);
    }
    g_autoptr(GBytes) sheet = g_bytes_new_static(files[0], strlen(files[0]));
    g_autoptr(SqfList) list = sqf_list_decode(SQF_READ_POLYNOMIAL, sheet, "", NULL, NULL);
    g_assert_cmpuint(list->lines->len, ==, 1);
}

static void test_encodings(void)
{
    static const char *const encodings[][2] = {
        {"UTF-8", ""},          {"UTF-8", "\ufeff"},    {"UTF-16LE", ""},
        {"UTF-16LE", "\ufeff"}, {"UTF-16BE", ""},       {"UTF-16BE", "\ufeff"},
        {"UTF-32LE", "\ufeff"}, {"UTF-32BE", "\ufeff"}, {"WINDOWS-1252", ""},
    };
    static const char *const endings[] = {"\n", "\r\n", "\r"};
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        for (gsize j = 0; j < G_N_ELEMENTS(endings); j++) {
            g_autofree char *text =
                g_strjoin(endings[j], "x² – 1", "", "# note", " 2. ½x", "", NULL);
            g_autofree char *marked = g_strconcat(encodings[i][1], text, NULL);
            gsize size;
            g_autofree char *data =
                g_convert(marked, -1, encodings[i][0], "UTF-8", NULL, &size, NULL);
            g_autofree char *outcome = decode(data, size);
            assert_outcome(encodings[i][0], outcome, "1::0:x² – 1|4:2.:4:½x");
        }
    }
}

static void test_odd_files(void)
{
    static const Sample samples[] = {
        {"", ""},
        {"\xef\xbb\xbf", ""},
        {"x²\nx\xb2", "1::0:x²|2::0:x²"},
        {"x\x81", "1::0:x\ufffd"},
        {"x\u2028y\r\r\nz\r\n\x1a", "1::0:x|2::0:y|3::0:z"},
        {"x\n\ufeff# joined files\n;;\n\u00a0\ny", "1::0:x|5::0:y"},
        {"%PDF-1.7\n", "!binary"},
        {"{\\rtf1 x}", "!binary"},
        {"\x89PNG\r\n\x1a\n\x01\x02", "!binary"},
        {"\xff\xfex", "!binary"},
    };
    assert_all_decode(samples, G_N_ELEMENTS(samples));

    g_autofree char *zeroed = decode("x + 1\0 and more text", 20);
    g_assert_cmpstr(zeroed, ==, "!binary");
}

static void test_labels(void)
{
    static const Sample samples[] = {
        {"1. x", "1:1.:3:x"},
        {"12) -x", "1:12):4:-x"},
        {"(a) ax + b", "1:(a):4:ax + b"},
        {"b)\tx", "1:b):3:x"},
        {"(iv) x", "1:(iv):5:x"},
        {"[3] x", "1:[3]:4:x"},
        {"2.1. x", "1:2.1.:5:x"},
        {"3(b) x", "1:3(b):5:x"},
        {"（１）\u3000x", "1:（１）:4:x"},
        {"• x", "1:•:2:x"},
        {"7\tx", "1:7:2:x"},
        {"1.5x", "1::0:1.5x"},
        {"1.5 x", "1::0:1.5 x"},
        {"2 x", "1::0:2 x"},
        {"- x", "1::0:- x"},
        {"(x) (x+1)", "1::0:(x) (x+1)"},
        {"(t) (t+1)", "1::0:(t) (t+1)"},
        {"(2) * x", "1::0:(2) * x"},
        {"(a)(x+1)", "1::0:(a)(x+1)"},
        {"(1.5) x", "1::0:(1.5) x"},
        {"2(a) + x", "1::0:2(a) + x"},
        {"3.", "1::0:3."},
        {"- $x$", "1:•:2:$x$"},
        {"- x^2\n- x^3", "1::0:- x^2|2::0:- x^3"},
        {"- x^2\n- x^3\nx^4", "1::0:- x^2|2::0:- x^3|3::0:x^4"},
        {"3. x + x^2", "1::0:3. x + x^2"},
        {"2. x^2\n3. x + x^2\n9. - 6. x", "1:2.:3:x^2|2:3.:3:x + x^2|3::0:9. - 6. x"},
        {" 2\nx  - 1\nx", "1::0: 2\nx  - 1|3::0:x"},
    };
    assert_all_decode(samples, G_N_ELEMENTS(samples));
}

/* The outcome of each sample is its lines as label:text, then "/" and what was passed over. */
static void assert_all_hold(const Sample *samples, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GBytes) bytes = g_bytes_new(samples[i].typed, strlen(samples[i].typed));
        g_autoptr(SqfList) list = sqf_list_decode(SQF_READ_POLYNOMIAL, bytes, "", NULL, NULL);
        g_autoptr(GString) out = g_string_new(NULL);
        for (guint j = 0; j < list->lines->len; j++) {
            const SqfListLine *line = list->lines->pdata[j];
            g_string_append_printf(out, "%s:%s|", line->label != NULL ? line->label : "",
                                   line->text);
        }
        for (guint j = 0; j < list->passed_over->len; j++)
            g_string_append_printf(out, "/%s",
                                   ((const SqfListLine *) list->passed_over->pdata[j])->text);
        assert_outcome(samples[i].typed, out->str, samples[i].outcome);
    }
}

static void test_sheets(void)
{
    static const Sample samples[] = {
        {"\\item $\\R[X]$, $n+1$, $P(X+1)$, $x = 1+i$, $X^n$, $a, b$ and $X^n - 1$ % $X^2$",
         ":X^n - 1|/\\R[X]/n+1/P(X+1)/x = 1+i/X^n/a, b"},
        {"$x^7$\\begin{document} 5\\% of \\$2 is $x^2$ \\end{document}$x^8$", ":x^2|"},
        {"\\begin{enumerate}\\item \\begin{enumerate}[i)]\\item $x^2$ \\item[*] $x^3$"
         "\\end{enumerate}\\item $x^4$\\end{enumerate} b) $x^5$",
         "1. (i):x^2|1. *:x^3|2.:x^4|b):x^5|"},
        {"\\item $x^2 + a$ où\n$a = 2$, $x^3 + a$ pour $a = 1, 2$",
         ":x^2 + a où a = 2|:x^3 + a|/a = 1, 2"},
        {"\\item \\[ \\text{a) } x^2 \\qquad -x^3, \\quad (c) \\quad x^4 - 0,5 \\]",
         "a):x^2|:-x^3|(c):x^4 - 0,5|"},
        {"\\begin{align*} f &= x^2 \\\\ &- 1 \\\\ g &= x^3 \\end{align*}\nand so on",
         ":f = x^2 - 1|:g = x^3|"},
        {"\\item \\[ \\begin{pmatrix} x-1 & 2 \\end{pmatrix} \\]",
         "/\\begin{pmatrix} x-1 & 2 \\end{pmatrix}"},
        {"It costs $5.\n\n1. Take $p = x^2$ and $p'$.\n2. x^3\n- `x**4`\n<!-- $x^5$ -->\nNote that "
         "x^2 is even.",
         "1.:p = x^2|2.:x^3|:x**4|/p'/Note that x^2 is even."},
        {"Week 4\n$x^2$ + 1\n```\nx^3\n```", ":$x^2$ + 1|:x^3|"},
        {"$x$\n$x^2 +$", ":$x$|:$x^2 +$|"},
    };
    assert_all_hold(samples, G_N_ELEMENTS(samples));
}

static void test_tables(void)
{
    static const Sample samples[] = {
        {"Polynomial,Points\nx^2-1,2\nx^3-1,3", ":x^2-1|:x^3-1|"},
        {"1,2x^2\n2,3x^3\n3,4x^4", "1:2x^2|2:3x^3|3:4x^4|"},
        {"1, x^2\n2, 4x^3", "1:x^2|2:4x^3|"},
        {"No\tf\tanswer\nA\t-x^2+1\t(1-x)(1+x)\n#N/A\tx^2+\t\n\tTotal\t2",
         "A:-x^2+1|#N/A:x^2+|/(1-x)(1+x)/Total"},
        {"1,\"x^2-0,5\",\"a \"\"b\"\"\nc\"\n2,x^3,\n3,x^2-0,5,d", "1:x^2-0,5|2:x^3|/3,x^2-0,5,d"},

        {"0,5x^2-1\n1,5x^3\nx^2-0,25", ":0,5x^2-1|:1,5x^3|:x^2-0,25|"},
        {"Eq(x^2-1,0)\nx^n+a,a=2", ":Eq(x^2-1,0)|:x^n+a,a=2|"},
        {"Week 4, polynomials\n1,5x^2\nx^2-0,25", ":Week 4, polynomials|:1,5x^2|:x^2-0,25|"},
        {"x^2+p, p=1\nx^3+p; p=2\nx^2-0,5,,", ":x^2+p, p=1|:x^3+p; p=2|:x^2-0,5,,|"},
    };
    assert_all_hold(samples, G_N_ELEMENTS(samples));
}

/* Each of these has the same polynomials, as people save them. */
static void test_saved_files(void)
{
    static const char *const names[] = {"bullets.txt", "notes.md", "numbered.csv", "sheet.tex",
                                        "spreadsheet.csv"};
    static const char *const expected[] = {"x^3 - 12*x + 16", "x^4 - 2*x^2 + 1", "4*x^2 - 4*x + 1",
                                           "x^3 + x^2"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GFile) file =
            g_file_new_for_path(g_test_get_filename(G_TEST_DIST, "cases", "files", names[i], NULL));
        g_autoptr(SqfList) list = sqf_list_load(SQF_READ_POLYNOMIAL, file, NULL, NULL);
        g_assert_cmpuint(list->lines->len, ==, G_N_ELEMENTS(expected));
        for (guint j = 0; j < list->lines->len; j++)
            assert_reads(((const SqfListLine *) list->lines->pdata[j])->text, expected[j]);
    }
}

static void assert_load_fails(const char *path, GIOErrorEnum code)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    g_assert_null(sqf_list_load(SQF_READ_POLYNOMIAL, file, NULL, &error));
    g_assert_error(error, G_IO_ERROR, (int) code);
    g_autofree char *name = g_path_get_basename(path);
    g_assert_nonnull(strstr(error->message, name));
}

static void test_load(void)
{
    g_autofree char *folder = g_dir_make_tmp("squarefree-list-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "list.txt", NULL);
    assert_load_fails(path, G_IO_ERROR_NOT_FOUND);
    assert_load_fails(folder, G_IO_ERROR_IS_DIRECTORY);
    assert_load_fails("/dev/zero", G_IO_ERROR_MESSAGE_TOO_LARGE);
    g_assert_true(g_file_set_contents(path, "PK\3\4\0\0\1", 7, NULL));
    assert_load_fails(path, G_IO_ERROR_INVALID_DATA);

    g_assert_true(g_file_set_contents(path, "Homework\n1. x\n", -1, NULL));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(SqfList) list = sqf_list_load(SQF_READ_POLYNOMIAL, file, NULL, NULL);
    g_autofree char *outcome = describe_lines(list->lines);
    g_assert_cmpstr(outcome, ==, "1::0:Homework|2:1.:3:x");
    g_assert_no_errno(g_remove(path));
    g_assert_no_errno(g_rmdir(folder));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/read/list/encodings", test_encodings);
    g_test_add_func("/read/list/odd-files", test_odd_files);
    g_test_add_func("/read/list/labels", test_labels);
    g_test_add_func("/read/list/sheets", test_sheets);
    g_test_add_func("/read/list/tables", test_tables);
    g_test_add_func("/read/list/saved-files", test_saved_files);
    g_test_add_func("/read/list/load", test_load);
    g_test_add_func("/read/list/fractions", test_fractions);
    return g_test_run();
}
