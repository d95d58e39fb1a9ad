/* An element of a field. The operands of one operation belong to the same field. */
#pragma once

#include "core/algebra/field.h"

/* Of the integers that a value or a polynomial is written with. */
typedef struct {
    gsize total_bits;
    gsize largest_bits;
} SqfSize;

static inline SqfSize sqf_size_join(SqfSize a, SqfSize b)
{
    return (SqfSize){a.total_bits + b.total_bits, MAX(a.largest_bits, b.largest_bits)};
}

SqfValue *sqf_value_from_int(const SqfField *field, long integer);
SqfValue *sqf_value_from_integer(const SqfField *field, mpz_srcptr integer);
SqfValue *sqf_value_from_rational(const SqfField *field, mpq_srcptr rational);
/* `value` belongs to `field` or to a field below it in its tower. */
SqfValue *sqf_value_embed(const SqfField *field, const SqfValue *value);

const SqfField *sqf_value_field(const SqfValue *self);
bool sqf_value_is_zero(const SqfValue *self);
bool sqf_value_is_one(const SqfValue *self);
bool sqf_value_equal(const SqfValue *a, const SqfValue *b);
bool sqf_value_is_rational(const SqfValue *self);
/* The same, and if so it is stored in `rational`. */
bool sqf_value_to_rational(const SqfValue *self, mpq_ptr rational);
SqfSize sqf_value_size(const SqfValue *self);

SqfValue *sqf_value_add(const SqfValue *a, const SqfValue *b);
SqfValue *sqf_value_subtract(const SqfValue *a, const SqfValue *b);
SqfValue *sqf_value_negate(const SqfValue *self);
SqfValue *sqf_value_multiply(const SqfValue *a, const SqfValue *b);
SqfValue *sqf_value_power(const SqfValue *self, gulong exponent);
/* These two halt the guard on zero and on a zero divisor. */
SqfValue *sqf_value_invert(const SqfValue *self);
SqfValue *sqf_value_divide(const SqfValue *a, const SqfValue *b);

/* Replaces the owned `*sum` with `*sum + a b`. */
void sqf_value_add_product(SqfValue **sum, const SqfValue *a, const SqfValue *b);

/* Moves the owned `value` into `*target`, which may hold NULL. */
#define sqf_value_replace(target, ...) sqf_replace(target, (__VA_ARGS__), sqf_value_unref)

/* An empty array that owns its SqfValues. */
#define sqf_value_array_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_value_unref)

/* Whether one in such an array equals `value`, which may be NULL. */
bool sqf_values_contain(const GPtrArray *values, const SqfValue *value);
