/* Polynomials with a repeated root whose numbers stay small enough for hand work. */
#pragma once

#include "core/algebra/poly.h"
#include "document/section.h"
#include "notation/read/read.h"
#include "tutor/worksheet/worksheet.h"

#include <gio/gio.h>

#define SQF_N_LEVELS 3

typedef struct {
    guint level; /* from 1 to SQF_N_LEVELS */
    guint64 seed;
    guint count;
    bool small;  /* only those whose tables of Euclid's algorithm stay within five digits */
    bool worked; /* on a sheet, each answer comes with every step's working */
} SqfExerciseOrder;

/* An array of `count` different SqfPolys over Q. A seed gives the same list on every machine, and a
 * longer list begins with the shorter one.
 *
 * Fails with G_IO_ERROR_CANCELLED, or with G_IO_ERROR_INVALID_ARGUMENT and a translated message if
 * the level has fewer than `count`. */
GPtrArray *sqf_exercises(const SqfExerciseOrder *order, GCancellable *cancellable, GError **error);

/* Expanded, in plain notation in x. */
char *sqf_exercise_text(const SqfPoly *exercise);

/* Whether it is a polynomial over Q in x, and small enough to be one. */
bool sqf_could_be_exercise(const SqfReading *problem);

/* A covered worksheet on it. */
SqfWorksheet *sqf_exercise_worksheet(const SqfPoly *exercise, guint level);
/* draw.c: the same on one with small numbers, whose text is not `unlike`. Of several, it
 * has the most different numbers in the values of `focus`, where a slip can then least hide. */
SqfWorksheet *sqf_exercise_draw(guint level, SqfQuantitySet focus, const char *unlike, guint64 seed,
                                GError **error);

/* The exercises as a sheet: an array of SqfSection. The first has the questions, and the others,
 * from a new page, the answers. */
GPtrArray *sqf_exercise_sheet(const SqfExerciseOrder *order, GCancellable *cancellable,
                              GError **error);
