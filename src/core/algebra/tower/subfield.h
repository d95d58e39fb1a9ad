/* What a field holds of another one's generators and values. */
#pragma once

#include "core/algebra/letter.h"
#include "core/algebra/poly.h"

/* Finds the parameter or algebraic number called `letter`. */
bool sqf_field_find_letter(const SqfField *field, SqfLetter letter, guint *index);

/* The value over Q that i or a radical is the square root of. */
SqfValue *sqf_generator_radicand(const SqfGenerator *generator);

/* The square root of a value over Q, or NULL if `field` does not hold it. */
SqfValue *sqf_field_sqrt_of(const SqfField *field, const SqfValue *radicand);

/* The same in another field, or NULL if it lies outside that. Letters go by their names. */
SqfValue *sqf_value_narrow(const SqfValue *value, const SqfField *field);
SqfPoly *sqf_poly_narrow(const SqfPoly *poly, const SqfField *field);

#define SQF_GENERATOR_BIT(index) (G_GUINT64_CONSTANT(1) << (index))

/* A new field with the same generators, but for those whose indices are the bits of
 * `dropped`. It also has the parameter `name`, and the root of `radicand`, unless they are NULL.
 * sqf_value_narrow() takes values there. */
SqfField *sqf_field_vary(const SqfField *field, guint64 dropped, const char *name,
                         const SqfValue *radicand);
