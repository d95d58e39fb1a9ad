/* How large a polynomial is, or will be, known without computing it. The members are doubles so
 * that no estimate overflows. */
#pragma once

#include "core/algebra/poly.h"

typedef struct {
    double degree;
    double parameter_degree; /* in all parameters together */
    double pole_degree;      /* of those denominators that are sums with parameters */
    double terms;            /* integers times powers of the variable and the generators */
    double height;           /* log2 of the sum of their sizes, the denominator included */
    double bits;             /* in all of them */
} SqfExtent;

/* What a field allows: how many terms a coefficient can have. */
typedef struct {
    double dimension; /* over Q, parameters aside */
    guint n_parameters;
} SqfFieldShape;

SqfFieldShape sqf_field_shape(const SqfField *field);

SqfExtent sqf_extent_of_number(double height);
SqfExtent sqf_extent_of_generator(const SqfGenerator *generator);
SqfExtent sqf_extent_of_poly(const SqfPoly *poly);

/* A sum is taken to have a common denominator, so its estimate alone may be too low. */
SqfExtent sqf_extent_add(SqfExtent a, SqfExtent b);
SqfExtent sqf_extent_multiply(SqfExtent a, SqfExtent b, SqfFieldShape shape);
SqfExtent sqf_extent_power(SqfExtent base, double exponent, SqfFieldShape shape);
/* Of a constant. */
SqfExtent sqf_extent_invert(SqfExtent constant, SqfFieldShape shape);
/* The most that a long division can build up, whether or not it is exact. */
SqfExtent sqf_extent_of_division(const SqfPoly *dividend, const SqfPoly *divisor,
                                 SqfFieldShape shape);

/* Counts like terms as collected. */
SqfExtent sqf_extent_collect(SqfExtent extent, SqfFieldShape shape);

/* What it takes in memory. */
double sqf_extent_bytes(SqfExtent extent);

/* Fails with SQF_INPUT_ERROR_TOO_LARGE past a limit. */
bool sqf_extent_check(SqfExtent extent, GError **error);
/* The same for a number that defines a field: a radicand, or a coefficient of a relation. */
bool sqf_check_defining_bits(double bits, GError **error);
