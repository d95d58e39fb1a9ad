/* A finished picture of a polynomial's roots, which can be drawn quickly at any size. It is
 * immutable once it is shared. */
#pragma once

#include "core/numeric/curve.h"
#include "notation/formula/formula.h"

typedef enum {
    SQF_PICTURE_PLANE,  /* the roots in the complex plane */
    SQF_PICTURE_GRAPH,  /* a curve that meets the axis at each real root */
    SQF_PICTURE_LEVELS, /* a curve through each point (real root, multiplicity) */
    SQF_N_PICTURES,
} SqfPictureKind;

/* A root, where it is drawn. */
typedef struct {
    double x, y;
    guint multiplicity;
    const SqfRoot *root; /* borrowed from the picture */
} SqfSpot;

typedef struct {
    SqfPictureKind kind;
    char *title;
    char *description; /* a text alternative, which lists the roots */
    char *variable;
    SqfFormula *function; /* the name of the curve's axis; NULL in the plane, as is `curve` */
    SqfCurve *curve;
    bool
        has_poles; /* the graph is that of a fraction, and the roots are those of its denominator */
    SqfCurve *shading; /* or NULL; the plane has a multiplicity's colour where this is near it */
    SqfSpot stray;     /* a place where that is a multiplicity and there is no root, or all zero */
    SqfRoots *roots;
    bool is_real;           /* whether the polynomial is, so that its real roots are certain */
    GArray *spots;          /* of SqfSpot: a graph has the real roots only, ascending */
    GArray *multiplicities; /* of guint, ascending: those of all the roots */
    char *choice;           /* the value taken for a named number, as "a ≈ 1.70998", or NULL */
} SqfPicture;

SQF_DECLARE_SHARED(SqfPicture, sqf_picture)

/* Where a root is at one moment of a sweep, which runs from 0 to 1. */
typedef struct {
    double x, y;
    guint multiplicity;
    double when;
} SqfTrailPoint;

/* With the `roots` of `components`, and their spots. The rest is to be filled in. */
SqfPicture *sqf_picture_new(SqfPictureKind kind, const char *variable,
                            const SqfComponents *components, const SqfRoots *roots);

static inline const SqfSpot *sqf_picture_spot(const SqfPicture *self, guint index)
{
    return &g_array_index(self->spots, SqfSpot, index);
}

/* Enough digits to tell it from its neighbours, and the root written with those. */
guint sqf_root_n_digits(const SqfRoot *root, guint least);
char *sqf_root_to_text(const SqfRoot *root);
