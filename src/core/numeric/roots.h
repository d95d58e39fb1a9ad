/* The complex roots of square-free components, each certified to lie in a small disc.
 *
 * Finding them runs under a guard, and halts it with SQF_ALGEBRA_ERROR_TOO_LARGE where
 * SQF_MAX_PRECISION bits do not tell them apart. Time and memory grow as the square of their
 * number. */
#pragma once

#include "core/algebra/components.h"
#include "core/numeric/embedding.h"

#define SQF_FIRST_PRECISION 128
#define SQF_MAX_PRECISION 32768
/* Up to this degree they take no time, and are found even after a search was stopped. */
#define SQF_QUICK_ROOTS_DEGREE 200

typedef struct {
    SqfComplex value; /* a part that is within the radius of zero is exactly zero */
    SqfWide radius;   /* of a disc about the value that holds this root and no other */
    SqfWide gap;      /* the distance to the nearest other root, or to 0 if that is less */
    guint multiplicity;
    guint component; /* the index of the one that it is a root of */
    /* Proved if the component has real coefficients. Otherwise only `false` is proved, and `true`
     * says that the disc meets the real axis. */
    bool is_real;
} SqfRoot;

/* The real roots come first, ascending, then the others by their real parts. */
typedef struct {
    guint count, n_real;
    const SqfRoot *at;
    GArray *roots; /* which holds them */
} SqfRoots;
SQF_DECLARE_SHARED(SqfRoots, sqf_roots)

/* Each radius is below the root's gap by more than the precision of a double. */
SqfRoots *sqf_roots_find(const SqfComponents *components, SqfEmbedding *embedding);

/* For a monic `squarefree` over a numeric field, with radii about 2^-accuracy of the gaps. */
SqfRoots *sqf_roots_of_squarefree(const SqfPoly *squarefree, gulong accuracy);

/* The root as doubles, which may overflow. */
double sqf_root_x(const SqfRoot *self);
double sqf_root_y(const SqfRoot *self);
double sqf_root_distance(const SqfRoot *self, double x, double y);
/* There must be at least one. */
const SqfRoot *sqf_roots_nearest(const SqfRoots *self, double x, double y);
