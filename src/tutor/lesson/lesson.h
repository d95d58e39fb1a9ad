/* The hand computation, line by line, recorded from the textbook routines as they run.
 *
 * Each function computes, so it runs under the caller's guard. Working that would be too long to
 * read is begun, and a line says what is left out. Solutions are complete. */
#pragma once

#include "core/method/classical.h"
#include "notation/typeset/typeset.h"
#include "tutor/document/section.h"

/* Steps count from 1. */
SqfSection *sqf_lesson_step(const SqfSolution *solution, guint step, const SqfStyle *style);

/* Adds the long divisions that a line opens into, laid out as in school. */
void sqf_lesson_add_divisions(SqfSection *section, const SqfLine *line, const SqfStyle *style);

/* The rounds of one method, and what they cost. A classical one needs only f in the solution. */
SqfSection *sqf_lesson_method(const SqfSolution *solution, SqfMethod method, const SqfStyle *style);

/* An array of SqfSection: a table of what each method costs, then the rounds of each. */
GPtrArray *sqf_lesson_compare(const SqfSolution *solution, const SqfStyle *style);
