/* The four methods side by side. Both functions run under the caller's guard. */
#pragma once

#include "core/method/classical.h"
#include "tutor/results/summary.h"

/* The rounds of one method, and what they cost. A classical one needs only f in the solution. */
SqfSection *sqf_lesson_method(const SqfSolution *solution, SqfMethod method, const SqfStyle *style);

/* An array of SqfSection: a table of what each method costs, then the rounds of each. */
GPtrArray *sqf_lesson_compare(const SqfSolution *solution, const SqfStyle *style);
