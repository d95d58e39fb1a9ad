#include "tutor/worksheet/file.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

/* These files must open in every later version. Never change them. */
static GString *load_frozen(const char *name)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "tutor", "worksheet", name, NULL), &text, NULL, NULL));
    return g_string_new(text);
}

static SqfWorksheet *parse(const char *data, gsize size, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return sqf_worksheet_parse(bytes, error);
}

static void assert_is_version_1(const char *data, gsize size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfWorksheet) sheet = parse(data, size, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(sheet->polynomial, ==, "x⁴ − 4x + 3");
    g_assert_cmpuint(sheet->level, ==, 2);
    g_assert_true(sheet->covered);
    g_assert_cmpuint(sqf_worksheet_count_answers(sheet), ==, 3);
    g_assert_cmpstr(
        sqf_worksheet_find(sheet, sqf_question_cell(SQF_GCD, 1, SQF_COLUMN_REMAINDER))->text, ==,
        "-3x + 3");
    g_assert_cmpstr(sqf_worksheet_find(sheet, sqf_question(SQF_G, 0))->text, ==,
                    "\\frac{9}{4}x^2 + 18x + 27/4");
    g_assert_cmpint(sqf_worksheet_find(sheet, sqf_question(SQF_FACTORS, 2))->help, ==,
                    SQF_HELP_VALUE);
    const char *const cells[] = {"0", "0", "3", "1", "", "-1", "0", "1,0", "a;b", NULL};
    g_assert_cmpstrv(sqf_worksheet_find(sheet, sqf_question(SQF_C, 0))->cells, cells);
}

static void test_version_1(void)
{
    g_autoptr(GString) text = load_frozen("version-1.squarefree");
    assert_is_version_1(text->str, text->len);

    g_string_replace(text, "\n", "\r\n", 0);
    g_string_prepend(text, "\uFEFF");
    const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size;
        g_autofree char *data = g_convert(text->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        assert_is_version_1(data, size);
    }
}

static void test_version_2(void)
{
    g_autoptr(GString) text = load_frozen("version-2.squarefree");
    g_autoptr(SqfWorksheet) sheet = parse(text->str, text->len, NULL);
    g_assert_cmpuint(sqf_worksheet_count_answers(sheet), ==, 6);
    g_assert_cmpstr(sqf_worksheet_get_line(sheet, 1, 2), ==, " = \\frac{8}{2}(x^3 - 1)");
    g_assert_cmpstr(sqf_worksheet_get_line(sheet, 4, 0), ==, "C[P] = [12; 0; 0]");
    g_assert_cmpstr(sqf_worksheet_find(sheet, sqf_question(SQF_DEGREES, 1))->text, ==, "2");
    g_autoptr(SqfWorksheet) copy = sqf_worksheet_copy(sheet);
    g_autofree char *written = sqf_worksheet_format(copy);
    g_assert_cmpstr(written, ==, text->str);

    for (gsize size = 0; size + 1 < text->len; size++)
        g_assert_null(parse(text->str, size, NULL));
    g_string_replace(text, "Line2=\n", "", 1);
    g_assert_null(parse(text->str, text->len, NULL));
}

static void test_version_3(void)
{
    g_autoptr(GString) text = load_frozen("version-3.squarefree");
    g_autoptr(SqfWorksheet) sheet = parse(text->str, text->len, NULL);
    SqfAnswer *answer = sqf_worksheet_edit(sheet, sqf_question(SQF_CASES, 0));
    g_assert_cmpstr(answer->text, ==, "a = ±2");
    g_autofree char *again = sqf_worksheet_format(sheet);
    g_assert_cmpstr(again, ==, text->str);

    sqf_answer_set_text(answer, "");
    answer->help = SQF_HELP_NONE;
    g_autofree char *emptied = sqf_worksheet_format(sheet);
    g_assert_nonnull(strstr(emptied, "Version=1\n"));
    g_assert_null(strstr(emptied, "cases"));
}

