#include "core/algebra/factoring/hensel.h"

#include "core/algebra/integer/residues.h"

/* In telling whether a step is long, a coefficient of this many digits counts as a further term. */
#define DIGITS_PER_TERM 256

typedef struct {
    const SqfPrime *prime;
    guint exponent;
    mpz_srcptr modulus;
    SqfStage stage;
    GPtrArray *lifted;
} Lifting;

static SqfIntPoly *multiply(const SqfIntPoly *a, const SqfIntPoly *b, const SqfIntPoly *monic,
                            mpz_srcptr modulus)
{
    return sqf_int_poly_divide_modulo(sqf_int_poly_multiply(a, b), monic, modulus, NULL);
}

/* The inverse of f / g modulo g and the prime. */
static SqfIntPoly *invert_cofactor(const SqfPrime *prime, const SqfIntPoly *f, const SqfIntPoly *g)
{
    g_auto(SqfModPoly) whole = sqf_mod_poly_new(f->length);
    g_auto(SqfModPoly) factor = sqf_mod_poly_new(f->length);
    g_auto(SqfModPoly) cofactor = sqf_mod_poly_new(f->length);
    g_auto(SqfModPoly) u = sqf_mod_poly_new(f->length);
    g_auto(SqfModPoly) v = sqf_mod_poly_new(f->length);
    sqf_mod_poly_reduce(prime, &whole, f);
    sqf_mod_poly_reduce(prime, &factor, g);
    sqf_mod_poly_divide(prime, &whole, &factor, &cofactor);
    const SqfResidue resultant = sqf_mod_poly_bezout(prime, &cofactor, &factor, &u, &v);
    sqf_mod_poly_scale(prime, &u, sqf_mod_invert(prime, resultant));
    return sqf_mod_poly_to_integers(prime, &u);
}

/* Newton's step for 1 / h modulo g, which doubles the digits that are right: s (2 - s h). */
static SqfIntPoly *refine_inverse(const SqfIntPoly *s, const SqfIntPoly *h, const SqfIntPoly *g,
                                  mpz_srcptr modulus)
{
    SQF_LOCAL_INTEGER(minus_one);
    mpz_set_si(minus_one, -1);
    g_autoptr(SqfIntPoly) nearly_one = multiply(s, h, g, modulus);
    g_autoptr(SqfIntPoly) correction = sqf_int_poly_new(MAX(nearly_one->length, 1));
    mpz_set_ui(correction->at[0], 2);
    sqf_int_poly_add_multiple(correction, nearly_one, minus_one);
    sqf_int_poly_trim(correction);
    return multiply(s, correction, g, modulus);
}

/* Lifts the factor g of f to prime^exponent, by way of half that exponent. If f = g h + r there,
 * the better factor is g + (r / h mod g). *s is 1 / h mod g, and stays one step behind. */
static bool lift_factor(const Lifting *self, const SqfIntPoly *f, guint exponent, SqfIntPoly *g,
                        SqfIntPoly **s)
{
    const guint half = (exponent + 1) / 2;
    if (exponent == 1)
        return true;
    const guint size = f->length * (1 + exponent / DIGITS_PER_TERM);
    if (!lift_factor(self, f, half, g, s) || !sqf_stage_goes_on_at(self->stage, size, 0))
        return false;

    SQF_LOCAL_INTEGER(known);
    SQF_LOCAL_INTEGER(wanted);
    mpz_ui_pow_ui(known, self->prime->p, half);
    mpz_ui_pow_ui(wanted, self->prime->p, exponent);
    g_autoptr(SqfIntPoly) h = NULL;
    g_autoptr(SqfIntPoly) r = sqf_int_poly_divide_modulo(sqf_int_poly_copy(f), g, wanted, &h);
    for (guint i = 0; i < r->length; i++)
        mpz_tdiv_q(r->at[i], r->at[i], known);
    sqf_int_poly_trim(r);
    if (half > 1) {
        sqf_int_poly_reduce(h, known);
        sqf_int_poly_replace(s, refine_inverse(*s, h, g, known));
    }
    g_autoptr(SqfIntPoly) digits = multiply(r, *s, g, known);
    sqf_int_poly_add_multiple(g, digits, known);
    return !sqf_halted();
}

/* Splits the monic f between the two halves of its factors, and then each half again. */
static bool lift_factors(const Lifting *self, const SqfIntPoly *f, const SqfIntPoly *const *factors,
                         guint count)
{
    if (count == 1) {
        g_ptr_array_add(self->lifted, sqf_int_poly_copy(f));
        return true;
    }

    const guint half = count / 2;
    SQF_LOCAL_INTEGER(p);
    mpz_set_ui(p, self->prime->p);
    g_autoptr(SqfIntPoly) g = sqf_int_poly_product_modulo(factors, half, p);
    if (sqf_halted())
        return false;
    g_autoptr(SqfIntPoly) s = invert_cofactor(self->prime, f, g);
    if (!lift_factor(self, f, self->exponent, g, &s))
        return false;

    g_autoptr(SqfIntPoly) h = NULL;
    sqf_int_poly_free(sqf_int_poly_divide_modulo(sqf_int_poly_copy(f), g, self->modulus, &h));
    return lift_factors(self, g, factors, half) &&
           lift_factors(self, h, factors + half, count - half);
}

GPtrArray *sqf_hensel_lift(const SqfIntPoly *poly, const GPtrArray *factors, const SqfPrime *prime,
                           guint exponent, SqfStage stage)
{
    SQF_LOCAL_INTEGER(modulus);
    SQF_LOCAL_INTEGER(inverse);
    mpz_ui_pow_ui(modulus, prime->p, exponent);
    mpz_invert(inverse, sqf_int_poly_leading(poly), modulus);
    g_autoptr(SqfIntPoly) monic = sqf_int_poly_copy(poly);
    sqf_int_poly_scale(monic, inverse);
    sqf_int_poly_reduce(monic, modulus);

    g_autoptr(GPtrArray) lifted = sqf_int_poly_array_new();
    const Lifting self = {prime, exponent, modulus, stage, lifted};
    const bool done =
        lift_factors(&self, monic, (const SqfIntPoly *const *) factors->pdata, factors->len);
    return done && !sqf_halted() ? g_steal_pointer(&lifted) : NULL;
}
