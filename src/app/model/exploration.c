#include "app/model/exploration-private.h"
#include "app/model/job.h"

/* How long an old scene stays while a new one is worked out, so that typing does not flicker. */
#define PATIENCE_MS 150

G_DEFINE_FINAL_TYPE(SqfExploration, sqf_exploration, G_TYPE_OBJECT)

/* For an edit of `base`; or else for `scene` made whole; or else for a new one at `assignments`.
 * The answer takes the same form, with what was missing filled in. */
struct SqfSceneRequest {
    SqfOverview *overview;
    bool closely;
    GPtrArray *assignments;
    GPtrArray *earlier; /* the values to keep, if there are no assignments yet */
    GArray *counters;
    SqfScene *scene;
    SqfScene *base;
    SqfEdit edit;
};

static void free_request(gpointer data)
{
    SqfSceneRequest *request = data;
    g_clear_pointer(&request->overview, sqf_overview_unref);
    g_clear_pointer(&request->assignments, g_ptr_array_unref);
    g_clear_pointer(&request->earlier, g_ptr_array_unref);
    g_clear_pointer(&request->counters, g_array_unref);
    g_clear_pointer(&request->scene, sqf_scene_unref);
    g_clear_pointer(&request->base, sqf_scene_unref);
    g_free(request);
}

static gpointer work_out(gconstpointer input, GCancellable *cancellable, GError **error)
{
    const SqfSceneRequest *request = input;
    SqfSceneRequest *answer = g_new0(SqfSceneRequest, 1);
    if (request->base != NULL) {
        answer->base = sqf_scene_ref(request->base);
        answer->edit = request->edit;
        answer->scene = sqf_scene_edit(request->base, &request->edit, request->scene);
        return answer;
    }
    if (request->assignments == NULL) {
        answer->assignments = sqf_assignments_default(request->overview, request->earlier);
        answer->counters = sqf_counters_find(request->overview->reading->text);
    }
    answer->scene = request->scene != NULL
                        ? sqf_scene_ref(request->scene)
                        : sqf_assignments_scene(request->assignments != NULL ? request->assignments
                                                                             : answer->assignments,
                                                request->overview);
    if (request->closely)
        sqf_replace(&answer->scene, sqf_scene_complete(answer->scene), sqf_scene_unref);
    return answer;
}

/* Either may be NULL. */
static void show(SqfExploration *self, const SqfScene *scene, const SqfEdit *edit)
{
    g_clear_handle_id(&self->patience, g_source_remove);
    self->state.stale = false;
    self->edit = edit != NULL ? *edit : (SqfEdit){0};
    self->state.edit = edit != NULL ? &self->edit : NULL;
    sqf_replace(&self->state.scene, scene != NULL ? sqf_scene_ref(scene) : NULL, sqf_scene_unref);
    g_signal_emit_by_name(self, "changed");
}

static void set_own_text(SqfExploration *self, char *text, bool is_edit)
{
    self->is_edit = is_edit;
    sqf_replace(&self->own_text, text, g_free);
    sqf_problem_set_text(self->problem, text);
}

static void commit_if_due(SqfExploration *self)
{
    if (!self->commit_is_due || self->job != NULL)
        return;
    self->commit_is_due = false;
    const SqfScene *scene = self->state.scene;
    if (scene == self->settled || self->settled == NULL)
        return;
    if (sqf_scene_roots(scene) == NULL) {
        show(self, self->settled, NULL);
        return;
    }
    sqf_replace(&self->settled, sqf_scene_ref(scene), sqf_scene_unref);
    set_own_text(self, sqf_scene_write(scene), true);
}

static void on_answer(gpointer owner, gconstpointer result, const GError *error);

static void start_waiting(SqfExploration *self)
{
    static const SqfJob job = {work_out, on_answer, free_request, free_request};
    if (self->job == NULL && self->waiting != NULL)
        sqf_job_start(&self->job, self, &job, g_steal_pointer(&self->waiting));
}

