/* The classical square-free factorizations. Each takes a monic f of degree at least 1, runs under
 * a guard, and reports to `ledger` unless that is NULL. */
#pragma once

#include "core/algebra/components.h"

typedef enum {
    SQF_METHOD_COMPANION,
    SQF_METHOD_TOBEY_HOROWITZ,
    SQF_METHOD_MUSSER,
    SQF_METHOD_YUN,
    SQF_N_METHODS,
} SqfMethod;

/* Round k: the two polynomials that a method carries along, and the component that it finds. */
typedef struct {
    guint k;
    const SqfPoly *carried[2];
    const SqfPoly *component; /* P_k, which may be 1 */
} SqfRound;

/* What a run did. Work inside a gcd is not counted, and each quotient that the method uses counts
 * as a division, even where the gcd had it at hand. */
typedef struct {
    guint n_gcds;
    guint n_divisions;
    gsize largest_bits; /* of any integer in an operand or a result */
    void (*on_round)(const SqfRound *round, gpointer data); /* may be NULL */
    gpointer data;
} SqfLedger;

/* B_1 = f / gcd(f, f'), D_1 = f' / gcd(f, f') - B_1'; P_k = gcd(B_k, D_k), B_(k+1) = B_k / P_k,
 * D_(k+1) = D_k / P_k - B_(k+1)'. Carries B_k and D_k. */
SqfComponents *sqf_yun(const SqfPoly *f, SqfLedger *ledger);

/* Any of the three, by name. */
SqfComponents *sqf_classical(SqfMethod method, const SqfPoly *f, SqfLedger *ledger);
