/* A polynomial held by its roots, and the exact edits that move, merge, add and remove them.
 *
 * An edit changes only the factor of the root that it takes, and that of a root that it lands on.
 * Where the polynomial is real it stays so: whatever is done to a root is done to its conjugate.
 * All of this runs under the caller's guard. */
#pragma once

#include "core/numeric/roots.h"
#include "core/numeric/snap.h"

/* Immutable. */
typedef struct {
    SqfValue *unit;
    /* Monic and coprime, and real if their product is. They are irreducible, or conjugate pairs of
     * irreducible factors, unless those would take long to find. */
    SqfComponents *factors;
    SqfRoots *roots; /* of those */
    bool is_real;    /* whether the product of the factors is */
} SqfArrangement;
SQF_DECLARE_SHARED(SqfArrangement, sqf_arrangement)

SqfArrangement *sqf_arrangement_new(const SqfValue *unit, const SqfComponents *squarefree,
                                    SqfEmbedding *embedding);
SqfPoly *sqf_arrangement_expand(const SqfArrangement *self);
bool sqf_arrangement_equal(const SqfArrangement *a, const SqfArrangement *b);

/* Whether its field can name the points of the plane. If not, it must not be edited. */
bool sqf_arrangement_is_editable(const SqfArrangement *self);

static inline const SqfComponent *sqf_arrangement_factor(const SqfArrangement *self,
                                                         const SqfRoot *root)
{
    return &self->factors->at[root->component];
}

/* Whether its factor has roots besides it and its conjugate. Moving it rounds those to the grid,
 * or to a finer one that keeps them apart, and a change of multiplicity is theirs too. */
bool sqf_arrangement_is_tied(const SqfArrangement *self, const SqfRoot *root);

typedef enum {
    /* Of a real polynomial, a pair that comes down on the axis is one root of twice the
     * multiplicity. A real root that leaves it splits into a pair if its multiplicity is even, and
     * otherwise gains a conjugate. */
    SQF_EDIT_MOVE,
    SQF_EDIT_PULL,     /* the same for one copy of the root */
    SQF_EDIT_ADD,      /* a simple root */
    SQF_EDIT_MULTIPLY, /* 0 removes the root, and must leave some other factor */
} SqfEditKind;

typedef struct {
    SqfEditKind kind;
    guint root; /* an index; not for adding */
    guint multiplicity;
    /* Where it goes: on to a root that is within a step of the grid, or else on to the grid. */
    double x, y;
    SqfSnap snap;
} SqfEdit;

SqfArrangement *sqf_arrangement_edit(const SqfArrangement *self, const SqfEdit *edit);

/* Shifts the place of an edit sideways, to the nearest multiple of `n_steps` steps of its grid that
 * is clear of the roots. */
void sqf_arrangement_find_room(const SqfArrangement *self, SqfEdit *edit, guint n_steps);
