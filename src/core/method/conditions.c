#include "core/method/conditions.h"

#include "core/algebra/tower/locus.h"
#include "core/guard.h"
#include "core/method/classical.h"
#include "core/method/pieces.h"

static bool has_free_parameter(const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_PARAMETER && !sqf_generator_is_pi(generator))
            return true;
    }
    return false;
}

/* The discriminant of f0 is the product of those of the P_k and of the squares of their resultants,
 * which are smaller, and split it for free. */
static void add_discriminant(SqfLocus *locus, const SqfSolution *solution)
{
    g_autoptr(SqfComponents) factors =
        sqf_solution_has(solution, SQF_SET(SQF_FACTORS))
            ? sqf_components_ref(sqf_solution_components(solution, SQF_FACTORS))
            : sqf_yun(sqf_solution_poly(solution, SQF_F), NULL);
    for (guint i = 0; i < factors->count && !sqf_halted(); i++) {
        const SqfPoly *factor = factors->at[i].poly;
        g_autoptr(SqfComponents) pieces = sqf_components_new();
        sqf_append_pieces(pieces, &factors->at[i]);
        sqf_locus_add_discriminant(locus, pieces);
        for (guint j = 0; j < i; j++)
            sqf_locus_add_resultant(locus, factor, factors->at[j].poly);
    }
}

/* Where f keeps its degree and f0 its distinct roots, the P_k, which are monic factors of f, have
 * no pole, and stay square-free and coprime. */
GPtrArray *sqf_generic_conditions(const SqfSolution *solution, const GPtrArray *divisors)
{
    const SqfField *field = sqf_solution_field(solution);
    if (!has_free_parameter(field))
        return sqf_value_array_new();

    g_autoptr(SqfLocus) locus = sqf_locus_new(field);
    sqf_locus_add_value(locus, sqf_solution_unit(solution));
    for (guint i = 0; divisors != NULL && i < divisors->len; i++)
        sqf_locus_add_value(locus, divisors->pdata[i]);
    sqf_locus_add_poles(locus, solution->input);
    sqf_locus_add_poles(locus, sqf_solution_poly(solution, SQF_F));
    add_discriminant(locus, solution);
    return sqf_locus_equations(locus);
}
