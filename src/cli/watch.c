#include "cli/watch.h"

#include <glib/gi18n-lib.h>
#include <signal.h>
#include <unistd.h>

#define TICK_US (G_USEC_PER_SEC / 5)
#define QUIET_TICKS 5

struct SqfWatch {
    SqfGuard *guard; /* borrowed */
    SqfSearch *search;
    GAsyncQueue *ending;
    GThread *thread;
};

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number)
{
    interrupted = 1;
}

static bool tick(const SqfWatch *self)
{
    return g_async_queue_timeout_pop(self->ending, TICK_US) == NULL;
}

static gpointer watch(gpointer data)
{
    const SqfWatch *self = data;
    for (guint ticks = 0; ticks < QUIET_TICKS; ticks += sqf_search_progress(self->search) >= 0)
        if (!tick(self))
            return NULL;

    interrupted = 0;
    void (*const handler)(int) = signal(SIGINT, on_interrupt);
    const bool shows = isatty(STDERR_FILENO);
    while (tick(self) && !interrupted) {
        g_autofree char *line = g_strdup_printf(_("Factoring: %d%%. Ctrl+C gives what is found."),
                                                (int) (100 * sqf_search_progress(self->search)));
        if (shows)
            g_printerr("\r%s", line);
    }
    sqf_search_stop(self->search);
    signal(SIGINT, handler);
    if (shows)
        g_printerr("\r\033[K");
    return NULL;
}

SqfWatch *sqf_watch_new(SqfGuard *guard)
{
    SqfWatch *self = g_new(SqfWatch, 1);
    *self = (SqfWatch){guard, sqf_search_new(), .ending = g_async_queue_new()};
    sqf_guard_watch(guard, self->search);
    self->thread = g_thread_new("watch", watch, self);
    return self;
}

void sqf_watch_free(SqfWatch *self)
{
    g_async_queue_push(self->ending, self);
    g_thread_join(self->thread);
    sqf_guard_watch(self->guard, NULL);
    g_async_queue_unref(self->ending);
    sqf_search_unref(self->search);
    g_free(self);
}
