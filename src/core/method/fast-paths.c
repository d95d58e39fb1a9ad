#include "core/method/fast-paths.h"

#include "core/algebra/charpoly.h"
#include "core/algebra/euclid.h"
#include "core/algebra/factoring/substitute.h"
#include "core/algebra/tower/polynomials.h"
#include "core/guard.h"
#include "core/method/by-components.h"
#include "core/method/multiplicities.h"

#define KNOWN(quantity) sqf_solution_poly(known, quantity)

static guint input_degree(const SqfSolution *known)
{
    return sqf_poly_degree(known->input);
}

static bool has_parameters(const SqfSolution *known)
{
    return sqf_field_has_generator(sqf_solution_field(known), SQF_GENERATOR_PARAMETER);
}

/* f0 and P are the cofactors. */
bool sqf_fast_gcd(const SqfSolution *known, SqfDatum *found)
{
    SqfPoly *f0;
    SqfPoly *p;
    found[SQF_GCD] =
        sqf_datum_poly(sqf_poly_gcd_with_cofactors(KNOWN(SQF_F), KNOWN(SQF_DF), &f0, &p));
    found[SQF_F0] = sqf_datum_poly(f0);
    found[SQF_P] = sqf_datum_poly(p);
    return true;
}

/* P - k f0' is (M_f - k) f0' modulo f0. It vanishes at the same roots of f0 as M_f - k, and has
 * far smaller coefficients. */
static SqfPoly *difference(const SqfSolution *known, guint k)
{
    g_autoptr(SqfValue) factor = sqf_value_from_int(sqf_solution_field(known), (long) k);
    g_autoptr(SqfPoly) multiple = sqf_poly_scale(KNOWN(SQF_DF0), factor);
    return sqf_poly_subtract(KNOWN(SQF_P), multiple);
}

/* The eigenvalues of M_f(C) are multiplicities, so integers from 1 to n. NULL if no help. */
static SqfComponents *forecast_from(const SqfMatrix *mc, guint n)
{
    g_autofree guint *counts = sqf_matrix_count_eigenvalues(mc, n);
    if (counts == NULL)
        return NULL;

    SqfComponents *forecast = sqf_components_new();
    for (guint k = 1; k <= n; k++)
        sqf_forecast_append(forecast, sqf_matrix_field(mc), k, counts[k]);
    return forecast;
}

/* The forecast costs as much as s gcds, and no multiplicity is above n - s + 1. Where it pays, g is
 * no larger than f. */
static bool forecast_pays(const SqfSolution *known)
{
    const guint s = sqf_poly_degree(KNOWN(SQF_F0));
    return sqf_solution_field(known) == sqf_field_rationals() && s > 0 &&
           input_degree(known) >= s * s;
}

/* NULL unless it is there already, or quicker to make than to try every k. */
static SqfComponents *cheap_forecast(const SqfSolution *known)
{
    if (sqf_solution_has(known, SQF_SET(SQF_DEGREES)))
        return sqf_components_ref(sqf_solution_components(known, SQF_DEGREES));
    if (!forecast_pays(known))
        return NULL;
    g_autoptr(SqfMatrix) mc = sqf_matrix_at_companion(KNOWN(SQF_MF), KNOWN(SQF_F0));
    return forecast_from(mc, input_degree(known));
}

/* Each P_k is taken out of f0 once it is found. */
static SqfComponents *find_factors(const SqfSolution *known)
{
    g_autoptr(SqfComponents) forecast = cheap_forecast(known);
    g_autoptr(SqfPoly) rest = sqf_poly_ref(KNOWN(SQF_F0));
    SqfComponents *factors = sqf_components_new();
    for (guint k = 1; sqf_poly_degree(rest) > 0 && !sqf_halted(); k++) {
        if (forecast != NULL && sqf_components_find(forecast, k) == NULL)
            continue;

        /* No multiplicity that is left is below k, so if their mean is k, all are. */
        const guint degree_left = input_degree(known) - factors->total_degree;
        if (degree_left == k * sqf_poly_degree(rest)) {
            sqf_components_append(factors, k, rest);
            break;
        }

        SqfPoly *others;
        g_autoptr(SqfPoly) vanishing = difference(known, k);
        g_autoptr(SqfPoly) component = sqf_poly_gcd_with_cofactors(rest, vanishing, &others, NULL);
        sqf_components_append(factors, k, component);
        sqf_poly_replace(&rest, others);
    }
    return factors;
}

