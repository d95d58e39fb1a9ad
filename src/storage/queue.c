#include "storage/queue.h"

typedef struct {
    const SqfTask *task;
    gconstpointer subject;
    gpointer data;
} Entry;

struct SqfQueue {
    GQueue waiting;
    Entry *running;
    GThread *thread; /* returns the source that will finish `running` */
};

static void free_entry(Entry *entry)
{
    entry->task->free_data(entry->data);
    g_free(entry);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfQueue, g_rc_box_release)

static void start_next(SqfQueue *self);

static gboolean finish_running(gpointer data)
{
    g_autoptr(SqfQueue) self = g_rc_box_acquire(data);
    g_thread_join(g_steal_pointer(&self->thread));
    if (self->running->task->finish != NULL)
        self->running->task->finish(self->running->data);
    g_clear_pointer(&self->running, free_entry);
    start_next(self);
    return G_SOURCE_REMOVE;
}

static gpointer run(gpointer data)
{
    SqfQueue *self = data;
    self->running->task->run(self->running->data);
    return GUINT_TO_POINTER(g_idle_add_full(G_PRIORITY_DEFAULT, finish_running, self, NULL));
}

static void start_next(SqfQueue *self)
{
    if (self->running == NULL && (self->running = g_queue_pop_head(&self->waiting)) != NULL)
        self->thread = g_thread_new("storage", run, self);
}

SqfQueue *sqf_queue_new(void)
{
    return g_rc_box_new0(SqfQueue);
}

void sqf_queue_free(SqfQueue *self)
{
    if (self->thread != NULL) {
        g_source_remove(GPOINTER_TO_UINT(g_thread_join(self->thread)));
        free_entry(self->running);
    }
    for (Entry *entry; (entry = g_queue_pop_head(&self->waiting)) != NULL; free_entry(entry))
        entry->task->run(entry->data);
    g_rc_box_release(self);
}

static int compare_purposes(gconstpointer first, gconstpointer second)
{
    const Entry *a = first;
    const Entry *b = second;
    return a->task != b->task || a->subject != b->subject || a->subject == NULL;
}

void sqf_queue_push(SqfQueue *self, const SqfTask *task, gconstpointer subject, gpointer data)
{
    Entry *entry = g_memdup2(&(Entry){task, subject, data}, sizeof *entry);
    GList *outdated = g_queue_find_custom(&self->waiting, entry, compare_purposes);
    if (outdated != NULL) {
        free_entry(outdated->data);
        g_queue_delete_link(&self->waiting, outdated);
    }
    g_queue_push_tail(&self->waiting, entry);
    start_next(self);
}
