#include "core/method/fractions/rules.h"

#include "core/algebra/division.h"
#include "core/algebra/euclid.h"
#include "core/method/fractions/hermite.h"
#include "core/method/fractions/partial.h"

#define KNOWN(quantity) sqf_solution_poly(known, quantity)

SqfDatum sqf_numerator_rule(const SqfSolution *known)
{
    return known->numerator != NULL ? sqf_datum_poly(sqf_poly_ref(known->numerator))
                                    : (SqfDatum){0};
}

SqfDatum sqf_polynomial_part_rule(const SqfSolution *known)
{
    SqfPoly *quotient;
    sqf_poly_divide(KNOWN(SQF_NUMERATOR), KNOWN(SQF_F), &quotient, NULL);
    return sqf_datum_poly(quotient);
}

SqfPoly *sqf_proper_numerator(const SqfSolution *known)
{
    return sqf_poly_remainder(KNOWN(SQF_NUMERATOR), KNOWN(SQF_F));
}

SqfDatum sqf_partial_fractions_rule(const SqfSolution *known)
{
    return sqf_datum_fractions(sqf_partial_fractions(
        KNOWN(SQF_NUMERATOR), KNOWN(SQF_F), sqf_solution_components(known, SQF_IRREDUCIBLE)));
}

static SqfFractionSum *reduce(const SqfSolution *known, SqfPoly **remaining)
{
    g_autoptr(SqfPoly) proper = sqf_proper_numerator(known);
    return sqf_hermite_reduce(proper, KNOWN(SQF_F), sqf_solution_components(known, SQF_FACTORS),
                              NULL, NULL, remaining);
}

SqfDatum sqf_rational_part_rule(const SqfSolution *known)
{
    return sqf_datum_fractions(reduce(known, NULL));
}

SqfDatum sqf_remaining_rule(const SqfSolution *known)
{
    SqfPoly *remaining;
    sqf_fraction_sum_unref(reduce(known, &remaining));
    return sqf_datum_poly(remaining);
}

bool sqf_fast_rational_part(const SqfSolution *known, SqfDatum *found)
{
    SqfPoly *remaining;
    found[SQF_RATIONAL_PART] = sqf_datum_fractions(reduce(known, &remaining));
    found[SQF_REMAINING] = sqf_datum_poly(remaining);
    return true;
}

SqfDatum sqf_residues_rule(const SqfSolution *known)
{
    return sqf_datum_poly(sqf_poly_multiply_mod(KNOWN(SQF_REMAINING), KNOWN(SQF_G), KNOWN(SQF_F0)));
}

SqfDatum sqf_residues_without_g(const SqfSolution *known)
{
    if (!sqf_solution_has(known, SQF_SET(SQF_REMAINING) | SQF_SET(SQF_DF0)))
        return (SqfDatum){0};
    if (sqf_poly_is_zero(KNOWN(SQF_REMAINING)))
        return sqf_datum_copy(sqf_solution_get(known, SQF_REMAINING));
    g_autoptr(SqfPoly) g = NULL;
    sqf_poly_bezout(KNOWN(SQF_DF0), KNOWN(SQF_F0), &g, NULL);
    return sqf_datum_poly(sqf_poly_multiply_mod(KNOWN(SQF_REMAINING), g, KNOWN(SQF_F0)));
}

SqfDatum sqf_integral_rule(const SqfSolution *known)
{
    SqfLogarithms *logarithms = sqf_logarithms_new(KNOWN(SQF_RESIDUES), KNOWN(SQF_F0),
                                                   sqf_solution_components(known, SQF_IRREDUCIBLE));
    return sqf_datum_integral(
        sqf_integral_new(KNOWN(SQF_POLYNOMIAL_PART),
                         sqf_solution_get(known, SQF_RATIONAL_PART)->fractions, logarithms));
}

SqfDatum sqf_root_sums_rule(const SqfSolution *known)
{
    return sqf_datum_copy(sqf_solution_get(known, SQF_INTEGRAL));
}
