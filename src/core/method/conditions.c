#include "core/method/conditions.h"

#include "core/algebra/fields/locus.h"

static bool has_free_parameter(const SqfField *field)
{
    for (guint i = 0; i < sqf_field_n_generators(field); i++) {
        const SqfGenerator *generator = sqf_field_generator(field, i);
        if (generator->kind == SQF_GENERATOR_PARAMETER && !sqf_generator_is_pi(generator))
            return true;
    }
    return false;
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
    sqf_locus_add_poles(locus, sqf_solution_input(solution));
    sqf_locus_add_poles(locus, sqf_solution_poly(solution, SQF_F));
    sqf_locus_add_discriminant(locus, sqf_solution_poly(solution, SQF_F0));
    return sqf_locus_equations(locus);
}
