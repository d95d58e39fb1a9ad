#include "core/method/datum.h"

SqfDatum sqf_datum_scalar(SqfValue *scalar)
{
    return (SqfDatum){.kind = SQF_KIND_SCALAR, .scalar = scalar};
}

SqfDatum sqf_datum_poly(SqfPoly *poly)
{
    return (SqfDatum){.kind = SQF_KIND_POLY, .poly = poly};
}

SqfDatum sqf_datum_matrix(SqfMatrix *matrix)
{
    return (SqfDatum){.kind = SQF_KIND_MATRIX, .matrix = matrix};
}

SqfDatum sqf_datum_components(SqfComponents *components)
{
    return (SqfDatum){.kind = SQF_KIND_COMPONENTS, .components = components};
}

SqfDatum sqf_datum_copy(const SqfDatum *self)
{
    switch (self->kind) {
    case SQF_KIND_SCALAR:
        return sqf_datum_scalar(sqf_value_ref(self->scalar));
    case SQF_KIND_POLY:
        return sqf_datum_poly(sqf_poly_ref(self->poly));
    case SQF_KIND_MATRIX:
        return sqf_datum_matrix(sqf_matrix_ref(self->matrix));
    case SQF_KIND_COMPONENTS:
        return sqf_datum_components(sqf_components_ref(self->components));
    case SQF_KIND_NONE:
        break;
    }
    return *self;
}

bool sqf_datum_equal(const SqfDatum *a, const SqfDatum *b)
{
    if (a->kind != b->kind)
        return false;

    switch (a->kind) {
    case SQF_KIND_SCALAR:
        return sqf_value_equal(a->scalar, b->scalar);
    case SQF_KIND_POLY:
        return sqf_poly_equal(a->poly, b->poly);
    case SQF_KIND_MATRIX:
        return sqf_matrix_equal(a->matrix, b->matrix);
    case SQF_KIND_COMPONENTS:
        return sqf_components_equal(a->components, b->components);
    case SQF_KIND_NONE:
        break;
    }
    return true;
}

void sqf_datum_clear(SqfDatum *self)
{
    switch (self->kind) {
    case SQF_KIND_SCALAR:
        sqf_value_unref(self->scalar);
        break;
    case SQF_KIND_POLY:
        sqf_poly_unref(self->poly);
        break;
    case SQF_KIND_MATRIX:
        sqf_matrix_unref(self->matrix);
        break;
    case SQF_KIND_COMPONENTS:
        sqf_components_unref(self->components);
        break;
    case SQF_KIND_NONE:
        break;
    }
    *self = (SqfDatum){0};
}
