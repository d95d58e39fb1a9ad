/* Where polynomials in a field's parameters vanish. All of it runs under the caller's guard. */
#pragma once

#include "core/algebra/poly.h"

/* The polynomials, as sqf_locus_equations() gives them, that vanish where one of the SqfValues
 * `nonzero` is zero or has a pole; `with_conjugates`, where one of their conjugates does, too. */
GPtrArray *sqf_zeros_of(const GPtrArray *nonzero, bool with_conjugates);

/* Such polynomials, split into irreducible ones as far as sqf_components_split() goes. Those above
 * `max_degree` in all their parameters together stay whole. */
GPtrArray *sqf_zeros_split(const GPtrArray *polynomials, guint max_degree);
#define SQF_QUICK_SPLIT_DEGREE 8 /* up to which that keeps nobody waiting */

/* Both, for the numerator of one value over a field with parameters. Zero has none. */
GPtrArray *sqf_zeros_of_numerator(const SqfValue *value, guint max_degree);

/* One of them set to zero, and solved for the parameter that gives the simplest roots. */
typedef struct {
    SqfValue *polynomial;
    guint n_parameters; /* the free ones in it */
    guint parameter;    /* an index, as for sqf_field_generator() */
    SqfPoly *equation;  /* monic, with X for that parameter */
    /* Of SqfValue: every root of the equation, or none. They are found if it is linear, or if the
     * square root of a rational solves it, and lie in a new field that lacks the parameter. */
    GPtrArray *roots;
} SqfZero;

SqfZero *sqf_zero_new(const SqfValue *polynomial);
void sqf_zero_free(SqfZero *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SqfZero, sqf_zero_free)

/* The images of the generators along a curve such as 4p^3 + 27q^2 = 0, which is p = -3t^2, q = 2t^3
 * with the new parameter `name` for t. NULL unless the polynomial is two rational multiples of
 * coprime powers. */
GPtrArray *sqf_zero_parametrize(const SqfZero *self, const char *name);
