/* Disk work off the main thread, one task at a time and in order. */
#pragma once

#include <glib.h>

/* A task's data belongs to another thread during `run`, and otherwise to the main one. */
typedef struct {
    void (*run)(gpointer data);
    void (*finish)(gpointer data); /* may be NULL; it comes before the next task runs */
    GDestroyNotify free_data;
} SqfTask;

typedef struct SqfQueue SqfQueue;

SqfQueue *sqf_queue_new(void);
/* Waits for every task to run, and finishes none. It may be called from a `finish`. */
void sqf_queue_free(SqfQueue *self);

/* `task` is static. It takes the place of any with the same `subject` that has not begun, unless
 * that is NULL, so that a slow disk gets only the latest of many changes. */
void sqf_queue_push(SqfQueue *self, const SqfTask *task, gconstpointer subject, gpointer data);
