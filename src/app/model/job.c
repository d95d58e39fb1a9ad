#include "app/model/job.h"

#include "core/guard.h"
#include "notation/read/error.h"

typedef struct {
    const SqfJob *job;
    GCancellable **handle;
    gpointer owner;
    gpointer input;
} Run;

static gint n_runs;

bool sqf_jobs_are_running(void)
{
    return g_atomic_int_get(&n_runs) > 0;
}

static void free_run(gpointer data)
{
    Run *run = data;
    g_atomic_int_add(&n_runs, -1);
    run->job->free_input(run->input);
    g_free(run);
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Run *run = data;
    SqfGuard *guard = sqf_guard_enter(cancellable);
    GError *error = NULL;
    gpointer result = run->job->run(run->input, cancellable, &error);
    const bool succeeded = error == NULL && sqf_guard_check(guard, &error);
    sqf_guard_leave(guard);
    if (succeeded) {
        g_task_return_pointer(task, result, run->job->free_result);
        return;
    }

    if (result != NULL)
        run->job->free_result(result);
    sqf_input_error_explain(&error);
    g_task_return_error(task, error);
}

static void on_done(GObject *source, GAsyncResult *outcome, gpointer data)
{
    const Run *run = data;
    if (g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(outcome))))
        return;

    g_autoptr(GError) error = NULL;
    gpointer result = g_task_propagate_pointer(G_TASK(outcome), &error);
    g_clear_object(run->handle);
    run->job->finish(run->owner, result, error);
    if (result != NULL)
        run->job->free_result(result);
}

void sqf_job_start(GCancellable **handle, gpointer owner, const SqfJob *job, gpointer input)
{
    sqf_job_cancel(handle);
    *handle = g_cancellable_new();

    g_atomic_int_inc(&n_runs);
    Run *run = g_new(Run, 1);
    *run = (Run){job, handle, owner, input};
    g_autoptr(GTask) task = g_task_new(NULL, *handle, on_done, run);
    g_task_set_task_data(task, run, free_run);
    g_task_run_in_thread(task, work);
}

void sqf_job_cancel(GCancellable **handle)
{
    g_cancellable_cancel(*handle);
    g_clear_object(handle);
}
