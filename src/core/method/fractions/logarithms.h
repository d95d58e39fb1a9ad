/* The integral of a proper fraction with the square-free denominator f0. It is the sum of
 * c ln(X - a) over the roots a of f0, where c is the residue there. */
#pragma once

#include "core/algebra/components.h"
#include "core/method/fractions/pole-group.h"

/* That sum over the roots of one factor, where square roots do not give it. */
typedef struct {
    SqfPoly *factor;
    SqfPoly *residue; /* of lower degree; at each root its value is the residue */
    GArray *decimals; /* of SqfPole, or NULL where a root list would have none */
    /* Both NULL, unless all that is missing is a sign: the closed form if the residues are real,
     * and if they are not. Each has a radicand, which is then positive. */
    SqfPoleGroup *by_sign[2];
} SqfRootSum;

/* Each root of f0 is in one group or in one root sum, unless the fraction is 0. */
typedef struct {
    /* Whether all is written for a real variable and real parameters. Then the field lacks the i
     * that the problem's may have. */
    bool real;
    SqfPoly *residue;
    SqfPoly *f0;
    GPtrArray *groups;    /* of SqfPoleGroup */
    GPtrArray *root_sums; /* of SqfRootSum */
} SqfLogarithms;
SQF_DECLARE_SHARED(SqfLogarithms, sqf_logarithms)

/* `residue` has the residues as its values at the roots of f0, whose irreducible `factors` may have
 * any multiplicities. */
SqfLogarithms *sqf_logarithms_new(const SqfPoly *residue, const SqfPoly *f0,
                                  const SqfComponents *factors);
bool sqf_logarithms_equal(const SqfLogarithms *a, const SqfLogarithms *b);

/* The derivative of a root sum, as a numerator over its factor. */
SqfPoly *sqf_root_sum_derivative(const SqfRootSum *self);
/* That of all the terms and sums, as a numerator over the problem's f. */
SqfPoly *sqf_logarithms_derivative(const SqfLogarithms *self, const SqfPoly *f);
