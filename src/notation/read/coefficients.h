/* The field that a text's coefficients call for. */
#pragma once

#include "core/algebra/poly.h"
#include "notation/read/tree.h"

/* What a field has to hold. */
typedef struct {
    GPtrArray *radicands; /* of SqfValue over Q */
    gunichar algebraic;   /* a root of `relation`, if that is not NULL */
    SqfPoly *relation;
    GArray *parameters; /* of gunichar */
} SqfNeeds;

SqfNeeds *sqf_needs_new(void);
void sqf_needs_free(SqfNeeds *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfNeeds, sqf_needs_free)

/* The relation comes first, from a field or by being set, so that its letter is no parameter. */
void sqf_needs_add_field(SqfNeeds *self, const SqfField *field);
void sqf_needs_add_tree(SqfNeeds *self, const SqfTree *resolved);

/* The smallest field that meets the needs, with its parameters in alphabetical order. */
SqfField *sqf_needs_build(const SqfNeeds *self, GError **error);

/* Whether `field` already holds the letters and radicals of a tree. */
bool sqf_field_suffices(const SqfField *field, const SqfTree *resolved);

/* The same value in a field that its own contains, or NULL if it lies outside that. */
SqfValue *sqf_narrow(const SqfValue *value, const SqfField *field);

/* Finds the parameter or algebraic number called `letter`. */
bool sqf_find_generator(const SqfField *field, gunichar letter, guint *index);
/* The square root of a value over Q, or NULL if `field` does not hold it. */
SqfValue *sqf_root_of(const SqfField *field, const SqfValue *radicand);
bool sqf_is_rational(const SqfValue *value);
/* The index of `value` in an array of values, to which it is added if need be. */
guint sqf_values_include(GPtrArray *values, const SqfValue *value);
