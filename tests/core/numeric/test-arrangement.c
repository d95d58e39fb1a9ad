/* Edits of the roots, as exact operations on polynomials. */
#include "core/algebra/division.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "core/numeric/arrangement.h"
#include "notation/read/read.h"
#include "support/support.h"

#define QUARTERS ((SqfSnap){25, -1})
#define PAPER "x^4 - 4x + 3"
#define N_EDITS 5

static SqfArrangement *arrange(const SqfPoly *f)
{
    g_autoptr(SqfPoly) monic = sqf_poly_monic(f);
    g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new(sqf_poly_field(f));
    return sqf_arrangement_new(sqf_poly_leading(f), squarefree, embedding);
}

static SqfReading *read_text(const char *text)
{
    g_autoptr(GError) error = NULL;
    SqfReading *reading = sqf_read(text, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

static void test_snap(void)
{
    static const struct {
        double length, number;
        const char *expected;
    } cases[] = {{0.2, 1.13, "5/4"},     {0.25, -1.125, "-5/4"}, {0.1, 0.349, "3/10"},
                 {0.3, 0.2, "0"},        {0.6, 2.5, "3"},        {11, 60, "50"},
                 {3e-5, 1e-4, "1/10000"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SqfValue) value = sqf_snap_double(sqf_snap_at_least(cases[i].length),
                                                    cases[i].number, sqf_field_rationals());
        g_autoptr(SqfPoly) constant = sqf_poly_monomial(value, 0);
        assert_poly_is(constant, cases[i].expected);
    }
}

static void test_edits(void)
{
    static const struct {
        const char *before;
        SqfEditKind kind;
        guint multiplicity;
        double from_x, from_y, x, y;
        const char *after;
    } cases[] = {
        {PAPER, SQF_EDIT_MOVE, 0, 1, 0, 1.55, 0.1, "(x^2 + 2x + 3)(x - 3/2)^2"},
        {"-3(x - 1)(x^2 - 2)", SQF_EDIT_MOVE, 0, 1, 0, 3, 0, "-3(x - 3)(x^2 - 2)"},
        /* Conjugates. */
        {PAPER, SQF_EDIT_MOVE, 0, -1, 1.4, 0, 2, "(x^2 + 4)(x - 1)^2"},
        {PAPER, SQF_EDIT_MOVE, 0, -1, -1.4, -2, 0.05, "(x + 2)^2 (x - 1)^2"},
        {PAPER, SQF_EDIT_MOVE, 0, 1, 0, 1, 1, "(x^2 + 2x + 3)(x^2 - 2x + 2)"},
        {"(x - 1)^3", SQF_EDIT_MOVE, 0, 1, 0, 0, -1, "(x^2 + 1)^3"},
        {"(x - i)(x + i)(x - 2i)(x + 2i)", SQF_EDIT_MOVE, 0, 0, 1, 0, 3, "(x^2 + 9)(x^2 + 4)"},
        {"(x - i)^2 (x + 1)", SQF_EDIT_MOVE, 0, 0, 1, 0.5, -2, "(x - 1/2 + 2i)^2 (x + 1)"},
        /* Merging, with roots that are off the grid too, and coming back. */
        {"(x - 1/3)^2 (x - 2)^3", SQF_EDIT_MOVE, 0, 2, 0, 0.26, 0, "(x - 1/3)^5"},
        {PAPER, SQF_EDIT_MOVE, 0, -1, 1.4, 1, 0.1, "(x - 1)^4"},
        {PAPER, SQF_EDIT_MOVE, 0, 1, 0, -1, 1.5, "(x^2 + 2x + 3)^2"},
        {"(x - sqrt(2))(x - 3)", SQF_EDIT_MOVE, 0, 3, 0, 1.5, 0, "(x - sqrt(2))^2"},
        {"(x^3 - 2)(x + 5)", SQF_EDIT_MOVE, 0, -5, 0, 1.25, 0, "(x^3 - 2)^2"},
        {PAPER, SQF_EDIT_MOVE, 0, -1, 1.4, -1, 1.5, PAPER},
        {"x^3 - 2", SQF_EDIT_MOVE, 0, 1.26, 0, 1.3, 0, "x^3 - 2"},
        /* Roots that are tied to others. */
        {"(x^3 - 2)(x^2 - 3)^2", SQF_EDIT_MOVE, 0, 1.26, 0, 3, 0,
         "(x - 3)((x + 3/4)^2 + 1)(x^2 - 3)^2"},
        {"x^2 - 2", SQF_EDIT_MOVE, 0, 1.4, 0, -1.4, 0, "(x + 3/2)^2"},
        {"(x^2 - 2)^2", SQF_EDIT_PULL, 0, 1.4, 0, 0, 0, "x (x - 3/2)(x + 3/2)^2"},
        {"x^2 - 2/10^6", SQF_EDIT_MOVE, 0, 1, 0, 1, 0, "(x - 1)(x + 14/10^4)"},
        /* Copies. */
        {PAPER, SQF_EDIT_PULL, 0, 1, 0, 1.25, 0, "(x^2 + 2x + 3)(x - 1)(x - 5/4)"},
        {"(x^2 + 1)^3", SQF_EDIT_PULL, 0, 0, 1, 2, 0, "(x^2 + 1)^2 (x - 2)^2"},
        {PAPER, SQF_EDIT_ADD, 0, 0, 0, -2, 0, "(x^4 - 4x + 3)(x + 2)"},
        {PAPER, SQF_EDIT_ADD, 0, 0, 0, 1, 0, "(x^4 - 4x + 3)(x - 1)"},
        {PAPER, SQF_EDIT_MULTIPLY, 3, -1, 1.4, 0, 0, "(x^2 + 2x + 3)^3 (x - 1)^2"},
        {PAPER, SQF_EDIT_MULTIPLY, 0, 1, 0, 0, 0, "x^2 + 2x + 3"},
        {"(x - a)(x - 1) where a^3 = 5", SQF_EDIT_MULTIPLY, 2, 1.7, 0, 0, 0, "(x - a)^2 (x - 1)"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s to %s", cases[i].before, cases[i].after);
        g_autoptr(SqfReading) reading = read_text(cases[i].before);
        g_autoptr(SqfPoly) expected = sqf_read_answer(reading, cases[i].after, NULL, NULL);
        g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
        g_autoptr(SqfArrangement) before = arrange(reading->poly);
        const SqfRoot *root = sqf_roots_nearest(before->roots, cases[i].from_x, cases[i].from_y);
        const SqfEdit edit = {cases[i].kind,
                              (guint) (root - before->roots->at),
                              cases[i].multiplicity,
                              cases[i].x,
                              cases[i].y,
                              QUARTERS};
        g_autoptr(SqfArrangement) after = sqf_arrangement_edit(before, &edit);
        g_autoptr(SqfPoly) f = sqf_arrangement_expand(after);
        g_assert_true(sqf_guard_check(guard, NULL));
        assert_polys_equal(f, expected);
    }
}

static void test_ties_and_room(void)
{
    G_GNUC_UNUSED g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfReading) reading = read_text("x (x - 1)(x + 1)(x^2 + 3)(x^3 - 20)^2");
    g_autoptr(SqfArrangement) self = arrange(reading->poly);
    for (guint i = 0; i < self->roots->count; i++)
        g_assert_cmpint(sqf_arrangement_is_tied(self, &self->roots->at[i]), ==,
                        self->roots->at[i].multiplicity == 2);
    SqfEdit edit = {SQF_EDIT_ADD, .x = 0.2, .snap = QUARTERS};
    sqf_arrangement_find_room(self, &edit, 4);
    g_assert_cmpfloat(edit.x, ==, -2);

    g_autoptr(SqfReading) without_i = read_text("(x - a)(x - 1) where a^2 + a + 1 = 0");
    g_autoptr(SqfArrangement) fixed = arrange(without_i->poly);
    g_assert_false(sqf_arrangement_is_editable(fixed));
}

/* Its factors are those of the square-free factorization, which is found afresh. */
static void assert_consistent(const SqfArrangement *self)
{
    g_autoptr(SqfPoly) monic = sqf_components_expand(self->factors, sqf_value_field(self->unit));
    g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
    g_assert_cmpuint(self->roots->count, ==, squarefree->n_roots);
    for (guint i = 0; i < self->factors->count; i++) {
        const SqfComponent *factor = &self->factors->at[i];
        const SqfComponent *component = sqf_components_find(squarefree, factor->multiplicity);
        g_autoptr(SqfPoly) rest = sqf_poly_remainder(component->poly, factor->poly);
        g_assert_true(sqf_poly_is_zero(rest));
    }
}

/* Every factor that was not taken is still there, and at most one has gained. */
static void assert_others_untouched(const SqfArrangement *before, const SqfArrangement *after,
                                    guint taken)
{
    guint n_changed = 0;
    for (guint i = 0; i < before->factors->count; i++) {
        const SqfComponent *factor = &before->factors->at[i];
        guint now = 0;
        for (guint j = 0; j < after->factors->count; j++)
            if (sqf_poly_equal(after->factors->at[j].poly, factor->poly))
                now = after->factors->at[j].multiplicity;
        g_assert_true(i == taken || now >= factor->multiplicity);
        n_changed += i != taken && now != factor->multiplicity;
    }
    g_assert_cmpuint(n_changed, <=, 1);
}

static SqfEdit random_edit(GRand *random, const SqfRoots *roots)
{
    SqfEdit edit = {.snap = {50, -1}};
    edit.kind = (SqfEditKind) g_rand_int_range(random, SQF_EDIT_MOVE, SQF_EDIT_MULTIPLY + 1);
    edit.root = (guint) g_rand_int_range(random, 0, (int) roots->count);
    edit.multiplicity = (guint) g_rand_int_range(random, 1, 4);
    edit.x = g_rand_double_range(random, -2, 2);
    edit.y = g_rand_double_range(random, -1, 1);
    return edit;
}

static void edit_at_random(const SqfField *field, guint n_trials)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(18);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    for (guint trial = 0; trial < n_trials; trial++) {
        g_autoptr(SqfPoly) f = test_random_input(random, field, 3);
        g_autoptr(SqfArrangement) self = arrange(f);
        for (guint step = 0; step < N_EDITS; step++) {
            const SqfEdit edit = random_edit(random, self->roots);
            g_autoptr(SqfArrangement) next = sqf_arrangement_edit(self, &edit);
            assert_consistent(next);
            g_assert_true(next->is_real || !self->is_real);
            g_assert_true(sqf_value_equal(next->unit, sqf_poly_leading(f)));
            if (next->is_real == self->is_real)
                assert_others_untouched(self, next, self->roots->at[edit.root].component);
            sqf_replace(&self, g_steal_pointer(&next), sqf_arrangement_unref);
        }
    }
    g_assert_true(sqf_guard_check(guard, NULL));
}

static void test_random_edits(void)
{
    static const char *const fields[] = {"x", "x - i", "x - sqrt(2) - sqrt(3)",
                                         "x - a where a^3 = 2", "x - pi"};
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        g_autoptr(SqfReading) reading = read_text(fields[i]);
        edit_at_random(sqf_poly_field(reading->poly), i == 0 ? 40 : 5);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arrangement/snap", test_snap);
    g_test_add_func("/arrangement/edits", test_edits);
    g_test_add_func("/arrangement/ties-and-room", test_ties_and_room);
    g_test_add_func("/arrangement/random-edits", test_random_edits);
    return g_test_run();
}
