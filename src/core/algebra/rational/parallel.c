#include "core/algebra/rational/parallel.h"

#include "core/guard.h"

/* Waking a thread costs about a tenth of this. */
#define MIN_COST_PER_THREAD 3e5
#define MAX_THREADS 8
#define TURNS_PER_THREAD 8

/* Whoever is free takes the next turn. The caller waits only for turns that were taken, so on a
 * busy machine it does them all, and a helper that comes late finds nothing but this record. */
typedef struct {
    SqfPieces pieces;
    gpointer data;
    SqfGuard *guard; /* borrowed */
    guint count;
    guint turn_size;

    GMutex lock;
    GCond all_done;
    guint n_taken;
    guint n_done;
} Work;

static void clear_work(gpointer data)
{
    Work *work = data;
    g_mutex_clear(&work->lock);
    g_cond_clear(&work->all_done);
}

static void take_turns(Work *work)
{
    g_mutex_lock(&work->lock);
    while (work->n_taken < work->count) {
        const guint start = work->n_taken;
        const guint end = work->n_taken = MIN(start + work->turn_size, work->count);
        g_mutex_unlock(&work->lock);
        work->pieces(start, end, work->data);
        g_mutex_lock(&work->lock);
        work->n_done += end - start;
    }
    g_cond_signal(&work->all_done);
    g_mutex_unlock(&work->lock);
}

static void help(gpointer data, gpointer unused)
{
    Work *work = data;
    sqf_guard_adopt(work->guard);
    take_turns(work);
    sqf_guard_adopt(NULL);
    g_atomic_rc_box_release_full(work, clear_work);
}

/* NULL on a single core. */
static gpointer create_helpers(gpointer unused)
{
    const gint n_helpers = (gint) MIN(g_get_num_processors(), MAX_THREADS) - 1;
    return n_helpers > 0 ? g_thread_pool_new(help, NULL, n_helpers, FALSE, NULL) : NULL;
}

void sqf_share_work(guint count, double cost, SqfPieces pieces, gpointer data)
{
    static GOnce once = G_ONCE_INIT;
    const double worthwhile = MIN(count * cost / MIN_COST_PER_THREAD, count);
    GThreadPool *helpers = worthwhile >= 2 ? g_once(&once, create_helpers, NULL) : NULL;
    if (helpers == NULL) {
        pieces(0, count, data);
        return;
    }

    const guint n_threads = (guint) MIN(worthwhile, g_thread_pool_get_max_threads(helpers) + 1);
    Work *work = g_atomic_rc_box_new(Work);
    *work = (Work){
        .pieces = pieces,
        .data = data,
        .guard = sqf_guard_innermost(),
        .count = count,
        .turn_size = MAX(count / (n_threads * TURNS_PER_THREAD), 1),
    };
    g_mutex_init(&work->lock);
    g_cond_init(&work->all_done);
    for (guint i = 1; i < n_threads; i++)
        g_thread_pool_push(helpers, g_atomic_rc_box_acquire(work), NULL);

    take_turns(work);
    g_mutex_lock(&work->lock);
    while (work->n_done < count)
        g_cond_wait(&work->all_done, &work->lock);
    g_mutex_unlock(&work->lock);
    g_atomic_rc_box_release_full(work, clear_work);
}
