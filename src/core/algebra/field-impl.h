/* The Field interface, for the files that implement a field. */
#pragma once

#include "core/algebra/expansion.h"
#include "core/algebra/routines.h"
#include "core/algebra/value.h"

/* Operands belong to one field, and each value has one canonical form. */
typedef struct {
    void (*clear_field)(SqfField *self);
    void (*clear_value)(SqfValue *value);

    /* Q makes values from rationals; every other field embeds those of its base. */
    SqfValue *(*from_rational)(const SqfField *self, mpq_srcptr rational);
    SqfValue *(*from_base)(const SqfField *self, const SqfValue *value);
    /* One of the field's own `generators`. */
    SqfValue *(*generator)(const SqfField *self, guint index);

    SqfValue *(*add)(const SqfValue *a, const SqfValue *b);
    SqfValue *(*negate)(const SqfValue *a);
    SqfValue *(*multiply)(const SqfValue *a, const SqfValue *b);
    SqfValue *(*invert)(const SqfValue *nonzero);

    bool (*is_zero)(const SqfValue *a);
    bool (*equal)(const SqfValue *a, const SqfValue *b);
    bool (*to_rational)(const SqfValue *a, mpq_ptr rational);
    SqfExpansion *(*expand)(const SqfValue *a);
    SqfSize (*size)(const SqfValue *a);

    const SqfRoutines *routines; /* may be NULL */
} SqfFieldClass;

/* The first member of each field's own structure. */
struct SqfField {
    const SqfFieldClass *class;
    SqfField *base;
    const SqfGenerator *generators; /* those that it adds to `base` */
    guint n_generators;
};

/* The first member of each field's value structure. */
struct SqfValue {
    SqfField *field;
};

/* Both allocate `size` zeroed bytes and fill in the first member. */
gpointer sqf_field_alloc(gsize size, const SqfFieldClass *class, const SqfField *base);
gpointer sqf_value_alloc(gsize size, const SqfField *field);
