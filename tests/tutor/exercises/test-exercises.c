#include "document/write.h"
#include "support/support.h"
#include "tutor/exercises/exercises.h"
#include "tutor/steps/steps.h"

static const struct {
    guint count;
    guint degrees[2];
    guint roots[2];
    guint digits;
    const char *first;  /* with the seed 1 */
    const char *digest; /* of the first `count` */
} levels[SQF_N_LEVELS] = {
    {292,
     {3, 4},
     {2, 2},
     2,
     "x^4 - 11*x^3 + 42*x^2 - 68*x + 40",
     "eb805509c26a4143c050c04a05fd0396"},
    {1001,
     {4, 6},
     {3, 3},
     3,
     "x^5 + 2*x^4 + x^3 + x^2 + 2*x + 1",
     "5e93f5fb720daac2d0b53d2880cb0130"},
    {1001,
     {6, 9},
     {3, 4},
     4,
     "x^9 - 4*x^8 - 3*x^7 + 16*x^6 + 11*x^5 - 12*x^4 - 9*x^3",
     "aec721838218c230f4f32eb7b71d4146"},
};

/* Frees the text. */
static gsize longest_number(char *taken)
{
    g_autofree char *text = taken;
    gsize longest = 0;
    for (const char *at = text; *at != '\0'; at++)
        longest = MAX(longest, strspn(at, "0123456789"));
    return longest;
}

static void check_exercise(const SqfPoly *f, guint i)
{
    const SqfQuantity shown[] = {SQF_F, SQF_G, SQF_H, SQF_MF, SQF_MC};
    g_autoptr(SqfSolution) solution =
        sqf_solve(f, SQF_SET(SQF_H) | SQF_SET(SQF_MC) | SQF_SET(SQF_FACTORS), NULL, NULL);
    const guint n = sqf_poly_degree(f);
    const guint s = sqf_poly_degree(sqf_solution_poly(solution, SQF_F0));
    g_assert_true(levels[i].degrees[0] <= n && n <= levels[i].degrees[1]);
    g_assert_true(levels[i].roots[0] <= s && s <= levels[i].roots[1] && s < n);
    for (gsize q = 0; q < G_N_ELEMENTS(shown); q++)
        g_assert_cmpuint(longest_number(test_plain_datum(sqf_solution_get(solution, shown[q]))), <=,
                         levels[i].digits);
    if (i == 2)
        g_assert_cmpuint(sqf_solution_components(solution, SQF_FACTORS)->count, ==, 3);
}

static void test_levels(void)
{
    for (guint i = 0; i < SQF_N_LEVELS; i++) {
        g_autoptr(GPtrArray) exercises = sqf_exercises(
            &(SqfExerciseOrder){i + 1, 1, levels[i].count, .small = false}, NULL, NULL);
        g_assert_cmpuint(exercises->len, ==, levels[i].count);
        g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_MD5);
        for (guint j = 0; j < exercises->len; j++) {
            char *text = sqf_exercise_text(exercises->pdata[j]);
            g_checksum_update(digest, (const guchar *) text, -1);
            g_assert_true(g_hash_table_add(seen, text));
            check_exercise(exercises->pdata[j], i);
        }
        assert_poly_is(exercises->pdata[0], levels[i].first);
        g_assert_cmpstr(g_checksum_get_string(digest), ==, levels[i].digest);
    }
}

static void test_seeds(void)
{
    g_autoptr(GPtrArray) one =
        sqf_exercises(&(SqfExerciseOrder){2, 1, 1, .small = false}, NULL, NULL);
    g_autoptr(GPtrArray) other =
        sqf_exercises(&(SqfExerciseOrder){2, G_MAXUINT64, 1, .small = false}, NULL, NULL);
    assert_poly_is(one->pdata[0], levels[1].first);
    g_assert_false(sqf_poly_equal(one->pdata[0], other->pdata[0]));
}

static gsize longest_in_tables(const SqfPoly *f)
{
    const SqfStyle style = sqf_style_whole("x");
    g_autoptr(SqfSolution) solution = sqf_solve(f, SQF_METHOD_QUANTITIES, NULL, NULL);
    gsize longest = 0;
    SQF_FOR_EACH (result, SQF_SET(SQF_GCD) | SQF_SET(SQF_G) | SQF_SET(SQF_FACTORS)) {
        const SqfSteps steps = sqf_steps_for(NULL);
        g_autoptr(SqfSection) lesson =
            sqf_step_lesson(solution, sqf_steps_find(&steps, result), &style);
        for (guint i = 0; i < lesson->lines->len; i++) {
            if (sqf_section_line(lesson, i)->kind != SQF_LINE_HEADER)
                continue;
            const gsize digits = longest_number(sqf_block_to_text(lesson, i));
            longest = MAX(longest, digits);
        }
    }
    return longest;
}

/* The small list is the full one without those whose lessons print a number of six digits. */
static void test_small(void)
{
    const guint count = 40;
    guint n_large = 0;
    for (guint level = 1; level <= SQF_N_LEVELS; level++) {
        g_autoptr(GPtrArray) all =
            sqf_exercises(&(SqfExerciseOrder){level, 3, count, .small = false}, NULL, NULL);
        g_autoptr(GPtrArray) small =
            sqf_exercises(&(SqfExerciseOrder){level, 3, count, .small = true}, NULL, NULL);
        guint next = 0;
        for (guint i = 0; i < count; i++) {
            const bool kept = sqf_poly_equal(all->pdata[i], small->pdata[next]);
            g_assert_cmpint(kept, ==, longest_in_tables(all->pdata[i]) <= 5);
            next += kept;
        }
        g_assert_cmpuint(next, >, 0);
        n_large += count - next;
    }
    g_assert_cmpuint(n_large, >, 0);
}

static void test_too_many(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(
        sqf_exercises(&(SqfExerciseOrder){1, 5, G_MAXUINT, .small = false}, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT);
    g_assert_cmpstr(error->message, ==, "Level 1 has only 292 different exercises.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exercises/levels", test_levels);
    g_test_add_func("/exercises/seeds", test_seeds);
    g_test_add_func("/exercises/small", test_small);
    g_test_add_func("/exercises/too-many", test_too_many);
    return g_test_run();
}
