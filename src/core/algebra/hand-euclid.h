/* Euclid's algorithm as people work it: a remainder is rid of its fractions and of a common factor
 * before it is divided by. */
#pragma once

#include "core/algebra/components.h"

/* The least common denominator of the coefficients, as they are written. */
SqfValue *sqf_poly_denominator(const SqfPoly *self);
/* Each factor times that. The owned `*numerator` over them is multiplied to make up for it. */
SqfComponents *sqf_components_clear_fractions(const SqfComponents *factors, SqfPoly **numerator);

/* What a polynomial is multiplied by to be worked with, which is 1 if it needs nothing, or only
 * another sign. It has a pole where a common factor of the coefficients vanishes. */
SqfValue *sqf_poly_hand_scale(const SqfPoly *self);

typedef enum {
    SQF_EUCLID_GIVEN,     /* a, and later b */
    SQF_EUCLID_REMAINDER, /* of a division */
    SQF_EUCLID_SCALED,    /* a multiple of the row before, whose place it takes */
} SqfEuclidRowKind;

/* Members that do not apply are NULL. */
typedef struct {
    SqfEuclidRowKind kind;
    const SqfPoly *r;
    const SqfPoly *u, *v; /* if the table is extended, r = b u + a v */
    const SqfPoly *dividend, *divisor, *quotient;
    const SqfValue *scale;
} SqfEuclidRow;

/* Returns whether to go on. */
typedef bool (*SqfEuclidObserver)(const SqfEuclidRow *row, gpointer data);

/* Shows `observer` the rows for a and b, and then divides, down to a row that is constant or zero.
 * Only a row that takes part in a division is scaled. */
void sqf_poly_euclid_by_hand(const SqfPoly *a, const SqfPoly *b, bool extended,
                             SqfEuclidObserver observer, gpointer data);
