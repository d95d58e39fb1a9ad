/* A Formula as text. Each writes what the tree shows: see sqf_formula_unabridged(). */
#pragma once

#include "notation/formula/formula.h"

/* Plain notation, which the program reads back: 1/72*x^2 + sqrt(2)*x, or [[0, 3], [1, -1]]. */
char *sqf_formula_to_plain(const SqfFormula *self);
void sqf_plain_append(GString *out, const SqfFormula *formula);

/* ASCII LaTeX that needs only amsmath and amssymb, apart from accented letters in prose.
 * A paragraph comes out in text mode, and anything else in math mode. */
char *sqf_formula_to_latex(const SqfFormula *self);

/* What a screen reader should say, in the user's language. */
char *sqf_formula_to_speech(const SqfFormula *self);

/* The name of a Greek letter, such as "lambda" or "Omega", or NULL if TeX has no such letter. */
const char *sqf_greek_name(gunichar letter);

/* "Q" for ℚ, and likewise for ℝ and ℂ; or NULL. */
const char *sqf_blackboard_letter(const char *letter);

/* Writes each child with `write`, with spaces around signs and relations and after commas. */
void sqf_formula_write_row(GString *out, const SqfFormula *row,
                           void (*write)(GString *out, const SqfFormula *child));
