/* Zassenhaus's method: factor modulo a prime, lift, recombine. */
#pragma once

#include "core/algebra/factoring/recombine.h"

/* For a square-free primitive polynomial of degree at least 2, with a positive leading
 * coefficient. The result has no owners if lifting was not needed. */
SqfRecombination sqf_zassenhaus(const SqfIntPoly *poly, SqfStage stage);
