/* g and M_f from their remainders modulo each P_k, by the Chinese remainder theorem.
 *
 * Their denominators are products of the discriminants and resultants of the P_k. Each factor is
 * found here from two small polynomials, where Euclid's algorithm on f0 and f0' would meet the
 * whole product, many times over. The field is not Q, and `factors` are those of `f0`. */
#pragma once

#include "core/algebra/components.h"

SqfPoly *sqf_g_by_components(const SqfComponents *factors, const SqfPoly *f0);
SqfPoly *sqf_mf_by_components(const SqfComponents *factors, const SqfPoly *f0);
