/* Splitting a square-free polynomial by hand, and saying why each piece stays whole.
 *
 * Polynomials here are monic, but for what Horner's table and the machine's way show themselves. */
#pragma once

#include "tutor/working/writer.h"

/* What a lesson has had so far. Start it as zero. */
typedef struct {
    guint n_pieces; /* past a limit they are no longer explained */
    bool horner_explained;
} SqfSplitting;

/* `factors` are those of f, so the working only has to lead to them. */
void sqf_writer_add_splitting(const SqfWriter *writer, const SqfPoly *poly,
                              const SqfComponents *factors, SqfSplitting *so_far);

/* "poly = the product", for any SqfPolys. */
SqfLine *sqf_writer_add_product(const SqfWriter *writer, const SqfPoly *poly,
                                const GPtrArray *pieces);

/* horner.c: the primitive multiple, with a line that says so if it is another. */
SqfPoly *sqf_writer_clear_denominators(const SqfWriter *writer, const SqfPoly *poly);
/* Divides out the rational roots, down to degree 2 at most, and returns the rest. If that
 * is of higher degree it has no such root. NULL, with nothing written, if the table is too large.
 */
SqfPoly *sqf_writer_add_horner(const SqfWriter *writer, const SqfPoly *poly, SqfSplitting *so_far);

/* irreducibility.c: Eisenstein's criterion or factors modulo primes, over Q. Returns whether it
 * found such a reason. */
bool sqf_writer_add_reason(const SqfWriter *writer, const SqfPoly *irreducible);

/* outline.c: the machine's way over Q and over a number field. Each returns false, with nothing
 * written, if it is too long to show. */
bool sqf_writer_add_lifting(const SqfWriter *writer, const SqfPoly *poly);
bool sqf_writer_add_norm(const SqfWriter *writer, const SqfPoly *poly);
