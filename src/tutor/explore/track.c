#include "tutor/explore/track.h"

#include "core/algebra/tower/subfield.h"
#include "core/guard.h"
#include "core/method/solve.h"
#include "notation/formula/write.h"
#include "tutor/results/cases.h"

#define PLAIN_REACH 5
#define LEAST_MARGIN 1.4 /* from the furthest special value to the end, as a factor */
#define N_STEPS 100      /* at most, from the middle to an end */
#define CATCH 0.035      /* of the reach */
#define MAX_POSITION 1e100

#define N_TRAIL_STEPS 40 /* from the middle to an end */
#define N_CLOSE_STEPS 5  /* on each side of a special value */

static void clear_track(SqfTrack *self)
{
    g_free(self->letter);
    g_clear_pointer(&self->specials, g_ptr_array_unref);
}

SQF_DEFINE_SHARED(SqfTrack, sqf_track, clear_track)

static guint count_specials(const SqfTrack *self)
{
    return self->specials != NULL ? self->specials->len : 0;
}

static const SqfAssignment *special_at(const SqfTrack *self, guint index)
{
    return self->specials->pdata[index];
}

static double find_reach(const SqfTrack *self, const SqfAssignment *assignment)
{
    double reach = 0;
    for (guint i = 0; i < count_specials(self); i++)
        reach = fmax(reach, LEAST_MARGIN * fabs(special_at(self, i)->position));
    reach = fmax(reach > 1 / MAX_POSITION ? reach : PLAIN_REACH, fabs(assignment->position));
    return sqf_snap_step(sqf_snap_at_least(fmin(reach, MAX_POSITION)));
}

bool sqf_track_suits(const SqfTrack *self, const SqfAssignment *assignment)
{
    return self->reach == find_reach(self, assignment);
}

/* Consumes `specials`. */
static SqfTrack *track_new(const SqfAssignment *assignment, GPtrArray *specials)
{
    SqfTrack *self = g_atomic_rc_box_new0(SqfTrack);
    self->letter = g_strdup(assignment->letter);
    self->specials = specials;
    self->reach = find_reach(self, assignment);
    self->snap = sqf_snap_at_least(self->reach / N_STEPS);
    return self;
}

SqfTrack *sqf_track_new_plain(const SqfAssignment *assignment)
{
    return track_new(assignment, NULL);
}

/* Consumes `special`. */
static void add_if_in_range(GPtrArray *specials, SqfAssignment *special)
{
    if (fabs(special->position) < MAX_POSITION / LEAST_MARGIN)
        g_ptr_array_add(specials, special);
    else
        sqf_assignment_unref(special);
}

static void add_real_roots(GPtrArray *specials, const SqfCase *found, const char *letter,
                           double near)
{
    g_autoptr(SqfPoly) equation = sqf_poly_narrow(found->zero->equation, found->numbers);
    g_autoptr(SqfEmbedding) embedding = sqf_embedding_new_near(found->numbers, near);
    g_autoptr(SqfRoots) roots = sqf_roots_of(equation, embedding);
    g_autoptr(SqfFormula) where = sqf_typeset_where(found, NULL, &(SqfStyle){0});
    for (guint i = 0; i < roots->n_real && !sqf_halted(); i++)
        add_if_in_range(specials, sqf_assignment_new_implicit(letter, sqf_formula_to_plain(where),
                                                              &roots->at[i]));
}

static int by_position(gconstpointer first, gconstpointer second)
{
    const double a = (*(SqfAssignment *const *) first)->position;
    const double b = (*(SqfAssignment *const *) second)->position;
    return (a > b) - (a < b);
}

static GPtrArray *list_specials(const SqfCases *cases, const char *letter, double near)
{
    GPtrArray *specials = sqf_assignments_new();
    for (guint i = 0; i < cases->list->len && !sqf_halted(); i++) {
        const SqfCase *found = cases->list->pdata[i];
        const GPtrArray *roots = found->zero->roots;
        for (guint j = 0; j < roots->len; j++)
            add_if_in_range(specials, sqf_assignment_new(letter, roots->pdata[j], near));
        if (roots->len == 0 && found->numbers != NULL)
            add_real_roots(specials, found, letter, near);
    }
    g_ptr_array_sort(specials, by_position);
    return specials;
}

/* NULL where they cannot be found, as when the other values make f a constant. */
static GPtrArray *find_specials(const SqfOverview *overview, const GPtrArray *assignments,
                                const SqfAssignment *own)
{
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfSolution) family = sqf_assignments_solve(assignments, overview, own, NULL);
    g_autoptr(SqfSolution) solution =
        family != NULL ? sqf_solution_extend(family, SQF_SET(SQF_CASES), NULL, NULL) : NULL;
    if (solution == NULL || !sqf_solution_has(solution, SQF_SET(SQF_CASES)))
        return NULL;
    g_autoptr(GPtrArray) specials =
        list_specials(sqf_solution_get(solution, SQF_CASES)->cases, own->letter,
                      own->is_implicit ? (double) NAN : sqf_assignments_near(assignments));
    return sqf_guard_check(guard, NULL) ? g_steal_pointer(&specials) : NULL;
}

