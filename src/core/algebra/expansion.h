/* A value spelled out in its field's generators: the one form in which code outside a field looks
 * inside a value, to print it or to approximate it. */
#pragma once

#include "core/algebra/types.h"

#include <gmp.h>

/* An integer times a power of each generator, indexed as by sqf_field_generator(). */
typedef struct {
    mpz_t coefficient; /* never zero */
    mpz_t radicand;    /* 1, until sqf_expansion_merge_radicals() */
    guint exponents[];
} SqfTerm;

/* One sum of terms over another, in lowest terms and in the order in which they are written.
 * Zero has no terms in its numerator. The denominator starts with a positive term, and the only
 * generators in it are parameters. */
typedef struct {
    guint n_generators;
    GPtrArray *numerator;   /* of SqfTerm */
    GPtrArray *denominator; /* of SqfTerm */
} SqfExpansion;

SqfExpansion *sqf_value_expand(const SqfValue *self);

/* Whether it is written with a minus sign in front. */
bool sqf_value_has_minus_sign(const SqfValue *self);

/* Moves i and the radicals of each term into one principal square root, of its `radicand`, as
 * people write them: sqrt(6) sqrt(10) becomes 2 sqrt(15), and i sqrt(3) becomes sqrt(-3). */
void sqf_expansion_merge_radicals(SqfExpansion *self, const SqfField *field);

SqfExpansion *sqf_expansion_new(guint n_generators);
void sqf_expansion_free(SqfExpansion *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfExpansion, sqf_expansion_free)

/* Appends a term to `sum`, its numerator or denominator, and lends it out with zero exponents. */
SqfTerm *sqf_expansion_append(const SqfExpansion *self, GPtrArray *sum, mpz_srcptr coefficient);
/* Once the terms are there: puts them in order, and settles their sign and common integer. */
void sqf_expansion_tidy(SqfExpansion *self, const SqfField *field);
