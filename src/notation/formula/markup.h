/* The program's own formulas and sentences, written in a small part of TeX.
 *
 * #1 to #9 stand for the formulas that follow the markup, which are consumed. Those are inserted
 * whole and never scanned, so what a user typed goes in as sqf_formula_text() and stays text. */
#pragma once

#include "notation/formula/formula.h"

/* Letters, numbers, the operators of operator.h by their LaTeX names, ' _ ^ { }, brackets, and
 * \frac. Any other \name is an upright word, but for \C, which is the paper's C_{f_0}. Operands
 * side by side are a product, unless a round bracket touches a name, as in P(\C).
 *
 *     sqf_math("P_#1 = \\gcd(M_f - #1, f_0)", sqf_formula_count(k)) */
#define sqf_math(markup, ...) sqf_math_with(markup, SQF_FORMULAS(__VA_ARGS__))
SqfFormula *sqf_math_with(const char *markup, SqfFormula *const *arguments, guint n_arguments);

/* A paragraph, from a whole translated sentence with its mathematics between dollar signs.
 *
 *     sqf_prose(_("Divide by #1 to get $g$ and $h$."), remainder) */
#define sqf_prose(markup, ...) sqf_prose_with(markup, SQF_FORMULAS(__VA_ARGS__))
SqfFormula *sqf_prose_with(const char *markup, SqfFormula *const *arguments, guint n_arguments);
