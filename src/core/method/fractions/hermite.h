/* Hermite's reduction: the rational part of an integral, from the square-free factorization. */
#pragma once

#include "core/method/fractions/fraction-sum.h"

/* One round lowers the power of V = P_k in before / (U V^j), where j is at least 2. From
 * S U V' + T V = before, an integration by parts gives
 *
 *     before / (U V^j) = (found / V^(j-1))' + after / (U V^(j-1)),
 *
 * where found = -S / (j - 1) and after = T + U S' / (j - 1). */
typedef struct {
    const SqfComponent *component; /* V */
    guint j;
    const SqfPoly *others;  /* U */
    const SqfPoly *partner; /* U V' */
    const SqfPoly *inverse; /* of U V' modulo V, the same in all rounds for one V */
    const SqfPoly *before, *s, *t, *found, *after;
} SqfHermiteRound;

/* Returns whether to go on. If not, the results are meaningless. */
typedef bool (*SqfHermiteObserver)(const SqfHermiteRound *round, gpointer data);

/* The rational part of a proper fraction, whose monic denominator f has the square-free
 * factorization `factors`: numerator / f = (rational part)' + remaining / f0. The components are
 * taken in their order. `observer` and `remaining` may be NULL. */
SqfFractionSum *sqf_hermite_reduce(const SqfPoly *numerator, const SqfPoly *f,
                                   const SqfComponents *factors, SqfHermiteObserver observer,
                                   gpointer data, SqfPoly **remaining);
