/* The sliders' tracks and the trail, which come when they are ready and keep no scene waiting. */
#include "app/model/exploration-private.h"
#include "app/model/job.h"

typedef struct {
    SqfOverview *overview;
    GPtrArray *assignments;
    guint index;
    SqfTrack *track; /* for a trail */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;
    sqf_overview_unref(request->overview);
    g_ptr_array_unref(request->assignments);
    sqf_track_unref(request->track);
    g_free(request);
}

static Request *request_new(const SqfExplorationState *state, guint index)
{
    const Request request = {sqf_overview_ref(state->overview), g_ptr_array_ref(state->assignments),
                             index, sqf_track_ref(state->tracks[index])};
    return g_memdup2(&request, sizeof request);
}

static gpointer find_trail(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_track_trail(request->track, request->overview, request->assignments, request->index);
}

static void on_trail(gpointer owner, gconstpointer trail, const GError *error)
{
    SqfExploration *self = owner;
    self->state.trail = trail != NULL ? g_array_ref(sqf_unconst(trail)) : NULL;
    g_signal_emit_by_name(self, "adjusted");
}

static void renew_trail(SqfExploration *self)
{
    static const SqfJob job = {find_trail, on_trail, free_request, (GDestroyNotify) g_array_unref};
    g_clear_pointer(&self->state.trail, g_array_unref);
    sqf_job_cancel(&self->trail_job);
    if (self->track_jobs[self->state.moving] == NULL)
        sqf_job_start(&self->trail_job, self, &job, request_new(&self->state, self->state.moving));
}

static gpointer find_track(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const Request *request = input;
    return sqf_track_new(request->overview, request->assignments, request->index);
}

static void on_track(gpointer owner, gconstpointer result, const GError *error)
{
    SqfExploration *self = owner;
    const SqfTrack *track = result;
    for (guint i = 0; track != NULL && i < self->state.assignments->len; i++) {
        if (!g_str_equal(track->letter, self->state.tracks[i]->letter))
            continue;
        sqf_replace(&self->state.tracks[i], sqf_track_ref(track), sqf_track_unref);
        if (i == self->state.moving)
            renew_trail(self);
    }
    g_signal_emit_by_name(self, "adjusted");
}

static void renew_track(SqfExploration *self, guint index)
{
    static const SqfJob job = {find_track, on_track, free_request,
                               (GDestroyNotify) sqf_track_unref};
    sqf_job_start(&self->track_jobs[index], self, &job, request_new(&self->state, index));
}

void sqf_exploration_survey(SqfExploration *self)
{
    self->is_surveyed = true;
    for (guint i = 0; i < self->state.assignments->len; i++) {
        self->state.tracks[i] = sqf_track_new_plain(self->state.assignments->pdata[i]);
        renew_track(self, i);
    }
    g_signal_emit_by_name(self, "adjusted");
}

void sqf_exploration_follow_assignment(SqfExploration *self, guint index)
{
    for (guint i = 0; i < self->state.assignments->len; i++)
        if (i != index)
            renew_track(self, i);
    if (self->state.moving != index) {
        self->state.moving = index;
        renew_trail(self);
    }
    g_signal_emit_by_name(self, "adjusted");
}

void sqf_exploration_refit(SqfExploration *self, guint index)
{
    if (self->is_surveyed &&
        !sqf_track_suits(self->state.tracks[index], self->state.assignments->pdata[index]))
        renew_track(self, index);
}

void sqf_exploration_forget_tracks(SqfExploration *self)
{
    for (guint i = 0; i < SQF_MAX_PARAMETERS; i++) {
        sqf_job_cancel(&self->track_jobs[i]);
        g_clear_pointer(&self->state.tracks[i], sqf_track_unref);
    }
    sqf_job_cancel(&self->trail_job);
    g_clear_pointer(&self->state.trail, g_array_unref);
    self->state.moving = 0;
    self->is_surveyed = false;
}
