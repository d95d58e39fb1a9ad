/* Long divisions, laid out as in school. */
#pragma once

#include "document/section.h"
#include "notation/typeset/typeset.h"

/* Its last line gives the quotient and the remainder. */
void sqf_lesson_add_division(SqfSection *section, const SqfPoly *dividend, const SqfPoly *divisor,
                             const SqfStyle *style);
/* Adds those that a line opens into: dividends and divisors in turn. It runs under the caller's
 * guard. */
void sqf_lesson_add_divisions(SqfSection *section, const GPtrArray *divisions,
                              const SqfStyle *style);
