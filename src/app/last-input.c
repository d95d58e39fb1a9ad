#include "app/last-input.h"

struct SqfLastInput {
    SqfProblem *problem;
    gint n_waiting;      /* texts; all but the last are outdated */
    GThreadPool *writer; /* of one thread, so that the last text is written last */
};

static char *file_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "squarefree", "last-input", NULL);
}

/* A failure goes unreported: the desk says so when there are answers at stake. */
static void write_text(gpointer data, gpointer owner)
{
    SqfLastInput *self = owner;
    g_autofree char *text = data;
    g_autofree char *path = file_path();
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_atomic_int_dec_and_test(&self->n_waiting) && g_mkdir_with_parents(folder, 0700) == 0)
        g_file_set_contents(path, text, -1, NULL);
}

static void on_edit(SqfLastInput *self)
{
    g_atomic_int_inc(&self->n_waiting);
    g_thread_pool_push(self->writer, g_strdup(sqf_problem_get_text(self->problem)), NULL);
}

SqfLastInput *sqf_last_input_new(SqfProblem *problem)
{
    SqfLastInput *self = g_new0(SqfLastInput, 1);
    self->problem = g_object_ref(problem);
    self->writer = g_thread_pool_new(write_text, self, 1, FALSE, NULL);
    g_signal_connect_swapped(problem, "notify::text", G_CALLBACK(on_edit), self);
    return self;
}

void sqf_last_input_free(SqfLastInput *self)
{
    g_signal_handlers_disconnect_by_data(self->problem, self);
    g_thread_pool_free(self->writer, FALSE, TRUE);
    g_object_unref(self->problem);
    g_free(self);
}

char *sqf_last_input_load(void)
{
    g_autofree char *path = file_path();
    g_autofree char *text = NULL;
    const bool usable = g_file_get_contents(path, &text, NULL, NULL) && *text != '\0' &&
                        g_utf8_validate(text, -1, NULL);
    return usable ? g_steal_pointer(&text) : NULL;
}
