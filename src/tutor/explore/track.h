/* The range of one parameter's slider, while the others keep their values. What computes runs under
 * the caller's guard. */
#pragma once

#include "tutor/explore/assignment.h"

/* Immutable. */
typedef struct {
    char *letter;
    double reach; /* it runs from minus this to this */
    SqfSnap snap;
    /* Of SqfAssignment: the real values at which the degree or the multiplicities change,
     * ascending. NULL while they are not known. */
    GPtrArray *specials;
} SqfTrack;
SQF_DECLARE_SHARED(SqfTrack, sqf_track)

/* At once, and with no special values known. */
SqfTrack *sqf_track_new_plain(const SqfAssignment *assignment);
SqfTrack *sqf_track_new(const SqfOverview *overview, const GPtrArray *assignments, guint index);

/* The value for a pointer at `position`: a special one that is near, or else one on the grid. */
SqfAssignment *sqf_track_catch(const SqfTrack *self, double position);
/* So many steps on from `position`, but no further than the next special value or the end. */
SqfAssignment *sqf_track_advance(const SqfTrack *self, double position, int n_steps);
/* Whether a new track for this value would be as long. */
bool sqf_track_suits(const SqfTrack *self, const SqfAssignment *assignment);
bool sqf_track_is_special(const SqfTrack *self, const SqfAssignment *assignment);
bool sqf_track_is_at_end(const SqfTrack *self, const SqfAssignment *assignment);

/* From 0 to 1 along the track. */
double sqf_track_moment(const SqfTrack *self, double position);
/* The SqfTrailPoints of the roots all along it. There are none if the roots are too many. */
GArray *sqf_track_trail(const SqfTrack *self, const SqfOverview *overview,
                        const GPtrArray *assignments, guint index);
