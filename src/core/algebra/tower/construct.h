/* Fields beyond Q. They nest in this order, each at most once: square roots, a named algebraic
 * number, parameters. */
#pragma once

#include "core/algebra/poly.h"

#define SQF_MAX_PARAMETERS 6
#define SQF_MAX_RADICALS 24
#define SQF_MAX_RADICAND_BITS 100000

/* `base` with a root called `name` of `relation`, which is monic, of degree at least 1, and has its
 * coefficients in the square roots of `base`. A repeated factor of the relation counts once. If the
 * relation is reducible over `base`, then whatever is computed holds for each of its roots, or else
 * the guard halts with SQF_ALGEBRA_ERROR_ZERO_DIVISOR and a monic factor over `base`. */
SqfField *sqf_field_new_algebraic(const SqfField *base, const char *name, const SqfPoly *relation);

/* The rational functions over `base` in the NULL-terminated `names`, of which there are from 1 to
 * SQF_MAX_PARAMETERS. */
SqfField *sqf_field_new_functions(const SqfField *base, const char *const *names);

/* The smallest field that holds the square root of each of `radicands`, an array of SqfValue over
 * Q, and i if one is negative: sqrt(-3) is written i sqrt(3), which has to read back in its field.
 * If all are squares, it is Q. Halts with SQF_ALGEBRA_ERROR_TOO_LARGE past SQF_MAX_RADICALS
 * independent roots, or SQF_MAX_RADICAND_BITS in a radicand that is no square. */
SqfField *sqf_field_new_radicals(const GPtrArray *radicands);

/* The principal square root of a rational, or NULL if the radicals of `field` do not give it. */
SqfValue *sqf_field_sqrt(const SqfField *field, mpq_srcptr radicand);
