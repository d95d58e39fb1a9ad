/* Random use of two instances on an unreliable disk. An answer may go missing only if the student
 * removed it or was warned, or if the program was killed in the instant after it was typed. */
#include "app/model/instance.h"

/* Forking is many times slower under ASan. */
#ifdef __SANITIZE_ADDRESS__
#define N_SEQUENCES 100
#else
#define N_SEQUENCES 2000
#endif
#define N_STEPS 10
#define N_INSTANCES 2
#define N_POLYNOMIALS 3
#define N_FILES 2

typedef struct {
    TestInstance *instance; /* or NULL */
    TestAnswers had[N_POLYNOMIALS];
    TestAnswers in_reach;
    TestAnswers hurried;
    bool warned; /* since its work last reached the state folder */
} Window;

typedef struct {
    GRand *random;
    Window windows[N_INSTANCES];
    TestDisk disk;
    TestAnswers owed;
    guint n_typed;
} Model;

/* How often the cases that matter came up. */
static struct {
    guint returns, conflicts, warnings, losses;
} seen;

static guint pick(Model *model, guint count)
{
    return (guint) g_rand_int_range(model->random, 0, (gint32) count);
}

/* Each is new, and goes to a random question. */
static guint next_answer(Model *model)
{
    model->n_typed = MIN(model->n_typed + 1 + pick(model, 2), 63);
    return model->n_typed;
}

static TestAnswers answers_in_files(void)
{
    TestAnswers answers = 0;
    for (guint file = 0; file < N_FILES; file++)
        answers |= test_answers_in_file(file);
    return answers;
}

static void account_for_answers(Model *model, TestAnswers excused)
{
    TestAnswers missing = model->owed;
    for (guint i = 0; i < N_INSTANCES; i++)
        missing &= ~model->windows[i].in_reach;
    if (missing != 0)
        missing &= ~test_answers_in_state() & ~answers_in_files();
    g_assert_cmphex(missing & ~excused, ==, 0);
    model->owed &= ~missing;
    seen.losses += missing != 0;
}

static void take_note(Model *model, Window *window, TestVerb verb, const TestReport *report)
{
    model->owed |= verb == TEST_TYPE ? TEST_ANSWER(model->n_typed) : 0;
    model->owed &= ~report->removed;
    TestAnswers *had = &window->had[report->polynomial];
    if (verb == TEST_TURN_TO && *had != 0) {
        g_assert_cmphex(report->open, ==, *had);
        seen.returns++;
    }
    *had = report->open;
    for (guint i = 0; verb == TEST_DELETE && i < N_POLYNOMIALS; i++)
        window->had[i] = window->had[i] == report->removed ? 0 : window->had[i];

    if (report->said_to_be_kept != 0)
        g_assert_cmphex(report->said_to_be_kept & model->owed & ~test_answers_in_state(), ==, 0);
    g_assert_true(report->n_failures == 0 || model->disk != TEST_DISK_SOUND);
    window->warned = window->warned || report->n_failures > 0;
    seen.conflicts += report->conflict;
}

static guint number_for(Model *model, TestVerb verb)
{
    if (verb == TEST_TYPE)
        return next_answer(model);
    return pick(model, verb == TEST_OPEN || verb == TEST_SAVE_AS ? N_FILES : N_POLYNOMIALS);
}

static void act(Model *model, Window *window, TestVerb verb)
{
    const guint number = number_for(model, verb);
    const TestAnswers replaced = verb == TEST_SAVE_AS ? test_answers_in_file(number) : 0;
    const TestAnswers in_files = verb == TEST_SAVE ? answers_in_files() : 0;
    const TestReport report = test_do(window->instance, verb, number);
    take_note(model, window, verb, &report);
    window->in_reach = report.open | report.earlier;
    window->hurried = 0;
    window->warned = window->warned && (verb != TEST_TYPE || model->disk != TEST_DISK_SOUND);
    if (in_files != 0)
        g_assert_cmphex(in_files & model->owed & ~answers_in_files(), ==, 0);
    account_for_answers(model, replaced);
}