static void test_name(void)
{
    g_autoptr(GString) text = load_frozen("named.squarefree");
    g_autoptr(SqfWorksheet) sheet = parse(text->str, text->len, NULL);
    g_assert_cmpstr(sheet->name, ==, "Zoë O’Neill");
    sqf_worksheet_add_slips(sheet, "g scaled");
    g_autoptr(SqfWorksheet) copy = sqf_worksheet_copy(sheet);
    g_autofree char *written = sqf_worksheet_format(copy);
    g_assert_cmpstr(written, ==, text->str);

    g_string_replace(text, "Zoë", "\\q", 1);
    g_assert_null(parse(text->str, text->len, NULL));
}

static void assert_version(const SqfWorksheet *sheet, const char *line)
{
    g_autofree char *text = sqf_worksheet_format(sheet);
    g_assert_nonnull(strstr(text, line));
}

static void test_lines_are_work(void)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new("x^2");
    g_autoptr(SqfWorksheet) other = sqf_worksheet_new("x^2");
    sqf_answer_set_text(sqf_worksheet_edit(sheet, sqf_question(SQF_FACTORS, 0)), "");
    assert_version(sheet, "Version=1\n");
    sqf_worksheet_set_line(sheet, 2, 1, "g = 1");
    assert_version(sheet, "Version=2\n");
    g_assert_true(sqf_worksheet_has_work(sheet));
    g_assert_false(sqf_worksheet_equal(sheet, other));
    sqf_worksheet_fill_from(other, sheet);
    sqf_worksheet_fill_from(other, sheet);
    g_assert_true(sqf_worksheet_equal(sheet, other));
    sqf_worksheet_set_line(sheet, 2, 1, "");
    assert_version(sheet, "Version=1\n");
    g_assert_false(sqf_worksheet_has_work(sheet));
}

static void test_text_is_kept_as_typed(void)
{
    const char *const typed[] = {"  x ", "\t\\n;\n[End]\r#", "", "= <b>½</b>; ", " ", "", NULL};
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(typed[1]);
    for (guint k = 0; typed[k] != NULL; k++)
        sqf_answer_set_text(sqf_worksheet_edit(sheet, sqf_question(SQF_FACTORS, k + 1)), typed[k]);
    sqf_answer_set_cells(sqf_worksheet_edit(sheet, sqf_question(SQF_MC, 0)), typed, 3);

    g_autoptr(SqfWorksheet) copy = sqf_worksheet_copy(sheet);
    g_autofree char *text = sqf_worksheet_format(copy);
    g_assert_true(g_str_has_prefix(text, "[Squarefree Worksheet]\nVersion=1\n"));
    g_autoptr(SqfWorksheet) read = parse(text, strlen(text), NULL);
    g_assert_cmpstr(read->polynomial, ==, typed[1]);
    for (guint k = 0; typed[k] != NULL; k++)
        g_assert_cmpstr(sqf_worksheet_find(read, sqf_question(SQF_FACTORS, k + 1))->text, ==,
                        typed[k]);
    g_assert_cmpstrv(sqf_worksheet_find(read, sqf_question(SQF_MC, 0))->cells, typed);
}

static void test_truncated(void)
{
    g_autoptr(GString) text = load_frozen("version-1.squarefree");
    for (gsize size = 0; size + 1 < text->len; size++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(text->str, size, &error));
        g_assert_cmpuint(error->domain, ==, SQF_WORKSHEET_ERROR);
    }
}

