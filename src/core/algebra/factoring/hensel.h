/* Hensel's lemma: from factors modulo a prime to factors modulo a power of it. */
#pragma once

#include "core/algebra/factoring/stage.h"
#include "core/algebra/modular/mod-poly.h"

/* `factors` are monic SqfIntPolys, coprime modulo the prime, whose product there is `poly` made
 * monic. Returns the same for prime^exponent, in that order and with coefficients from 0; or NULL
 * if the search ends first. */
GPtrArray *sqf_hensel_lift(const SqfIntPoly *poly, const GPtrArray *factors, const SqfPrime *prime,
                           guint exponent, SqfStage stage);
