/* A field of characteristic 0: Q, or a tower of extensions above it. */
#pragma once

#include "core/algebra/types.h"

#include <gmp.h>

typedef enum {
    SQF_GENERATOR_IMAGINARY, /* i */
    SQF_GENERATOR_RADICAL,   /* the positive square root of `radicand` */
    SQF_GENERATOR_ALGEBRAIC, /* any root of `relation` */
    SQF_GENERATOR_PARAMETER, /* a transcendental */
} SqfGeneratorKind;

/* Something adjoined to Q. Its field owns the members; those that do not apply are NULL. */
typedef struct {
    SqfGeneratorKind kind;
    const char *name;        /* as in letter.h, such as "a_0" or "π"; none for a radical */
    mpz_srcptr radicand;     /* above 1 */
    const SqfPoly *relation; /* monic; over Q if it can be, else over the square roots below it */
} SqfGenerator;

const SqfField *sqf_field_rationals(void);

/* The generators of the whole tower, from the bottom up. Q has none. */
guint sqf_field_n_generators(const SqfField *self);
const SqfGenerator *sqf_field_generator(const SqfField *self, guint index);
SqfValue *sqf_field_generator_value(const SqfField *self, guint index);
bool sqf_field_has_generator(const SqfField *self, SqfGeneratorKind kind);

/* π is a parameter to the algebra, being transcendental, but it stands for one number. */
bool sqf_generator_is_pi(const SqfGenerator *generator);
