#include "core/method/datum.h"

#define KIND(prefix)                                                                               \
    {                                                                                              \
        (gpointer(*)(gconstpointer)) prefix##_ref, (GDestroyNotify) prefix##_unref,                \
            (bool (*)(gconstpointer, gconstpointer)) prefix##_equal                                \
    }

static const struct {
    gpointer (*ref)(gconstpointer object);
    GDestroyNotify unref;
    bool (*equal)(gconstpointer a, gconstpointer b);
} kinds[] = {
    [SQF_KIND_SCALAR] = KIND(sqf_value),           [SQF_KIND_POLY] = KIND(sqf_poly),
    [SQF_KIND_MATRIX] = KIND(sqf_matrix),          [SQF_KIND_COMPONENTS] = KIND(sqf_components),
    [SQF_KIND_ROOTS] = KIND(sqf_root_list),        [SQF_KIND_CASES] = KIND(sqf_cases),
    [SQF_KIND_FRACTIONS] = KIND(sqf_fraction_sum), [SQF_KIND_INTEGRAL] = KIND(sqf_integral),
};

SqfDatum sqf_datum_copy(const SqfDatum *self)
{
    if (self->kind != SQF_KIND_NONE)
        kinds[self->kind].ref(self->object);
    return *self;
}

bool sqf_datum_equal(const SqfDatum *a, const SqfDatum *b)
{
    return a->kind == b->kind &&
           (a->kind == SQF_KIND_NONE || kinds[a->kind].equal(a->object, b->object));
}

void sqf_datum_clear(SqfDatum *self)
{
    if (self->kind != SQF_KIND_NONE)
        kinds[self->kind].unref(self->object);
    *self = (SqfDatum){0};
}
