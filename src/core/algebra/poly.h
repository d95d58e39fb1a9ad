/* A polynomial in one variable over a field. The variable's name is a matter of notation. */
#pragma once

#include "core/algebra/value.h"

/* Consumes an array from sqf_value_array_new(), constant first. Leading zeros are dropped. */
SqfPoly *sqf_poly_new(const SqfField *field, GPtrArray *coefficients);
SqfPoly *sqf_poly_from_ints(const SqfField *field, const long *coefficients, guint length);
SqfPoly *sqf_poly_from_int(const SqfField *field, long constant);
SqfPoly *sqf_poly_monomial(const SqfValue *coefficient, guint power);
SqfPoly *sqf_poly_power_of_x(const SqfField *field, guint power);
/* X - root */
SqfPoly *sqf_poly_from_root(const SqfValue *root);
/* The same polynomial over Q, or NULL if a coefficient is not rational. */
SqfPoly *sqf_poly_to_rational(const SqfPoly *poly);
/* `poly` is over `field` or over a field below it in its tower. */
SqfPoly *sqf_poly_embed(const SqfField *field, const SqfPoly *poly);

const SqfField *sqf_poly_field(const SqfPoly *self);
/* The number of coefficients: 0 for the zero polynomial, else the degree plus 1. */
guint sqf_poly_length(const SqfPoly *self);
/* 0 for every constant, zero included. */
guint sqf_poly_degree(const SqfPoly *self);
/* Zero past the degree. The first call for a power may have to put a fraction in lowest terms. */
const SqfValue *sqf_poly_coefficient(const SqfPoly *self, guint power);
/* Whether that coefficient is other than zero, which is always cheap to tell. */
bool sqf_poly_has_term(const SqfPoly *self, guint power);
const SqfValue *sqf_poly_leading(const SqfPoly *self);
bool sqf_poly_is_zero(const SqfPoly *self);
bool sqf_poly_is_one(const SqfPoly *self);
bool sqf_poly_equal(const SqfPoly *a, const SqfPoly *b);
SqfSize sqf_poly_size(const SqfPoly *self);
/* The bits of its largest integer. Over Q that is with all coefficients over one denominator. */
gsize sqf_poly_height(const SqfPoly *self);
/* About how many bytes it holds once every coefficient is unpacked. Cheaper than the size. */
gsize sqf_poly_footprint(const SqfPoly *self);

SqfPoly *sqf_poly_add(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_poly_subtract(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_poly_negate(const SqfPoly *self);
SqfPoly *sqf_poly_scale(const SqfPoly *self, const SqfValue *factor);
/* Multiplies by X^places. */
SqfPoly *sqf_poly_shift(const SqfPoly *self, guint places);
SqfPoly *sqf_poly_multiply(const SqfPoly *a, const SqfPoly *b);
SqfPoly *sqf_poly_power(const SqfPoly *self, guint exponent);
SqfPoly *sqf_poly_derivative(const SqfPoly *self);
/* Zero stays zero. */
SqfPoly *sqf_poly_monic(const SqfPoly *self);
SqfValue *sqf_poly_evaluate(const SqfPoly *self, const SqfValue *point);

/* Moves the owned `poly` into `*target`, which may hold NULL. */
#define sqf_poly_replace(target, ...) sqf_replace(target, (__VA_ARGS__), sqf_poly_unref)

/* An empty array that owns its SqfPolys. */
#define sqf_poly_array_new() g_ptr_array_new_with_free_func((GDestroyNotify) sqf_poly_unref)
