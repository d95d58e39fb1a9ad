/* Conditions on the parameters, as a person writes them. All runs under the caller's guard. */
#pragma once

#include "tutor/results/quantities.h"

/* The SqfValues that must not vanish for the `shown` values of a solution to hold as `style` writes
 * them. There are none for the input alone. */
GPtrArray *sqf_conditions_for(const SqfSolution *solution, SqfQuantitySet shown,
                              const SqfStyle *style);
/* The same as a sentence, or NULL if there are none, or if only the special values are shown. */
SqfFormula *sqf_explain_conditions(const SqfSolution *solution, SqfQuantitySet shown,
                                   const SqfStyle *style);

/* For such values, "a ≠ ±2, b ≠ 0" with SQF_OP_NOT_EQUALS, or "a = ±2 or b = 0" with SQF_OP_EQUALS.
 */
SqfFormula *sqf_typeset_conditions(const GPtrArray *conditions, SqfOperator relation,
                                   const SqfStyle *style);
/* That phrase for dividing by each of the SqfValues `divisors`, or NULL if none can vanish. */
SqfFormula *sqf_typeset_proviso(const GPtrArray *divisors, const SqfStyle *style);
SqfFormula *sqf_typeset_proviso_of(const SqfValue *divisor, const SqfStyle *style);
/* The consumed `sentence`, which may be NULL, and then what dividing by `divisor` assumes. */
SqfFormula *sqf_with_proviso(SqfFormula *sentence, const SqfValue *divisor, const SqfStyle *style);

/* The letter of the parameter at `index`. */
SqfFormula *sqf_typeset_parameter(const SqfField *field, guint index);
