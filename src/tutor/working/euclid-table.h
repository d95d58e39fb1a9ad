/* Euclid's algorithm as a table. */
#pragma once

#include "tutor/working/writer.h"

/* Where a table of Euclid's algorithm ended. */
typedef struct {
    SqfPoly *last; /* the last remainder that is not zero; NULL if the table was cut short */
    SqfPoly *u;    /* if extended, last = b u + a v */
    SqfPoly *v;
    const SqfLine *line; /* that shows `last`, or that says what was left out */
    GPtrArray *divisors; /* of SqfValue: all that the table divides by */
} SqfEuclidEnd;

void sqf_euclid_end_clear(SqfEuclidEnd *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SqfEuclidEnd, sqf_euclid_end_clear)

/* Divides a by b, which is not zero, and so on down to a constant. A row that is scaled is followed
 * by its multiple, so `last` is not the textbook's remainder. A line after the table says what its
 * divisions assume of the parameters. It consumes the names. */
SqfEuclidEnd sqf_writer_add_euclid(const SqfWriter *writer, SqfFormula *a_name, const SqfPoly *a,
                                   SqfFormula *b_name, const SqfPoly *b, bool extended);
