/* Text to values. docs/notation.md describes what is read.
 *
 * Text is any NUL-terminated string, valid UTF-8 or not. Each function fails with an
 * SQF_INPUT_ERROR or G_IO_ERROR_CANCELLED. */
#pragma once

#include "core/algebra/letter.h"
#include "core/algebra/matrix.h"
#include "notation/read/error.h"

#include <gio/gio.h>

/* A polynomial or a fraction as it was read, over the field that its coefficients call for.
 * Immutable. */
typedef struct {
    char *text;
    SqfPoly *poly;      /* of a fraction in lowest terms, its monic denominator, which may be 1 */
    SqfPoly *numerator; /* of a fraction, and may be 0; NULL for a polynomial */
    SqfPoly *cancelled; /* the monic factor that the two had in common, or NULL */
    char variable[8];   /* in UTF-8, as the user first wrote it: "X" or "x", "λ", "t_1" */
    char *clause;       /* the text after "where" if it gives any letter a value, or else NULL */
    /* The SqfValues that the text divides by and that are not rational. Where one of them vanishes,
     * the text means nothing. */
    GPtrArray *divisors;
    SqfLetter spare; /* one that the text does not use, or 0 */
    /* If the text probably means something else: an SQF_INPUT_ERROR that says why, and always has
     * a suggestion. Otherwise NULL. */
    GError *warning;
} SqfReading;
SQF_DECLARE_SHARED(SqfReading, sqf_reading)

/* Of degree at least 1. The suggestion of an error or a warning mends the whole text: it reads. */
SqfReading *sqf_read(const char *text, GCancellable *cancellable, GError **error);

typedef enum {
    SQF_READ_POLYNOMIAL,
    SQF_READ_FRACTION, /* to be integrated, even if it is a polynomial or a constant */
    SQF_READ_EITHER,   /* a polynomial if it comes to one and has no integral sign */
} SqfReadMode;

/* The same for a problem that may be a fraction, with or without "∫" and "dx" around it. */
SqfReading *sqf_read_as(SqfReadMode mode, const char *text, GCancellable *cancellable,
                        GError **error);

/* A text that reads, with one more item, such as "a = 2", in its `where` clause. */
char *sqf_text_add_item(const char *text, const char *item);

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

/* The fewest places of any decimal in a polynomial or a matrix: 1 for 0.5x + 0.333, 4 for 1.25e-2,
 * and 0 if there is none. */
guint sqf_decimal_places(const char *text);
