/* Splitting square-free polynomials into irreducible factors over their own field. */
#pragma once

#include "core/algebra/components.h"

/* What may be left to show of a machine's working. All polynomials of a record over Q have integer
 * coefficients, and `modular` and `lifted` are monic. */
typedef struct {
    SqfPoly *primitive; /* the multiple that was factored, with a positive leading coefficient */
    guint32 prime;
    guint exponent;     /* prime^exponent is the modulus of the lifting; 0 if none was needed */
    GPtrArray *modular; /* of SqfPoly: the factors modulo the prime, with coefficients from 0 */
    GPtrArray *lifted;  /* the same modulo its power, with the coefficients nearest to 0 */
    GPtrArray *factors; /* the primitive factors that were found */
    GArray *owners;     /* of guint: for each modular factor, which of those it is part of */
    guint64 n_tried;    /* combinations that were looked at, however briefly */
    bool complete;      /* false if the search was stopped: then the arrays may be empty or short */
} SqfLiftingRecord;

/* For a square-free polynomial over Q of degree at least 2, by the plain method alone: one good
 * prime with few factors, small if possible, then lifting and recombination. */
SqfLiftingRecord *sqf_lifting_record_new(const SqfPoly *squarefree);
void sqf_lifting_record_free(SqfLiftingRecord *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfLiftingRecord, sqf_lifting_record_free)

/* The factors of p are the gcd(p(X), N_j(X + shift)), where the N_j are the factors over Q of the
 * square-free norm of p(X - shift). */
typedef struct {
    SqfValue *shift;
    SqfPoly *norm;           /* monic, over Q */
    GPtrArray *norm_factors; /* of SqfPoly, monic */
    GPtrArray *factors;      /* of SqfPoly, monic: one for each of those */
} SqfNormRecord;

/* Each square root doubles the degree of a norm, and the number of its factors modulo a prime. */
#define SQF_MAX_NORM_RADICALS 4
#define SQF_MAX_NORM_DEGREE 256

/* For a monic square-free polynomial over a number field. NULL where the norm is too large, where
 * the named number's relation is reducible, and where the search was stopped. */
SqfNormRecord *sqf_norm_record_new(const SqfPoly *squarefree);
void sqf_norm_record_free(SqfNormRecord *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfNormRecord, sqf_norm_record_free)

/* A factor that has parameters is looked for only if the polynomial, cleared of denominators, has
 * at most this degree in them, and there are at most so many monomials up to its degree. */
#define SQF_MAX_LIFTED_DEGREE 100
#define SQF_MAX_LIFTED_TERMS 10000

/* Each component's monic factors, with its multiplicity: by multiplicity, then by degree, then by
 * coefficients from the top. A factor is irreducible unless it is marked `unproved`, which happens
 * only with parameters, where a norm is too large, where the named number's relation is reducible,
 * and where the guard's search was stopped. */
SqfComponents *sqf_components_split(const SqfComponents *squarefree);
