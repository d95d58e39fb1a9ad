/* Faster routines that a field may supply. The textbook one stands in for any that is NULL. */
#pragma once

#include "core/algebra/types.h"

/* Each keeps the contract of the public function of its name. */
typedef struct {
    SqfPoly *(*gcd)(const SqfPoly *a, const SqfPoly *b);
    void (*bezout)(const SqfPoly *a, const SqfPoly *b, SqfPoly **u, SqfPoly **v);
    SqfPoly *(*multiply_mod)(const SqfPoly *a, const SqfPoly *b, const SqfPoly *modulus);
    SqfPoly *(*charpoly)(const SqfMatrix *matrix);
} SqfRoutines;

/* Never NULL. */
const SqfRoutines *sqf_field_routines(const SqfField *self);
