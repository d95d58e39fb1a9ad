/* In an exercise a result has to be written out. One such as f/(x - 1) is true, but unfinished. */
#pragma once

#include "tutor/check/chain.h"

/* Whether each of the members that are given for the question leaves the program a division, a gcd,
 * a product of matrices or the like to do. Never so outside an exercise. */
bool sqf_leaves_work(const SqfAttempt *attempt, SqfQuestion question, SqfMembers members);

/* For the mark on such a value. Unless it is wrong it becomes unfinished, with no value of its own,
 * and then this returns true. */
bool sqf_mark_unfinished(SqfMark *mark);
