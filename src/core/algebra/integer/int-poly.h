/* A polynomial with integer coefficients. Unlike an SqfPoly it has one owner, who may change it.
 * Long operations poll the guard, and leave well-formed nonsense once it is halted. */
#pragma once

#include "core/algebra/integer/integer.h"
#include "core/shared.h"

typedef struct {
    guint length;
    mpz_t at[]; /* constant first; operands are trimmed, so that the last is not zero */
} SqfIntPoly;

/* `length` zeros, to be filled in and then trimmed. */
SqfIntPoly *sqf_int_poly_new(guint length);
/* The coefficients from `start` up to `end`, trimmed. Those of `self` are left as zeros. */
SqfIntPoly *sqf_int_poly_extract(SqfIntPoly *self, guint start, guint end);
/* A copy, times X^places. */
SqfIntPoly *sqf_int_poly_shifted(const SqfIntPoly *self, guint places);
void sqf_int_poly_free(SqfIntPoly *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfIntPoly, sqf_int_poly_free)

/* Moves the owned `poly` into `*target`, which may hold NULL. */
#define sqf_int_poly_replace(target, ...) sqf_replace(target, (__VA_ARGS__), sqf_int_poly_free)

/* An empty array that owns its SqfIntPolys. */
#define sqf_int_poly_array_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_int_poly_free)

static inline SqfIntPoly *sqf_int_poly_copy(const SqfIntPoly *self)
{
    return sqf_int_poly_shifted(self, 0);
}

static inline mpz_srcptr sqf_int_poly_leading(const SqfIntPoly *nonzero)
{
    return nonzero->at[nonzero->length - 1];
}

/* What bounds, and the choice between algorithms, go by. */
typedef struct {
    guint length;
    guint n_terms; /* coefficients that are not zero */
    gsize bits;    /* of the largest */
    gsize limbs;   /* of all together */
} SqfIntShape;

SqfIntShape sqf_int_poly_shape(const SqfIntPoly *self);

/* The coefficients of a b are below 2 to this power. */
static inline gsize sqf_int_product_bits(SqfIntShape a, SqfIntShape b)
{
    return a.bits + b.bits + g_bit_storage(MIN(a.n_terms, b.n_terms));
}

/* Of multiplying each term of one by each of the other. Neither is zero. */
static inline double sqf_int_termwise_cost(SqfIntShape a, SqfIntShape b)
{
    const double each =
        sqf_product_cost((double) a.limbs / a.n_terms, (double) b.limbs / b.n_terms);
    return each * a.n_terms * b.n_terms;
}

/* These work in place. */
void sqf_int_poly_trim(SqfIntPoly *self);
void sqf_int_poly_scale(SqfIntPoly *self, mpz_srcptr nonzero);
/* `other` is no longer than `self`, which is left untrimmed. */
void sqf_int_poly_add_multiple(SqfIntPoly *self, const SqfIntPoly *other, mpz_srcptr factor);
/* Divides out the gcd of the coefficients and the positive `common`, and leaves it in `common`. */
void sqf_int_poly_remove_common(SqfIntPoly *self, mpz_ptr common);
/* Divides out the gcd of the coefficients, which are not all zero, and stores it in `content`. */
void sqf_int_poly_make_primitive(SqfIntPoly *self, mpz_ptr content);

/* The gcd of the positive `integer` with the product of the coefficients that are not zero, from
 * `first` on. */
void sqf_int_poly_gcd_with_product(const SqfIntPoly *self, guint first, mpz_srcptr integer,
                                   mpz_ptr gcd);

SqfIntPoly *sqf_int_poly_derivative(const SqfIntPoly *self);
SqfIntPoly *sqf_int_poly_multiply(const SqfIntPoly *a, const SqfIntPoly *b);
SqfIntPoly *sqf_int_poly_power(const SqfIntPoly *self, guint exponent);

/* a / b for a primitive b, or NULL if it does not divide a or the guard is halted. */
SqfIntPoly *sqf_int_poly_divide_exactly(const SqfIntPoly *a, const SqfIntPoly *b);

/* Finds an integer `scale`, a power of b's leading coefficient, with scale a = q b + r. Returns r
 * and q in one row, q from the place deg b on. b is not zero, and no longer than a. */
SqfIntPoly *sqf_int_poly_pseudo_divide(const SqfIntPoly *a, const SqfIntPoly *b, mpz_ptr scale);
