/* From handing worksheets out to their marks. */
#include "support/run.h"
#include "support/support.h"
#include "tutor/worksheet/file.h"

#include <glib/gstdio.h>

#define HEAD "[Squarefree Worksheet]\nVersion=1\nPolynomial=x^4 - 4x + 3\n"
#define SOLVED "[Answer P1]\nText=x^2+2x+3\n[Answer P2]\nText=x-1\n[End]\nAnswers=2\n"
#define SLIPPED                                                                                    \
    "[Answer g]\nText=9/4x^2+18x+27/4\n[Answer Mf]\nText=27x^2+54x+243\n[End]\nAnswers=2\n"

static void put(const char *folder, const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *parent = g_path_get_dirname(path);
    g_assert_no_errno(g_mkdir_with_parents(parent, 0700));
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static char *make_class(void)
{
    char *folder = test_scratch_path("class");
    put(folder, "a.squarefree", HEAD "Name=<b>Zoë \"Z\", Jr\n" SOLVED);
    put(folder, "b/inner.squarefree.txt", HEAD "Name==SUM(A1)\n" SLIPPED);
    put(folder, "c.SQUAREFREE", HEAD "Name=\\s@x\\n\033[2J\n" SLIPPED);
    put(folder, "d.squarefree", HEAD "[Answer g]\nText=");
    put(folder, "notes.txt", "x^2 - 1\n");
    put(folder, "._a.squarefree", "\1\2");
    put(folder, "a.squarefree~", HEAD SOLVED);
    return folder;
}

static JsonObject *object_at(const char *text, guint index)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, index + 1);
    g_autoptr(JsonNode) node = json_from_string(lines[index], NULL);
    return json_node_dup_object(node);
}

static void test_json(void)
{
    g_autofree char *folder = make_class();
    g_auto(TestRun) run = test_cli("--mark", folder, "--format=json", "missing");
    g_assert_cmpint(run.status, ==, 2);
    assert_contains(run.err, "1 other file was passed over");
    assert_contains(
        run.out, "\"name\": \"<b>Zoë \\\"Z\\\", Jr\", \"input\": \"x^4 - 4x + 3\", \"correct\": 2, "
                 "\"follows\": 0, \"wrong\": 0, \"revealed\": 0,");
    assert_contains(run.out, "\"finished\": true, \"integrated\": null, \"first_slip\": null");

    g_autoptr(JsonObject) slipped = object_at(run.out, 1);
    g_assert_true(g_str_has_suffix(json_object_get_string_member(slipped, "file"),
                                   "class/b/inner.squarefree.txt"));
    g_assert_cmpint(json_object_get_int_member(slipped, "follows"), ==, 1);
    g_assert_cmpstr(json_object_get_string_member(slipped, "first_slip"), ==, "g");
    g_assert_false(json_object_get_boolean_member(slipped, "finished"));
    g_assert_cmpuint(json_array_get_length(json_object_get_array_member(slipped, "checks")), ==, 2);

    static const char *const codes[] = {"damaged", "file"};
    for (guint i = 0; i < G_N_ELEMENTS(codes); i++) {
        g_autoptr(JsonObject) failed = object_at(run.out, 3 + i);
        g_assert_cmpstr(
            json_object_get_string_member(json_object_get_object_member(failed, "error"), "code"),
            ==, codes[i]);
    }
}

static void test_fractions(void)
{
    g_autofree char *folder = test_scratch_path("fractions");
    put(folder, "a.squarefree",
        "[Squarefree Worksheet]\nVersion=1\nPolynomial=1/x^2\n[Answer "
        "P2]\nText=x\n[End]\nAnswers=1\n");
    put(folder, "b.squarefree",
        "[Squarefree Worksheet]\nVersion=3\nPolynomial=1/x^2\n[Answer "
        "integral]\nText=-1/x\n[End]\nAnswers=1\n");
    g_auto(TestRun) run = test_cli("--mark", folder, "--format=json");
    for (guint i = 0; i < 2; i++) {
        g_autoptr(JsonObject) row = object_at(run.out, i);
        g_assert_cmpint(json_object_get_boolean_member(row, "finished"), ==, i == 0);
        g_assert_cmpint(json_object_get_boolean_member(row, "integrated"), ==, i == 1);
    }
    g_auto(TestRun) text = test_cli("--mark", folder);
    assert_contains(text.out, "Integrated");
}

static void test_every_version(void)
{
    g_auto(TestRun) run = test_cli("--format=json", "--mark",
                                   g_test_get_filename(G_TEST_DIST, "tutor/worksheet", NULL));
    g_assert_cmpint(run.status, ==, 0);
    assert_contains(run.out, "\"level\": 2, \"help\": {\"g\": \"hint\", \"P2\": \"value\"}");
    assert_contains(run.out, "{\"step\": 1, \"line\": 3, \"verdict\": \"correct\"");
}

static void test_csv(void)
{
    g_autofree char *folder = make_class();
    g_auto(TestRun) run = test_cli("--mark", folder, "--format=csv");
    g_assert_true(
        g_str_has_prefix(run.out, "\uFEFFfile,name,input,correct,follows,wrong,revealed,"));
    assert_contains(run.out,
                    ",\"<b>Zoë \"\"Z\"\", Jr\",\"x^4 - 4x + 3\",2,0,0,0,0,0,0,true,,,\r\n");
    assert_contains(run.out, ",\"'=SUM(A1)\",\"x^4 - 4x + 3\",0,1,1,0,0,0,0,false,,g,\r\n");
    assert_contains(run.out, ",\"' @x  [2J\",");
    assert_contains(run.out, "d.squarefree\",,,,,,,,,,,,,\"The worksheet is damaged");
}