/* Either scene may be NULL, and so may `edit`. */
static void request(SqfExploration *self, const SqfScene *scene, const SqfScene *base,
                    const SqfEdit *edit)
{
    const SqfSceneRequest request = {
        .overview = sqf_overview_ref(self->state.overview),
        .closely = self->closely,
        .assignments =
            self->state.assignments != NULL ? g_ptr_array_ref(self->state.assignments) : NULL,
        .earlier =
            self->keeps_values && self->earlier != NULL ? g_ptr_array_ref(self->earlier) : NULL,
        .scene = scene != NULL ? sqf_scene_ref(scene) : NULL,
        .base = base != NULL ? sqf_scene_ref(base) : NULL,
        .edit = edit != NULL ? *edit : (SqfEdit){0},
    };
    sqf_replace(&self->waiting, g_memdup2(&request, sizeof request), free_request);
    start_waiting(self);
}

static void look_closer_if_due(SqfExploration *self)
{
    if (!self->closely || self->settled == NULL)
        return;
    if (!self->is_surveyed)
        sqf_exploration_survey(self);
    if (!self->settled->is_whole && self->job == NULL)
        request(self, self->settled, NULL, NULL);
}

static void settle(SqfExploration *self, const SqfSceneRequest *answer)
{
    sqf_replace(&self->settled, sqf_scene_ref(answer->scene), sqf_scene_unref);
    if (answer->assignments != NULL) {
        self->state.assignments = g_ptr_array_ref(answer->assignments);
        sqf_replace(&self->state.counters, g_array_ref(answer->counters), g_array_unref);
    }
    look_closer_if_due(self);
}

static void on_answer(gpointer owner, gconstpointer result, const GError *error)
{
    SqfExploration *self = owner;
    const SqfSceneRequest *answer = result;
    start_waiting(self);
    if (answer == NULL) {
        g_autoptr(SqfScene) empty = sqf_scene_new_empty(NULL, error->message);
        show(self, empty, NULL);
    } else if (answer->base != NULL) {
        show(self, answer->scene, &answer->edit);
    } else {
        settle(self, answer);
        show(self, answer->scene, NULL);
    }
    commit_if_due(self);
}

static void cancel_requests(SqfExploration *self)
{
    sqf_job_cancel(&self->job);
    g_clear_pointer(&self->waiting, free_request);
    self->commit_is_due = false;
}

static void on_patience_over(gpointer data)
{
    SqfExploration *self = data;
    self->patience = 0;
    show(self, NULL, NULL);
    if (self->state.assignments == NULL)
        g_clear_pointer(&self->state.counters, g_array_unref);
    g_signal_emit_by_name(self, "adjusted");
}

static void forget_problem(SqfExploration *self)
{
    cancel_requests(self);
    sqf_exploration_forget_tracks(self);
    g_clear_pointer(&self->settled, sqf_scene_unref);
    g_clear_pointer(&self->state.assignments, g_ptr_array_unref);
    g_clear_pointer(&self->state.overview, sqf_overview_unref);
}

static void take_up(SqfExploration *self, const SqfOverview *overview, bool closely)
{
    const bool is_own = g_strcmp0(overview->reading->text, self->own_text) == 0;
    /* An edit's scene serves for the problem that it became, and a later edit may be under way. */
    if (is_own && self->is_edit) {
        sqf_replace(&self->state.overview, sqf_overview_ref(overview), sqf_overview_unref);
        g_clear_pointer(&self->state.counters, g_array_unref);
        g_signal_emit_by_name(self, "adjusted");
        return;
    }
    if (self->state.overview != NULL && self->state.assignments != NULL &&
        self->state.assignments->len > 0) {
        sqf_replace(&self->earlier, g_steal_pointer(&self->state.assignments), g_ptr_array_unref);
        sqf_replace(&self->earlier_text, g_strdup(self->state.overview->reading->text), g_free);
    }
    self->keeps_values = is_own || g_strcmp0(overview->reading->text, self->earlier_text) == 0;
    forget_problem(self);
    g_clear_pointer(&self->own_text, g_free);
    self->state.overview = sqf_overview_ref(overview);
    self->state.serial += !is_own;
    self->state.stale = true;
    self->closely = closely;
    if (self->patience == 0)
        self->patience = g_timeout_add_once(PATIENCE_MS, on_patience_over, self);
    request(self, NULL, NULL, NULL);
}

