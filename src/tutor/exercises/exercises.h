/* Polynomials with a repeated root whose numbers stay small enough for hand work. */
#pragma once

#include "core/algebra/poly.h"
#include "document/section.h"

#include <gio/gio.h>

#define SQF_N_LEVELS 3

typedef struct {
    guint level; /* from 1 to SQF_N_LEVELS */
    guint64 seed;
    guint count;
    bool small; /* only those whose tables of Euclid's algorithm stay within five digits */
} SqfExerciseOrder;

/* An array of `count` different SqfPolys over Q. A seed gives the same list on every machine, and a
 * longer list begins with the shorter one.
 *
 * Fails with G_IO_ERROR_CANCELLED, or with G_IO_ERROR_INVALID_ARGUMENT and a translated message if
 * the level has fewer than `count`. */
GPtrArray *sqf_exercises(const SqfExerciseOrder *order, GCancellable *cancellable, GError **error);

/* Expanded, in plain notation in x. */
char *sqf_exercise_text(const SqfPoly *exercise);

/* The same as a sheet with its answers on separate pages: an array of SqfSection. */
GPtrArray *sqf_exercise_sheet(const SqfExerciseOrder *order, GCancellable *cancellable,
                              GError **error);
