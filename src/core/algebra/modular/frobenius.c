#include "core/algebra/modular/frobenius.h"

#include "core/algebra/modular/kernel.h"
#include "core/guard.h"

#include <string.h>

/* The map's matrix takes 16 MB here. Beyond, each power is computed afresh. */
#define MAX_MATRIX_ORDER 2048

struct SqfFrobenius {
    const SqfPrime *prime;
    const SqfModPoly *modulus;
    SqfResidue *rows; /* row i is X^(p i), and a row of zeros follows the last; or NULL */
    guint stride;
    SqfModPoly scratch;
};

/* x = x y mod `modulus`. y may be x, and costs the less the fewer terms it has. */
static void multiply(const SqfPrime *prime, SqfModPoly *x, const SqfModPoly *y,
                     const SqfModPoly *modulus, SqfModPoly *scratch)
{
    sqf_mod_poly_set_length(scratch, 0);
    sqf_mod_poly_subtract_product(prime, scratch, y, x);
    sqf_mod_poly_divide(prime, scratch, modulus, NULL);
    sqf_mod_poly_scale(prime, scratch, sqf_mod_negate(prime, prime->one));
    sqf_mod_poly_set(x, scratch);
}

void sqf_mod_poly_power(const SqfPrime *prime, SqfModPoly *x, guint32 exponent,
                        const SqfModPoly *modulus)
{
    g_auto(SqfModPoly) base = sqf_mod_poly_new(modulus->length);
    g_auto(SqfModPoly) scratch = sqf_mod_poly_new(2 * modulus->length);
    sqf_mod_poly_set(&base, x);
    for (guint bit = g_bit_storage(exponent) - 1; bit-- > 0 && !sqf_halted();) {
        multiply(prime, x, x, modulus, &scratch);
        if (exponent >> bit & 1)
            multiply(prime, x, &base, modulus, &scratch);
    }
}

static void fill_rows(SqfFrobenius *self, guint order)
{
    const SqfPrime *prime = self->prime;
    g_auto(SqfModPoly) step = sqf_mod_poly_new(2 * self->modulus->length);
    step.at[1] = prime->one;
    sqf_mod_poly_set_length(&step, 2);
    sqf_mod_poly_divide(prime, &step, self->modulus, NULL);
    sqf_mod_poly_power(prime, &step, prime->p, self->modulus);

    g_auto(SqfModPoly) row = sqf_mod_poly_new(order);
    sqf_mod_poly_set_constant(&row, prime->one);
    for (gsize i = 0; i < order && !sqf_halted(); i++) {
        memcpy(&self->rows[i * self->stride], row.at, row.length * sizeof(SqfResidue));
        multiply(prime, &row, &step, self->modulus, &self->scratch);
    }
}

SqfFrobenius *sqf_frobenius_new(const SqfPrime *prime, const SqfModPoly *modulus)
{
    const guint order = modulus->length - 1;
    SqfFrobenius *self = g_new(SqfFrobenius, 1);
    *self = (SqfFrobenius){prime, modulus, NULL, order + SQF_KERNEL_BLOCK,
                           sqf_mod_poly_new(2 * modulus->length)};
    if (order <= MAX_MATRIX_ORDER) {
        self->rows = g_new0(SqfResidue, (gsize) (order + 1) * self->stride);
        fill_rows(self, order);
    }
    return self;
}

void sqf_frobenius_free(SqfFrobenius *self)
{
    sqf_mod_poly_clear(&self->scratch);
    g_free(self->rows);
    g_free(self);
}

void sqf_frobenius_apply(SqfFrobenius *self, SqfModPoly *x)
{
    const SqfPrime *prime = self->prime;
    if (self->rows == NULL) {
        sqf_mod_poly_power(prime, x, prime->p, self->modulus);
        return;
    }

    const guint order = self->modulus->length - 1;
    const SqfKernel kernel = sqf_kernel();
    SqfModPoly *sum = &self->scratch;
    sqf_mod_poly_set_length(sum, 0);
    for (gsize i = 0; i < x->length; i += 2) {
        const SqfResidue *row = &self->rows[i * self->stride];
        kernel(prime, order, prime->one, sum->at, x->at[i], row, x->at[i + 1], row + self->stride);
    }
    sqf_mod_poly_set_length(sum, order);
    sqf_mod_poly_set(x, sum);
}
