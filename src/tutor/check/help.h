/* The second stage of help on a question, between its hint and its value. */
#pragma once

#include "document/section.h"
#include "notation/read/read.h"
#include "tutor/worksheet/question.h"

/* The lesson's working for that one value, and for none that comes after it. It has no headings,
 * and no line opens into anything. `solution` is what has been computed so far. It runs under the
 * caller's guard, and fails as sqf_solution_extend() does. NULL too if no step of the problem has
 * the question. */
SqfSection *sqf_working_for(const SqfReading *problem, const SqfSolution *solution,
                            SqfQuestion question, GError **error);
