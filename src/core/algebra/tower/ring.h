/* Integer polynomials modulo the relations that a field's algebraic generators satisfy. Its
 * elements are the numerators of values and, with X, of polynomials. Working here instead of in
 * the field spares a gcd at every step. */
#pragma once

#include "core/algebra/tower/mpoly.h"

/* It borrows its members. An element is reduced when each algebraic variable has a lower degree in
 * it than in its relation; operands and results are. */
typedef struct SqfRing {
    guint n_radicals;
    mpz_srcptr radicands[SQF_MAX_RADICALS];
    const SqfMpoly *relation;    /* of the root: monic and square-free, or NULL */
    const struct SqfRing *below; /* holds its coefficients: the integers, or the radicals' ring */
    const SqfField *extension;   /* the field that adjoins the root */
    mpz_srcptr modulus;          /* of the integers, or NULL */
} SqfRing;

/* With no relations. */
const SqfRing *sqf_ring_integers(void);

/* Of a sum of products of two reduced elements. */
SqfMpoly *sqf_ring_reduce(const SqfRing *self, const SqfMpoly *element);
SqfMpoly *sqf_ring_multiply(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b);
SqfMpoly *sqf_ring_power(const SqfRing *self, const SqfMpoly *element, guint exponent);
/* a b - c d */
SqfMpoly *sqf_ring_cross(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                         const SqfMpoly *c, const SqfMpoly *d);

/* Returns a norm = element * cofactor that is free of the root and the radicals. It is zero just
 * if `element` is zero or a zero divisor. */
SqfMpoly *sqf_ring_rationalize(const SqfRing *self, const SqfMpoly *element, SqfMpoly **cofactor);

/* The numerator, in lowest terms, of `element` made monic in `variable`. Its leading coefficient
 * is the denominator. */
SqfMpoly *sqf_ring_normalize(const SqfRing *self, const SqfMpoly *element, SqfVariable variable);

/* zero-divisor.c */

/* Halts with SQF_ALGEBRA_ERROR_ZERO_DIVISOR if `nonzero` vanishes at a root of the relation. */
void sqf_ring_require_regular(const SqfRing *self, const SqfMpoly *nonzero);

/* subresultant.c */

/* Returns the r of c^(d + 1) a = q b + r, where c leads b and d = deg a - deg b in `variable`.
 * If d is negative, r = a. `quotient` may be NULL. */
SqfMpoly *sqf_ring_pseudo_divide(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                                 SqfVariable variable, SqfMpoly **quotient);

/* Returns the last subresultant that is not zero, which is a multiple of the gcd in `variable`.
 * It equals a * cofactor modulo b. `cofactor` may be NULL. Neither a nor b is zero. */
SqfMpoly *sqf_ring_last_subresultant(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                                     SqfVariable variable, SqfMpoly **cofactor);

/* Up to sign, for a and b that are coprime in `variable`. */
SqfMpoly *sqf_ring_resultant(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                             SqfVariable variable);

/* ring-gcd.c */

/* The gcd in X or a parameter, over the field of the other variables, normalized. Neither a nor b
 * is zero. */
SqfMpoly *sqf_ring_gcd(const SqfRing *self, const SqfMpoly *a, const SqfMpoly *b,
                       SqfVariable variable);
