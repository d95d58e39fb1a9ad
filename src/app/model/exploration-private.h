/* What the exploration's files share. */
#pragma once

#include "app/model/exploration.h"

typedef struct SqfSceneRequest SqfSceneRequest;

struct _SqfExploration {
    GObject parent_instance;
    SqfProblem *problem;
    SqfExplorationState state;
    bool closely;

    /* exploration.c */
    SqfScene *settled;  /* the scene of the problem's text */
    char *own_text;     /* the last that the problem was given from here */
    bool is_edit;       /* whether that text was written from `settled` */
    GPtrArray *earlier; /* the last assignments of another text, or NULL */
    char *earlier_text;
    bool keeps_values;        /* that text has come back, or a counter in it was stepped */
    SqfSceneRequest *waiting; /* for `job` to end */
    GCancellable *job;
    SqfEdit edit;
    bool commit_is_due;
    guint patience; /* a timeout */

    /* exploration-tracks.c */
    GCancellable *track_jobs[SQF_MAX_PARAMETERS];
    GCancellable *trail_job;
    bool is_surveyed;
};

/* Works out the tracks and the trail for the first assignments of a problem. */
void sqf_exploration_survey(SqfExploration *self);
/* Works out again those that a new assignment for one parameter has changed. */
void sqf_exploration_follow_assignment(SqfExploration *self, guint index);
void sqf_exploration_forget_tracks(SqfExploration *self);
