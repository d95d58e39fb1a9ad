#include "core/algebra/factoring/split.h"

#include "core/algebra/euclid.h"
#include "core/algebra/expansion.h"
#include "core/algebra/factoring/factoring.h"

#include <stdlib.h>

bool sqf_poly_is_squarefree(const SqfPoly *poly)
{
    g_autoptr(SqfPoly) derivative = sqf_poly_derivative(poly);
    g_autoptr(SqfPoly) repeated = sqf_poly_gcd(poly, derivative);
    return sqf_poly_is_one(repeated) && !sqf_halted();
}

void sqf_factors_add(SqfComponents *factors, const SqfPoly *factor, bool proved)
{
    const guint degree = sqf_poly_degree(factor);
    if (degree > 0)
        sqf_components_take(
            factors, (SqfComponent){1, degree, sqf_poly_ref(factor), 1, !proved && degree > 1});
}

void sqf_split(const SqfPoly *poly, SqfStage stage, SqfComponents *factors)
{
    const SqfField *field = sqf_poly_field(poly);
    if (sqf_poly_degree(poly) < 2 || sqf_halted())
        sqf_factors_add(factors, poly, false);
    else if (sqf_field_n_generators(field) == 0)
        sqf_split_over_rationals(poly, stage, factors);
    else if (sqf_field_has_generator(field, SQF_GENERATOR_PARAMETER))
        sqf_split_with_parameters(poly, stage, factors);
    else
        sqf_split_over_numbers(poly, stage, factors);
}

/* By the sign that their difference is written with, which for rationals is the usual order. */
static int compare_values(const SqfValue *a, const SqfValue *b)
{
    if (sqf_value_equal(a, b))
        return 0;
    g_autoptr(SqfValue) difference = sqf_value_subtract(a, b);
    return sqf_value_has_minus_sign(difference) ? -1 : 1;
}

/* By degree, and then by coefficients from the top. */
static int compare_factors(const void *first, const void *second)
{
    const SqfComponent *a = first;
    const SqfComponent *b = second;
    int order = (int) a->degree - (int) b->degree;
    for (guint i = a->degree; order == 0 && i-- > 0;)
        order = compare_values(sqf_poly_coefficient(a->poly, i), sqf_poly_coefficient(b->poly, i));
    return order;
}

SqfComponents *sqf_factors_of(const SqfPoly *poly, SqfStage stage)
{
    SqfComponents *factors = sqf_components_new();
    sqf_split(poly, stage, factors);
    if (factors->count > 1)
        qsort(factors->at, factors->count, sizeof(SqfComponent), compare_factors);
    return factors;
}

static void add_factors_of(const SqfComponent *component, SqfStage stage, SqfComponents *all)
{
    g_autoptr(SqfComponents) factors = sqf_factors_of(component->poly, stage);
    for (guint i = 0; i < factors->count; i++) {
        const SqfComponent *factor = &factors->at[i];
        sqf_components_take(all, (SqfComponent){component->multiplicity, factor->degree,
                                                sqf_poly_ref(factor->poly), component->exponent,
                                                factor->unproved});
    }
}

SqfComponents *sqf_components_split(const SqfComponents *squarefree)
{
    SqfComponents *all = sqf_components_new();
    for (guint i = 0; i < squarefree->count; i++) {
        const SqfComponent *component = &squarefree->at[i];
        const SqfStage stage =
            sqf_stage_part(SQF_WHOLE_SEARCH, all->n_roots, component->degree, squarefree->n_roots);
        add_factors_of(component, stage, all);
    }
    return all;
}
