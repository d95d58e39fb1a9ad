/* The coefficients of a polynomial as functions of its field's parameters. */
#pragma once

#include "core/algebra/poly.h"

/* The field below the parameters, whose generators are the first ones. */
const SqfField *sqf_field_of_numbers(const SqfField *field);

/* The generators, as an array of SqfValue. */
GPtrArray *sqf_field_generator_values(const SqfField *field);
/* The same in the field of numbers, with a random integer for each parameter. */
GPtrArray *sqf_field_random_point(const SqfField *field, GRand *random);

/* The same as they are in the field of `missing`, which stands for each one that is not there. */
GPtrArray *sqf_field_images(const SqfField *field, const SqfValue *missing);

/* Puts one of `images`, which belong to one field, for each generator. Halts at a pole. */
SqfValue *sqf_value_substitute(const SqfValue *value, const GPtrArray *images);
SqfPoly *sqf_poly_substitute(const SqfPoly *poly, const GPtrArray *images);

/* The least one of its coefficients, over a field that has generators. */
SqfValue *sqf_poly_common_denominator(const SqfPoly *poly);
/* The least multiple of a monic polynomial whose coefficients are polynomials in the parameters. */
SqfPoly *sqf_poly_clear_denominators(const SqfPoly *monic);

/* Of such a polynomial, in all the parameters together. */
typedef struct {
    guint lowest;
    guint highest;
    guint n_parameters; /* that occur */
} SqfParameterDegrees;

SqfParameterDegrees sqf_poly_parameter_degrees(const SqfPoly *poly);
SqfPoly *sqf_poly_homogeneous_part(const SqfPoly *poly, guint degree);
