/* All that Explore shows of one polynomial with no free parameter. A drag makes one for each frame.
 * These run under the caller's guard. */
#pragma once

#include "core/numeric/arrangement.h"
#include "notation/typeset/typeset.h"
#include "tutor/results/pictures.h"

/* Beyond these, roots are not moved; nor, beyond the first, is the plane shaded. */
#define SQF_MAX_EXPLORED_ROOTS 40
#define SQF_MAX_EXPLORED_DEGREE 200

#define SQF_N_SCENE_VALUES 4

/* Immutable. Any pointer may be NULL. */
typedef struct {
    SqfStyle style;
    SqfSolution *solution;
    double near;             /* as for sqf_embedding_new_near() */
    SqfFormula *assumptions; /* the values that the parameters were given, as "a = 1, b = 2" */
    guint generic_degree;    /* that f has at most other values; 0 if there is no parameter */
    SqfArrangement *arrangement;
    /* They share their roots. Each that is missing has its reason. */
    SqfPicture *pictures[SQF_N_PICTURES];
    char *reasons[SQF_N_PICTURES];

    /* Until it is whole it has only the picture of the plane, unshaded, and none of what follows.
     */
    bool is_whole;
    SqfCurve *f, *mf;
    /* The factorization, M_f, the forecast, and what a named number in them is. */
    SqfFormula *values[SQF_N_SCENE_VALUES];
    SqfFormula *caption;    /* of the plane */
    GPtrArray *exact_roots; /* for each root of the arrangement, an SqfFormula or NULL */
} SqfScene;
SQF_DECLARE_SHARED(SqfScene, sqf_scene)

/* `solution` has the unit and the factors. `assumptions` may be NULL. */
SqfScene *sqf_scene_new(const SqfSolution *solution, const SqfStyle *style,
                        const SqfFormula *assumptions, double near);
/* One that is whole, and has nothing but the reason why. */
SqfScene *sqf_scene_new_empty(const SqfFormula *assumptions, const char *reason);
SqfScene *sqf_scene_complete(const SqfScene *self);

/* Whether it is whole, and its roots may be moved. */
bool sqf_scene_is_editable(const SqfScene *self);
/* A whole scene. It is `self` or `previous`, which may be NULL, if it would equal that. */
SqfScene *sqf_scene_edit(const SqfScene *self, const SqfEdit *edit, const SqfScene *previous);

/* f as it could be typed, for a scene that has an arrangement. */
char *sqf_scene_write(const SqfScene *self);

/* NULL if it has no picture. */
const SqfRoots *sqf_scene_roots(const SqfScene *self);
