/* A value on its way up the tree. Most are single terms, which need no polynomial to hold them. */
#pragma once

#include "notation/read/evaluate/extent.h"

/* X^shift times `poly`, or times `value`, or times 1 if both are NULL. */
typedef struct {
    SqfValue *value;
    SqfPoly *poly;
    guint shift;
} SqfOperand;

void sqf_operand_clear(SqfOperand *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfOperand, sqf_operand_clear)

SqfPoly *sqf_operand_to_poly(const SqfOperand *self, const SqfField *field);
bool sqf_operand_is_zero(const SqfOperand *self);
/* NULL if it is X^shift alone. */
const SqfValue *sqf_operand_leading(const SqfOperand *self);

/* Each works in place. sqf_estimate() has bounded single terms; a polynomial is measured first,
 * and refused if the result would be too large. Any other failure halts the guard. */
void sqf_operand_negate(SqfOperand *self, const SqfField *field);
bool sqf_operand_multiply(SqfOperand *self, const SqfOperand *factor, GError **error);
bool sqf_operand_divide(SqfOperand *self, const SqfOperand *divisor, const SqfField *field,
                        GError **error);
bool sqf_operand_raise(SqfOperand *self, guint exponent, GError **error);

/* Adds up terms power by power. */
typedef struct SqfAccumulator SqfAccumulator;

SqfAccumulator *sqf_accumulator_new(const SqfField *field);
void sqf_accumulator_free(SqfAccumulator *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfAccumulator, sqf_accumulator_free)

/* Halts the guard if the sum grows past the limit. */
void sqf_accumulator_add(SqfAccumulator *self, const SqfOperand *term);
SqfOperand sqf_accumulator_total(SqfAccumulator *self);
