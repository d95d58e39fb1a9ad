/* What a chain is by its shape: a long division, or Bezout's identity. */
#pragma once

#include "tutor/check/chain.h"

/* If the chain is a division, adds what there is to say of that to `finding`: the row of Euclid's
 * algorithm that it is, and the subtraction that went wrong. Where the chain is false, or holds
 * only by a slip, the attempt learns what the student will go on with, from the line called `line`.
 */
void sqf_recognize_shape(SqfAttempt *attempt, SqfMembers members, SqfChainFinding *finding,
                         const SqfFormula *line, SqfFormula **remark);

/* After a slip in Euclid's algorithm, c = f0' u + f0 v is false however well it is worked back. If
 * `sum` and `other` are the sides of such an identity, this is the source of that slip; else NULL.
 */
SqfFormula *sqf_excuse_identity(SqfAttempt *attempt, const SqfExpression *sum,
                                const SqfAmount *other);

/* Whether `left` = `right` is one of the divisions of Euclid's algorithm, true or not. */
bool sqf_is_row_of_euclid(SqfAttempt *attempt, const SqfExpression *left,
                          const SqfExpression *right);
