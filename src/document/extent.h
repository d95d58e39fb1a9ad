/* How wide things are on paper, without setting them. Lengths are in ems. They are estimated for
 * TeX's fonts and rules, which the PDF follows too, and err on the wide side. */
#pragma once

#include "document/section.h"

/* Between the columns of a table. */
#define SQF_COLUMN_GAP 1.1

typedef struct {
    double minimum; /* with every break taken */
    double natural; /* on one line */
} SqfWidths;

/* Whether a fraction in it has a letter. LaTeX then sets its fractions at full size. */
bool sqf_formula_has_large_fraction(const SqfFormula *formula);

SqfWidths sqf_formula_extent(const SqfFormula *formula, bool large_fractions);

/* One for each column of the table or scheme that begins at line `first`. */
SqfWidths *sqf_block_extents(const SqfSection *section, guint first);

/* Narrow columns stay unbroken, and the wide ones share what is left of `room`, in any unit. This
 * is the most that one is given, unless it cannot be broken to that. */
double sqf_columns_cap(const SqfWidths *columns, guint n_columns, double room);
double sqf_extent_under_cap(SqfWidths self, double cap);
/* Of them all, under a cap. */
double sqf_columns_width(const SqfWidths *columns, guint n_columns, double cap);
/* Whether `room` would leave one of them only a term or two a line. */
bool sqf_columns_are_cramped(const SqfWidths *columns, guint n_columns, double room, double em);
