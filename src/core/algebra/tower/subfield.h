/* What a field holds of another one's generators and values. */
#pragma once

#include "core/algebra/letter.h"
#include "core/algebra/value.h"

/* Finds the parameter or algebraic number called `letter`. */
bool sqf_field_find_letter(const SqfField *field, SqfLetter letter, guint *index);

/* The value over Q that i or a radical is the square root of. */
SqfValue *sqf_generator_radicand(const SqfGenerator *generator);

/* The square root of a value over Q, or NULL if `field` does not hold it. */
SqfValue *sqf_field_sqrt_of(const SqfField *field, const SqfValue *radicand);

/* The same value in a field that its own contains, or NULL if it lies outside that. */
SqfValue *sqf_value_narrow(const SqfValue *value, const SqfField *field);
