/* Work off the main thread. Inputs and results are immutable, and cross threads whole. */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>

typedef struct {
    /* On a worker, under a guard. It returns a result or sets `error`. */
    gpointer (*run)(gconstpointer input, GCancellable *cancellable, GError **error);
    /* On the main thread, unless the job was cancelled. It borrows the result or the error. */
    void (*finish)(gpointer owner, gconstpointer result, const GError *error);
    GDestroyNotify free_input;
    GDestroyNotify free_result;
} SqfJob;

/* Consumes `input`, and cancels the job that `*slot` stands for, if any. The slot is a field of
 * `owner`, and is NULL again once the job is over. No reference is taken: the owner calls
 * sqf_job_cancel() when it is disposed of. `job` is static. */
void sqf_job_start(GCancellable **slot, gpointer owner, const SqfJob *job, gpointer input);
void sqf_job_cancel(GCancellable **slot);