bool sqf_fast_factors(const SqfSolution *known, SqfDatum *found)
{
    if (forecast_pays(known) && !sqf_solution_has(known, SQF_SET(SQF_MF)))
        return false;
    found[SQF_FACTORS] = sqf_datum_components(find_factors(known));
    return true;
}

/* The P_k come with it. NULL over Q, or if it meets a zero divisor, which another way may miss. */
static SqfPoly *by_components(const SqfSolution *known, SqfDatum *found,
                              SqfPoly *(*find)(const SqfComponents *factors, const SqfPoly *f0))
{
    if (sqf_field_n_generators(sqf_solution_field(known)) == 0)
        return NULL;
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    const bool has_factors = sqf_solution_has(known, SQF_SET(SQF_FACTORS));
    g_autoptr(SqfComponents) factors =
        has_factors ? sqf_components_ref(sqf_solution_components(known, SQF_FACTORS))
                    : find_factors(known);
    g_autoptr(SqfPoly) value = find(factors, KNOWN(SQF_F0));
    if (!sqf_guard_check(guard, NULL))
        return NULL;
    if (!has_factors)
        found[SQF_FACTORS] = sqf_datum_components(g_steal_pointer(&factors));
    return g_steal_pointer(&value);
}

/* h is the other half of the same identity. */
bool sqf_fast_g(const SqfSolution *known, SqfDatum *found)
{
    SqfPoly *h;
    SqfPoly *g = by_components(known, found, sqf_g_by_components);
    if (g != NULL)
        h = sqf_tower_complete_bezout(KNOWN(SQF_DF0), g, KNOWN(SQF_F0));
    else
        sqf_poly_bezout(KNOWN(SQF_DF0), KNOWN(SQF_F0), &g, &h);
    found[SQF_G] = sqf_datum_poly(g);
    found[SQF_H] = sqf_datum_poly(h);
    return true;
}

/* If P = k f0', then P(C)[g] = k [f0' g] = [k]. NULL if it is not. */
static SqfPoly *constant_mf(const SqfSolution *known)
{
    const guint s = sqf_poly_degree(KNOWN(SQF_F0));
    if (input_degree(known) % s != 0)
        return NULL;

    const guint k = input_degree(known) / s;
    g_autoptr(SqfPoly) rest = difference(known, k);
    return sqf_poly_is_zero(rest) ? sqf_poly_from_int(sqf_solution_field(known), (long) k) : NULL;
}

bool sqf_fast_mf(const SqfSolution *known, SqfDatum *found)
{
    if (input_degree(known) == 0)
        return false;
    SqfPoly *mf = constant_mf(known);
    if (mf == NULL)
        mf = by_components(known, found, sqf_mf_by_components);
    if (mf != NULL)
        found[SQF_MF] = sqf_datum_poly(mf);
    return mf != NULL;
}

/* Its coefficients are integers, so it is the same wherever the parameters are, but at a pole. */
static bool charpoly_at_point(const SqfSolution *known, SqfDatum *found)
{
    const SqfField *field = sqf_solution_field(known);
    g_autoptr(SqfGuard) guard = sqf_guard_enter(NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GPtrArray) point = sqf_field_random_point(field, random);
    g_autoptr(SqfPoly) mf = sqf_poly_substitute(KNOWN(SQF_MF), point);
    g_autoptr(SqfPoly) f0 = sqf_poly_substitute(KNOWN(SQF_F0), point);
    g_autoptr(SqfMatrix) mc = sqf_matrix_at_companion(mf, f0);
    g_autoptr(SqfPoly) charpoly = sqf_matrix_charpoly(mc);
    if (!sqf_guard_check(guard, NULL))
        return false;
    *found = sqf_datum_poly(sqf_poly_embed(field, charpoly));
    return true;
}

bool sqf_fast_charpoly(const SqfSolution *known, SqfDatum *found)
{
    if (has_parameters(known))
        return charpoly_at_point(known, &found[SQF_CHARPOLY]);

    SqfComponents *forecast =
        forecast_from(sqf_solution_matrix(known, SQF_MC), input_degree(known));
    if (forecast == NULL)
        return false;

    found[SQF_CHARPOLY] =
        sqf_datum_poly(sqf_components_expand(forecast, sqf_solution_field(known)));
    found[SQF_DEGREES] = sqf_datum_components(forecast);
    return true;
}
