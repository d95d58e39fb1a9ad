/* What the two writers of source text share. */
#pragma once

#include "notation/formula/formula.h"

/* Writes each child with `write`, with spaces around signs and relations and after commas. */
void sqf_write_spaced_row(GString *out, const SqfFormula *row,
                          void (*write)(GString *out, const SqfFormula *child));
