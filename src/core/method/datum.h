/* The value of a quantity, of whichever kind. */
#pragma once

#include "core/algebra/matrix.h"
#include "core/method/cases.h"
#include "core/method/fractions/integral.h"
#include "core/numeric/root-list.h"

typedef enum {
    SQF_KIND_NONE,
    SQF_KIND_SCALAR,
    SQF_KIND_POLY,
    SQF_KIND_MATRIX,
    SQF_KIND_COMPONENTS,
    SQF_KIND_ROOTS,
    SQF_KIND_CASES,
    SQF_KIND_FRACTIONS,
    SQF_KIND_INTEGRAL,
} SqfKind;

/* Passed by value, it owns its member. */
typedef struct {
    SqfKind kind;
    union {
        SqfValue *scalar;
        SqfPoly *poly;
        SqfMatrix *matrix;
        SqfComponents *components;
        SqfRootList *roots;
        SqfCases *cases;
        SqfFractionSum *fractions;
        SqfIntegral *integral;
        gpointer object; /* whichever it is */
    };
} SqfDatum;

/* These consume their argument. */
#define sqf_datum_scalar(value) ((SqfDatum){SQF_KIND_SCALAR, .scalar = (value)})
#define sqf_datum_poly(value) ((SqfDatum){SQF_KIND_POLY, .poly = (value)})
#define sqf_datum_matrix(value) ((SqfDatum){SQF_KIND_MATRIX, .matrix = (value)})
#define sqf_datum_components(value) ((SqfDatum){SQF_KIND_COMPONENTS, .components = (value)})
#define sqf_datum_roots(value) ((SqfDatum){SQF_KIND_ROOTS, .roots = (value)})
#define sqf_datum_cases(value) ((SqfDatum){SQF_KIND_CASES, .cases = (value)})
#define sqf_datum_fractions(value) ((SqfDatum){SQF_KIND_FRACTIONS, .fractions = (value)})
#define sqf_datum_integral(value) ((SqfDatum){SQF_KIND_INTEGRAL, .integral = (value)})

SqfDatum sqf_datum_copy(const SqfDatum *self);
bool sqf_datum_equal(const SqfDatum *a, const SqfDatum *b);
void sqf_datum_clear(SqfDatum *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfDatum, sqf_datum_clear)
