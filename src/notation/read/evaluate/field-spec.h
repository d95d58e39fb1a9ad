/* The field that a text's coefficients call for. */
#pragma once

#include "core/algebra/poly.h"
#include "core/algebra/tower/subfield.h"
#include "notation/read/parse/tree.h"

/* What a field has to hold. */
typedef struct {
    GPtrArray *radicands; /* of SqfValue over Q */
    SqfLetter algebraic;  /* a root of `relation`, if that is not NULL */
    SqfPoly *relation;
    GArray *parameters; /* of SqfLetter; of many too many, only some */
} SqfFieldSpec;

SqfFieldSpec *sqf_field_spec_new(void);
void sqf_field_spec_free(SqfFieldSpec *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfFieldSpec, sqf_field_spec_free)

/* The relation comes first, from a field or by being set, so that its letter is no parameter. */
void sqf_field_spec_add_field(SqfFieldSpec *self, const SqfField *field);
void sqf_field_spec_add_tree(SqfFieldSpec *self, const SqfTree *resolved);

/* The smallest field that meets the spec, with its parameters in alphabetical order. */
SqfField *sqf_field_spec_build(const SqfFieldSpec *self, GError **error);

/* Whether `field` already holds the letters and radicals of a tree. */
bool sqf_field_suffices(const SqfField *field, const SqfTree *resolved);

/* The index of `value` in an array of values, to which it is added if need be. */
guint sqf_values_include(GPtrArray *values, const SqfValue *value);

/* Each is over a field of square roots of its own. */
bool sqf_relations_equal(const SqfPoly *a, const SqfPoly *b);