void sqf_exploration_look(SqfExploration *self, const SqfOverview *overview, bool closely)
{
    if (self->state.overview == NULL || overview->reading != self->state.overview->reading)
        take_up(self, overview, closely);
    self->closely |= closely;
    look_closer_if_due(self);
}

void sqf_exploration_edit(SqfExploration *self, const SqfScene *base, const SqfEdit *edit)
{
    if (!self->state.stale && self->settled != NULL)
        request(self, self->state.scene, base, edit);
}

void sqf_exploration_commit(SqfExploration *self)
{
    self->commit_is_due = !self->state.stale;
    commit_if_due(self);
}

void sqf_exploration_revert(SqfExploration *self)
{
    if (self->settled == NULL || !sqf_scene_is_editable(self->settled))
        return;
    cancel_requests(self);
    show(self, self->settled, NULL);
}

/* What is typed or undone comes before an edit that has not yet reached the problem. */
static void on_text_changed(SqfExploration *self)
{
    if (g_strcmp0(sqf_problem_state(self->problem)->text, self->own_text) != 0)
        sqf_exploration_revert(self);
}

void sqf_exploration_choose(SqfExploration *self, guint index, const SqfAssignment *assignment)
{
    const GPtrArray *assignments = self->state.assignments;
    if (!self->is_surveyed || sqf_assignment_equal(assignments->pdata[index], assignment))
        return;
    sqf_replace(&self->state.assignments, sqf_assignments_with(assignments, index, assignment),
                g_ptr_array_unref);
    request(self, NULL, NULL, NULL);
    sqf_exploration_follow_assignment(self, index);
}

void sqf_exploration_count(SqfExploration *self, guint index, int value)
{
    const GArray *counters = self->state.counters;
    if (counters != NULL)
        set_own_text(self, sqf_counter_rewrite(&g_array_index(counters, SqfCounter, index), value),
                     false);
}

const SqfExplorationState *sqf_exploration_state(SqfExploration *self)
{
    return &self->state;
}

bool sqf_exploration_is_busy(SqfExploration *self)
{
    return self->job != NULL;
}

void sqf_exploration_close(SqfExploration *self)
{
    forget_problem(self);
    g_clear_handle_id(&self->patience, g_source_remove);
}

static void dispose(GObject *object)
{
    SqfExploration *self = SQF_EXPLORATION(object);
    sqf_exploration_close(self);
    g_clear_pointer(&self->state.scene, sqf_scene_unref);
    g_clear_pointer(&self->state.counters, g_array_unref);
    g_clear_pointer(&self->own_text, g_free);
    g_clear_pointer(&self->earlier, g_ptr_array_unref);
    g_clear_pointer(&self->earlier_text, g_free);
    g_clear_object(&self->problem);
    G_OBJECT_CLASS(sqf_exploration_parent_class)->dispose(object);
}

static void sqf_exploration_class_init(SqfExplorationClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    const char *const signals[] = {"changed", "adjusted"};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], SQF_TYPE_EXPLORATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void sqf_exploration_init(SqfExploration *self)
{
}

SqfExploration *sqf_exploration_new(SqfProblem *problem)
{
    SqfExploration *self = g_object_new(SQF_TYPE_EXPLORATION, NULL);
    self->problem = g_object_ref(problem);
    g_signal_connect_object(problem, "notify::text", G_CALLBACK(on_text_changed), self,
                            G_CONNECT_SWAPPED);
    return self;
}
