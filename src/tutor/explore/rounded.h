/* Polynomials with decimals for coefficients, where the exact ones are too long to take in. */
#pragma once

#include "core/algebra/components.h"
#include "core/numeric/embedding.h"
#include "notation/typeset/typeset.h"

SqfFormula *sqf_typeset_rounded_poly(const SqfPoly *poly, SqfEmbedding *embedding,
                                     const SqfStyle *style);
SqfFormula *sqf_typeset_rounded_product(const SqfValue *unit, const SqfComponents *factors,
                                        SqfEmbedding *embedding, const SqfStyle *style);
