/* Roots of f written out, all in one field, to try the method's identities at. */
#pragma once

#include "core/method/solution.h"

typedef struct {
    SqfValue *value;
    guint multiplicity;
    const SqfPoly *factor; /* the irreducible one that it is a root of, over the problem's field */
} SqfExactRoot;

typedef struct {
    SqfField *field; /* the problem's, with the square roots that it lacks */
    guint count;
    SqfExactRoot *at; /* the roots of one factor are all there, and side by side */
    bool all_exact;   /* whether every root of f is, listed or not */
    SqfComponents *factors;
} SqfExactRoots;

/* Those that radicals.h gives, factor by factor until there are `enough`. There are none where f0
 * is too large to factor in passing. `solution` has the P_k. It never halts the guard itself. */
SqfExactRoots *sqf_exact_roots_new(const SqfSolution *solution, guint enough);
void sqf_exact_roots_free(SqfExactRoots *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfExactRoots, sqf_exact_roots_free)

/* A polynomial of the problem, over the field of the roots; and its value at one of them. */
SqfPoly *sqf_exact_roots_embed(const SqfExactRoots *self, const SqfPoly *poly);
SqfValue *sqf_exact_roots_evaluate(const SqfExactRoots *self, const SqfPoly *poly, guint index);
