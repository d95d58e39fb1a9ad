/* The program's own formulas and sentences, written in a small part of TeX.
 *
 * #1 to #9 stand for the formulas that follow the markup, which are consumed. Those are inserted
 * whole and never scanned, so what a user typed goes in as sqf_formula_text() and stays text. */
#pragma once

#include "notation/formula/formula.h"

/* What a letter, or a command with its backslash, stands for. NULL leaves it its usual meaning. */
typedef SqfFormula *(*SqfNameFunc)(const char *name);

/* Letters, numbers, the operators of operator.h by their LaTeX names, ' _ ^ { }, brackets, \frac
 * and `names`, which may be NULL. Any other \name is an upright word. Operands side by side are a
 * product, unless a round bracket touches a name, as in p(t). */
#define sqf_markup_math(names, markup, ...)                                                        \
    sqf_markup_math_with(names, markup, SQF_FORMULAS(__VA_ARGS__))
SqfFormula *sqf_markup_math_with(SqfNameFunc names, const char *markup,
                                 SqfFormula *const *arguments, guint n_arguments);

/* A paragraph, from a whole translated sentence with its mathematics between dollar signs. */
#define sqf_markup_prose(names, markup, ...)                                                       \
    sqf_markup_prose_with(names, markup, SQF_FORMULAS(__VA_ARGS__))
SqfFormula *sqf_markup_prose_with(SqfNameFunc names, const char *markup,
                                  SqfFormula *const *arguments, guint n_arguments);

/* A paragraph of plain text. */
#define sqf_plain_prose(text) sqf_markup_prose(NULL, "#1", sqf_formula_text(text))
