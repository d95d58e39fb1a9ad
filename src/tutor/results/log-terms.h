/* Logarithms and arctangents, the way a person would write them. */
#pragma once

#include "core/method/fractions/logarithms.h"
#include "notation/typeset/typeset.h"

/* A polynomial or a value in the field of a group's terms. */
SqfFormula *sqf_typeset_group_poly(const SqfPoleGroup *group, const SqfPoly *poly,
                                   const SqfStyle *style);
SqfFormula *sqf_typeset_group_value(const SqfPoleGroup *group, const SqfValue *value,
                                    const SqfStyle *style);

/* These append terms with their signs to the row `sum`: one; a group's arctangents, or its
 * logarithms; and a root sum in decimals, which it has. */
void sqf_sum_append_log_term(SqfFormula *sum, const SqfPoleGroup *group, const SqfLogTerm *term,
                             const SqfStyle *style);
void sqf_sum_append_log_terms(SqfFormula *sum, const SqfPoleGroup *group, bool arctangents,
                              const SqfStyle *style);
void sqf_sum_append_decimals(SqfFormula *sum, const SqfRootSum *root_sum, bool real,
                             const SqfStyle *style);

/* All the terms of a group. */
SqfFormula *sqf_typeset_group(const SqfPoleGroup *group, const SqfStyle *style);
