/* Text to values. docs/notation.md describes what is read.
 *
 * Text is any NUL-terminated string, valid UTF-8 or not. Each function fails with an
 * SQF_INPUT_ERROR or G_IO_ERROR_CANCELLED. */
#pragma once

#include "core/algebra/matrix.h"
#include "notation/read/error.h"

#include <gio/gio.h>

/* A polynomial as it was read, over the field that its coefficients call for. */
typedef struct SqfReading SqfReading;
SQF_DECLARE_SHARED(SqfReading, sqf_reading)

/* Of degree at least 1. */
SqfReading *sqf_read(const char *text, GCancellable *cancellable, GError **error);

const char *sqf_reading_text(const SqfReading *self);
const SqfPoly *sqf_reading_poly(const SqfReading *self);
/* One letter in UTF-8, as the user first wrote it: "X" or "x", "t", "λ". */
const char *sqf_reading_variable(const SqfReading *self);
/* The constants, as SqfValues, that the text divides by and that are not rational. Where
 * one of them vanishes, the text means nothing. */
const GPtrArray *sqf_reading_divisors(const SqfReading *self);

/* An answer to `problem`, over its field and in its variable. Constants and zero are allowed, and
 * so is a name in front, such as "f0 =" or "\gcd(f, f') =". */
SqfPoly *sqf_read_answer(const SqfReading *problem, const char *text, GCancellable *cancellable,
                         GError **error);

/* A matrix of constants, of any rectangular shape: [[0, 3], [1, -1]], or 0 3; 1 -1, or rows on
 * lines as a spreadsheet copies them, or a LaTeX matrix. */
SqfMatrix *sqf_read_matrix(const SqfReading *problem, const char *text, GCancellable *cancellable,
                           GError **error);

/* The same notations cut into entries, as they were typed and unread, for pasting into a grid.
 * The entries come row by row. */
GStrv sqf_split_matrix(const char *text, guint *n_columns, GError **error);

/* Whether a polynomial or a matrix is written with any decimals, and if so, the fewest and the
 * most places among them: 1 and 3 for 0.5x + 0.333, and 4 for 1.25e-2. */
bool sqf_decimal_places(const char *text, guint *fewest, guint *most);
