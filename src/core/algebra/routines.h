/* Faster routines that a field may supply. The textbook one stands in for any that is NULL. */
#pragma once

#include "core/algebra/value.h"

/* A field's own way to store its polynomials: see poly-impl.h. All members are required. */
typedef struct {
    /* Borrows `length` coefficients, of which the last is not zero. */
    SqfPoly *(*pack)(SqfValue *const *coefficients, guint length);
    void (*clear)(SqfPoly *self);

    /* For a power below the length. `unpack` is right even under a halted guard. */
    SqfValue *(*unpack)(const SqfPoly *self, guint power);
    bool (*has_term)(const SqfPoly *self, guint power);
    SqfSize (*term_size)(const SqfPoly *self, guint power);

    bool (*equal)(const SqfPoly *a, const SqfPoly *b);
    gsize (*height)(const SqfPoly *self);
    gsize (*footprint)(const SqfPoly *self);
} SqfPacking;

/* Each keeps the contract of the public function of its name. */
typedef struct {
    const SqfPacking *packing;

    SqfPoly *(*add)(const SqfPoly *a, const SqfPoly *b);
    SqfPoly *(*subtract)(const SqfPoly *a, const SqfPoly *b);
    SqfPoly *(*scale)(const SqfPoly *self, const SqfValue *factor);
    SqfPoly *(*shift)(const SqfPoly *self, guint places);
    SqfPoly *(*multiply)(const SqfPoly *a, const SqfPoly *b);
    SqfPoly *(*power)(const SqfPoly *self, guint exponent);
    SqfPoly *(*derivative)(const SqfPoly *self);

    /* The divisor is not zero. */
    void (*divide)(const SqfPoly *dividend, const SqfPoly *divisor, SqfPoly **quotient,
                   SqfPoly **remainder);
    SqfPoly *(*divide_exactly)(const SqfPoly *dividend, const SqfPoly *divisor);
    SqfPoly *(*multiply_mod)(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus);

    SqfPoly *(*gcd)(const SqfPoly *a, const SqfPoly *b);
    /* Neither polynomial is constant. */
    SqfPoly *(*gcd_with_cofactors)(const SqfPoly *a, const SqfPoly *b, SqfPoly **a_cofactor,
                                   SqfPoly **b_cofactor);
    void (*bezout)(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);

    /* The matrix is R(C), for a monic modulus. */
    guint *(*count_eigenvalues)(const SqfPoly *r, const SqfPoly *modulus, guint largest);
} SqfRoutines;

/* Never NULL. */
const SqfRoutines *sqf_field_routines(const SqfField *self);
