#include "core/algebra/matrix-cache.h"

#define MIN_COLUMNS 4

typedef struct {
    guint index;
    SqfPoly *column;
    gsize bytes;
} Entry;

struct SqfColumnCache {
    GMutex lock;
    GQueue entries; /* the latest first */
    gsize bytes;
};

static void free_entry(gpointer data)
{
    Entry *entry = data;
    sqf_poly_unref(entry->column);
    g_free(entry);
}

SqfColumnCache *sqf_column_cache_new(void)
{
    SqfColumnCache *self = g_new0(SqfColumnCache, 1);
    g_mutex_init(&self->lock);
    return self;
}

void sqf_column_cache_free(SqfColumnCache *self)
{
    g_queue_clear_full(&self->entries, free_entry);
    g_mutex_clear(&self->lock);
    g_free(self);
}

/* Moves the entry to the front. */
static const Entry *use_nearest(SqfColumnCache *self, guint index)
{
    GList *best = NULL;
    guint best_distance = G_MAXUINT;
    for (GList *link = self->entries.head; link != NULL && best_distance > 0; link = link->next) {
        const Entry *entry = link->data;
        if (entry->index <= index && index - entry->index < best_distance) {
            best = link;
            best_distance = index - entry->index;
        }
    }
    if (best == NULL)
        return NULL;

    g_queue_unlink(&self->entries, best);
    g_queue_push_head_link(&self->entries, best);
    return best->data;
}

SqfPoly *sqf_column_cache_find(SqfColumnCache *self, guint *index)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);
    const Entry *entry = use_nearest(self, *index);
    if (entry == NULL)
        return NULL;
    *index = entry->index;
    return sqf_poly_ref(entry->column);
}

void sqf_column_cache_add(SqfColumnCache *self, guint index, const SqfPoly *column)
{
    const gsize bytes = sqf_poly_footprint(column);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);
    const Entry *nearest = use_nearest(self, index);
    if (nearest != NULL && nearest->index == index)
        return;

    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){index, sqf_poly_ref(column), bytes};
    g_queue_push_head(&self->entries, entry);
    self->bytes += bytes;
    while (self->bytes > SQF_COLUMN_CACHE_BYTES && self->entries.length > MIN_COLUMNS) {
        Entry *oldest = g_queue_pop_tail(&self->entries);
        self->bytes -= oldest->bytes;
        free_entry(oldest);
    }
}