static void hurry(Model *model, Window *window)
{
    static const TestVerb verbs[] = {TEST_TYPE, TEST_TYPE, TEST_TURN_TO, TEST_GO_BACK};
    const TestVerb verb = verbs[pick(model, G_N_ELEMENTS(verbs))];
    const TestReport report = test_hurry(window->instance, verb, number_for(model, verb));
    take_note(model, window, verb, &report);
    window->hurried |= verb == TEST_TYPE ? TEST_ANSWER(model->n_typed) : 0;
}

static void end(Model *model, Window *window, bool killed)
{
    TestAnswers excused = 0;
    if (killed) {
        test_instance_kill(window->instance);
        excused = window->warned ? ~excused : window->hurried;
    } else if (test_instance_quit(window->instance)) {
        g_assert_cmpint(model->disk, !=, TEST_DISK_SOUND);
        excused = ~excused;
        seen.warnings++;
    }
    *window = (Window){0};
    account_for_answers(model, excused);
}

static void change_from_outside(Model *model)
{
    const guint file = pick(model, N_FILES);
    const TestAnswers before = test_answers_in_file(file);
    if (test_answer_in_file(file, next_answer(model))) {
        model->owed |= TEST_ANSWER(model->n_typed);
        model->owed &= ~(before & ~test_answers_in_file(file));
    }
}

static void take_step(Model *model)
{
    static const TestVerb verbs[] = {TEST_TYPE,    TEST_TYPE,         TEST_TYPE,    TEST_TYPE,
                                     TEST_TURN_TO, TEST_TURN_TO,      TEST_TURN_TO, TEST_GO_BACK,
                                     TEST_OPEN,    TEST_SAVE,         TEST_SAVE,    TEST_SAVE_AS,
                                     TEST_SAVE_AS, TEST_OPEN_EARLIER, TEST_DELETE};
    Window *window = &model->windows[pick(model, 4) == 0];
    if (pick(model, 6) == 0)
        test_disk_set(model->disk = pick(model, TEST_N_DISKS));
    if (pick(model, 8) == 0)
        change_from_outside(model);
    if (window->instance == NULL) {
        window->instance = test_instance_start();
        act(model, window, pick(model, 3) == 0 ? TEST_TURN_TO : TEST_RESUME);
    }
    for (guint i = 0; i < 3 && model->n_typed < 48 && pick(model, 3) == 0; i++)
        hurry(model, window);
    if (pick(model, 8) == 0)
        end(model, window, pick(model, 2) == 0);
    else
        act(model, window, verbs[pick(model, G_N_ELEMENTS(verbs))]);
}

/* What the model finds in the state folder, a student finds too. */
static void check_next_start(void)
{
    test_disk_set(TEST_DISK_SOUND);
    TestInstance *next = test_instance_start();
    const TestReport report = test_do(next, TEST_RESUME, 0);
    g_assert_cmphex(report.open | report.earlier, ==, test_answers_in_state());
    test_instance_quit(next);
}

static void run_sequence(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Model model = {.random = random};
    test_disk_reset();
    for (guint step = 0; step < N_STEPS && model.n_typed < 54; step++)
        take_step(&model);
    for (guint i = 0; i < N_INSTANCES; i++)
        if (model.windows[i].instance != NULL)
            end(&model, &model.windows[i], false);
    check_next_start();
}

static void test_nothing_is_lost_unawares(void)
{
    for (guint32 seed = 1; seed <= N_SEQUENCES; seed++) {
        g_test_message("Seed %u", seed);
        run_sequence(seed);
    }
    g_test_message("%u returns, %u conflicts, %u warnings, %u losses", seen.returns, seen.conflicts,
                   seen.warnings, seen.losses);
    g_assert_true(seen.returns > 0 && seen.conflicts > 0 && seen.warnings > 0 && seen.losses > 0);
}

int main(int argc, char **argv)
{
    test_instances_init(&argc, &argv);
    g_test_add_func("/random-use/nothing-is-lost-unawares", test_nothing_is_lost_unawares);
    return test_instances_run();
}
