/* A sparse polynomial in several variables over the integers. */
#pragma once

#include "core/algebra/tower/monomial.h"

typedef struct {
    SqfMonomial monomial;
    mpz_t coefficient;
} SqfMpolyTerm;

/* The terms are not zero, and descend. It is immutable once it is built. */
typedef struct {
    SqfMpolyTerm *terms;
    guint length;
    guint capacity;
} SqfMpoly;

SQF_DECLARE_SHARED(SqfMpoly, sqf_mpoly)

/* To build one: start from zero, append terms and set the coefficients that are lent out. Then
 * collect, unless the terms came in order and none is zero. */
SqfMpoly *sqf_mpoly_new(void);
mpz_ptr sqf_mpoly_append(SqfMpoly *self, SqfMonomial monomial);
void sqf_mpoly_collect(SqfMpoly *self);
/* Drops the last term if it came to zero. */
void sqf_mpoly_trim(SqfMpoly *self);

SqfMpoly *sqf_mpoly_from_integer(mpz_srcptr integer);
SqfMpoly *sqf_mpoly_from_monomial(SqfMonomial monomial);
SqfMpoly *sqf_mpoly_one(void);

/* Moves the owned `mpoly` into `*target`, which may hold NULL. */
#define sqf_mpoly_replace(target, ...) sqf_replace(target, (__VA_ARGS__), sqf_mpoly_unref)
/* An empty array that owns its SqfMpolys. */
#define sqf_mpoly_array_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_mpoly_unref)

bool sqf_mpoly_is_zero(const SqfMpoly *self);
/* An integer other than zero. */
bool sqf_mpoly_is_integer(const SqfMpoly *self);
bool sqf_mpoly_is_one(const SqfMpoly *self);
bool sqf_mpoly_is_negative(const SqfMpoly *self);
bool sqf_mpoly_equal(const SqfMpoly *a, const SqfMpoly *b);
SqfSize sqf_mpoly_size(const SqfMpoly *self);
guint sqf_mpoly_degree(const SqfMpoly *self, SqfVariable variable);

typedef struct {
    guint in[SQF_VARIABLE_ROOT]; /* X and the parameters */
} SqfDegrees;

SqfDegrees sqf_mpoly_degrees(const SqfMpoly *self);
/* A monomial whose exponent is not zero for just those variables that occur. */
SqfMonomial sqf_mpoly_support(const SqfMpoly *self);

/* About the bytes that it takes, and that one term with this coefficient does. */
gsize sqf_mpoly_footprint(const SqfMpoly *self);
gsize sqf_mpoly_term_footprint(mpz_srcptr coefficient);
/* Adds to the bytes that one operation holds. Too many halt with SQF_ALGEBRA_ERROR_TOO_LARGE. */
void sqf_mpoly_spend(gsize *held, gsize bytes);

/* mpoly-arithmetic.c */

SqfMpoly *sqf_mpoly_add(const SqfMpoly *a, const SqfMpoly *b);
SqfMpoly *sqf_mpoly_subtract(const SqfMpoly *a, const SqfMpoly *b);
SqfMpoly *sqf_mpoly_negate(const SqfMpoly *self);
/* No radical has an exponent above 1. Halts with SQF_ALGEBRA_ERROR_TOO_LARGE past the limits. */
SqfMpoly *sqf_mpoly_multiply(const SqfMpoly *a, const SqfMpoly *b);
/* The same divided by X^places, without the remainder, which is not computed. */
SqfMpoly *sqf_mpoly_multiply_high(const SqfMpoly *a, const SqfMpoly *b, guint places);
/* NULL unless `divisor`, which is free of radicals, divides exactly. */
SqfMpoly *sqf_mpoly_try_divide(const SqfMpoly *dividend, const SqfMpoly *divisor);
bool sqf_mpoly_divides(const SqfMpoly *divisor, const SqfMpoly *dividend);
/* For a division that is known to be exact. */
SqfMpoly *sqf_mpoly_divide(const SqfMpoly *dividend, const SqfMpoly *divisor);

/* mpoly-variable.c: seen as a polynomial in one variable. */

/* Its coefficients, constant first: an array of SqfMpoly, which is empty for zero. */
GPtrArray *sqf_mpoly_split(const SqfMpoly *self, SqfVariable variable);
/* The reverse, for `count` of them from `first` on. */
SqfMpoly *sqf_mpoly_join(const GPtrArray *coefficients, guint first, guint count,
                         SqfVariable variable);
SqfMpoly *sqf_mpoly_leading(const SqfMpoly *self, SqfVariable variable);
SqfMpoly *sqf_mpoly_derivative(const SqfMpoly *self, SqfVariable variable);
/* At `point`, and modulo `modulus` unless that is NULL. */
SqfMpoly *sqf_mpoly_evaluate(const SqfMpoly *self, SqfVariable variable, mpz_srcptr point,
                             mpz_srcptr modulus);
/* The polynomial that has this value at `point`, and coefficients of at most half of it. */
SqfMpoly *sqf_mpoly_lift(const SqfMpoly *value, SqfVariable variable, mpz_srcptr point);
/* With each coefficient reduced to the residue nearest zero. */
SqfMpoly *sqf_mpoly_residue(const SqfMpoly *self, mpz_srcptr modulus);

/* mpoly-gcd.c */

/* With a positive leading term. One of the two is free of the root and the radicals. */
SqfMpoly *sqf_mpoly_gcd(const SqfMpoly *a, const SqfMpoly *b);
/* Divides both by that. */
void sqf_mpoly_cancel(const SqfMpoly *a, const SqfMpoly *b, SqfMpoly **rest_a, SqfMpoly **rest_b);
/* Divided by the gcd of its integers, and with a positive leading term. */
SqfMpoly *sqf_mpoly_primitive(const SqfMpoly *self);

/* mpoly-interpolate.c */

/* The gcd in `variable` alone, and primitive in it, or NULL where this way does not suit. Neither a
 * nor b is zero, and both are free of the root and the radicals. */
SqfMpoly *sqf_mpoly_interpolate_gcd(const SqfMpoly *a, const SqfMpoly *b, SqfVariable variable);