static void test_refused(void)
{
    static const struct {
        const char *from;
        const char *to;
        SqfWorksheetError code;
    } edits[] = {
        {"Version=1", "Version=4\nanything at all", SQF_WORKSHEET_ERROR_NEWER},
        {"Version=1", "Version=one", SQF_WORKSHEET_ERROR_DAMAGED},
        {"[Squarefree Worksheet]", "[Desktop Entry]", SQF_WORKSHEET_ERROR_FOREIGN},
        {"⁴", "\xFF", SQF_WORKSHEET_ERROR_FOREIGN},
        {"Polynomial", "f", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Level=2", "Level=9", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Covered=true", "Covered=maybe", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Answer g]", "Answer q]", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Answer C]", "Answer h]", SQF_WORKSHEET_ERROR_DAMAGED},
        {"[Answer g]\n", "", SQF_WORKSHEET_ERROR_DAMAGED},
        {"\\\\frac", "\\frac", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Row2=1;;", "Row2=1;", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Row2", "Row4", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Help=hint", "Help=lots", SQF_WORKSHEET_ERROR_DAMAGED},
        {"Help=hint", "hint", SQF_WORKSHEET_ERROR_DAMAGED},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_test_message("%s", edits[i].from);
        g_autoptr(GString) text = load_frozen("version-1.squarefree");
        g_assert_cmpuint(g_string_replace(text, edits[i].from, edits[i].to, 1), ==, 1);
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(text->str, text->len, &error));
        g_assert_error(error, SQF_WORKSHEET_ERROR, (int) edits[i].code);
    }
}

static char *scratch;

static GFile *scratch_file(const char *name)
{
    return g_file_new_build_filename(scratch, name, NULL);
}

static bool save(GFile *file, const char *polynomial, GError **error)
{
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_new(polynomial);
    return sqf_worksheet_save(sheet, file, error);
}

static void assert_holds(GFile *file, const char *polynomial)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfWorksheet) sheet = sqf_worksheet_load(file, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(sheet->polynomial, ==, polynomial);
}

static void test_save_through_link(void)
{
    g_autoptr(GFile) file = scratch_file("work.squarefree");
    g_autoptr(GFile) link = scratch_file("link.squarefree");
    g_assert_true(save(file, "x", NULL));
    g_assert_no_errno(g_chmod(g_file_peek_path(file), 0600));
    g_assert_true(g_file_make_symbolic_link(link, "work.squarefree", NULL, NULL));
    g_assert_true(save(link, "x^2", NULL));

    assert_holds(file, "x^2");
    GStatBuf status;
    g_assert_no_errno(g_stat(g_file_peek_path(file), &status));
    g_assert_cmpuint(status.st_mode & 0777, ==, 0600);
    g_assert_true(g_file_delete(link, NULL, NULL) && g_file_delete(file, NULL, NULL));
}

static void test_failed_save(void)
{
    g_autoptr(GFile) file = scratch_file("work.squarefree");
    g_assert_true(save(file, "x", NULL));

    /* As if the disk filled up half way. */
    struct rlimit limit;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &limit));
    signal(SIGXFSZ, SIG_IGN);
    g_autoptr(GError) error = NULL;
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){30, limit.rlim_max}));
    const bool saved = save(file, "x^2", &error);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &limit));

    g_assert_false(saved);
    g_assert_nonnull(error);
    assert_holds(file, "x");
    g_assert_true(g_file_delete(file, NULL, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    scratch = g_dir_make_tmp(NULL, NULL);
    g_test_add_func("/worksheet/version-1", test_version_1);
    g_test_add_func("/worksheet/version-2", test_version_2);
    g_test_add_func("/worksheet/version-3", test_version_3);
    g_test_add_func("/worksheet/name", test_name);
    g_test_add_func("/worksheet/lines-are-work", test_lines_are_work);
    g_test_add_func("/worksheet/text-is-kept-as-typed", test_text_is_kept_as_typed);
    g_test_add_func("/worksheet/truncated", test_truncated);
    g_test_add_func("/worksheet/refused", test_refused);
    g_test_add_func("/worksheet/save-through-link", test_save_through_link);
    g_test_add_func("/worksheet/failed-save", test_failed_save);
    const int status = g_test_run();
    /* This fails if a save has left a temporary file behind. */
    return status | g_rmdir(scratch);
}
