#include "app/model/problem.h"

#include "app/model/job.h"

#include <glib/gi18n-lib.h>

/* Quick work is shown once, whole, so that nothing flickers while the student types. */
#define PARTIAL_AFTER_MS 80
#define SLOW_AFTER_MS 300

struct _SqfProblem {
    GObject parent_instance;
    SqfProblemState state;
    SqfOverview *latest; /* of the text, however little of it is done */

    GCancellable *job;
    guint partial_timer;
    guint slow_timer;
};

G_DEFINE_FINAL_TYPE(SqfProblem, sqf_problem, G_TYPE_OBJECT)

enum {
    PROP_TEXT = 1,
    PROP_COVERED,
    N_PROPERTIES
};
static GParamSpec *properties[N_PROPERTIES];
static guint updated_signal;

static void publish(SqfProblem *self)
{
    self->state.stale = self->latest == NULL;
    if (self->latest != NULL)
        sqf_replace(&self->state.overview, sqf_overview_ref(self->latest), sqf_overview_unref);
    g_signal_emit(self, updated_signal, 0);
}

static void on_partial(gpointer data)
{
    SqfProblem *self = data;
    self->partial_timer = 0;
    publish(self);
}

/* It comes again and again, for the progress of a search. */
static gboolean on_slow(gpointer data)
{
    SqfProblem *self = data;
    self->state.slow = true;
    publish(self);
    return G_SOURCE_CONTINUE;
}

static void end_work(SqfProblem *self, SqfStatus status)
{
    sqf_job_cancel(&self->job);
    g_clear_handle_id(&self->partial_timer, g_source_remove);
    g_clear_handle_id(&self->slow_timer, g_source_remove);
    self->state.status = status;
    self->state.slow = false;
}

static void on_progress(gpointer owner, gconstpointer result, const GError *error);

static void start_next_job(SqfProblem *self)
{
    static const SqfJob reading = {(SqfJobFunc) sqf_overview_read, on_progress, g_free,
                                   (GDestroyNotify) sqf_overview_unref};
    static const SqfJob advancing = {(SqfJobFunc) sqf_overview_advance, on_progress,
                                     (GDestroyNotify) sqf_overview_unref,
                                     (GDestroyNotify) sqf_overview_unref};
    if (self->latest == NULL)
        sqf_job_start(&self->job, self, &reading, g_strdup(self->state.text));
    else
        sqf_job_start(&self->job, self, &advancing, sqf_overview_ref(self->latest));
}

/* The further steps keep nothing waiting: the problem counts as solved while they run. */
static void go_further(SqfProblem *self)
{
    if (self->state.status != SQF_STATUS_SOLVED ||
        self->latest->n_steps_done == self->latest->steps.count)
        return;
    self->slow_timer = g_timeout_add(SLOW_AFTER_MS, on_slow, self);
    start_next_job(self);
}

/* A factorization stands, whatever becomes of the values after it. */
static void fail(SqfProblem *self, const GError *error)
{
    self->state.error = g_error_copy(error);
    if (self->latest != NULL && self->latest->factorization != NULL)
        g_prefix_error(&self->state.error, "%s ",
                       _("The factorization holds, but the method could not find all its values."));
    else
        g_clear_pointer(&self->latest, sqf_overview_unref);
    end_work(self, SQF_STATUS_FAILED);
    publish(self);
}

static void on_progress(gpointer owner, gconstpointer result, const GError *error)
{
    SqfProblem *self = owner;
    if (error != NULL && self->state.status == SQF_STATUS_SOLVED) {
        end_work(self, SQF_STATUS_SOLVED);
        publish(self);
        return;
    }
    if (error != NULL) {
        fail(self, error);
        return;
    }
    sqf_replace(&self->latest, sqf_overview_ref(result), sqf_overview_unref);
    if (self->latest->solved) {
        end_work(self, SQF_STATUS_SOLVED);
        publish(self);
        go_further(self);
    } else {
        start_next_job(self);
        if (self->partial_timer == 0)
            publish(self);
    }
}

static void begin_work(SqfProblem *self)
{
    end_work(self, SQF_STATUS_WORKING);
    g_clear_error(&self->state.error);
    self->partial_timer = g_timeout_add_once(PARTIAL_AFTER_MS, on_partial, self);
    self->slow_timer = g_timeout_add(SLOW_AFTER_MS, on_slow, self);
    start_next_job(self);
}

void sqf_problem_set_text(SqfProblem *self, const char *text)
{
    if (g_strcmp0(text, self->state.text) == 0)
        return;
    sqf_replace(&self->state.text, g_strdup(text), g_free);
    g_clear_pointer(&self->latest, sqf_overview_unref);
    begin_work(self);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_TEXT]);
}

void sqf_problem_hold_text(SqfProblem *self, const char *text)
{
    end_work(self, SQF_STATUS_HELD);
    sqf_replace(&self->state.text, g_strdup(text), g_free);
    g_clear_error(&self->state.error);
    g_clear_pointer(&self->latest, sqf_overview_unref);
    g_clear_pointer(&self->state.overview, sqf_overview_unref);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_TEXT]);
    publish(self);
}

void sqf_problem_stop(SqfProblem *self)
{
    if (self->state.status == SQF_STATUS_SOLVED)
        sqf_search_stop(self->latest->search);
    if (self->state.status != SQF_STATUS_WORKING)
        return;
    end_work(self, SQF_STATUS_STOPPED);
    publish(self);
}

void sqf_problem_resume(SqfProblem *self)
{
    if (self->state.status != SQF_STATUS_STOPPED && self->state.status != SQF_STATUS_HELD)
        return;
    begin_work(self);
    publish(self);
}

void sqf_problem_set_covered(SqfProblem *self, bool covered)
{
    if (self->state.covered == covered)
        return;
    self->state.covered = covered;
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_COVERED]);
}

const SqfProblemState *sqf_problem_state(SqfProblem *self)
{
    return &self->state;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_TEXT)
        g_value_set_string(value, SQF_PROBLEM(object)->state.text);
    else
        g_value_set_boolean(value, SQF_PROBLEM(object)->state.covered);
}

static void dispose(GObject *object)
{
    SqfProblem *self = SQF_PROBLEM(object);
    end_work(self, SQF_STATUS_STOPPED);
    g_clear_pointer(&self->latest, sqf_overview_unref);
    g_clear_pointer(&self->state.overview, sqf_overview_unref);
    g_clear_pointer(&self->state.text, g_free);
    g_clear_error(&self->state.error);
    G_OBJECT_CLASS(sqf_problem_parent_class)->dispose(object);
}

static void sqf_problem_class_init(SqfProblemClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    object_class->get_property = get_property;
    object_class->dispose = dispose;

    const GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    properties[PROP_TEXT] = g_param_spec_string("text", NULL, NULL, "", flags);
    properties[PROP_COVERED] = g_param_spec_boolean("covered", NULL, NULL, FALSE, flags);
    g_object_class_install_properties(object_class, N_PROPERTIES, properties);

    updated_signal = g_signal_new("updated", SQF_TYPE_PROBLEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void sqf_problem_init(SqfProblem *self)
{
    self->state = (SqfProblemState){g_strdup(""), .status = SQF_STATUS_STOPPED};
}

SqfProblem *sqf_problem_new(void)
{
    return g_object_new(SQF_TYPE_PROBLEM, NULL);
}
