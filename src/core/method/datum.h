/* The value of a quantity, of whichever kind. */
#pragma once

#include "core/algebra/matrix.h"
#include "core/method/components.h"

typedef enum {
    SQF_KIND_NONE,
    SQF_KIND_SCALAR,
    SQF_KIND_POLY,
    SQF_KIND_MATRIX,
    SQF_KIND_COMPONENTS,
} SqfKind;

/* Passed by value, it owns its member. */
typedef struct {
    SqfKind kind;
    union {
        SqfValue *scalar;
        SqfPoly *poly;
        SqfMatrix *matrix;
        SqfComponents *components;
    };
} SqfDatum;

/* These consume their argument. */
SqfDatum sqf_datum_scalar(SqfValue *scalar);
SqfDatum sqf_datum_poly(SqfPoly *poly);
SqfDatum sqf_datum_matrix(SqfMatrix *matrix);
SqfDatum sqf_datum_components(SqfComponents *components);

SqfDatum sqf_datum_copy(const SqfDatum *self);
bool sqf_datum_equal(const SqfDatum *a, const SqfDatum *b);
void sqf_datum_clear(SqfDatum *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfDatum, sqf_datum_clear)
