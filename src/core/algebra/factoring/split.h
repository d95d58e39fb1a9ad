/* The irreducible factors of one monic square-free polynomial, over each kind of field. */
#pragma once

#include "core/algebra/components.h"
#include "core/algebra/factoring/stage.h"

/* Each adds them to `factors`: monic, with multiplicity 1, in no order. */
void sqf_split(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);
void sqf_split_over_rationals(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);

/* Adds a monic factor unless it is constant. A linear one needs no proof. */
void sqf_factors_add(SqfComponents *factors, const SqfPoly *factor, bool proved);
