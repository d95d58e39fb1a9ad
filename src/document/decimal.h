/* Rounded numbers for people: 0.25, −1200, or 1.5 × 10⁻⁷. */
#pragma once

#include "core/numeric/complex.h"
#include "notation/formula/formula.h"

#define SQF_SHOWN_DIGITS 6
#define SQF_MAX_SHOWN_DIGITS 200

/* count × 10^exponent, and times i if `imaginary`. */
SqfFormula *sqf_typeset_decimal(gint64 count, long exponent, bool imaginary);

/* With `n_digits`, up to 15, in its larger part, and as many places in the other. */
SqfFormula *sqf_typeset_wide(SqfWide value, guint n_digits);

/* Such as "−1 + 1.41421i", each part to `n_digits` significant digits, up to the most shown. */
char *sqf_complex_to_text(const SqfComplex *value, guint n_digits);
/* The same for a finite real number, to SQF_SHOWN_DIGITS. */
char *sqf_double_to_text(double value);
