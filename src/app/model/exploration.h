/* What is being explored of the problem: its scene, and the values of its parameters. The Overview
 * and Explore share it, so the roots are found once. It computes nothing until a view looks.
 *
 * An edit or an assignment is worked out off the main thread. One that comes while another is under
 * way waits, and is dropped for any later one. The problem hears nothing until an edit is
 * committed.
 *
 * Signals:
 *   "changed"   there is another scene, or none;
 *   "adjusted"  there are other assignments, tracks, counters or another trail. */
#pragma once

#include "app/model/problem.h"
#include "core/algebra/tower/construct.h"
#include "notation/read/counters.h"
#include "tutor/explore/track.h"

/* Any pointer may be NULL. */
typedef struct {
    SqfOverview *overview;
    SqfScene *scene; /* for a moment it may be that of an earlier problem, and is then `stale` */
    bool stale;
    const SqfEdit *edit;    /* the one that the scene has just come from */
    guint serial;           /* it changes when a problem comes from elsewhere, and not by an edit */
    GArray *counters;       /* of SqfCounter */
    GPtrArray *assignments; /* as in assignment.h */
    SqfTrack *tracks[SQF_MAX_PARAMETERS];
    guint moving;  /* the parameter that was last changed */
    GArray *trail; /* along its track */
} SqfExplorationState;

#define SQF_TYPE_EXPLORATION (sqf_exploration_get_type())
G_DECLARE_FINAL_TYPE(SqfExploration, sqf_exploration, SQF, EXPLORATION, GObject)

SqfExploration *sqf_exploration_new(SqfProblem *problem);
/* Ends all its work, after which it emits nothing. */
void sqf_exploration_close(SqfExploration *self);

const SqfExplorationState *sqf_exploration_state(SqfExploration *self);
/* Whether a scene is being worked out. */
bool sqf_exploration_is_busy(SqfExploration *self);

/* Asks for the scene of a solved overview; if `closely`, for a whole one, and for the tracks. */
void sqf_exploration_look(SqfExploration *self, const SqfOverview *overview, bool closely);

/* Shows an edit of `base`, which is the present scene or the one that a drag began in. */
void sqf_exploration_edit(SqfExploration *self, const SqfScene *base, const SqfEdit *edit);
/* Makes the last edit the problem, as soon as it is worked out. */
void sqf_exploration_commit(SqfExploration *self);
/* Goes back to the problem's own scene. */
void sqf_exploration_revert(SqfExploration *self);

void sqf_exploration_choose(SqfExploration *self, guint index, const SqfAssignment *assignment);
/* Gives a track the length that suits a value which did not come from sliding. */
void sqf_exploration_refit(SqfExploration *self, guint index);
/* Changes the problem. The parameters keep their values. */
void sqf_exploration_count(SqfExploration *self, guint index, int value);
