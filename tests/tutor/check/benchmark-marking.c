/* Times --mark on a class of simulated students, who write in every way and mostly slip once. */
#include "student.h"
#include "support/run.h"
#include "tutor/exercises/exercises.h"
#include "tutor/worksheet/file.h"

#include <sys/resource.h>

#define N_WORKSHEETS 500

/* Returns how many answers and lines it has. */
static guint hand_in(const char *folder, guint number, GRand *random)
{
    g_autoptr(SqfWorksheet) blank =
        sqf_exercise_draw(1 + number % SQF_N_LEVELS, 0, "", number, NULL);
    g_autoptr(SqfReading) problem = sqf_read(blank->polynomial, NULL, NULL);
    const Habits habits = {number % N_WRITINGS, .by_matrices = true};
    g_auto(Script) flawless = student_works(problem, habits, 0, random);
    const guint slip_at = (guint) g_rand_int_range(random, 0, (gint32) flawless.n_chances + 1);
    g_auto(Script) script = student_works(problem, habits, slip_at, random);
    script.worksheet->level = blank->level;

    g_autofree char *path = g_strdup_printf("%s/%u" SQF_WORKSHEET_SUFFIX, folder, number);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_assert_true(sqf_worksheet_save(script.worksheet, file, NULL));
    return sqf_worksheet_count_answers(script.worksheet);
}

static double seconds_of(struct timeval time)
{
    return (double) time.tv_sec + (double) time.tv_usec / G_USEC_PER_SEC;
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *folder = g_dir_make_tmp("squarefree-benchmark-XXXXXX", NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint n_answers = 0;
    for (guint number = 0; number < N_WORKSHEETS; number++)
        n_answers += hand_in(folder, number, random);

    g_auto(TestRun) run = test_run(argv[1], "--mark", folder, "--format=csv");
    struct rusage usage;
    g_assert_no_errno(getrusage(RUSAGE_CHILDREN, &usage));
    test_remove_tree(folder);
    g_assert_cmpint(run.status, ==, 0);
    g_print("Marking %d worksheets with %u answers and lines: %.2f s of CPU time.\n", N_WORKSHEETS,
            n_answers, seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime));
    return 0;
}
