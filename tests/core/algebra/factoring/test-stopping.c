/* A search reports its progress, can be stopped, and can be cancelled anywhere. */
#include "core/algebra/factoring/reasons.h"
#include "core/algebra/factoring/samples.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "support/support.h"

#include <stdlib.h>

static void test_watching(void)
{
    g_assert_true(sqf_search_goes_on(0.5));

    g_autoptr(SqfSearch) search = sqf_search_new();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(SqfGuard) outer = sqf_guard_enter(cancellable);
    sqf_guard_watch(outer, search);
    g_autoptr(SqfGuard) inner = sqf_guard_enter(NULL);
    g_assert_true(sqf_search_goes_on(0.25));
    g_assert_cmpfloat(sqf_search_progress(search), ==, 0.25);

    sqf_search_stop(search);
    g_assert_false(sqf_search_goes_on(0.5));
    g_assert_true(sqf_guard_check(inner, NULL));

    sqf_guard_watch(inner, NULL);
    g_assert_true(sqf_search_goes_on(0.5));
    g_cancellable_cancel(cancellable);
    g_assert_false(sqf_search_goes_on(0.5));
}

static const SqfSearch *stopped_search(void)
{
    SqfSearch *search = sqf_search_new();
    sqf_search_stop(search);
    g_test_queue_destroy((GDestroyNotify) sqf_search_unref, search);
    return search;
}

/* Checks that it does not fail, and that the product is right. */
static SqfComponents *factor_watched(const SqfPoly *monic, const SqfSearch *search)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_guard_watch(guard, search);
    SqfComponents *factors = sample_factor(monic);
    g_autoptr(SqfPoly) product = sqf_components_expand(factors, sqf_poly_field(monic));
    g_assert_true(sqf_guard_check(guard, NULL));
    g_assert_true(sqf_poly_equal(product, monic));
    return factors;
}

static void test_stopped_search_gives_what_it_has(void)
{
    g_autoptr(SqfPoly) hard = sample_swinnerton_dyer(7);
    g_autoptr(SqfPoly) easy = sample_read("(x - 3)(x^2 + x + 1)(x^4 + 4)^2");
    g_autoptr(SqfPoly) poly = sqf_poly_multiply(hard, easy);
    g_autoptr(SqfComponents) factors = factor_watched(poly, stopped_search());
    g_assert_cmpuint(factors->count, ==, 5);
    for (guint i = 0; i < factors->count; i++)
        g_assert_true(factors->at[i].unproved == sqf_poly_equal(factors->at[i].poly, hard));
}

static void test_stopping_modulo_a_prime(void)
{
    g_autoptr(SqfPoly) poly = sample_read("x^9001 + x + 1");
    g_autoptr(SqfComponents) factors = factor_watched(poly, stopped_search());
    g_assert_cmpuint(factors->count, ==, 1);
    g_assert_true(factors->at[0].unproved);
}

static void test_stopped_record(void)
{
    g_autoptr(SqfPoly) poly = sample_swinnerton_dyer(6);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    sqf_guard_watch(guard, stopped_search());
    g_autoptr(SqfLiftingRecord) record = sqf_lifting_record_new(poly);
    g_assert_false(record->complete);
}

static gpointer stop_after_some_progress(gpointer data)
{
    for (double seen = -1; seen < 0.005; g_thread_yield()) {
        const double progress = sqf_search_progress(data);
        g_assert_cmpfloat(progress, >=, seen);
        seen = progress;
    }
    sqf_search_stop(data);
    return NULL;
}

/* The search has 2^31 subsets to try. */
static void test_progress(void)
{
    g_autoptr(SqfPoly) poly = sample_swinnerton_dyer(6);
    g_autoptr(SqfSearch) search = sqf_search_new();
    GThread *watcher = g_thread_new("watcher", stop_after_some_progress, search);
    g_autoptr(SqfComponents) factors = factor_watched(poly, search);
    g_thread_join(watcher);
    g_assert_true(factors->at[0].unproved);
    g_assert_cmpfloat(sqf_search_progress(search), <, 1);
}

/* GMP's allocations serve as a clock that reads the same in every run. */
static int allocations_left;
static GCancellable *alarm_clock;

static void *allocate_and_count(size_t size)
{
    if (g_atomic_int_dec_and_test(&allocations_left))
        g_cancellable_cancel(alarm_clock);
    return malloc(size);
}

static void do_everything(const SqfComponents *squarefree)
{
    const SqfPoly *poly = squarefree->at[0].poly;
    G_GNUC_UNUSED g_autoptr(SqfComponents) factors = sqf_components_split(squarefree);
    if (sqf_field_n_generators(sqf_poly_field(poly)) == 0) {
        guint32 primes[SQF_MAX_PATTERN_PRIMES];
        int shift;
        G_GNUC_UNUSED g_autoptr(SqfLiftingRecord) record = sqf_lifting_record_new(poly);
        G_GNUC_UNUSED g_autoptr(GPtrArray) modular = sqf_factors_modulo(poly, 43);
        G_GNUC_UNUSED g_autoptr(GPtrArray) candidates = sqf_root_candidates(poly, 99);
        sqf_pattern_primes(poly, primes);
        sqf_eisenstein_prime(poly, &shift);
    }
}

/* Returns whether it was cancelled before the end. */
static bool cancel_after(const SqfComponents *squarefree, int n_allocations)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(SqfGuard) guard = sqf_guard_enter(cancellable);
    alarm_clock = cancellable;
    allocations_left = n_allocations;
    mp_set_memory_functions(allocate_and_count, NULL, NULL);
    do_everything(squarefree);
    mp_set_memory_functions(NULL, NULL, NULL);

    g_autoptr(GError) error = NULL;
    if (sqf_guard_check(guard, &error))
        return false;
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpint(-allocations_left, <, 2000);
    return true;
}

static void test_cancelling(gconstpointer text)
{
    g_autoptr(SqfPoly) poly = sample_read(text);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(poly);
    g_autoptr(SqfComponents) squarefree = sqf_yun(monic, NULL);
    int n_allocations = 1;
    while (cancel_after(squarefree, n_allocations))
        n_allocations += 1 + n_allocations / 24;
    g_assert_cmpint(n_allocations, >, 100);
}

int main(int argc, char **argv)
{
    static const char *const texts[] = {
        "(3x^3 + x + 1)(x^8 + 1)(5x - 7)(x^4 - 10x^2 + 1)",
        "x^24 - 1",
        "(x^4 + 1)(x^2 - a)(x - i/3) where a^2 = 3",
        "(x - sqrt(2))(x - sqrt(3))(sqrt(5) + sqrt(7) + sqrt(11))",
        "(a x - 1)(x^2 + b)(x - i a)(x + 1)",
    };
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/search/watching", test_watching);
    g_test_add_func("/search/gives-what-it-has", test_stopped_search_gives_what_it_has);
    g_test_add_func("/search/modulo-a-prime", test_stopping_modulo_a_prime);
    g_test_add_func("/search/record", test_stopped_record);
    g_test_add_func("/search/progress", test_progress);
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autofree char *path = g_strdup_printf("/search/cancelling/%u", i);
        g_test_add_data_func(path, texts[i], test_cancelling);
    }
    return oracle_run_tests();
}
