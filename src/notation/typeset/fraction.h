/* Fractions of polynomials and their integrals, the way a person would write them. */
#pragma once

#include "notation/typeset/typeset.h"

/* `numerator` over a product, which may be empty, with no fraction left above or below the bar.
 * Its sign is reported instead of written. */
SqfFormula *sqf_typeset_unsigned_fraction(const SqfPoly *numerator,
                                          const SqfComponents *denominator, const SqfStyle *style,
                                          bool *negative);
/* Appends that with its sign to the row `sum`, unless it is zero. */
void sqf_sum_append_fraction(SqfFormula *sum, const SqfPoly *numerator,
                             const SqfComponents *denominator, const SqfStyle *style);
/* The same by itself. */
SqfFormula *sqf_typeset_fraction(const SqfPoly *numerator, const SqfComponents *denominator,
                                 const SqfStyle *style);
/* The consumed row `sum`, or 0 if it is empty. */
SqfFormula *sqf_sum_finish(SqfFormula *sum);
/* The same row, with its middle terms left out if it has too many for the style. */
SqfFormula *sqf_sum_abridge(SqfFormula *sum, const SqfStyle *style);

/* The consumed `integrand` between an integral sign and dx. */
SqfFormula *sqf_typeset_integral_of(SqfFormula *integrand, const SqfStyle *style);
