/* Partial fractions. */
#pragma once

#include "core/method/fractions/fraction-sum.h"

/* Those of numerator / f, without its polynomial part. `factors` are coprime, and their product is
 * the monic f. */
SqfFractionSum *sqf_partial_fractions(const SqfPoly *numerator, const SqfPoly *f,
                                      const SqfComponents *factors);
