/* "What is the multiplicity of this number?" */
#pragma once

#include "tutor/results/summary.h"

/* A number of the problem's field. Fails as sqf_read_answer() does. */
SqfValue *sqf_read_number(const SqfReading *problem, const char *text, GCancellable *cancellable,
                          GError **error);

/* The answer by the derivatives of f, and by M_f if `solution` has it. It runs under the caller's
 * guard. */
SqfSection *sqf_lesson_root_test(const SqfSolution *solution, const SqfValue *number,
                                 const SqfStyle *style);
