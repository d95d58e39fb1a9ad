/* The eigenvalues of R(C), where they are known to be small positive integers.
 *
 * The characteristic polynomial is then a product of powers of X - k. It commutes with reduction
 * modulo any prime that divides no denominator, and modulo a prime above every k those factors stay
 * apart. So one prime tells their exponents, and no prime is unlucky. */
#include "core/algebra/modular/kernel.h"
#include "core/algebra/modular/mod-poly.h"
#include "core/algebra/rational/algorithms.h"
#include "core/algebra/rational/packed.h"
#include "core/guard.h"

#include <string.h>

static SqfModPoly reduce(const SqfPrime *prime, const SqfPoly *poly, guint capacity)
{
    SqfModPoly image = sqf_mod_poly_new(capacity);
    sqf_mod_poly_reduce(prime, &image, sqf_packed_numerator(poly));
    const SqfResidue denominator = sqf_mod_from_integer(prime, sqf_packed_denominator(poly));
    sqf_mod_poly_scale(prime, &image, sqf_mod_invert(prime, denominator));
    return image;
}

/* Padded with zeros: each column to whole blocks, and the columns to an even number. */
typedef struct {
    guint order;
    gsize stride;
    SqfResidue *entries;
} Matrix;

static void clear_matrix(Matrix *self)
{
    g_free(self->entries);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matrix, clear_matrix)

/* The columns [R], C[R], C^2[R], ... */
static Matrix at_companion(const SqfPrime *prime, const SqfModPoly *r, const SqfModPoly *modulus)
{
    const guint s = modulus->length - 1;
    const gsize stride = s + SQF_KERNEL_BLOCK - s % SQF_KERNEL_BLOCK;
    const Matrix self = {s, stride, g_new0(SqfResidue, stride * (s + 1))};

    g_auto(SqfModPoly) column = sqf_mod_poly_new(modulus->length);
    g_auto(SqfModPoly) next = sqf_mod_poly_new(modulus->length);
    sqf_mod_poly_set(&column, r);
    for (guint j = 0; j < s; j++) {
        memcpy(&self.entries[j * stride], column.at, s * sizeof(SqfResidue));
        sqf_mod_poly_combine(prime, 0, &next, 0, prime->one, &column);
        sqf_mod_poly_divide(prime, &next, modulus, NULL);
        sqf_mod_poly_swap(&column, &next);
    }
    return self;
}

static void apply(const SqfPrime *prime, const Matrix *self, const SqfModPoly *vector,
                  SqfModPoly *product)
{
    const SqfKernel kernel = sqf_kernel();
    sqf_mod_poly_set_constant(product, 0);
    for (guint j = 0; j < vector->length; j += 2) {
        const SqfResidue *column = &self->entries[j * self->stride];
        kernel(prime, self->order, prime->one, product->at, vector->at[j], column,
               vector->at[j + 1], column + self->stride);
    }
    sqf_mod_poly_set_length(product, self->order);
}

/* tr A^k as the coefficient of X^k, for k from 1 to s. By Lagrange's formula it is the last entry
 * of A^k [modulus']. */
static SqfModPoly power_traces(const SqfPrime *prime, const Matrix *a, const SqfModPoly *modulus)
{
    const guint s = a->order;
    g_auto(SqfModPoly) vector = sqf_mod_poly_new(s);
    g_auto(SqfModPoly) product = sqf_mod_poly_new(s);
    for (guint i = 1; i <= s; i++)
        vector.at[i - 1] = sqf_mod_multiply(prime, modulus->at[i], sqf_mod_from_word(prime, i));
    sqf_mod_poly_set_length(&vector, s);

    SqfModPoly traces = sqf_mod_poly_new(s + 1);
    for (guint k = 1; k <= s && !sqf_halted(); k++) {
        apply(prime, a, &vector, &product);
        sqf_mod_poly_swap(&vector, &product);
        traces.at[k] = vector.at[s - 1];
    }
    sqf_mod_poly_set_length(&traces, s + 1);
    return traces;
}

/* Newton: with c_k the coefficient of X^(s-k), -k c_k = p_1 c_(k-1) + ... + p_k c_0. */
static SqfModPoly from_power_sums(const SqfPrime *prime, const SqfModPoly *sums, guint s)
{
    SqfModPoly poly = sqf_mod_poly_new(s + 1);
    poly.at[s] = prime->one;
    for (guint k = 1; k <= s; k++) {
        SqfResidue *c = &poly.at[s - k];
        for (guint i = 1; i <= k; i++)
            *c = sqf_mod_subtract(prime, *c, sqf_mod_multiply(prime, sums->at[i], c[i]));
        *c = sqf_mod_multiply(prime, *c, sqf_mod_invert(prime, sqf_mod_from_word(prime, k)));
    }
    sqf_mod_poly_set_length(&poly, s + 1);
    return poly;
}

/* Synthetic division by X - root. Returns the remainder. */
static SqfResidue deflate(const SqfPrime *prime, const SqfModPoly *poly, SqfResidue root,
                          SqfModPoly *quotient)
{
    SqfResidue value = sqf_mod_poly_leading(poly);
    for (guint i = poly->length - 1; i-- > 0;) {
        quotient->at[i] = value;
        value = sqf_mod_add(prime, sqf_mod_multiply(prime, value, root), poly->at[i]);
    }
    sqf_mod_poly_set_length(quotient, poly->length - 1);
    return value;
}

/* Divides the roots out of `poly`. */
static guint *count_roots(const SqfPrime *prime, SqfModPoly *poly, guint largest)
{
    guint *counts = g_new0(guint, largest + 1);
    g_auto(SqfModPoly) quotient = sqf_mod_poly_new(poly->length);
    for (guint k = 1; k <= largest && poly->length > 1 && !sqf_halted(); k++)
        for (; deflate(prime, poly, sqf_mod_from_word(prime, k), &quotient) == 0; counts[k]++)
            sqf_mod_poly_swap(poly, &quotient);
    if (poly->length > 1)
        sqf_halt(SQF_ALGEBRA_ERROR_NOT_EXACT);
    return counts;
}

guint *sqf_rational_count_eigenvalues(const SqfPoly *r, const SqfPoly *modulus, guint largest)
{
    const guint s = sqf_poly_degree(modulus);
    SqfPrime prime = {0};
    sqf_prime_advance_avoiding(&prime, sqf_packed_denominator(r), sqf_packed_denominator(modulus));
    g_assert(prime.p > MAX(largest, s));

    g_auto(SqfModPoly) r_image = reduce(&prime, r, s + 1);
    g_auto(SqfModPoly) modulus_image = reduce(&prime, modulus, s + 1);
    g_auto(Matrix) matrix = at_companion(&prime, &r_image, &modulus_image);
    g_auto(SqfModPoly) traces = power_traces(&prime, &matrix, &modulus_image);
    g_auto(SqfModPoly) charpoly = from_power_sums(&prime, &traces, s);
    return count_roots(&prime, &charpoly, largest);
}
