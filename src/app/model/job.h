/* Computing and reading off the main thread. Inputs and results are immutable, and cross threads
 * whole. */
#pragma once

#include "core/shared.h"

#include <gio/gio.h>

/* On a worker, under a guard. It returns a result, which may be NULL, or sets `error`. */
typedef gpointer (*SqfJobFunc)(gconstpointer input, GCancellable *cancellable, GError **error);

typedef struct {
    SqfJobFunc run;
    /* On the main thread, unless the job was cancelled. It borrows the result or the error. */
    void (*finish)(gpointer owner, gconstpointer result, const GError *error);
    GDestroyNotify free_input;
    GDestroyNotify free_result;
} SqfJob;

/* Consumes `input`, and cancels the job that `*handle` stands for, if any. The handle is a field of
 * `owner`, and is NULL again once the job is over. No reference is taken: the owner calls
 * sqf_job_cancel() when it is disposed of. `job` is static. */
void sqf_job_start(GCancellable **handle, gpointer owner, const SqfJob *job, gpointer input);
void sqf_job_cancel(GCancellable **handle);

/* Whether any is, cancelled or not. */
bool sqf_jobs_are_running(void);
