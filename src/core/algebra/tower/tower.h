/* What the fields of construct.h share.
 *
 * However they nest, a value is one quotient: an element of the tower's ring, over an integer
 * polynomial in the parameters alone. The two have no common factor, and the denominator leads
 * with a positive term. That form is canonical, and it is the one that people write. */
#pragma once

#include "core/algebra/field-impl.h"
#include "core/algebra/tower/ring.h"

/* One storey. It owns the members of its generators, and its ring borrows from them. */
typedef struct {
    SqfField parent;
    SqfRing ring;
    SqfGenerator generators[SQF_MAX_PARAMETERS];
    SqfVariable variable; /* that of the first of them */
    mpz_t radicand;
    /* The ring's root is `scale` times the named one, which makes its relation integral. */
    SqfMpoly *relation;
    mpz_t scale;
} SqfTower;

typedef struct {
    SqfValue parent;
    SqfMpoly *numerator;
    SqfMpoly *denominator;
} SqfQuotient;

static inline const SqfTower *sqf_tower(const SqfField *field)
{
    return (const SqfTower *) field;
}

static inline const SqfQuotient *sqf_quotient(const SqfValue *value)
{
    return (const SqfQuotient *) value;
}

/* construct.c */

/* Also for Q. */
const SqfRing *sqf_field_ring(const SqfField *field);
/* The variable that stands for a generator, indexed as by sqf_field_generator(). */
SqfVariable sqf_field_variable(const SqfField *field, guint index);
/* `base`, which has only radicals, with the root of an integer that has none in it. */
SqfField *sqf_field_new_radical(const SqfField *base, mpz_srcptr radicand);
void sqf_tower_clear(SqfField *field);

/* quotient.c */

extern const SqfFieldClass sqf_tower_class;

/* Brings it to lowest terms. `denominator` is free of algebraic variables. */
SqfValue *sqf_quotient_new(const SqfField *field, const SqfMpoly *numerator,
                           const SqfMpoly *denominator);

/* expand.c */

SqfExpansion *sqf_quotient_expand(const SqfValue *value);

/* polynomials.c */

extern const SqfRoutines sqf_tower_routines;

/* Returns the numerator of `poly`, in X, over the least common denominator. */
SqfMpoly *sqf_tower_clear_denominators(const SqfPoly *poly, SqfMpoly **denominator);