static void test_text(void)
{
    g_autofree char *folder = make_class();
    g_auto(TestRun) run = test_cli("--mark", folder);
    assert_contains(run.out, "Worksheets: 4. Marked: 3. Finished: 1.");
    assert_contains(run.out, "  g (step 2)\n");
    assert_contains(run.out, "2 in g (step 2): a constant factor too many or too few");
    assert_contains(run.err, "d.squarefree: The worksheet is damaged");
    g_assert_null(strchr(run.out, '\033'));
    g_assert_null(strstr(run.out, "Integrated"));

    g_autofree char *path = g_build_filename(folder, "a.squarefree", NULL);
    g_auto(TestRun) twice = test_cli("--mark", folder, path);
    assert_contains(twice.out, "Worksheets: 4.");
    g_auto(TestRun) careless = test_cli("--mark", folder, "--output", path);
    assert_contains(careless.err, "would be lost");
    g_autofree char *kept = test_read_file(path);
    assert_contains(kept, SOLVED);
}

static void test_handing_out(void)
{
    g_autofree char *folder = test_scratch_path("sheets");
    put(folder, "exercise-02.squarefree", "mine");
    g_auto(TestRun) list = test_cli("--exercises=12", "--level=2", "--seed=7");
    g_auto(TestRun) run = test_cli("--exercises=12", "--level=2", "--seed=7", "--format=worksheet",
                                   "--output", folder);
    g_assert_cmpint(run.status, ==, 0);
    g_auto(GStrv) polynomials = g_strsplit(g_strchomp(list.out), "\n", -1);
    g_auto(GStrv) paths = g_strsplit(g_strchomp(run.out), "\n", -1);
    g_assert_cmpuint(g_strv_length(paths), ==, 12);
    g_assert_true(g_str_has_suffix(paths[1], "/exercise-02-2.squarefree"));
    for (guint i = 0; paths[i] != NULL; i++) {
        g_autoptr(GFile) file = g_file_new_for_path(paths[i]);
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_load(file, NULL, NULL);
        g_assert_cmpstr(worksheet->polynomial, ==, polynomials[i]);
        g_assert_true(worksheet->covered && worksheet->level == 2);
    }
    g_autofree char *mine = g_build_filename(folder, "exercise-02.squarefree", NULL);
    assert_file_is(mine, "mine");
}

static void test_failing_disk(void)
{
    g_autofree char *folder = test_scratch_path("sheets");
    g_auto(TestRun) run = test_run(
        "sh", "-c", "trap '' XFSZ; ulimit -f 0; $1 --exercises=3 --format=worksheet --output $2",
        "sh", g_getenv("SQUAREFREE_CLI"), folder);
    g_assert_cmpint(run.status, ==, 2);
    assert_contains(run.err, "No worksheets were written");
    g_assert_no_errno(g_rmdir(folder));
}

static void test_answers(void)
{
    g_auto(TestRun) worked = test_cli("--exercises=2", "--seed=7", "--working");
    assert_contains(worked.out, "Level 1, seed 7");
    assert_contains(strstr(worked.out, "Exercise 2"), "Multiplied back");

    g_autofree char *path = test_scratch_path("answers");
    static const char *const formats[] = {"--format=text", "--format=latex"};
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_auto(TestRun) run = test_cli("--exercises=2", "--working", formats[i], "--answers", path);
        g_autofree char *answers = test_read_file(path);
        g_assert_cmpint(run.status, ==, 0);
        assert_contains(run.out, "x^");
        g_assert_null(strstr(run.out, "Exercise 2"));
        assert_contains(answers, "Multiplied back");
        g_assert_null(strstr(answers, "Find the square-free"));
    }
    g_autofree char *named = test_scratch_path("answers.pdf");
    g_auto(TestRun) run = test_cli("--exercises=1", "--answers", named);
    g_autofree char *pdf = test_read_file(named);
    g_assert_true(g_str_has_prefix(pdf, "%PDF"));
}

static void test_usage(void)
{
    static const char *const cases[][4] = {
        {"--mark", "--format=csv", "--factor", "--mark needs worksheets"},
        {"--mark", "--format=latex", "x", "text, json or csv"},
        {"--format=csv", "--factor", "x", "goes with --mark"},
        {"--exercises=1", "--format=worksheet", "--small", "a folder as --output"},
        {"--exercises=1", "--answers=a.squarefree", "--small", "no worksheet"},
        {"--answers=a", "--factor", "x", "goes with --exercises"},
        {"--exercises=1", "--answers=a", "--output=./a", "another file"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = test_cli(cases[i][0], cases[i][1], cases[i][2]);
        g_assert_cmpint(run.status, ==, 2);
        assert_contains(run.err, cases[i][3]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/marking/json", test_json);
    g_test_add_func("/marking/fractions", test_fractions);
    g_test_add_func("/marking/every-version", test_every_version);
    g_test_add_func("/marking/csv", test_csv);
    g_test_add_func("/marking/text", test_text);
    g_test_add_func("/marking/handing-out", test_handing_out);
    g_test_add_func("/marking/failing-disk", test_failing_disk);
    g_test_add_func("/marking/answers", test_answers);
    g_test_add_func("/marking/usage", test_usage);
    return g_test_run();
}