SqfTrack *sqf_track_new(const SqfOverview *overview, const GPtrArray *assignments, guint index)
{
    const SqfAssignment *own = assignments->pdata[index];
    return track_new(own, find_specials(overview, assignments, own));
}

static SqfAssignment *choose_on_grid(const SqfTrack *self, SqfSnap snap, double position)
{
    g_autoptr(SqfValue) value =
        sqf_snap_double(snap, CLAMP(position, -self->reach, self->reach), sqf_field_rationals());
    return sqf_assignment_new(self->letter, value, (double) NAN);
}

SqfAssignment *sqf_track_catch(const SqfTrack *self, double position)
{
    const SqfAssignment *nearest = NULL;
    double distance = CATCH * self->reach;
    for (guint i = 0; i < count_specials(self); i++) {
        if (fabs(special_at(self, i)->position - position) < distance) {
            nearest = special_at(self, i);
            distance = fabs(nearest->position - position);
        }
    }
    return nearest != NULL ? sqf_assignment_ref(nearest)
                           : choose_on_grid(self, self->snap, position);
}

SqfAssignment *sqf_track_advance(const SqfTrack *self, double position, int n_steps)
{
    const double step = sqf_snap_step(self->snap);
    const double direction = n_steps < 0 ? -1 : 1;
    const double slack = 1e-9;
    position = isnan(position) ? 0 : position;
    const double start = direction * floor(direction * position / step + slack);
    const double goal = (start + n_steps) * step;
    for (guint i = 0, count = count_specials(self); i < count; i++) {
        const SqfAssignment *special = special_at(self, n_steps < 0 ? count - 1 - i : i);
        if (direction * (special->position - position) > 0 &&
            direction * (special->position - goal) < slack * step)
            return sqf_assignment_ref(special);
    }
    return choose_on_grid(self, self->snap, goal);
}

bool sqf_track_is_special(const SqfTrack *self, const SqfAssignment *assignment)
{
    for (guint i = 0; i < count_specials(self); i++)
        if (sqf_assignment_equal(special_at(self, i), assignment))
            return true;
    return false;
}

bool sqf_track_is_at_end(const SqfTrack *self, const SqfAssignment *assignment)
{
    return assignment->position > self->reach - sqf_snap_step(self->snap) / 2;
}

double sqf_track_moment(const SqfTrack *self, double position)
{
    return (position / self->reach + 1) / 2;
}

typedef struct {
    const SqfTrack *track;
    const SqfOverview *overview;
    const GPtrArray *assignments;
    guint index;
    GArray *points;
} Sweep;

/* Where the problem has no roots to show, the trail has a gap. */
static void sample(const Sweep *self, double position)
{
    const SqfSnap fine = {10, self->track->snap.exponent - 3};
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(SqfAssignment) assignment = choose_on_grid(self->track, fine, position);
    g_autoptr(GPtrArray) assignments =
        sqf_assignments_with(self->assignments, self->index, assignment);
    g_autoptr(SqfSolution) solution =
        sqf_assignments_solve(assignments, self->overview, NULL, NULL);
    if (solution == NULL)
        return;
    g_autoptr(SqfEmbedding) embedding =
        sqf_embedding_new_near(sqf_solution_field(solution), sqf_assignments_near(assignments));
    g_autoptr(SqfRoots) roots =
        sqf_roots_find(sqf_solution_components(solution, SQF_FACTORS), embedding);
    for (guint i = 0; i < roots->count && !sqf_halted(); i++) {
        const SqfTrailPoint point = {sqf_root_x(&roots->at[i]), sqf_root_y(&roots->at[i]),
                                     roots->at[i].multiplicity,
                                     sqf_track_moment(self->track, assignment->position)};
        g_array_append_val(self->points, point);
    }
}

GArray *sqf_track_trail(const SqfTrack *self, const SqfOverview *overview,
                        const GPtrArray *assignments, guint index)
{
    const Sweep sweep = {self, overview, assignments, index,
                         g_array_new(FALSE, FALSE, sizeof(SqfTrailPoint))};
    if (sqf_solution_components(overview->solution, SQF_FACTORS)->n_roots > SQF_MAX_EXPLORED_ROOTS)
        return sweep.points;
    const double step = self->reach / N_TRAIL_STEPS;
    for (int i = -N_TRAIL_STEPS; i <= N_TRAIL_STEPS && !sqf_halted(); i++)
        sample(&sweep, i * step);
    /* Roots that collide move as the square root of the time that is left. */
    for (guint i = 0; i < count_specials(self); i++)
        for (int j = 1 - N_CLOSE_STEPS; j < N_CLOSE_STEPS && !sqf_halted(); j++)
            sample(&sweep, special_at(self, i)->position +
                               step * j * abs(j) / (N_CLOSE_STEPS * N_CLOSE_STEPS));
    return sweep.points;
}
