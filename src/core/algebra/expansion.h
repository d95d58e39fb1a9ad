/* A value spelled out in its field's generators: the one form in which code outside a field looks
 * inside a value, to print it or to approximate it. */
#pragma once

#include "core/algebra/types.h"

#include <gmp.h>

/* An integer times a power of each generator, indexed as by sqf_field_generator(). */
typedef struct {
    mpz_t coefficient; /* never zero */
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

SqfExpansion *sqf_expansion_new(guint n_generators);
void sqf_expansion_free(SqfExpansion *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfExpansion, sqf_expansion_free)

/* Appends a term to `sum`, its numerator or denominator, and lends it out with zero exponents. */
SqfTerm *sqf_expansion_append(const SqfExpansion *self, GPtrArray *sum, mpz_srcptr coefficient);
