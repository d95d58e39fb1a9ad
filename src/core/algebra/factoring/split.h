/* The irreducible factors of one monic square-free polynomial, over each kind of field. */
#pragma once

#include "core/algebra/components.h"
#include "core/algebra/factoring/stage.h"

/* Monic, with multiplicity 1, and in their final order. */
SqfComponents *sqf_factors_of(const SqfPoly *poly, SqfStage stage);

/* The same, added to `factors` in no order. */
void sqf_split(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);

/* Its ways, for a degree of 2 or more. */
void sqf_split_over_rationals(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);
void sqf_split_over_numbers(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);
void sqf_split_with_parameters(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);

/* Over a number field. The first falls back on the second, which proves only linear factors. */
void sqf_split_by_norm(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);
void sqf_split_in_subfield(const SqfPoly *poly, SqfStage stage, SqfComponents *factors);

/* Whether it is fit to be split. False once the guard is halted. */
bool sqf_poly_is_squarefree(const SqfPoly *poly);

/* Adds a monic factor unless it is constant. A linear one needs no proof. */
void sqf_factors_add(SqfComponents *factors, const SqfPoly *factor, bool proved);
