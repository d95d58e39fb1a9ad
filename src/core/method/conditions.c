#include "core/method/conditions.h"

#include "core/algebra/division.h"
#include "core/algebra/factoring/zeros.h"
#include "core/algebra/tower/functions.h"
#include "core/algebra/tower/locus.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "core/method/pieces.h"

/* The discriminant of f0 is the product of those of the P_k and of the squares of their resultants,
 * which are smaller, and split it for free. */
static void add_discriminant(SqfLocus *locus, const SqfSolution *solution, const SqfPoly *monic)
{
    g_autoptr(SqfComponents) factors =
        sqf_solution_has(solution, SQF_SET(SQF_FACTORS))
            ? sqf_components_ref(sqf_solution_components(solution, SQF_FACTORS))
            : sqf_yun(monic, NULL);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        const SqfPoly *factor = factors->at[i].poly;
        g_autoptr(SqfComponents) pieces = sqf_components_new();
        sqf_append_pieces(pieces, &factors->at[i]);
        sqf_locus_add_discriminant(locus, pieces);
        for (guint j = 0; j < i; j++)
            sqf_locus_add_resultant(locus, factor, factors->at[j].poly);
    }
}

static void add_arctangents(SqfLocus *locus, const SqfIntegral *integral)
{
    g_autoptr(GPtrArray) divisors = sqf_integral_divisors(integral);
    for (guint i = 0; i < divisors->len; i++)
        sqf_locus_add_value(locus, divisors->pdata[i]);
}

/* Where f keeps its degree and f0 its distinct roots, the P_k, which are monic factors of f, have
 * no pole, and stay square-free and coprime. */
GPtrArray *sqf_generic_conditions(const SqfSolution *solution, SqfPoles poles)
{
    const GPtrArray *divisors = solution->divisors;
    const SqfField *field = sqf_solution_field(solution);
    if (sqf_field_n_free_parameters(field) == 0)
        return sqf_value_array_new();

    g_autoptr(SqfLocus) locus = sqf_locus_new(field);
    if (poles == SQF_POLES_TRUE)
        sqf_locus_take_true_poles(locus);
    g_autoptr(SqfPoly) monic = sqf_poly_monic(solution->input);
    sqf_locus_add_value(locus, sqf_poly_leading(solution->input));
    for (guint i = 0; divisors != NULL && i < divisors->len; i++)
        sqf_locus_add_value(locus, divisors->pdata[i]);
    sqf_locus_add_poles(locus, solution->input);
    sqf_locus_add_poles(locus, monic);
    if (solution->numerator != NULL)
        sqf_locus_add_poles(locus, solution->numerator);
    add_discriminant(locus, solution, monic);
    if (sqf_solution_has(solution, SQF_SET(SQF_INTEGRAL)))
        add_arctangents(locus, sqf_solution_get(solution, SQF_INTEGRAL)->integral);
    if (poles == SQF_POLES_OF_G)
        sqf_locus_add_conjugates(locus);
    return sqf_locus_equations(locus);
}

GPtrArray *sqf_cancelling_values(const SqfSolution *solution)
{
    const SqfField *field = sqf_solution_field(solution);
    if (solution->numerator == NULL || sqf_field_n_free_parameters(field) == 0)
        return sqf_value_array_new();
    g_autoptr(SqfLocus) locus = sqf_locus_new(field);
    sqf_locus_take_true_poles(locus);
    const SqfComponents *factors = sqf_solution_components(solution, SQF_FACTORS);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        g_autoptr(SqfPoly) rest = sqf_poly_remainder(solution->numerator, factors->at[i].poly);
        if (sqf_poly_degree(rest) > 0)
            sqf_locus_add_resultant(locus, factors->at[i].poly, rest);
        else
            sqf_locus_add_value(locus, sqf_poly_leading(rest));
    }
    return sqf_locus_equations(locus);
}

GPtrArray *sqf_candidate_values(const SqfSolution *solution)
{
    g_autoptr(GPtrArray) conditions = sqf_generic_conditions(solution, SQF_POLES_OF_F);
    if (solution->numerator == NULL)
        return g_steal_pointer(&conditions);
    g_ptr_array_extend_and_steal(conditions, sqf_cancelling_values(solution));
    return sqf_zeros_of(conditions, false);
}
