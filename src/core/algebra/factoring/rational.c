/* Over Q. A polynomial g(X^q) is first split as g is, which leaves far fewer subsets to try. */
#include "core/algebra/factoring/split.h"
#include "core/algebra/factoring/zassenhaus.h"
#include "core/algebra/modular/prime.h"
#include "core/algebra/rational/packed.h"

/* Consumes a primitive polynomial with a positive leading coefficient. */
static SqfPoly *as_monic(SqfIntPoly *primitive)
{
    return sqf_packed_new_canonical(primitive, sqf_int_poly_leading(primitive));
}

static void add_factor(SqfComponents *factors, const SqfIntPoly *primitive, bool proved)
{
    g_autoptr(SqfPoly) monic = as_monic(sqf_int_poly_copy(primitive));
    sqf_factors_add(factors, monic, proved);
}

static void split_plainly(const SqfIntPoly *poly, SqfStage stage, SqfComponents *factors)
{
    g_auto(SqfRecombination) found = sqf_zassenhaus(poly, stage);
    for (guint i = 0; i < found.factors->len; i++)
        add_factor(factors, found.factors->pdata[i], found.complete || i + 1 < found.factors->len);
}

static bool is_in_power(const SqfIntPoly *poly, guint q)
{
    for (guint i = poly->length; i-- > 0;)
        if (i % q != 0 && mpz_sgn(poly->at[i]) != 0)
            return false;
    return true;
}

/* The least prime q for which it is a polynomial in X^q, or 0. */
static guint common_prime_of_powers(const SqfIntPoly *poly)
{
    for (guint q = 2; q < poly->length; q = sqf_prime_after(q))
        if (is_in_power(poly, q))
            return q;
    return 0;
}

/* Puts X^to for X^from. */
static SqfIntPoly *replace_power(const SqfIntPoly *poly, guint from, guint to)
{
    const guint degree = (poly->length - 1) / from;
    SqfIntPoly *result = sqf_int_poly_new(degree * to + 1);
    for (gsize i = 0; i <= degree; i++)
        mpz_set(result->at[i * to], poly->at[i * from]);
    return result;
}

static void split_in_power(const SqfIntPoly *poly, guint q, SqfStage stage, SqfComponents *factors)
{
    g_autoptr(SqfPoly) inner = as_monic(replace_power(poly, q, 1));
    g_autoptr(SqfComponents) parts = sqf_components_new();
    sqf_split(inner, sqf_stage_prelude(stage), parts);
    for (guint i = 0, done = 0; i < parts->count; done += parts->at[i++].degree) {
        const SqfComponent *part = &parts->at[i];
        g_autoptr(SqfIntPoly) outer = replace_power(sqf_packed_numerator(part->poly), 1, q);
        split_plainly(outer, sqf_stage_part(stage, done, part->degree, parts->n_roots), factors);
    }
}

static void split_off_x(const SqfIntPoly *poly, SqfStage stage, SqfComponents *factors)
{
    g_autoptr(SqfPoly) x = sqf_poly_power_of_x(sqf_field_rationals(), 1);
    g_autoptr(SqfIntPoly) copy = sqf_int_poly_copy(poly);
    g_autoptr(SqfPoly) rest = as_monic(sqf_int_poly_extract(copy, 1, copy->length));
    sqf_factors_add(factors, x, true);
    sqf_split(rest, stage, factors);
}

void sqf_split_over_rationals(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    const SqfIntPoly *primitive = sqf_packed_numerator(poly);
    const guint q = common_prime_of_powers(primitive);
    if (mpz_sgn(primitive->at[0]) == 0)
        split_off_x(primitive, stage, factors);
    else if (q != 0)
        split_in_power(primitive, q, stage, factors);
    else
        split_plainly(primitive, stage, factors);
}
