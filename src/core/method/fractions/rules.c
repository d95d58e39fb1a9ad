#include "core/method/fractions/rules.h"

#include "core/algebra/division.h"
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
