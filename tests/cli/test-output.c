#include "support/run.h"

#define OLD "x^2 - 1\n"

/* The script has the program as $1, and a file that holds OLD as $2. */
static TestRun run_script(const char *script, const char *path)
{
    g_assert_true(g_file_set_contents(path, OLD, -1, NULL));
    return test_run("sh", "-c", script, "sh", g_getenv("SQUAREFREE_CLI"), path);
}

static void test_old_file_is_spared(void)
{
    static const char *const cases[][2] = {
        {"trap '' XFSZ; ulimit -f 1; $1 --working --output $2 x^4-4x+3", "File too large"},
        {"trap '' XFSZ; ulimit -f 1; $1 --format pdf --output $2 x^4-4x+3", "File too large"},
        {"$1 --file $2 --output $2", "being read"},
        {"ln -s $2 $2.link; $1 --file $2 --output $2.link", "being read"},
        {"$1 --file - --output $2 <$2", "being read"},
        {"echo '<fontconfig/>' >$2.conf; FONTCONFIG_FILE=$2.conf $1 --format pdf --output $2 x",
         "No font is installed"},
    };
    g_autofree char *path = test_scratch_path("list.txt");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(TestRun) run = run_script(cases[i][0], path);
        g_assert_cmpint(run.status, !=, 0);
        assert_contains(run.err, cases[i][1]);
        assert_file_is(path, OLD);
    }
}

static void test_other_outputs(void)
{
    static const char *const scripts[] = {
        "$1 --only df --output /dev/stdout x^3",
        "$1 --only df --output /dev/stdout x^3 >$2; cat $2",
        "$1 --only df --output /dev/fd/5 x^3 5>&1",
        "mkfifo $2.pipe; $1 --only df --output $2.pipe x^3 & cat $2.pipe",
        "ln -s $2 $2.link; $1 --only df --output $2.link x^3; cat $2",
    };
    g_autofree char *path = test_scratch_path("out.txt");
    g_auto(TestRun) plain = test_cli("--only", "df", "x^3");
    for (gsize i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_auto(TestRun) run = run_script(scripts[i], path);
        g_assert_cmpstr(run.err, ==, "");
        g_assert_cmpstr(run.out, ==, plain.out);
    }
}

/* Bytes that were UTF-8 would not come through iconv as they are expected. */
static void test_latin_1(void)
{
    g_autofree char *path = test_scratch_path("unused");
    g_auto(TestRun) run = run_script("export LOCPATH=${2%/*}; "
                                     "localedef -i en_US -f ISO-8859-1 $LOCPATH/latin; "
                                     "{ LC_ALL=latin $1 --only df \"$(printf 'x\\262')\"; "
                                     "  LC_ALL=latin $1 --working 'x^2 - alpha'; "
                                     "  LC_ALL=latin $1 'x^2 + #'; } 2>&1 | "
                                     "iconv -f ISO-8859-1 -t UTF-8",
                                     path);
    assert_contains(run.out, "2*x");
    assert_contains(run.out, "x^2 - alpha");
    assert_contains(run.out, "\"#\"");
    g_assert_null(strstr(run.out, "â"));
    g_assert_null(strstr(run.out, "Î"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/output/old-file-is-spared", test_old_file_is_spared);
    g_test_add_func("/output/other-outputs", test_other_outputs);
    g_test_add_func("/output/latin-1", test_latin_1);
    return g_test_run();
}
