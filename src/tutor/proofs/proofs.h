/* Why the steps work. Each claim is a heading, then a proof that holds for every problem, and then
 * this problem's values in it. The solution has been solved as far as the P_k. */
#pragma once

#include "core/method/exact-roots.h"
#include "tutor/working/writer.h"

/* Square matrices are written out up to this many rows, and lists up to this many lines. */
#define SQF_MAX_PROVED_ORDER 4
#define SQF_MAX_PROVED_LINES 8

void sqf_prove_squarefree_part(const SqfWriter *writer);
void sqf_prove_bezout(const SqfWriter *writer);
void sqf_prove_companion(const SqfWriter *writer);
void sqf_prove_multiplicity(const SqfWriter *writer);
void sqf_prove_forecast(const SqfWriter *writer);
void sqf_prove_components(const SqfWriter *writer);
void sqf_prove_irreducible(const SqfWriter *writer);
void sqf_prove_cases(const SqfWriter *writer);
void sqf_prove_partial_fractions(const SqfWriter *writer);
void sqf_prove_hermite(const SqfWriter *writer);
void sqf_prove_logarithms(const SqfWriter *writer);

/* Whether Remark 2.4 applies in its simplest form. */
bool sqf_has_integer_coefficients(const SqfPoly *poly);

/* A translated paragraph, and a displayed formula, of a proof. In both, #1 is the variable. */
void sqf_writer_argue(const SqfWriter *writer, const char *markup);
void sqf_writer_display(const SqfWriter *writer, const char *markup);

/* Whether the solution has these. If not, it adds a note on why. */
bool sqf_writer_can_show(const SqfWriter *writer, SqfQuantitySet set);
/* Calls `write` for the first few P_k that are not 1, and says if there are more. */
void sqf_writer_for_components(const SqfWriter *writer,
                               void (*write)(const SqfWriter *, const SqfComponent *));

/* "name = multiple = (P_k)(quotient)". It consumes the name. */
void sqf_writer_add_multiple(const SqfWriter *writer, SqfFormula *name, const SqfPoly *multiple,
                             const SqfComponent *component);

/* A table of the roots, which are not none, with their multiplicities and the values there of some
 * quantities that are polynomials. */
void sqf_writer_add_values_at_roots(const SqfWriter *writer, const SqfExactRoots *roots,
                                    SqfQuantitySet quantities);
