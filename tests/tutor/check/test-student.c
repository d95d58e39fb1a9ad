/* One slip costs one mark, however the exercise is worked. Run with -m thorough for more scripts.
 */
#include "core/guard.h"
#include "student.h"
#include "tutor/exercises/exercises.h"
#include "tutor/worksheet/file.h"

typedef struct {
    guint clean, clean_and_passed;
    guint slipped, placed; /* where exactly the slip is wrong */
    guint untold;          /* where it is said that there is no telling */
    guint passed;          /* where it is called correct */
} Tally;

typedef struct {
    const char *slip;
    SqfVerdict at_slip;
    guint n_others_wrong, n_not_correct;
    GString *marked; /* for people */
} Outcome;

static void clear_outcome(Outcome *self)
{
    g_string_free(self->marked, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, clear_outcome)

static void note(Outcome *self, const char *place, SqfVerdict verdict)
{
    if (g_strcmp0(place, self->slip) == 0)
        self->at_slip = verdict;
    else
        self->n_others_wrong += verdict == SQF_VERDICT_WRONG || verdict == SQF_VERDICT_UNREADABLE;
    self->n_not_correct += verdict != SQF_VERDICT_CORRECT;
    if (verdict != SQF_VERDICT_CORRECT && verdict != SQF_VERDICT_FOLLOWS)
        g_string_append_printf(self->marked, " %s %s,", place, sqf_verdict_code(verdict));
}

static Outcome mark(const SqfReading *problem, const Script *script)
{
    g_autoptr(SqfReview) review = sqf_review_new(problem, NULL, script->worksheet, NULL, NULL);
    Outcome outcome = {script->slip, .marked = g_string_new(NULL)};
    for (guint i = 0; i < review->marks->len; i++) {
        const SqfMark *result = review->marks->pdata[i];
        g_autofree char *key = sqf_question_key(result->question);
        note(&outcome, key, result->verdict);
    }
    for (guint i = 0; i < review->lines->len; i++) {
        g_autofree char *place = g_strdup_printf("line%u", i);
        note(&outcome, place, ((const SqfLineMark *) review->lines->pdata[i])->verdict);
    }
    g_assert_true(script->slip != NULL || outcome.n_not_correct > 0 || review->finished);
    return outcome;
}

static void report(const Script *script, const Outcome *outcome)
{
    g_autofree char *text = sqf_worksheet_format(script->worksheet);
    g_test_message("The slip is in %s. Marked:%s\n%s",
                   script->slip != NULL ? script->slip : "nothing", outcome->marked->str, text);
}

static void try_habits(Tally *tally, const SqfReading *problem, Habits habits, GRand *random)
{
    g_auto(Script) clean = student_works(problem, habits, 0, random);
    g_auto(Outcome) of_clean = mark(problem, &clean);
    tally->clean++;
    tally->clean_and_passed += of_clean.n_not_correct == 0;
    if (of_clean.n_not_correct > 0)
        report(&clean, &of_clean);

    for (guint i = 0; i < (g_test_thorough() ? 6 : 2); i++) {
        const guint at = (guint) g_rand_int_range(random, 1, (gint32) clean.n_chances + 1);
        g_auto(Script) script = student_works(problem, habits, at, random);
        /* Scaling a remainder of one term may wipe the slip out. */
        if (sqf_worksheet_equal(script.worksheet, clean.worksheet))
            continue;
        g_auto(Outcome) outcome = mark(problem, &script);
        const bool placed = outcome.at_slip == SQF_VERDICT_WRONG && outcome.n_others_wrong == 0;
        tally->slipped++;
        tally->placed += placed;
        tally->untold += outcome.at_slip == SQF_VERDICT_UNCHECKED && outcome.n_others_wrong == 0;
        tally->passed += outcome.at_slip == SQF_VERDICT_CORRECT;
        if (!placed)
            report(&script, &outcome);
    }
}

static void try_problem(Tally *tally, const char *text, GRand *random)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfReading) problem = sqf_read(text, NULL, NULL);
    for (Writing writing = 0; writing < N_WRITINGS; writing++)
        for (guint scales = 0; scales < 2; scales++)
            try_habits(tally, problem,
                       (Habits){writing, scales, g_rand_boolean(random), g_rand_boolean(random)},
                       random);
    g_assert_true(sqf_guard_check(guard, NULL));
}

static void conclude(const Tally *tally)
{
    g_test_message("Without a slip: %u of %u all correct. With one: %u of %u wrong just there, %u "
                   "not checked, %u passed.",
                   tally->clean_and_passed, tally->clean, tally->placed, tally->slipped,
                   tally->untold, tally->passed);
    g_assert_cmpuint(tally->clean_and_passed, ==, tally->clean);
    g_assert_cmpfloat(tally->placed + tally->untold, >=, 0.99 * tally->slipped);
    g_assert_cmpuint(tally->passed, ==, 0);
}

static void test_exercises(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Tally tally = {0};
    for (guint level = 1; level <= SQF_N_LEVELS; level++) {
        g_autoptr(GPtrArray) exercises = sqf_exercises(
            &(SqfExerciseOrder){level, 7, g_test_thorough() ? 30 : 6, .small = false}, NULL, NULL);
        for (guint i = 0; i < exercises->len; i++) {
            g_autofree char *text = sqf_exercise_text(exercises->pdata[i]);
            try_problem(&tally, text, random);
        }
    }
    conclude(&tally);
    g_assert_cmpfloat(tally.placed, >=, 0.99 * tally.slipped);
}

static void test_other_problems(void)
{
    static const char *const problems[] = {
        "2x^3 - 6x + 4",     "(3x - 1)^2 (x^2 + 2)", "(x - sqrt(2))^2 (x + 1)",
        "(x - i)^3 (x + 2)", "(x - a)^2 (x + 3)",    "(x - g)^2 (x + 1)",
        "(x - C)^2 (x + 2)", "(x - r)^3 (x + 1)",    "(x - a)^2 (x - 1) where a^3 = 2",
        "(x - 5)^3",         "x^3 + 2x + 7",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    Tally tally = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(problems); i++)
        try_problem(&tally, problems[i], random);
    conclude(&tally);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/student/exercises", test_exercises);
    g_test_add_func("/student/other-problems", test_other_problems);
    return g_test_run();
}
