/* A field laid into the complex numbers, by a value for each of its generators. */
#pragma once

#include "core/algebra/poly.h"
#include "core/numeric/complex.h"

/* Whether no generator is a free parameter. One named π is not free. */
bool sqf_field_is_numeric(const SqfField *field);

typedef struct SqfEmbedding SqfEmbedding;

/* `field` is numeric. An algebraic generator becomes the largest real root of its relation, or
 * failing that a root in the upper half plane. It stays that root at every precision. */
SqfEmbedding *sqf_embedding_new(const SqfField *field);
/* The same, but it becomes the root that is nearest to the real `number`, unless that is NAN. */
SqfEmbedding *sqf_embedding_new_near(const SqfField *field, double number);
void sqf_embedding_free(SqfEmbedding *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfEmbedding, sqf_embedding_free)

/* Indexed as by sqf_field_generator(). */
const SqfComplex *sqf_embedding_generator(const SqfEmbedding *self, guint index);

/* Stores `value` in `result`, and returns a bound on the error, which falls as the precision of
 * `result` rises. */
SqfWide sqf_embedding_approximate(SqfEmbedding *self, const SqfValue *value, SqfComplex *result);

/* `value` to the precision of a double, however much its terms cancel. */
SqfWide sqf_embedding_round(SqfEmbedding *self, const SqfValue *value);

/* Whether the coefficients are written with real generators only. */
bool sqf_embedding_is_real(const SqfEmbedding *self, const SqfPoly *poly);
